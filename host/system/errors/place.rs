//! A position in a source, as a report shows it.

use std::{cell::Cell, fmt, ops::Range};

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
    /// The word, as it was written.
    pub fn word(&self) -> &str {
        &self.excerpt[self.span.clone()]
    }
}

/// The byte, the line and the column, each from 0, of the last place that was found in one text.
/// Counting goes on from there, so places that are asked for in order take one pass.
#[derive(Default)]
pub struct Cursor(Cell<[usize; 3]>);

impl Cursor {
    /// The place of the word at byte `at` of `text`. `length` says how much of what follows is the word.
    pub fn place(&self, name: &str, text: &str, at: usize, length: fn(&str) -> usize) -> Place {
        let [from, line, column] = Some(self.0.get()).filter(|it| it[0] <= at).unwrap_or_default();
        let (passed, (earlier, later)) = (&text[from..at], text.split_at(at));
        let line = line + line_breaks(passed);
        let column = match passed.rsplit_once(['\n', '\r']) {
            Some((_, before)) => before.chars().count(),
            None => column + passed.chars().count(),
        };
        self.0.set([at, line, column]);
        let before = earlier.char_indices().rev().take(column.min(CONTEXT + 1)).last();
        let cut = if column > CONTEXT { "…" } else { "" };
        let mut excerpt = format!("{cut}{}", &earlier[before.map_or(at, |it| it.0)..]);
        let (word, after) =
            later.split_at(if later.starts_with(['\n', '\r']) { 0 } else { length(later) });
        let start = excerpt.len();
        excerpt += &shorten(word);
        let span = start..excerpt.len();
        excerpt += &shorten(after);
        Place { name: name.into(), line: line + 1, column: column + 1, excerpt, span }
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

/// The beginning of the first line of `text`.
fn shorten(text: &str) -> String {
    let mut line = text.chars().take_while(|c| !matches!(c, '\n' | '\r')).fuse();
    let shown = String::from_iter(line.by_ref().take(CONTEXT));
    shown + line.next().map_or("", |_| "…")
}
