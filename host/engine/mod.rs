//! The ways to run a program: for `run` as it comes, and for `diff`, `test` and `bootstrap` on a
//! [`Bench`], which keeps what it did.

mod bench;
mod outcome;
mod replay;
mod verdict;

use std::fmt;
use std::io::Write;
use std::path::Path;

pub use bench::{Bench, Loaded, timer};
pub use outcome::{Ending, Outcome};
pub use replay::Replay;
pub use verdict::{Run, Verdict, judge};

use crate::errors::Error;
use crate::job::{Assembly, Job, Language};
use crate::link::Seed;
use crate::session::Session;
use crate::settings::Settings;
use crate::text::Input;

/// A program that can be read any number of times.
#[derive(Clone)]
pub struct Text {
    pub name: String,
    pub text: String,
    pub language: Language,
    /// What runs before it.
    pub loads: Vec<Text>,
    /// These two are as in [`Input`].
    pub has_literals: bool,
    pub has_data: bool,
    /// Whether it may use the library's internal words, which only a level allows.
    pub internal: bool,
}

impl Text {
    pub fn new(name: &str, text: &str) -> Text {
        let (language, name, text) = (Language::of_file(name), name.into(), text.into());
        Text {
            name,
            text,
            language,
            loads: Vec::new(),
            has_literals: false,
            has_data: true,
            internal: false,
        }
    }

    pub fn open(path: &Path, limit: usize) -> Result<Text, Error> {
        let mut input = Input::open(path)?;
        Ok(Text::new(&input.name.clone(), input.rest(limit)?))
    }

    pub fn input(&self) -> Input {
        let mut input = Input::text(&self.name, &self.text);
        (input.has_literals, input.has_data) = (self.has_literals, self.has_data);
        input
    }

    pub fn job(&self) -> Job {
        let programs = self.loads.iter().chain([self]).map(Text::input).collect();
        Job { programs, language: self.language.clone(), args: Vec::new() }
    }
}

/// A way to run a program.
#[derive(Clone)]
pub enum Engine {
    /// So many of our evaluators.
    Level(u8),
    /// So many copies of someone's own evaluator, each of which takes the next with `read`.
    Evaluator(u8, Text),
    /// The compiled program, or above level 0 a tower whose lowest evaluator is compiled.
    Compiled(u8),
    /// The linked program, on someone's own seed.
    Seed(Seed),
}

impl Engine {
    /// For an engine that runs on our seed: a booted session, and the job as the code to run on it.
    pub fn boot(
        &self,
        settings: &Settings,
        job: Job,
        stdin: Input,
        output: Box<dyn Write>,
    ) -> Result<(Session, Assembly), Error> {
        let level = if let Engine::Level(level) = self { *level } else { 0 };
        let mut session = Session::new(Settings { level, ..settings.clone() }, stdin, output)?;
        let mut assembly = session.assemble(job)?;
        if let Engine::Evaluator(copies, evaluator) = self {
            for _ in 0..*copies {
                assembly = session.hand_to(evaluator.input(), assembly)?;
            }
        }
        Ok((session, assembly))
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Engine::Level(level) => write!(out, "level {level}"),
            Engine::Evaluator(level, evaluator) => {
                write!(out, "level {level} ({})", evaluator.name)
            }
            Engine::Seed(seed) => write!(out, "the seed `{seed}`"),
            Engine::Compiled(0) => write!(out, "compiled"),
            Engine::Compiled(level) => write!(out, "level {level}, compiled"),
        }
    }
}
