//! Text literals. `"Hi\n"` is rewritten to `'(72 105 10)` on its way to the seed's reader.

use crate::errors::{Place, Problem};

/// The length of the literal that `text` begins with, or of its line if it is not closed there.
pub fn length(text: &str) -> usize {
    let mut escaped = false;
    for (at, c) in text.char_indices().skip(1) {
        match c {
            '\n' | '\r' => return at,
            '"' if !escaped => return at + 1,
            _ => escaped = c == '\\' && !escaped,
        }
    }
    text.len()
}

/// The plain Forsp for a literal as [`length`] cuts it, or what is wrong with it and a label for that.
pub fn rewrite(literal: &str) -> Result<String, (Problem, &'static str)> {
    let (mut rest, mut numbers) = (literal.chars().skip(1), Vec::new());
    let unclosed =
        (Problem::UnclosedText, "a text ends on its own line; write \\n for a line ending");
    loop {
        let c = match rest.next().ok_or(unclosed.clone())? {
            '"' => return Ok(format!("'({})", numbers.join(" "))),
            '\\' => match rest.next().ok_or(unclosed.clone())? {
                'n' => '\n',
                't' => '\t',
                c @ ('"' | '\\') => c,
                c => return Err((Problem::Escape(c), "the escapes are \\n, \\t, \\\" and \\\\")),
            },
            c => c,
        };
        numbers.push(u32::from(c).to_string());
    }
}

/// The place of the word at byte `at` of `text`, which may be a literal if the text has those.
pub fn place(name: &str, text: &str, at: usize, has_literals: bool) -> Place {
    match has_literals && text[at..].starts_with('"') {
        true => Place::of(name, text, at, length),
        false => Place::new(name, text, at),
    }
}
