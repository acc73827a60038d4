//! Engines, which are the ways to run a program: for `run` as it comes, and for `diff`, `test` and
//! `bootstrap` under a [`Runner`], which keeps what it did.

mod outcome;
mod replay;
mod runner;
mod verdict;

use std::path::{Path, PathBuf};

use crate::read::{Assembly, Input, Job, Language};
use crate::run::Session;
use crate::system::Result;
use crate::targets::Seed;

pub use {outcome::*, replay::*, runner::*, verdict::*};

/// A program that can be read any number of times.
#[derive(Clone, Default)]
pub struct Script {
    pub name: String,
    pub source: String,
    pub language: Language,
    /// What runs before it.
    pub loads: Vec<Script>,
    /// These two are as in [`Input`].
    pub has_literals: bool,
    pub is_all_code: bool,
    /// Whether it may use the kit's internal words, which only a level allows.
    pub internal: bool,
}

impl Script {
    pub fn new(name: &str, source: &str) -> Script {
        let (language, name, source) = (Language::of_file(name), name.into(), source.into());
        Script { name, source, language, ..Script::default() }
    }

    pub fn open(path: &Path, limit: usize) -> Result<Script> {
        Ok(Script::new(&path.display().to_string(), &Input::contents(path, limit)?))
    }

    pub fn open_all(paths: &[PathBuf], limit: usize) -> Result<Vec<Script>> {
        paths.iter().map(|path| Script::open(path, limit)).collect()
    }

    pub fn input(&self) -> Input {
        let mut input = Input::new(&self.name, &self.source);
        (input.has_literals, input.is_all_code) = (self.has_literals, self.is_all_code);
        input
    }

    pub fn job(&self) -> Job {
        let programs = self.loads.iter().chain([self]).map(Script::input).collect();
        Job { programs, language: self.language.clone(), args: Vec::new() }
    }
}

/// A way to run a program.
#[derive(Clone)]
pub enum Engine {
    /// So many of our evaluators.
    Level(u8),
    /// So many copies of someone's own evaluator, each of which takes the next with `read`.
    Evaluator(u8, Script),
    /// The compiled program, or above level 0 a tower whose lowest evaluator is compiled.
    Compiled(u8),
    /// The linked program, on someone's own seed.
    Seed(Seed),
}

impl Engine {
    /// Boots a new session as this engine, which must be one on our seed, and reads a job for it.
    pub fn boot(&self, session: &mut Session, job: Job) -> Result<Assembly> {
        session.settings.level = self.level();
        let program = session.boot().and_then(|()| session.assemble(job))?;
        let Engine::Evaluator(copies, evaluator) = self else { return Ok(program) };
        (0..*copies).try_fold(program, |program, _| session.hand_to(evaluator.input(), program))
    }

    /// How many of our evaluators the seed runs for it.
    pub fn level(&self) -> u8 {
        if let Engine::Level(level) = self { *level } else { 0 }
    }

    pub fn name(&self) -> String {
        match self {
            Engine::Level(level) => format!("level {level}"),
            Engine::Evaluator(level, evaluator) => format!("level {level} ({})", evaluator.name),
            Engine::Seed(seed) => format!("the seed `{}`", seed.name),
            Engine::Compiled(0) => "compiled".into(),
            Engine::Compiled(level) => format!("level {level}, compiled"),
        }
    }
}
