//! What Rust programs use.

use crate::read::{Input, STDIN, Settings};
use crate::run::Session;
use crate::system::{Error, Output, Problem};

/// Forsp source, and how to run it.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Program<'a> {
    source: &'a str,
    input: &'a str,
    level: u8,
    max_memory: usize,
    max_steps: Option<u64>,
}

impl<'a> Program<'a> {
    /// A program that runs on the seed with the prelude, no input and the default limits.
    pub fn new(source: &'a str) -> Self {
        let max_memory = Settings::DEFAULT_MEMORY;
        Program { source, input: "", level: 0, max_memory, max_steps: None }
    }

    /// Runs on this many self-hosted evaluators, each running the next.
    pub fn level(self, level: u8) -> Self {
        Program { level, ..self }
    }

    /// Gives the program this text as its standard input.
    pub fn input(self, input: &'a str) -> Self {
        Program { input, ..self }
    }

    /// Limits the memory of the run, and separately its output, to this many bytes each.
    pub fn max_memory(self, max_memory: usize) -> Self {
        Program { max_memory, ..self }
    }

    /// Limits the run to this many steps of the seed.
    pub fn max_steps(self, steps: u64) -> Self {
        Program { max_steps: Some(steps), ..self }
    }

    /// Runs the program and gives what it printed.
    ///
    /// # Errors
    ///
    /// If the program is malformed, fails, reaches a limit, or exits with a status other than 0.
    pub fn run(self) -> Result<String, Error> {
        let Program { level, max_memory, max_steps, .. } = self;
        let settings = Settings { level, max_memory, max_steps, ..Settings::default() };
        let (input, output) = (Input::new(STDIN, self.input), Output::kept(max_memory));
        let mut session = Session::new(&settings).with(input, output);
        let job = Input::new("<program>", self.source).into();
        let program = session.boot().and_then(|()| session.assemble(job));
        match (program.and_then(|it| session.run(it)), session.world.output.take()) {
            (Err(mut error), output) if *error.problem() != Problem::Exit(0) => {
                error.0.output = output;
                Err(error)
            }
            (_, output) => Ok(output),
        }
    }
}
