//! A line on the terminal that says what is going on.

use std::io::{self, IsTerminal, Write};

/// The most characters of the line. It must not wrap, or it could not be taken back.
const WIDTH: usize = 64;

/// Shows `text` on standard error, if that is a terminal, until the next call or [`clear`].
pub fn show(text: &str) {
    let is_dumb = std::env::var_os("TERM").is_some_and(|it| it == "dumb");
    if io::stderr().is_terminal() && !is_dumb {
        let text: String = text.chars().filter(|c| !c.is_control()).take(WIDTH).collect();
        _ = write!(crate::streams::stderr(), "\r\x1b[K{text}");
    }
}

pub fn clear() {
    show("");
}
