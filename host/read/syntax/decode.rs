//! From bytes to characters, in whichever encoding an editor chose.
//!
//! A byte-order mark settles it, and so does a zero among the first two bytes (UTF-16). Otherwise
//! the first block with bytes beyond ASCII decides between UTF-8 and an older encoding, which is
//! Windows-1252 unless the bytes are unlike Western text. Then a detector guesses, and a warning
//! says so. Text that breaks its encoding is an error.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The small accented letters of Western languages, as far as each can share a word. `ÿ` is also `ß`.
const ALPHABETS: &str = "äöüÿé åäöæøéóòôü àâæçéèêëîïôùûüÿ áéíñóúüïàèòç áâãàçéêíóôõúü \
    àèéìíòóùú áéíóúýþæöðø áéèêíóúäëïöü äöõü ÷";

/// What Windows-1250 looks like as Windows-1252: a letter before the colon, then one after it.
const ODD_PAIRS: &str = "ê:dk j:ê \u{9c}:æmw ñ:cks ì:dhjklmntvz ³¾:abcdeknouwyêó ¹:cdgpt¿ eouy:¿ \
    è:aekou ù:jz ø:í ã:cdlrtu û:jvz õ:fz";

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
    /// The detector's choice, until someone takes it to warn of.
    pub guess: Option<&'static Encoding>,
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
        let encoding = self.decoder.as_ref().map_or(UTF_8, Decoder::encoding);
        let guessed = ![UTF_8, UTF_16BE, UTF_16LE].contains(&encoding);
        let alien = |c: char| c == '\0' || guessed && c.is_control() && !c.is_whitespace();
        if text[start..].contains(alien) { Err(Flaw::Binary) } else { result }
    }

    /// The encoding of the held bytes, unless they are all ASCII or too few to tell.
    fn encoding(&mut self, last: bool) -> Option<&'static Encoding> {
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
        if broken <= sound {
            return (sound > 0).then_some(UTF_8);
        }
        self.guess = guess(&self.held, last);
        self.guess.or(Some(WINDOWS_1252))
    }
}

/// A detector goes wrong on a few accents, so it is asked only about what Western text hardly has:
/// odd runs, or an odd word in every eight with accents. The runtime's `06-input.c` draws the same line.
fn guess(bytes: &[u8], last: bool) -> Option<&'static Encoding> {
    let words = bytes.split(|it| it.is_ascii() && !it.is_ascii_alphabetic());
    let words = Vec::from_iter(words.filter(|it| !it.is_ascii()));
    let often = |is: fn(&[u8]) -> bool| 8 * words.iter().filter(|it| is(it)).count() >= words.len();
    let has_odd_run = bytes.split(u8::is_ascii).any(is_odd_run);
    (has_odd_run || often(|word| is_mixed(word) || has_odd_pair(word))).then(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, last);
        // It favours the usual encoding of a country, which for this one is Windows-1250.
        let country = (!has_odd_run && often(has_odd_pair)).then_some(&b"cz"[..]);
        detector.guess(country, Utf8Detection::Deny)
    })
}

/// Whether bytes beyond ASCII are many, or fewer with a rare sign, or not all in Windows-1252.
fn is_odd_run(run: &[u8]) -> bool {
    let has_sign = run.iter().any(|it| matches!(it, 0x82 | 0x83 | 0xa1..=0xbf));
    run.len() >= if has_sign { 4 } else { 8 }
        || run.iter().any(|it| matches!(it, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d))
}

fn is_mixed(word: &[u8]) -> bool {
    let fits = |it: &str| word.iter().all(|&b| b < 0xc0 || it.contains(char::from(b | 0x20)));
    !ALPHABETS.split(' ').any(fits)
}

fn has_odd_pair(word: &[u8]) -> bool {
    let has = |letters: &str, byte: u8| letters.contains(char::from(byte));
    let mut pairs = ODD_PAIRS.split(' ').filter_map(|it| it.split_once(':'));
    pairs.any(|(a, b)| word.windows(2).any(|it| has(a, it[0]) && has(b, it[1])))
}
