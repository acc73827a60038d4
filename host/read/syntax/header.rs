//! What may stand before the code of a source: a `#!` line, comments, `#use NAME` and `#with NAME`.

use std::ops::Range;

use forsp_seed::{ends_token, is_blank};

use crate::read::{Class, Input, Token, tokens};
use crate::system::{Cursor, Output, Place, Result};

pub const USE: &str = "#use";
pub const WITH: &str = "#with";

/// The library that also turns on text literals.
pub const TEXT: &str = "text";

/// What ends a name in quotes, which has no escapes.
const ENDS: [char; 3] = ['"', '\n', '\r'];

/// A `#use` or a `#with`: the name, and where it stands if it comes from a source.
#[derive(Clone)]
pub struct Use {
    pub name: String,
    pub place: Option<Place>,
    pub is_variation: bool,
}

impl Input {
    /// Moves past a first line that begins with `#!`.
    pub fn skip_shebang(&mut self, limit: usize) -> Result {
        if self.at == 0 && self.peek(&mut Output::default(), limit)? == Some('#') {
            self.await_token(limit)?;
            let first = tokens(self.arrived()).next().filter(|it| it.class == Class::Comment);
            self.at = first.map_or(0, |it| it.text.len());
        }
        Ok(())
    }

    /// Moves past the last `#use` or `#with`, and turns on text literals if one asks for them.
    pub fn read_header(&mut self, limit: usize) -> Result<Vec<Use>> {
        self.skip_shebang(limit)?;
        let (mut uses, mut end) = (Vec::new(), self.at);
        while let Some((class, span)) = self.header_token(limit)? {
            self.at = span.end;
            if class == Class::Use {
                uses.push(self.wish(span)?);
                end = self.at;
            }
        }
        self.at = end;
        Ok(uses)
    }

    /// The next token, unless that is code. It waits for no more than it must to tell.
    fn header_token(&mut self, limit: usize) -> Result<Option<(Class, Range<usize>)>> {
        match self.peek(&mut Output::default(), limit)? {
            Some(';' | '#') => self.await_token(limit)?,
            next if !next.is_some_and(is_blank) => return Ok(None),
            _ => {}
        }
        let is_header = |it: &Token<'_>| !it.is_code() && !it.text.starts_with("#!");
        let token = tokens(&self.arrived()[self.at..]).next().filter(is_header);
        Ok(token.map(|it| (it.class, self.at..self.at + it.text.len())))
    }

    /// The `#use` or `#with` that is written at `span`.
    fn wish(&mut self, span: Range<usize>) -> Result<Use> {
        let is_variation = self.arrived()[span.clone()].starts_with(WITH);
        let (word, kind) = if is_variation { (WITH, "variation") } else { (USE, "library") };
        let written = self.arrived()[span.clone()][word.len()..].trim_start_matches(is_blank);
        let (name, at) = (unquoted(written).to_owned(), span.end - written.len());
        let place = Cursor::default().place(&self.name, self.arrived(), at, name_length);
        if name.starts_with('"') {
            let label = "a `\"` must follow on this line";
            return Err(failed!("this name is never closed").at(place, label));
        } else if name.is_empty() {
            let label = format!("a {kind}'s name or a .fp file must follow on this line");
            return Err(failed!("`{word}` has no name after it").at(self.place(span.start), label));
        }
        self.has_literals |= name == TEXT && !is_variation;
        self.rewritten.push((span, String::new()));
        Ok(Use { name, place: Some(place), is_variation })
    }
}

/// The bytes in the name that `text` begins with, its quotes included.
pub fn name_length(text: &str) -> usize {
    let Some(rest) = text.strip_prefix('"') else {
        return text.find(ends_token).unwrap_or(text.len());
    };
    rest.find(ENDS).map_or(text.len(), |end| 1 + end + usize::from(rest[end..].starts_with('"')))
}

pub fn unquoted(name: &str) -> &str {
    name.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(name)
}
