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
        Class::Quote | Class::Data | Class::Number | Class::Text => "data",
        Class::Push => "push",
        Class::Pop | Class::Use => "pop",
    }
}

/// Each group is named for its class. A quote that is never closed is a lifetime's.
static PIECE: LazyLock<Regex> = LazyLock::new(|| {
    let comment = r"(?<comment>//[^\n]*|/\*.*?(?:\*/|$))";
    let data = r#"(?<data>"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|'(?:\\.[^']*|[^'\\])'|\d[\w#]*)"#;
    Regex::new(&format!(r"(?s){comment}|{data}|[\w#]+|.")).expect("the pattern is well formed")
});

/// Splits C, Rust or JavaScript, as the ending of `path` says, into pieces, each with its class. It
/// knows just enough for the seeds and the compiler's runtime.
pub fn c_pieces<'a>(code: &'a str, path: &str) -> impl Iterator<Item = (&'static str, &'a str)> {
    let is_rust = path.ends_with(".rs");
    let keywords = if path.ends_with(".js") { JS_KEYWORDS } else { C_KEYWORDS };
    let keywords = if is_rust { RUST_KEYWORDS } else { keywords };
    PIECE.captures_iter(code).map(move |found| match found.get(0).map_or("", |it| it.as_str()) {
        piece if piece.starts_with('#') || keywords.split(' ').any(|it| it == piece) => {
            ("pop", piece)
        }
        piece if is_rust && piece.starts_with(char::is_uppercase) => ("push", piece),
        piece => (
            ["comment", "data"].into_iter().find(|it| found.name(it).is_some()).unwrap_or(""),
            piece,
        ),
    })
}
