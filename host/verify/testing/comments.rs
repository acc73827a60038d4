//! Finds the tests in a file's comments, and the comments that only look like tests or headings.
//!
//! This is more lenient than `read/sources/entry.rs`, whose rules decide what is exported and cannot change.

use std::collections::HashSet;

use forsp_seed::is_blank;

use crate::read::{Class, Language, entries, tokens};
use crate::system::{Cursor, Error, Place};
use crate::verify::{Example, Expectations, Script};

const NO_EXAMPLE: &str =
    "an example is `;;   CODE  =>  STACK`, or `prints` or `fails`, with two spaces on each side";
const NO_EXPECTATION: &str = "an expectation has one `;` and a line of its own, as in `;> text`";
const NO_HEADING: &str = "a doc comment begins at the left margin with `;; name ( inputs -- outputs )`, \
     spaces and all, after a line that is no part of another; begin any other comment with one `;`";

/// What the comments of a file hold.
#[derive(Default)]
pub struct Comments<'a> {
    /// Each with its line.
    pub examples: Vec<(usize, &'a str)>,
    pub expected: Option<Expectations>,
    /// What looks like a test and cannot be run as one.
    pub strays: Vec<Error>,
    /// What looks like the heading of a word's doc comment, and is none.
    pub headings: Vec<Error>,
}

impl<'a> Comments<'a> {
    pub fn of(file: &'a Script) -> Comments<'a> {
        let ((expected, strays), cursor) = (Expectations::read(&file.source), Cursor::default());
        let place = |at| cursor.place(&file.name, &file.source, at, |_| 1);
        let strays = strays.into_iter().map(|(at, why)| stray(place(at), why)).collect();
        let mut found = Comments { expected, strays, ..Comments::default() };
        if matches!(file.language, Language::Forsp) {
            found.read(&file.source, place);
        }
        found.strays.sort_by_key(|it| it.place().map(|it| it.line));
        found
    }

    fn read(&mut self, text: &'a str, place: impl Fn(usize) -> Place) {
        let entries = entries(text);
        let listed: HashSet<_> = entries.iter().flat_map(|it| it.examples.clone()).collect();
        let defined = tokens(text).filter(|it| it.class == Class::Pop && it.depth == 0);
        let defined: HashSet<&str> = defined.map(|it| it.name()).collect();
        let mut undocumented = defined.clone();
        entries.iter().for_each(|it| _ = undocumented.remove(&*it.name));
        // The line that would go on with a run of `;;` comments, and the word that the run is about.
        let (mut next_line, mut subject) = (0, None);
        for comment in tokens(text).filter(|it| it.class == Class::Comment) {
            let (place, body) = (place(comment.at), comment.text.trim_start_matches(';'));
            let (is_doc, goes_on) = (comment.text.len() - body.len() == 2, place.line == next_line);
            let before =
                text[..comment.at].trim_end_matches(|c| is_blank(c) && !"\n\r".contains(c));
            let follows_code = !before.is_empty() && !before.ends_with(['\n', '\r']);
            let line = body.trim_matches(is_blank);
            let name = line.split(|c| is_blank(c) || c == '(').next().unwrap_or_default();
            let rest = line[name.len()..].trim_start_matches(is_blank);
            let has_effect = rest.starts_with('(') && rest.contains("--");
            let is_misplaced = follows_code || comment.text.starts_with(";;");
            let is_example = Example::parse(line).is_some();
            if is_doc {
                next_line = place.line + 1;
                subject = subject.filter(|_| goes_on);
            }
            if is_doc && is_example {
                self.examples.push((place.line, line));
            } else if goes_on && is_example
                || is_doc && body.starts_with("   ") && listed.contains(line)
                || is_doc && !has_effect && resembles_an_example(body, &defined)
            {
                self.strays.push(stray(place, NO_EXAMPLE));
            } else if is_misplaced && resembles_an_expectation(body) && !has_effect {
                self.strays.push(stray(place, NO_EXPECTATION));
            } else if is_doc && !follows_code && (has_effect || !goes_on) {
                subject = Some((name.trim_end_matches(':'), place, has_effect || rest.is_empty()));
            }
            // Where no word is documented all are exported, so only examples show what was meant.
            if let Some((name, place, is_plain)) = &subject
                && (is_doc && is_example || *is_plain && !entries.is_empty())
                && undocumented.remove(name)
            {
                let so = if entries.is_empty() { "" } else { ", so it is not exported" };
                let error = failed!("`{name}` has no doc comment{so}").hint(NO_HEADING);
                self.headings.push(error.at(place.clone(), "not read as a heading"));
            }
        }
    }
}

fn stray(place: Place, why: &str) -> Error {
    failed!("this looks like a test, but cannot be read as one").at(place, "not run").hint(why)
}

/// Whether a comment is no sentence, and has `=>`, or if it is indented another verb, after what may
/// be code: that begins with a value, or ends in a word that the file defines.
fn resembles_an_example(body: &str, defined: &HashSet<&str>) -> bool {
    let (line, is_indented) = (body.trim(), body.starts_with("  ") || body.contains('\t'));
    let is_verb = |word| word == "=>" || is_indented && matches!(word, "prints" | "fails");
    let has_value = line.starts_with(|c: char| c.is_ascii_digit() || "'\"(^".contains(c));
    let mut pairs = line.split_whitespace().zip(line.split_whitespace().skip(1));
    !line.ends_with(['.', ','])
        && !line.contains('`')
        && pairs.any(|(word, next)| is_verb(next) && (has_value || defined.contains(word)))
}

fn resembles_an_expectation(body: &str) -> bool {
    body.starts_with("> ")
        || body.strip_prefix("? ").is_some_and(|it| it.starts_with(char::is_numeric))
}
