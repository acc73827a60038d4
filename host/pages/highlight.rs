//! The classes that `base.css` gives colours to.

use crate::text::tokens::Class;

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
        Class::Quote | Class::Data | Class::Number | Class::Text => "data",
        Class::Push => "push",
        Class::Pop | Class::Use => "pop",
    }
}

/// Splits C, Rust or JavaScript, as the ending of `path` says, into pieces, each with its class. It
/// knows just enough for the seeds and the compiler's runtime.
pub fn c_pieces<'a>(
    mut code: &'a str,
    path: &str,
) -> impl Iterator<Item = (&'static str, &'a str)> {
    let is_rust = path.ends_with(".rs");
    let keywords = if path.ends_with(".js") { JS_KEYWORDS } else { C_KEYWORDS };
    let keywords = if is_rust { RUST_KEYWORDS } else { keywords };
    std::iter::from_fn(move || {
        let first = code.chars().next()?;
        let is_name = |c: char| c.is_alphanumeric() || c == '_' || c == '#';
        let (class, end) = match first {
            '/' if code.starts_with("//") => ("comment", code.find('\n')),
            '/' if code.starts_with("/*") => ("comment", code.find("*/").map(|end| end + 2)),
            // The quote of a lifetime is never closed.
            '\'' if is_rust && !code.starts_with("'\\") && code.chars().nth(2) != Some('\'') => {
                ("", Some(1))
            }
            'A'..='Z' if is_rust => ("push", code.find(|c| !is_name(c))),
            '"' | '\'' | '`' => ("data", literal_end(code, first)),
            '0'..='9' => ("data", code.find(|c| !is_name(c))),
            _ if is_name(first) => ("", code.find(|c| !is_name(c))),
            _ => ("", Some(first.len_utf8())),
        };
        let piece;
        (piece, code) = code.split_at(end.unwrap_or(code.len()));
        let is_keyword = first == '#' || keywords.split(' ').any(|it| it == piece);
        Some((if is_keyword { "pop" } else { class }, piece))
    })
}

/// Where the string or character that `code` begins with ends.
fn literal_end(code: &str, quote: char) -> Option<usize> {
    let mut escaped = false;
    let mut rest = code.char_indices().skip(1);
    let last = rest.find(|&(_, c)| {
        let ends = c == quote && !escaped;
        escaped = c == '\\' && !escaped;
        ends
    });
    last.map(|(at, _)| at + 1)
}
