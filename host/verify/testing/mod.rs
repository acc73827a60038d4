//! Tests that stand in Forsp files: the examples in doc comments, and programs that end with what
//! they must print.

mod comments;
mod example;
mod expectations;

use std::sync::Arc;

use rayon::prelude::*;

use crate::read::{Kind, Sources, is_a_variation};
use crate::run::Session;
use crate::system::{Error, Result};
use crate::verify::{Ending, Engine, Outcome, Replay, Runner, Script};

pub use {comments::*, example::*, expectations::*};

pub struct Test {
    pub name: String,
    /// The program, or what an example runs after.
    program: Arc<Script>,
    /// The file that it is an example of, if that is a variation.
    variation: Option<String>,
    /// What the program must do. For an example, `line` says that.
    expected: Option<Expectations>,
    line: String,
}

/// What the last example ran after, and the session that it left if the next can use that.
pub type Recent = Option<(Arc<Script>, Option<Session>)>;

/// If a test has failed, what should have come of it and what did.
pub type Failure = Option<[String; 2]>;

impl Test {
    /// The tests in a file, and a report of each comment that only looks like one. Its examples run
    /// after it, and so see all its words; or with it, if it is a variation.
    pub fn all_in(file: &Script) -> (Vec<Test>, Vec<Error>) {
        let Comments { examples, expected, strays, .. } = Comments::of(file);
        let variation = is_a_variation(&file.source).then(|| file.name.clone());
        let setting = Arc::new(Example::setting(variation.is_none().then_some(file)));
        let examples = examples.into_iter().map(|(number, line)| {
            let name = format!("{}:{number}: {line}", file.name);
            Test { name, variation: variation.clone(), ..Test::of_example(line, &setting) }
        });
        let whole = expected.is_some().then(|| Test::of_example(&file.name, &file.clone().into()));
        (examples.chain(whole.map(|it| Test { expected, ..it })).collect(), strays)
    }

    /// The examples of the words that every run boots with.
    pub fn of_the_boot(sources: &Sources) -> Vec<Test> {
        let setting = |internal| Arc::new(Script { internal, ..Example::setting(None) });
        let lines = sources.entries().flat_map(|it| it.examples.iter().map(|line| (line, it.kind)));
        lines.map(|(line, kind)| Test::of_example(line, &setting(kind == Kind::Internal))).collect()
    }

    fn of_example(line: &str, setting: &Arc<Script>) -> Test {
        let (name, line) = (line.into(), line.into());
        Test { name, program: setting.clone(), variation: None, expected: None, line }
    }

    /// Whether it says that it is too slow for this engine.
    pub fn skips(&self, engine: &Engine) -> bool {
        self.expected.as_ref().is_some_and(|it| engine.level() > it.highest_level)
    }

    /// `recent` lets the examples of one file share one run of it, with one runner on one engine.
    pub fn run(&self, runner: &Runner, engine: &Engine, recent: &mut Recent) -> Result<Failure> {
        let mut runner = runner.clone();
        runner.settings.variations.extend(self.variation.clone());
        let Some(Expectations { input, output, message, status, .. }) = &self.expected else {
            let example = Example::parse(&self.line).unwrap_or_default();
            recent.take_if(|it| !Arc::ptr_eq(&it.0, &self.program));
            let load = || (self.program.clone(), runner.load(engine, &self.program));
            let loaded = &mut recent.get_or_insert_with(load).1;
            runner.stdin = Replay::of(example.input);
            let alone = || runner.run(engine, &example.program(Some(&self.program)));
            let found = runner.run_after(loaded, &example.program(None)).map_or_else(alone, Ok)?;
            return Ok(Example::judge(&self.line, &found));
        };
        runner.stdin = Replay::of(input);
        let found = runner.run(engine, &self.program)?;
        let message = message.as_ref().map(|it| failed!("{it}").headline()).unwrap_or_default();
        let expected = Outcome::new(output.clone(), Ending::Status(*status, message));
        let fails = found.contradicts(&expected) || found.is_stopped();
        Ok(fails.then(|| [expected.to_string(), found.to_string()]))
    }
}

/// Runs the tests side by side, and gives a line for each that fails.
pub fn failures(tests: &[Test], runner: &Runner, engine: &Engine) -> Result<Vec<String>> {
    let line = |test: &Test| {
        let failure = test.run(runner, engine, &mut None)?;
        Ok(failure.map(|[_, found]| format!("`{}` has {}", test.name, found.trim_end())))
    };
    tests.par_iter().map(line).filter_map(Result::transpose).collect()
}

#[cfg(test)]
#[path = "../../../tests/unit/examples.rs"]
mod tests;
