//! An example in a doc comment, as a program that any engine can run.

use super::Failure;
use crate::engine::{Ending, Outcome, Text};

/// What the words below write, to part the example's output from what comes before and after it.
const BEGUN: char = '\u{2}';
const ENDED: char = '\u{3}';
const SHOWN: char = '\u{4}';

/// They are made before the file under test runs, since that may give any word a new meaning. To the
/// machine they are a library's.
const HARNESS: &str = "('() $#library  (stack pair?) ($_) while  2 write-char) $#begin  () $#done
    ('() $#library  3 write-char  stack reverse (write 32 write-char) each  4 write-char) $#end";

/// An example, in the format that `library/entry.rs` gives.
#[derive(Default)]
pub struct Example<'a> {
    pub code: &'a str,
    pub input: &'a str,
    /// `=>`, `prints` or `fails`.
    pub verb: &'a str,
    pub result: &'a str,
}

impl<'a> Example<'a> {
    pub fn parse(line: &'a str) -> Option<Example<'a>> {
        // An example that leaves or prints nothing ends with its verb.
        ["=>", "prints", "fails"].into_iter().find_map(|verb| {
            let (code, result) = (line.split_once(&format!("  {verb}  ")))
                .or_else(|| Some((line.strip_suffix(verb)?.strip_suffix("  ")?, "")))?;
            let (code, input) = code.split_once("  given  ").unwrap_or((code, ""));
            Some(Example { code, input, verb, result })
        })
    }

    /// Runs `file`, empties the stack, and runs the example.
    pub(super) fn program(&self, file: Option<&Text>) -> Text {
        let code = |text: &str| Text { has_data: false, ..Text::new("<example>", text) };
        let file = file.map(|file| Text { has_data: false, ..file.clone() });
        let loads = [code(HARNESS)].into_iter().chain(file).chain([code("#begin")]).collect();
        let end = if self.verb == "=>" { "#end" } else { "#done" };
        Text { loads, has_literals: true, ..code(&format!("{}\n{end}", self.code)) }
    }

    /// Compares what a line says with what came of its program.
    pub(super) fn judge(line: &str, outcome: &Outcome) -> Option<Failure> {
        let Some(Example { verb, result, .. }) = Example::parse(line) else {
            let expected =
                "CODE  =>  STACK, or `prints` or `fails`, with two spaces on each side\n";
            return Some(Failure { expected: expected.into(), found: format!("{line}\n") });
        };
        let after = |mark| Some(outcome.output.split_once(mark)?.1);
        let spaced = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let found = match (&outcome.ending, after(BEGUN), after(ENDED)) {
            // Someone's own seed has its own messages.
            (Ending::InOwnWords(1, _), Some(_), _) if verb == "fails" => return None,
            (Ending::Status(1, message), Some(_), _) if !message.is_empty() => {
                let message = message.trim_end().trim_start_matches("error: ");
                format!(
                    "fails  {}",
                    if verb == "fails" && message.contains(result) { result } else { message }
                )
            }
            (Ending::Status(0, _) | Ending::InOwnWords(0, _), _, Some(stack)) if verb == "=>" => {
                format!("=>  {}", spaced(stack.rsplit_once(SHOWN).unwrap_or_default().0))
            }
            (Ending::Status(0, _) | Ending::InOwnWords(0, _), Some(output), _) => {
                format!("prints  {}", spaced(output))
            }
            _ => outcome.to_string().replace([BEGUN, ENDED, SHOWN], ""),
        };
        let expected =
            format!("{verb}  {}", if verb == "fails" { result.into() } else { spaced(result) });
        (found != expected).then(|| Failure {
            expected: expected + "\n",
            found: found.trim_end().to_owned() + "\n",
        })
    }
}
