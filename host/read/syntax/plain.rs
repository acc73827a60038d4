//! Text for a linked file, which any seed can read. Each line of it is a source's, a banner with a
//! source's name, or marked as generated.

use forsp_seed::is_blank;
use itertools::Itertools;

use crate::read::Input;

/// What a linked file begins with, by which it is known.
pub const LINKED: &str = "; Made by `forsp link`.";

const GENERATED: &str = "; generated\n";

/// The most bytes in a generated line before its mark, unless one word is longer.
const WIDTH: usize = 92;

/// What makes a comment of a source's line that a seed cannot take. Generated lines follow it.
const REWRITTEN: &str = ";| ";

/// Adds words to whole lines, going on with the last if that is a generated one.
pub fn generate(lines: &mut String, words: &str) {
    for word in words.split(' ').filter(|word| !word.is_empty()) {
        let last = lines.strip_suffix(GENERATED).and_then(|it| it.rsplit('\n').next());
        if last.is_some_and(|it| it.len() + word.len() < WIDTH && !it.contains(';')) {
            lines.truncate(lines.len() - GENERATED.len());
        }
        lines.extend([word, " ", GENERATED]);
    }
}

pub fn generated(words: &str) -> String {
    let mut lines = String::new();
    generate(&mut lines, words);
    lines
}

/// Code that pushes a text, with each of its lines as a comment above its numbers.
pub fn quoted_text(text: &str) -> String {
    let lines = text.split_inclusive('\n').map(|line| {
        let numbers: String = line.chars().map(|c| format!(" {}", u32::from(c))).collect();
        let shown = line.trim_end_matches(['\n', '\r']).replace('\r', " ");
        format!("{REWRITTEN}{shown}\n{}", generated(&numbers))
    });
    generated("'(") + &String::from_iter(lines) + &generated(")")
}

impl Input {
    /// The code that has been read, as plain Forsp under a banner. `opening` is where its outer list
    /// opens, if it is one, and that list's brackets are left out.
    pub fn plain_section(&self, name: &str, opening: Option<usize>) -> String {
        let brackets = opening.into_iter().flat_map(|at| [at..at + 1, self.at - 1..self.at]);
        let changes = brackets.map(|it| (it, " ".to_owned())).chain(self.rewritten.clone());
        let (written, mut text, mut done) = (&self.arrived()[..self.at], String::new(), 0);
        for (span, new) in changes.filter(|it| it.0.end <= self.at).sorted_by_key(|it| it.0.start) {
            // The space keeps a line that is left empty from joining a CR to an LF.
            text.extend([&written[done..span.start], &new, " "]);
            done = span.end;
        }
        let (written, text) = (plain_source(written), plain_source(&(text + &written[done..])));
        let lines = written.split('\n').zip(text.split('\n')).map(|(old, new)| {
            let code = || generated(new.split(';').next().unwrap_or_default());
            if old == new { format!("{old}\n") } else { format!("{REWRITTEN}{old}\n{}", code()) }
        });
        section(name, &String::from_iter(lines))
    }
}

/// A source under its banner, as the linker writes it.
pub fn section(name: &str, text: &str) -> String {
    let name = name.replace(['\n', '\r'], " ");
    format!("\n; ==== {name} ====\n{}\n", plain_source(text).trim_end_matches('\n'))
}

/// Like [`plain`], and a first line for the shell becomes a comment.
pub fn plain_source(text: &str) -> String {
    if text.starts_with("#!") { format!("{REWRITTEN}{}", plain(text)) } else { plain(text) }
}

/// `text` with only the blanks and line endings that every seed knows.
pub fn plain(text: &str) -> String {
    with_lf(text).replace(|c| is_blank(c) && !matches!(c, '\n' | '\t'), " ")
}

pub fn with_lf(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
