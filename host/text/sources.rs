//! Where code came from. The seed keeps one number for each step, an offset into all the texts of
//! a session laid end to end; here it becomes a file, a line and a column.

use std::fmt;
use std::ops::Range;

use forsp_seed::ends_token;

/// The most characters of a line that are shown on either side of a word.
const CONTEXT: usize = 48;

/// One text of a session.
pub struct Source {
    pub name: String,
    pub text: String,
    /// The offset of its first byte.
    pub base: u32,
    pub has_literals: bool,
}

/// Every text that code was loaded from, in order.
#[derive(Default)]
pub struct Sources(Vec<Source>);

impl Sources {
    /// The offset that the next text will get. Offset 0 stands for no position.
    pub fn next_base(&self) -> u32 {
        self.0.last().map_or(1, |last| last.base + last.text.len() as u32 + 1)
    }

    pub fn add(&mut self, name: &str, text: &str, has_literals: bool) {
        self.0.push(Source {
            name: name.into(),
            text: text.into(),
            base: self.next_base(),
            has_literals,
        });
    }

    /// The text that holds `offset`, and the position within it.
    pub fn find(&self, offset: u32) -> Option<(&Source, usize)> {
        let source = self.0[..self.0.partition_point(|it| it.base <= offset)].last()?;
        Some((source, (offset - source.base) as usize))
    }

    pub fn place(&self, offset: u32) -> Option<Place> {
        self.find(offset)
            .map(|(source, at)| Place::in_code(&source.name, &source.text, at, source.has_literals))
    }
}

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
        Place::in_code(name, text, at, false)
    }

    /// The same, where a text literal may be one word.
    pub fn in_code(name: &str, text: &str, at: usize, has_literals: bool) -> Place {
        let (earlier, later) = text.split_at(at);
        let before = earlier.rsplit(['\n', '\r']).next().unwrap_or_default();
        let later = later.split(['\n', '\r']).next().unwrap_or_default();
        let (word, after) = later.split_at(match has_literals && later.starts_with('"') {
            true => super::literal::length(later),
            false => word_length(later),
        });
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
