//! Someone's own seed, as a command.

use std::{str::FromStr, time::Duration};

use crate::system::{Deadline, Feed, Problem, Process, Ran, Result, Scratch, command_of};

/// A command that is given a file to run.
#[derive(Clone)]
pub struct Seed {
    /// As the user wrote it.
    pub name: String,
    pub words: Vec<String>,
}

impl FromStr for Seed {
    type Err = &'static str;

    fn from_str(command: &str) -> Result<Seed, Self::Err> {
        let words = shlex::split(command).filter(|words| !words.is_empty());
        let words = words.ok_or("expected a command, with its quotes closed")?;
        Ok(Seed { name: command.into(), words })
    }
}

impl Seed {
    /// Starts it on an empty program, and does not wait for its end.
    pub fn check_starts(&self) -> Result {
        self.run("()", Box::new(std::io::empty()), 0, Deadline::after(Duration::ZERO)).map(drop)
    }

    /// Runs `file` on `input`, and keeps at most `most` bytes of its output.
    pub fn run(&self, file: &str, input: Feed, most: usize, deadline: Deadline) -> Result<Ran> {
        let scratch = Scratch::new()?;
        let file = scratch.write("program.fp", file.as_bytes())?;
        let process = Process::piped(command_of(&self.words).arg(file)).map_err(|cause| {
            let why = Problem::cause_of_no_start(&cause);
            usage!("cannot start the seed `{}`: {why}", self.words[0])
        })?;
        Ok(process.capture(input, most, deadline))
    }
}
