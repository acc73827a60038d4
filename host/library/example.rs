//! The examples in doc comments, run as tests.

use crate::capture::Capture;
use crate::errors::Error;
use crate::session::{Assembly, Session, Settings};
use crate::text::Input;

use super::Kind;

/// An example, in the format that `entry.rs` gives.
pub struct Example<'a> {
    pub code: &'a str,
    pub input: &'a str,
    /// `=>`, `prints` or `fails`.
    pub verb: &'a str,
    pub result: &'a str,
}

impl<'a> Example<'a> {
    pub fn parse(line: &'a str) -> Option<Example<'a>> {
        ["=>", "prints", "fails"].into_iter().find_map(|verb| {
            let (code, result) = line.split_once(&format!("  {verb}  "))?;
            let (code, input) = code.split_once("  given  ").unwrap_or((code, ""));
            Some(Example { code, input, verb, result })
        })
    }

    /// Runs it, and gives what it did if that is not what it says.
    fn check(&self, settings: &Settings, kind: Kind) -> Result<Option<String>, Error> {
        let (output, stdin) = (Capture::new(1 << 20), Input::text("<stdin>", self.input));
        let mut session = Session::new(settings.clone(), stdin, Box::new(output.clone()))?;
        let code = session.assemble(Input::text("<example>", self.code).into())?.code;
        session
            .begin(Assembly { code, internal: kind == Kind::Internal, guest: None }, &mut || {
                Ok(())
            })?;
        let (verb, found) = match session.finish(&mut || Ok(())) {
            Err(error) if !error.problem().is_quiet() => ("fails", error.message()),
            _ if self.verb == "prints" => {
                ("prints", output.take().split_whitespace().collect::<Vec<_>>().join(" "))
            }
            _ => {
                let stack = session.state().1.into_iter().map(|it| session.viewer().cut(it, 999));
                ("=>", stack.collect::<Vec<_>>().join(" "))
            }
        };
        let holds =
            if verb == "fails" { found.contains(self.result) } else { found == self.result };
        Ok((verb != self.verb || !holds).then(|| format!("{verb}  {found}")))
    }
}

/// Runs every example of the prelude and the evaluator. Gives their number, and a line for each
/// that does not hold.
pub fn check_examples(settings: &Settings) -> Result<(usize, Vec<String>), Error> {
    let (mut count, mut failures) = (0, Vec::new());
    for entry in settings.library.entries() {
        for line in &entry.examples {
            let found = match Example::parse(line) {
                Some(example) => example.check(settings, entry.kind)?,
                None => Some("no `=>`, `prints` or `fails`".into()),
            };
            failures.extend(found.map(|found| format!("{}: `{line}` has {found}", entry.name)));
            count += 1;
        }
    }
    Ok((count, failures))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_holds_on_the_seed_and_self_hosted() {
        for level in [0, 1] {
            let (count, failures) =
                check_examples(&Settings { level, ..Settings::default() }).unwrap();
            assert!(count > 100);
            assert_eq!(failures, [""; 0], "at level {level}");
        }
    }

    #[test]
    fn every_word_has_a_sentence_and_an_example() {
        for entry in Settings::default().library.entries() {
            assert!(!entry.text.is_empty() && !entry.examples.is_empty(), "{}", entry.name);
        }
    }

    #[test]
    fn a_wrong_example_is_caught() {
        for line in ["1 2 +  =>  4", "1 print  prints  2", "1  fails  1", "car  =>  1"] {
            let found = Example::parse(line).unwrap().check(&Settings::default(), Kind::Public);
            assert!(found.unwrap().is_some(), "{line}");
        }
    }
}
