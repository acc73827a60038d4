//! From bytes to characters, in whichever encoding an editor chose.
//!
//! A byte-order mark settles it, and so does a zero among the first two bytes (UTF-16). Otherwise
//! the first block with bytes beyond ASCII decides between UTF-8 and an older encoding, which is
//! Windows-1252 unless the bytes are unlike Western text. Text that then
//! breaks its encoding is an error, never a guess.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Why bytes are not text.
#[derive(Debug, PartialEq, Eq)]
pub enum Flaw {
    Binary,
    /// They begin in this encoding and do not keep to it.
    Malformed(&'static str),
}

/// Decodes blocks of bytes as they arrive.
#[derive(Default)]
pub struct Decoding {
    decoder: Option<Decoder>,
    /// Bytes held back until the encoding is known.
    held: Vec<u8>,
    begun: bool,
}

impl Decoding {
    /// Adds to `text` what can be decoded so far. An empty block is the end.
    pub fn feed(&mut self, block: &[u8], text: &mut String) -> Result<(), Flaw> {
        let (last, start) = (block.is_empty(), text.len());
        self.held.extend_from_slice(block);
        if self.decoder.is_none() {
            self.decoder = self.encoding(last).map(Encoding::new_decoder_with_bom_removal);
        }
        let mut result = Ok(());
        if let Some(decoder) = &mut self.decoder {
            text.reserve(3 * self.held.len() + 16);
            let (outcome, _) = decoder.decode_to_string_without_replacement(&self.held, text, last);
            if outcome != DecoderResult::InputEmpty {
                result = Err(Flaw::Malformed(decoder.encoding().name()));
            }
            self.held.clear();
        } else {
            let ascii = Encoding::ascii_valid_up_to(&self.held);
            text.extend(self.held.drain(..ascii).map(char::from));
            self.begun |= ascii > 0;
        }
        // Nearly any bytes decode in an older encoding, so there control characters count against them.
        let guessed = self
            .decoder
            .as_ref()
            .is_some_and(|it| ![UTF_8, UTF_16BE, UTF_16LE].contains(&it.encoding()));
        let alien = |c: char| c == '\0' || guessed && c.is_control() && !c.is_whitespace();
        if text[start..].contains(alien) { Err(Flaw::Binary) } else { result }
    }

    /// The encoding of the held bytes, unless they are all ASCII or too few to tell.
    fn encoding(&self, last: bool) -> Option<&'static Encoding> {
        if !self.begun {
            match self.held[..] {
                [0xef, 0xbb, 0xbf, ..] => return Some(UTF_8),
                [0xff, 0xfe, ..] | [1..=255, 0, ..] => return Some(UTF_16LE),
                [0xfe, 0xff, ..] | [0, 1..=255, ..] => return Some(UTF_16BE),
                [0xfe | 0xff] if !last => return None,
                _ => {}
            }
        }
        let (mut sound, mut broken) = (0, 0);
        let mut chunks = self.held.utf8_chunks().peekable();
        while let Some(chunk) = chunks.next() {
            let unfinished = !last && chunks.peek().is_none();
            sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
            broken += usize::from(!chunk.invalid().is_empty() && !unfinished);
        }
        (sound + broken > 0)
            .then(|| if broken > sound { older_encoding(&self.held, last) } else { UTF_8 })
    }
}

fn older_encoding(bytes: &[u8], last: bool) -> &'static Encoding {
    if looks_western(bytes) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, last);
    detector.guess(None, Utf8Detection::Deny)
}

/// A detector goes wrong on a few accents, so it is asked only about what Western text hardly has: a
/// byte that Windows-1252 leaves out, a long run beyond ASCII, or a shorter one with a rare sign in
/// it. The runtime's `06-input.c` draws the same line.
fn looks_western(bytes: &[u8]) -> bool {
    bytes.split(u8::is_ascii).all(|run| {
        let has = |test: fn(&u8) -> bool| run.iter().any(test);
        let has_sign = has(|it| matches!(it, 0x82 | 0x83 | 0xa1..=0xbf));
        run.len() < if has_sign { 4 } else { 8 }
            && !has(|it| matches!(it, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d))
    })
}
