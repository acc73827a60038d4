//! Forsp source as it is written. The seed's reader makes values, and forgets comments and sigils;
//! showing code needs both.

use std::ops::Range;

use forsp_seed::{ends_token, is_blank};

use crate::read::{TEXT, USE, WITH, literal, name_length, unquoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Blank,
    Comment,
    /// `#use NAME` or `#with NAME`, at the top.
    Use,
    /// A text literal.
    Text,
    Open,
    Close,
    /// `'` or `quote`, where it is code.
    Quote,
    /// A number, or an atom within a quoted form.
    Data,
    Word,
    /// `^name`.
    Push,
    /// `$name`.
    Pop,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub class: Class,
    pub text: &'a str,
    /// The position of its first byte.
    pub at: usize,
    /// The number of lists around it. A bracket is outside its own list.
    pub depth: usize,
}

impl<'a> Token<'a> {
    pub fn span(&self) -> Range<usize> {
        self.at..self.at + self.text.len()
    }

    /// The text without its sigil.
    pub fn name(&self) -> &'a str {
        self.text.strip_prefix(['^', '$']).unwrap_or(self.text)
    }

    /// The name that it asks for, if it is a `#use`.
    pub fn library(&self) -> Option<&'a str> {
        let name = self.text.strip_prefix(USE).filter(|_| self.class == Class::Use)?;
        Some(unquoted(name.trim_start_matches(is_blank)))
    }

    pub fn is_code(&self) -> bool {
        !matches!(self.class, Class::Blank | Class::Comment | Class::Use)
    }
}

/// Splits any source, well formed or not, with nothing left out.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    tokens_with(text, false)
}

/// The same for a part of a text, in which literals may be on already.
pub fn tokens_with(text: &str, mut has_literals: bool) -> impl Iterator<Item = Token<'_>> {
    let (mut at, mut open, mut in_header) = (0, 0usize, true);
    // The depth of the quote whose form has not ended yet.
    let mut quoted = None;
    std::iter::from_fn(move || {
        let (rest, is_literal) = (&text[at..], has_literals && text[at..].starts_with('"'));
        let (class, text) = match first_token(rest, at == 0)? {
            (_, word @ (USE | WITH)) if in_header => {
                let name = rest[word.len()..]
                    .trim_start_matches(|c| is_blank(c) && !matches!(c, '\n' | '\r'));
                let (name, after) = name.split_at(name_length(name));
                has_literals |= word == USE && unquoted(name) == TEXT;
                (Class::Use, &rest[..rest.len() - after.len()])
            }
            _ if is_literal => (Class::Text, &rest[..literal::length(rest)]),
            token => token,
        };
        open = open.saturating_sub(usize::from(class == Class::Close));
        let mut token = Token { class, text, at, depth: open };
        open += usize::from(class == Class::Open);
        at += text.len();
        in_header &= !token.is_code();
        match quoted {
            _ if !token.is_code() => {}
            None => quoted = (class == Class::Quote).then_some(open),
            Some(depth) => {
                quoted = quoted.filter(|_| open > depth);
                if !matches!(class, Class::Open | Class::Close | Class::Text) {
                    token.class = Class::Data;
                }
            }
        }
        Some(token)
    })
}

fn first_token(text: &str, begins_file: bool) -> Option<(Class, &str)> {
    let first = text.chars().next()?;
    let until = |ends: fn(char) -> bool| {
        let rest = &text[first.len_utf8()..];
        &text[..first.len_utf8() + rest.find(ends).unwrap_or(rest.len())]
    };
    let is_comment = first == ';' || begins_file && text.starts_with("#!");
    Some(match first {
        _ if is_comment => (Class::Comment, until(|c| c == '\n' || c == '\r')),
        _ if is_blank(first) => (Class::Blank, until(|c| !is_blank(c))),
        '(' => (Class::Open, "("),
        ')' => (Class::Close, ")"),
        '\'' => (Class::Quote, "'"),
        '^' => (Class::Push, until(ends_token)),
        '$' => (Class::Pop, until(ends_token)),
        _ => match until(ends_token) {
            "quote" => (Class::Quote, "quote"),
            word if word.parse::<i64>().is_ok() => (Class::Data, word),
            word => (Class::Word, word),
        },
    })
}

/// The length of the first `count` forms of `text`. A quote counts as a form.
pub fn forms_length(text: &str, count: usize, has_literals: bool) -> usize {
    let mut ends = tokens_with(text, has_literals)
        .filter(|it| it.is_code() && it.depth == 0 && it.class != Class::Open);
    ends.nth(count - 1).map_or(text.len(), |last| last.span().end)
}

/// Whether more text could make `text` well formed: it has an open list and no stray `)`.
pub fn is_unfinished(text: &str, has_literals: bool) -> bool {
    let open = tokens_with(text, has_literals).try_fold(0usize, |open, token| match token.class {
        Class::Open => Some(open + 1),
        Class::Close => open.checked_sub(1),
        _ => Some(open),
    });
    open.is_some_and(|open| open > 0)
}
