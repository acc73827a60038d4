//! An example in a doc comment, as a program that any engine can run.

use forsp_seed::is_blank;

use crate::read::{Class, spaced, tokens_with};
use crate::verify::{Ending, Failure, Outcome, Script};

/// What the words below write, to separate the example's output from what comes before and after it.
const BEGUN: char = '\u{2}';
const ENDED: char = '\u{3}';
const SHOWN: char = '\u{4}';

/// They are made before the file under test runs, since that may give any word a new meaning. To the
/// machine they are a library's.
const HARNESS: &str = "('() $#library  (stack pair?) ($_) while  2 write-char) $#begin  () $#done
    ('() $#library  3 write-char  stack reverse (write 32 write-char) each  4 write-char) $#end";

/// An example, in the format that `read/sources/entry.rs` gives.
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
        let literals = tokens_with(line, true).filter(|it| it.class == Class::Text);
        let literals = Vec::from_iter(literals.map(|it| it.span()));
        let is_code = |at| !literals.iter().any(|it| it.contains(&at));
        let [code, verb, rest] = split(line, &["given", "=>", "prints", "fails"], is_code)?;
        let [input, verb, result] = match verb {
            "given" => split(rest, &["=>", "prints", "fails"], |_| true)?,
            verb => ["", verb, rest],
        };
        // Any spaces beyond the usual two are part of the input.
        let input = input.strip_prefix("  ").unwrap_or(input.trim_start());
        let input = input.strip_suffix("  ").unwrap_or(input.trim_end());
        Some(Example { code: code.trim_end(), input, verb, result: result.trim_start() })
    }

    /// Runs `file`, and empties the stack.
    pub(super) fn setting(file: Option<&Script>) -> Script {
        let file = file.map(|file| Script { is_all_code: true, ..file.clone() });
        Script { loads: [code(HARNESS)].into_iter().chain(file).collect(), ..code("#begin") }
    }

    /// Runs the example, after its [`Example::setting`] unless that has run.
    pub(super) fn program(&self, setting: Option<&Script>) -> Script {
        let loads =
            setting.iter().flat_map(|it| it.loads.clone()).chain([code("#begin")]).collect();
        let end = if self.verb == "=>" { "#end" } else { "#done" };
        let internal = setting.is_some_and(|it| it.internal);
        Script { loads, internal, has_literals: true, ..code(&format!("{}\n{end}", self.code)) }
    }

    /// Compares what a line says with what came of its program.
    pub(super) fn judge(line: &str, outcome: &Outcome) -> Failure {
        let Some(Example { verb, result, .. }) = Example::parse(line) else {
            let form = "CODE  =>  STACK, or `prints` or `fails`, with two spaces on each side\n";
            return Some([form.into(), format!("{line}\n")]);
        };
        let output = str::from_utf8(&outcome.output).unwrap_or_default();
        let after = |mark| Some(output.split_once(mark)?.1);

        let is_success = matches!(outcome.ending, Ending::Status(0, _) | Ending::InOwnWords(0, _));
        let stack = after(ENDED).filter(|_| verb == "=>").map(|it| it.rsplit_once(SHOWN));
        let found = match (&outcome.ending, after(BEGUN), stack.map(Option::unwrap_or_default)) {
            // Someone's own seed has its own messages.
            (Ending::InOwnWords(1, _), Some(_), _) if verb == "fails" => return None,
            (Ending::Status(1, message), Some(_), _) if !message.is_empty() => {
                let message = message.trim_end().trim_start_matches("error: ");
                let is_right = verb == "fails" && message.contains(result);
                format!("fails  {}", if is_right { result } else { message })
            }
            (.., Some((stack, _))) if is_success => format!("=>  {}", spaced(stack)),
            (_, Some(output), _) if is_success => format!("prints  {}", spaced(output)),
            _ => outcome.to_string().replace([BEGUN, ENDED, SHOWN], ""),
        };
        let result = if verb == "fails" { result } else { &spaced(result) };
        let expected = format!("{verb}  {result}");
        (found != expected).then(|| [expected + "\n", format!("{}\n", found.trim_end())])
    }
}

fn code(text: &str) -> Script {
    Script { is_all_code: true, ..Script::new("<example>", text) }
}

/// Cuts `text` at the first of `words` that may stand where it does, with a tab or two blanks on each
/// side. An example that leaves or prints nothing ends with its verb.
fn split<'a>(text: &'a str, words: &[&str], may: impl Fn(usize) -> bool) -> Option<[&'a str; 3]> {
    let is_gap = |side: &mut dyn Iterator<Item = char>| {
        side.take_while(|&c| is_blank(c)).enumerate().any(|(nth, c)| nth > 0 || c == '\t')
    };
    let found = words.iter().flat_map(|word| text.match_indices(word)).filter(|it| may(it.0));
    let cuts = found.map(|(at, word)| [&text[..at], word, &text[at + word.len()..]]);
    let cuts = cuts.filter(|it| is_gap(&mut it[0].chars().rev()));
    cuts.filter(|it| it[2].is_empty() || is_gap(&mut it[2].chars())).min_by_key(|it| it[0].len())
}
