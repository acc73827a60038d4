//! Text literals. `"Hi\n"` is rewritten to `'(72 105 10)` on its way to the seed's reader.

use crate::system::{Cursor, Place, Result, word_length};

const ESCAPES: &str = r#"the escapes are \n, \t, \" and \\"#;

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

/// The plain Forsp for a literal as [`length`] cuts it, or an error message and a label for that.
pub fn rewrite(literal: &str) -> Result<String, (String, &'static str)> {
    let (mut rest, mut plain) = (literal.chars().skip(1), String::from("'("));
    let label = "a text ends on its own line; write \\n for a line ending";
    let mut next = || rest.next().ok_or_else(|| ("a text is never closed".to_owned(), label));
    loop {
        let c = match next()? {
            '"' => return Ok(plain + ")"),
            '\\' => match next()? {
                'n' => '\n',
                't' => '\t',
                c @ ('"' | '\\') => c,
                c => return Err((format!("`\\{c}` is no escape"), ESCAPES)),
            },
            c => c,
        };
        plain.extend([if plain.ends_with('(') { "" } else { " " }, &u32::from(c).to_string()]);
    }
}

/// The place of the word at byte `at` of `text`, which may be a literal if the text has those.
pub fn place(name: &str, text: &str, at: usize, has_literals: bool, cursor: &Cursor) -> Place {
    let is_literal = has_literals && text[at..].starts_with('"');
    cursor.place(name, text, at, if is_literal { length } else { word_length })
}
