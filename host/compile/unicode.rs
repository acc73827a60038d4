//! The rows of Unicode's tables that a compiled program needs, as `runtime/08-unicode.c` holds them.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;
use unicode_segmentation::GraphemeCursor;

/// The words that need them.
pub const WORDS: [&str; 3] = ["nfd", "nfkd", "graphemes"];

const TABLES: i32 = -3;
const END: i32 = -1;
const MOST_CANONICAL: usize = 4;
const MOST_COMPATIBLE: usize = 18;

/// Whether a character begins a grapheme depends on the text before it, but only on which of these
/// it is like. They are the states of the automaton: after a line feed, which is like the start; a
/// carriage return; a letter; a prefix; the three parts of a Hangul syllable; half a flag; a picture,
/// and one with a joiner; an Indic consonant, and one with a virama.
const STATES: [&str; 12] =
    ["\n", "\r", "a", "\u{600}", "ᄀ", "ᅡ", "ᆨ", "🇦", "😀", "😀\u{200d}", "क", "क्"];

/// Endings that tell the states apart.
const PROBES: [&str; 11] =
    ["\n", "a", "\u{300}", "ᄀ", "ᅡ", "ᆨ", "🇦", "😀", "\u{200d}😀", "क", "\u{94d}क"];

/// The table for ASCII, the characters of `text`, and all that those decompose into.
pub fn table(text: impl Iterator<Item = char>) -> Vec<i32> {
    let given: BTreeSet<char> = text.chain('\0'..='\x7f').collect();
    let all: BTreeSet<char> =
        given.iter().flat_map(|&c| c.nfd().chain(c.nfkd()).chain([c])).collect();
    let states = STATES.map(likeness);
    let mut table = vec![TABLES, all.len() as i32];
    for c in all {
        table.extend([c as i32, canonical_combining_class(c).into()]);
        table.extend(STATES.map(|before| {
            let text = format!("{before}{c}");
            let after = likeness(&text);
            let next = states.iter().position(|state| *state == after).unwrap_or(0);
            2 * next as i32 + i32::from(ends_apart(&text))
        }));
        table.extend(filled(c.nfd(), MOST_CANONICAL).chain(filled(c.nfkd(), MOST_COMPATIBLE)));
    }
    table
}

fn likeness(text: &str) -> [bool; PROBES.len()] {
    PROBES.map(|probe| ends_apart(&[text, probe].concat()))
}

/// Whether the last character begins a grapheme.
fn ends_apart(text: &str) -> bool {
    let last = text.char_indices().next_back().map_or(0, |(at, _)| at);
    GraphemeCursor::new(last, text.len(), true).is_boundary(text, 0).unwrap_or(true)
}

fn filled(parts: impl Iterator<Item = char>, size: usize) -> impl Iterator<Item = i32> {
    parts.map(|c| c as i32).chain(std::iter::repeat(END)).take(size)
}
