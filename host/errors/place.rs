//! A position in a text, as a report shows it.

use std::fmt;
use std::ops::Range;

use forsp_seed::ends_token;

/// The most characters of a line that are shown on either side of a word.
const CONTEXT: usize = 48;

/// A word in its line.
#[derive(Clone, Debug)]
pub struct Place {
    pub name: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// The line, cut short if it is long.
    pub excerpt: String,
    /// Where the word stands in the excerpt.
    pub span: Range<usize>,
}

impl Place {
    /// The place of the word at byte `at` of `text`.
    pub fn new(name: &str, text: &str, at: usize) -> Place {
        Place::of(name, text, at, word_length)
    }

    /// The same, where `length` says how much of the rest of its line is the word.
    pub fn of(name: &str, text: &str, at: usize, length: fn(&str) -> usize) -> Place {
        let (earlier, later) = text.split_at(at);
        let before = earlier.rsplit(['\n', '\r']).next().unwrap_or_default();
        let later = later.split(['\n', '\r']).next().unwrap_or_default();
        let (word, after) = later.split_at(length(later));
        let mut excerpt = match before.char_indices().nth_back(CONTEXT) {
            Some((cut, _)) => format!("…{}", &before[cut..]),
            None => before.into(),
        };
        let start = excerpt.len();
        excerpt += &shorten(word);
        let span = start..excerpt.len();
        excerpt += &shorten(after);
        let (line, column) = (line_breaks(earlier) + 1, before.chars().count() + 1);
        Place { name: name.into(), line, column, excerpt, span }
    }

    /// The word, as it was written.
    pub fn word(&self) -> &str {
        &self.excerpt[self.span.clone()]
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}:{}", self.name, self.line, self.column)
    }
}

/// The bytes in the word that `text` begins with, its sigil included. A bracket is a word.
pub fn word_length(text: &str) -> usize {
    let first = text.chars().next().map_or(0, char::len_utf8);
    if text.starts_with(['(', ')']) {
        return first;
    }
    text[first..].find(ends_token).map_or(text.len(), |end| first + end)
}

/// Counts line endings of all three kinds.
pub fn line_breaks(text: &str) -> usize {
    text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
}

fn shorten(text: &str) -> String {
    text.char_indices().nth(CONTEXT).map_or(text.into(), |(cut, _)| format!("{}…", &text[..cut]))
}
