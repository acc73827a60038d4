//! Guesses from indentation which list lacks its `)`.

use crate::read::{Class, tokens_with};

/// A `(`: its position, and the indentation of its line.
#[derive(Clone, Copy)]
struct Opening {
    at: usize,
    indent: usize,
    /// Whether a line has begun inside it that is indented no further.
    is_outdented: bool,
}

/// The position of the likeliest `(`, in a text that begins with a list that is never closed and whose
/// first line is indented so far.
pub fn unclosed_within(text: &str, indent: usize, has_literals: bool) -> Option<usize> {
    let (mut open, mut indent, mut begins_line) = (Vec::<Opening>::new(), indent, false);
    let mut last_outdented = None;
    for token in tokens_with(text, has_literals) {
        if let Some((_, blanks)) = token.text.rsplit_once(['\n', '\r']) {
            (indent, begins_line) = (blanks.chars().count(), true);
        }
        if !token.is_code() {
            continue;
        }
        if token.class == Class::Close {
            let closed = open.pop()?;
            // A `)` that begins a line belongs under the line of its `(`.
            if begins_line && indent < closed.indent {
                return Some(closed.at);
            }
            last_outdented = Some(closed.at).filter(|_| closed.is_outdented);
        } else if let Some(innermost) = open.last_mut().filter(|_| begins_line) {
            innermost.is_outdented |= indent <= innermost.indent;
        }
        let opening = Opening { at: token.at, indent, is_outdented: false };
        open.extend((token.class == Class::Open).then_some(opening));
        begins_line = false;
    }
    // Otherwise it is the list that took the last `)`, if the lines show that it should have ended.
    last_outdented
}
