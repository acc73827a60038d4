//! The classes that `base.css` gives colours to.

use crate::text::tokens::Class;

const C_KEYWORDS: &str = "bool break case char const continue default do else enum for goto if \
    inline int long return sizeof static struct switch typedef union unsigned void while";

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

/// Splits C into pieces, each with its class. It knows just enough for the compiler's runtime.
pub fn c_pieces(mut code: &str) -> impl Iterator<Item = (&'static str, &str)> {
    std::iter::from_fn(move || {
        let first = code.chars().next()?;
        let is_name = |c: char| c.is_alphanumeric() || c == '_' || c == '#';
        let (class, end) = match first {
            '/' if code.starts_with("//") => ("comment", code.find('\n')),
            '/' if code.starts_with("/*") => ("comment", code.find("*/").map(|end| end + 2)),
            '"' | '\'' => ("data", literal_end(code, first)),
            '0'..='9' => ("data", code.find(|c| !is_name(c))),
            _ if is_name(first) => ("", code.find(|c| !is_name(c))),
            _ => ("", Some(first.len_utf8())),
        };
        let piece;
        (piece, code) = code.split_at(end.unwrap_or(code.len()));
        let is_keyword = first == '#' || C_KEYWORDS.split(' ').any(|it| it == piece);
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
