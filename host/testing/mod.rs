//! Tests that stand in Forsp files: the examples in doc comments, and programs that end with what
//! they must print.

mod example;
mod marks;

use rayon::prelude::*;

use crate::text::is_a_variation;
pub use example::Example;
pub use marks::Marks;

use crate::engine::{Bench, Ending, Engine, Outcome, Replay, Text};
use crate::errors::{Error, Place, Problem};
use crate::job::Language;
use crate::library::{Entry, Kind, Library, entries};

pub struct Test {
    pub name: String,
    program: Text,
    input: String,
    /// The file that it is an example of, if that is a variation.
    variation: Option<String>,
    expected: Expected,
}

enum Expected {
    Marked(Marks),
    /// The line of a doc comment.
    Example(String),
}

/// What should have come of a test, and what did.
pub struct Failure {
    pub expected: String,
    pub found: String,
}

impl Test {
    /// The tests in a file. Its examples run after it, and so see all its words; or with it, if it is a
    /// variation.
    pub fn all_in(file: &Text) -> Vec<Test> {
        let mut tests = Vec::new();
        if matches!(file.language, Language::Forsp) {
            let mut rest = 0;
            for line in entries(&file.text).iter().flat_map(|entry| &entry.examples) {
                rest += file.text[rest..].find(&format!("  {line}")).map_or(0, |at| at + 2);
                let name =
                    format!("{}:{}: {line}", file.name, Place::new("", &file.text, rest).line);
                tests.push(Test::of_example(name, line, Some(file)));
            }
        }
        tests.extend(Marks::of(&file.text).map(|marks| {
            let (name, input) = (file.name.clone(), marks.input.clone());
            Test {
                name,
                program: file.clone(),
                input,
                variation: None,
                expected: Expected::Marked(marks),
            }
        }));
        tests
    }

    /// The examples of the words that every run boots with.
    pub fn of_the_boot(library: &Library) -> Vec<Test> {
        let of_entry = |entry: &Entry| -> Vec<Test> {
            let tests =
                entry.examples.iter().map(|line| Test::of_example(line.clone(), line, None));
            let internal = entry.kind == Kind::Internal;
            tests.map(|test| Test { program: Text { internal, ..test.program }, ..test }).collect()
        };
        library.entries().flat_map(of_entry).collect()
    }

    fn of_example(name: String, line: &str, file: Option<&Text>) -> Test {
        let example = Example::parse(line).unwrap_or_default();
        let variation = file.filter(|it| is_a_variation(&it.text)).map(|it| it.name.clone());
        let (program, input) =
            (example.program(file.filter(|_| variation.is_none())), example.input.into());
        Test { name, program, input, variation, expected: Expected::Example(line.into()) }
    }

    /// Whether it says that it is too slow for this engine.
    pub fn skips(&self, engine: &Engine) -> bool {
        let on_the_seed = if let Engine::Level(level) = engine { *level } else { 0 };
        matches!(&self.expected, Expected::Marked(marks) if on_the_seed > marks.highest_level)
    }

    pub fn run(&self, bench: &Bench, engine: &Engine) -> Result<Option<Failure>, Error> {
        let mut bench = Bench { stdin: Replay::text(&self.input), ..bench.clone() };
        bench.settings.variations.extend(self.variation.clone());
        let found = bench.run(engine, &self.program, true)?;
        let marks = match &self.expected {
            Expected::Example(line) => return Ok(Example::judge(line, &found)),
            Expected::Marked(marks) => marks,
        };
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
            .run(bench, engine)?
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
        let tests = lines.map(|line| Test::of_example(line.into(), line, None));
        assert_eq!(failing(&tests, 0).len(), lines.len());
    }
}
