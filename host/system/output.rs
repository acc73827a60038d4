//! Standard output.

use std::io::{BufWriter, IsTerminal, Write};

use crate::system::{Problem, Result, stderr, stdout};

/// Standard output for a program: by line on a terminal, and otherwise by block.
pub fn program_output() -> Box<dyn Write> {
    match stdout() {
        stdout if stdout.0.is_terminal() => Box::new(stdout),
        stdout => Box::new(BufWriter::with_capacity(1 << 15, stdout)),
    }
}

/// Writes a command's own result. Colours in it are dropped unless they are wanted.
pub fn emit(text: &str) -> Result {
    put(stdout().styled(), text)
}

/// Writes and flushes.
pub fn put(mut output: impl Write, text: &str) -> Result {
    let written = output.write_all(text.as_bytes()).and_then(|()| output.flush());
    written.map_err(|cause| Problem::unwritable(&cause).into())
}

/// Says something on standard error that is no error.
pub fn note(text: &str) {
    _ = writeln!(stderr(), "note: {text}");
}

/// Says on standard error what was skipped or guessed.
pub fn warn(text: &str) {
    _ = writeln!(stderr(), "warning: {text}");
}
