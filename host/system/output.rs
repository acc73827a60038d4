//! What programs and commands write.

use std::io::{self, BufWriter, IsTerminal, Write};

use crate::system::{Error, Problem, Result, stderr, stdout};

/// Where a program's output goes: on to a writer, or else into memory.
#[derive(Default)]
pub struct Output {
    pub writer: Option<Box<dyn Write>>,
    kept: String,
    /// The most bytes that are kept.
    limit: usize,
}

impl Output {
    pub fn kept(limit: usize) -> Output {
        Output { limit, ..Output::default() }
    }

    pub fn to(writer: impl Write + 'static) -> Output {
        Output { writer: Some(Box::new(writer)), ..Output::default() }
    }

    /// Standard output: by line on a terminal, and otherwise by block.
    pub fn standard() -> Output {
        let size = if stdout().0.is_terminal() { 0 } else { 1 << 15 };
        Output::to(BufWriter::with_capacity(size, stdout()))
    }

    pub fn add(&mut self, text: &str) -> Result {
        match &mut self.writer {
            Some(writer) => writer.write_all(text.as_bytes()).map_err(unwritable)?,
            None if self.kept.len() + text.len() > self.limit => Err(Problem::TooMuchOutput)?,
            None => self.kept += text,
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result {
        self.writer.as_mut().map_or(Ok(()), |it| it.flush().map_err(unwritable))
    }

    /// What was kept since the last call.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.kept)
    }
}

/// Writes a command's own result. Colours in it are dropped unless they are wanted.
pub fn emit(text: &str) -> Result {
    put(stdout().styled(), text)
}

/// Writes and flushes.
pub fn put(mut output: impl Write, text: &str) -> Result {
    output.write_all(text.as_bytes()).and_then(|()| output.flush()).map_err(unwritable)
}

pub fn unwritable(cause: io::Error) -> Error {
    let is_closed = cause.kind() == io::ErrorKind::BrokenPipe;
    let why = Problem::cause(&cause);
    if is_closed { Problem::ClosedPipe.into() } else { failed!("cannot write the output: {why}") }
}

/// Says something on standard error that is no error.
pub fn note(text: &str) {
    _ = writeln!(stderr(), "note: {text}");
}

/// Says on standard error what was skipped or guessed.
pub fn warn(text: &str) {
    _ = writeln!(stderr(), "warning: {text}");
}
