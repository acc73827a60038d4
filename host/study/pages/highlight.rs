//! The classes that `base.css` gives colours to.

use std::sync::LazyLock;

use regex_lite::Regex;

use crate::read::Class;

const C_KEYWORDS: &str = "bool break case char const continue default do else enum for goto if \
    inline int long return sizeof static struct switch typedef union unsigned void while";

const RUST_KEYWORDS: &str = "as break const continue dyn else enum fn for if impl in let loop match \
    move mut return self static struct type use while";
const JS_KEYWORDS: &str = "break case catch class const continue else extends for function if \
    instanceof let new of return switch this throw try typeof while";

pub fn class_name(class: Class) -> &'static str {
    match class {
        Class::Blank | Class::Word => "",
        Class::Comment => "comment",
        Class::Open | Class::Close => "bracket",
        Class::Quote | Class::Data | Class::Text => "data",
        Class::Push => "push",
        Class::Pop | Class::Use => "pop",
    }
}

/// A comment, a literal, a word or any other character. A quote that is never closed is a lifetime's.
const PIECE: &str =
    r#"(?s)//[^\n]*|/\*.*?(\*/|$)|"(\\.|[^"\\])*"|`(\\.|[^`\\])*`|'(\\.[^']*|[^'\\])'|[\w#]+|."#;
static PIECES: LazyLock<Regex> = LazyLock::new(|| Regex::new(PIECE).expect("it is well formed"));

/// Splits C, Rust or JavaScript, as the ending of `path` says, into pieces, each with its class. It
/// knows just enough for the seeds and the compiler's runtime.
pub fn c_pieces<'a>(code: &'a str, path: &str) -> impl Iterator<Item = (&'static str, &'a str)> {
    let is_rust = path.ends_with(".rs");
    let keywords = if path.ends_with(".js") { JS_KEYWORDS } else { C_KEYWORDS };
    let keywords = if is_rust { RUST_KEYWORDS } else { keywords };
    PIECES.find_iter(code).map(|it| it.as_str()).map(move |piece| {
        let class = match piece.as_bytes() {
            [b'/', _, ..] => "comment",
            [b'"' | b'`' | b'\'', _, ..] | [b'0'..=b'9', ..] => "data",
            [b'A'..=b'Z', ..] if is_rust => "push",
            _ if piece.starts_with('#') || keywords.split(' ').any(|it| it == piece) => "pop",
            _ => "",
        };
        (class, piece)
    })
}
