//! A line on the terminal that says what is going on.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crate::system::{Problem, Result, stderr};

/// The most characters of the line. It must not wrap, or it could not be taken back.
const WIDTH: usize = 64;

/// Shows `text` on standard error, if that is a terminal, until the next call.
pub fn show(text: &str) {
    let is_dumb = std::env::var_os("TERM").is_some_and(|it| it == "dumb");
    if io::stderr().is_terminal() && !is_dumb {
        let text: String = text.chars().filter(|c| !c.is_control()).take(WIDTH).collect();
        _ = write!(stderr(), "\r\x1b[K{text}");
    }
}

/// Waits for another thread's result. Meanwhile it shows what `line` makes of the seconds so far.
pub fn wait<T>(work: &Receiver<Result<T>>, line: impl Fn(u64) -> String) -> Result<T> {
    let (started, mut shown) = (Instant::now(), String::new());
    loop {
        let result = work.recv_timeout(Duration::from_millis(100));
        if !matches!(result, Err(RecvTimeoutError::Timeout)) {
            show("");
            return result.map_err(|_| Problem::Interrupted)?;
        }
        let before = std::mem::replace(&mut shown, line(started.elapsed().as_secs()));
        if shown != before {
            show(&shown);
        }
    }
}
