//! Tests that stand in Forsp files: the examples in doc comments, and programs that end with what
//! they must print.

mod comments;
mod example;
mod marks;

use std::sync::Arc;

use rayon::prelude::*;

use crate::text::is_a_variation;
pub use comments::Comments;
pub use example::Example;
pub use marks::Marks;

use crate::engine::{Bench, Ending, Engine, Loaded, Outcome, Replay, Text};
use crate::errors::{Error, Problem};
use crate::library::{Entry, Kind, Library};

pub struct Test {
    pub name: String,
    /// The program, or what an example runs after.
    program: Arc<Text>,
    /// The file that it is an example of, if that is a variation.
    variation: Option<String>,
    expected: Expected,
}

enum Expected {
    Marked(Marks),
    /// The line of a doc comment.
    Example(String),
}

/// What the last example ran after, and the session that it left if the next can use that.
pub type Recent = Option<(Arc<Text>, Option<Loaded>)>;

/// What should have come of a test, and what did.
pub struct Failure {
    pub expected: String,
    pub found: String,
}

impl Test {
    /// The tests in a file, and a report of each comment that only looks like one. Its examples run
    /// after it, and so see all its words; or with it, if it is a variation.
    pub fn all_in(file: &Text) -> (Vec<Test>, Vec<Error>) {
        let Comments { examples, marks, strays, .. } = Comments::of(file);
        let variation = is_a_variation(&file.text).then(|| file.name.clone());
        let setting = Arc::new(Example::setting(variation.is_none().then_some(file)));
        let examples = examples.into_iter().map(|(number, line)| Test {
            name: format!("{}:{number}: {line}", file.name),
            variation: variation.clone(),
            ..Test::of_example(line, &setting)
        });
        let marked = marks.map(|marks| Test {
            name: file.name.clone(),
            program: Arc::new(file.clone()),
            variation: None,
            expected: Expected::Marked(marks),
        });
        (examples.chain(marked).collect(), strays)
    }

    /// The examples of the words that every run boots with.
    pub fn of_the_boot(library: &Library) -> Vec<Test> {
        let of_entry = |entry: &Entry| -> Vec<Test> {
            let internal = entry.kind == Kind::Internal;
            let setting = Arc::new(Text { internal, ..Example::setting(None) });
            entry.examples.iter().map(|line| Test::of_example(line, &setting)).collect()
        };
        library.entries().flat_map(of_entry).collect()
    }

    fn of_example(line: &str, setting: &Arc<Text>) -> Test {
        let (name, expected) = (line.into(), Expected::Example(line.into()));
        Test { name, program: setting.clone(), variation: None, expected }
    }

    /// Whether it says that it is too slow for this engine.
    pub fn skips(&self, engine: &Engine) -> bool {
        let on_the_seed = if let Engine::Level(level) = engine { *level } else { 0 };
        matches!(&self.expected, Expected::Marked(marks) if on_the_seed > marks.highest_level)
    }

    /// `recent` lets the examples of one file share one run of it, on one bench and one engine.
    pub fn run(
        &self,
        bench: &Bench,
        engine: &Engine,
        recent: &mut Recent,
    ) -> Result<Option<Failure>, Error> {
        let mut bench = bench.clone();
        bench.settings.variations.extend(self.variation.clone());
        let marks = match &self.expected {
            Expected::Example(line) => {
                let example = Example::parse(line).unwrap_or_default();
                recent.take_if(|it| !Arc::ptr_eq(&it.0, &self.program));
                let load = || (self.program.clone(), bench.load(engine, &self.program));
                let loaded = &mut recent.get_or_insert_with(load).1;
                bench.stdin = Replay::text(example.input);
                let found = match bench.run_after(loaded, &example.program(None)) {
                    Some(found) => found,
                    None => bench.run(engine, &example.program(Some(&self.program)), true)?,
                };
                return Ok(Example::judge(line, &found));
            }
            Expected::Marked(marks) => marks,
        };
        bench.stdin = Replay::text(&marks.input);
        let found = bench.run(engine, &self.program, true)?;
        let message = marks.message.clone().map(|it| Error::from(Problem::Failed(it)).headline());
        let ending = Ending::Status(marks.status, message.unwrap_or_default());
        let expected = Outcome::new(marks.output.clone(), ending);
        let fails = found.contradicts(&expected) || matches!(found.ending, Ending::Stopped(_));
        Ok(fails.then(|| Failure { expected: expected.to_string(), found: found.to_string() }))
    }
}

/// Runs the tests side by side, and gives a line for each that fails.
pub fn failures(tests: &[Test], bench: &Bench, engine: &Engine) -> Result<Vec<String>, Error> {
    let line = |test: &Test| {
        Ok(test
            .run(bench, engine, &mut None)?
            .map(|it| format!("`{}` has {}", test.name, it.found.trim_end())))
    };
    tests.par_iter().map(line).filter_map(Result::transpose).collect()
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::settings::Settings;

    fn failing(tests: &[Test], level: u8) -> Vec<String> {
        let bench = Bench::without_input(Settings::default(), Duration::from_secs(600));
        failures(tests, &bench, &Engine::Level(level)).unwrap()
    }

    #[test]
    fn every_example_holds_on_the_seed_and_self_hosted() {
        let tests = Test::of_the_boot(&Library::embedded());
        assert!(tests.len() > 100);
        assert_eq!([failing(&tests, 0), failing(&tests, 1)].concat(), [""; 0]);
    }

    #[test]
    fn every_word_has_a_sentence_and_an_example() {
        for entry in Library::embedded().files.iter().flat_map(|file| file.entries()) {
            assert!(!entry.text.is_empty() && !entry.examples.is_empty(), "{}", entry.name);
        }
    }

    #[test]
    fn a_wrong_example_is_caught() {
        let lines = [
            "1 2 +  =>  4",
            "1 print  prints  2",
            "1  fails  1",
            "car  =>  1",
            "0 exit  =>  1",
            "1 is 1",
        ];
        let tests = lines.map(|line| Test::of_example(line, &Arc::new(Example::setting(None))));
        assert_eq!(failing(&tests, 0).len(), lines.len());
    }
}
