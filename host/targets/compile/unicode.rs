//! The rows of Unicode's tables that a compiled program needs, as `runtime/08-unicode.c` holds them.

use std::collections::BTreeSet;

use unicode_normalization::{UnicodeNormalization, char::canonical_combining_class};
use unicode_segmentation::GraphemeCursor;

use crate::read::Sources;
use crate::system::Result;

/// The words that need them.
pub const WORDS: [&str; 3] = ["nfd", "nfkd", "graphemes"];

/// It says how many states a row has room for.
const RUNTIME: &str = "3-compiler/runtime/08-unicode.c";

const HAS_TABLES: i32 = -3;
const END: i32 = -1;
const MOST_CANONICAL: usize = 4;
const MOST_COMPATIBLE: usize = 18;

/// Whether a character begins a grapheme depends on the text before it. Two texts that these endings
/// do not tell apart are the same state of the runtime's automaton.
const PROBES: [&str; 11] =
    ["\n", "a", "\u{300}", "ᄀ", "ᅡ", "ᆨ", "🇦", "😀", "\u{200d}😀", "क", "\u{94d}क"];

/// The table for ASCII, the characters of `text`, and all that those decompose into.
pub fn table(sources: &Sources, text: impl Iterator<Item = char>) -> Result<Vec<i32>> {
    let given: BTreeSet<char> = text.chain('\0'..='\x7f').collect();
    let all = BTreeSet::from_iter(given.iter().flat_map(|&c| c.nfd().chain(c.nfkd()).chain([c])));
    // The states are found by trying each character after each. A line feed is like the start.
    let (mut states, mut steps) = (vec![("\n".to_owned(), likeness("\n"))], Vec::new());
    while let Some((before, _)) = states.get(steps.len()).cloned() {
        steps.push(Vec::from_iter(all.iter().map(|c| {
            let text = format!("{before}{c}");
            let (after, is_apart, new) = (likeness(&text), ends_apart(&text), states.len());
            let next = states.iter().position(|it| it.1 == after).unwrap_or(new);
            states.extend((next == new).then_some((text, after)));
            2 * next as i32 + i32::from(is_apart)
        })));
    }
    let room = sources.file(RUNTIME).and_then(|it| it.text.split("STATES = ").nth(1));
    let room = room.and_then(|it| it.split(',').next()?.parse().ok());
    let refusal = failed!("this text needs `STATES = {}` in {RUNTIME}", steps.len());
    let room = room.filter(|&it| it >= steps.len()).ok_or(refusal)?;
    let mut table = vec![HAS_TABLES, all.len() as i32];
    for (row, c) in all.into_iter().enumerate() {
        table.extend([c as i32, canonical_combining_class(c).into()]);
        table.extend((0..room).map(|state| steps.get(state).map_or(END, |it| it[row])));
        table.extend(filled(c.nfd(), MOST_CANONICAL).chain(filled(c.nfkd(), MOST_COMPATIBLE)));
    }
    Ok(table)
}

fn likeness(text: &str) -> [bool; PROBES.len()] {
    PROBES.map(|probe| ends_apart(&[text, probe].concat()))
}

/// Whether the last character begins a grapheme.
fn ends_apart(text: &str) -> bool {
    let last = text.char_indices().next_back().map_or(0, |(at, _)| at);
    GraphemeCursor::new(last, text.len(), true).is_boundary(text, 0) == Ok(true)
}

fn filled(parts: impl Iterator<Item = char>, size: usize) -> impl Iterator<Item = i32> {
    parts.map(|c| c as i32).chain(std::iter::repeat(END)).take(size)
}
