//! Standard output.

use std::io::{self, BufWriter, IsTerminal, Write};

use crate::errors::{Error, Problem};

/// Standard output for a program: by line on a terminal, and otherwise by block.
pub fn program_output() -> Box<dyn Write> {
    match io::stdout() {
        stdout if stdout.is_terminal() => Box::new(stdout),
        stdout => Box::new(BufWriter::with_capacity(1 << 15, stdout)),
    }
}

/// Writes a command's own result. Colours in it are dropped unless they are wanted.
pub fn emit(text: &str) -> Result<(), Error> {
    put(anstream::stdout(), text)
}

/// Writes a result of which every byte counts.
pub fn emit_exactly(text: &str) -> Result<(), Error> {
    put(io::stdout(), text)
}

fn put(mut stdout: impl Write, text: &str) -> Result<(), Error> {
    let written = stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush());
    written.map_err(|cause| Problem::unwritable(&cause).into())
}

/// Says something on standard error that is no error.
pub fn note(text: &str) {
    _ = writeln!(io::stderr(), "note: {text}");
}
