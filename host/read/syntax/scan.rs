//! An input as the seed's reader sees it.

use forsp_seed::{Fault, Heap, Reader, Syntax, Text, Value, ends_token};

use crate::read::{Input, literal, unclosed_within, values};
use crate::system::{Error, Output, Problem, Result};

const RANGE: &str = "numbers run from -9223372036854775808 to 9223372036854775807";
const NAME_MUST_FOLLOW: &str = "a name must follow directly";
const BY_INDENTATION: &str = "by the indentation, this list lacks its `)`";

impl Input {
    /// The next form, and its position counted from `base`.
    pub fn form(
        &mut self,
        reader: &mut Reader,
        heap: &mut Heap,
        base: u32,
        output: &mut Output,
    ) -> Result<Option<(Value, u32)>> {
        let (input, limit, last) = (self, heap.limit, ' ');
        let (token, in_comment, seen, error) = Default::default();
        let mut scan = Scan { input, output, base, limit, token, last, in_comment, seen, error };
        let form = reader.read(heap, &mut scan);
        match (scan.error, form) {
            (Some(error), _) => Err(error),
            (None, Ok(form)) => Ok(form),
            (None, Err(Fault::Syntax(it, at))) => {
                Err(input.syntax_error(it, at.wrapping_sub(base)))
            }
            (None, Err(_)) => Err(Problem::Memory(heap.limit).into()),
        }
    }

    fn syntax_error(&self, syntax: Syntax, at: u32) -> Error {
        let (before, after) = self.arrived().split_at(at as usize);
        let (at, place) = (before.len(), self.place(before.len()));
        let (word, number) = (place.word(), place.word().trim_start_matches(['$', '^']));
        let (error, label) = match syntax {
            Syntax::Unclosed => (failed!("a list is never closed"), "opened here"),
            Syntax::StrayClose => (failed!("`)` closes nothing"), "no list is open here"),
            Syntax::LoneSigil => (failed!("`{word}` has no name after it"), NAME_MUST_FOLLOW),
            Syntax::OutOfRange => (failed!("{number} does not fit in 64 bits"), RANGE),
        };
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        let indent = line.chars().take_while(|c| c.is_whitespace()).count();
        let inner = unclosed_within(after, indent, self.has_literals)
            .filter(|_| syntax == Syntax::Unclosed);
        let inner = inner.map(|it| self.place(at + it)).into_iter();
        inner.fold(error.at(place, label), |error, it| error.at(it, BY_INDENTATION))
    }
}

/// An error looks to the reader like the end of the text.
struct Scan<'a> {
    input: &'a mut Input,
    output: &'a mut Output,
    base: u32,
    limit: usize,
    /// The bytes so far of the token in hand.
    token: usize,
    last: char,
    in_comment: bool,
    /// What `peek` gave last, until the reader moves past it.
    seen: Option<char>,
    error: Option<Error>,
}

impl Scan<'_> {
    /// Rewrites the literal that comes next. The reader gets that in its place, all at one position.
    fn begin_literal(&mut self) -> Result {
        let (start, input) = (self.input.at, &mut *self.input);
        // Its line may still be on its way. After any other character than these two, nothing is
        // escaped, so the search for its end goes on from there.
        let mut from = start;
        while input.is_open()
            && from + literal::length(&input.arrived()[from..]) == input.arrived().len()
        {
            let seen = input.arrived()[from..].rfind(|c| c != '\\' && c != '"');
            (from, input.at) = (from + seen.unwrap_or(0), input.arrived().len());
            input.peek(self.output, self.limit)?;
        }
        input.at = start;
        let span = start..start + literal::length(&input.arrived()[start..]);
        let written = &input.arrived()[span.clone()];
        if written.chars().filter(|&c| c != '\\').count() > self.limit / values::CHAR_BYTES {
            return Err(Problem::Memory(self.limit).into());
        }
        let refusal = |(why, label)| failed!("{why}").at(input.place(start), label);
        let plain = literal::rewrite(written).map_err(refusal)?;
        input.owed = plain.len();
        input.rewritten.push((span, plain));
        Ok(())
    }

    fn wait(&mut self) -> Result<Option<char>> {
        // A token is held three times: as text, by the reader, and as an atom.
        if self.token > self.limit / 3 && self.input.is_open() {
            return Err(Problem::Memory(self.limit).into());
        }
        self.input.peek(self.output, self.limit)
    }

    fn next(&mut self) -> Result<Option<char>> {
        let next = match self.input.arrived().as_bytes().get(self.input.at) {
            Some(&byte @ ..0x80) => Some(byte.into()),
            _ => self.wait()?,
        };
        let begins_token = self.token == 0 && !self.in_comment && !matches!(self.last, '^' | '$');
        if next == Some('"') && self.input.has_literals && begins_token && self.input.owed == 0 {
            self.begin_literal()?;
        }
        let literal = self.input.rewritten.last().filter(|_| self.input.owed > 0);
        Ok(literal.map(|(_, it)| it.as_bytes()[it.len() - self.input.owed].into()).or(next))
    }
}

impl Text for Scan<'_> {
    #[inline]
    fn peek(&mut self) -> Option<char> {
        if self.seen.is_none() && self.error.is_none() {
            self.seen = self.next().map_err(|error| self.error = Some(error)).ok()?;
        }
        self.seen
    }

    #[inline]
    fn advance(&mut self) {
        let Some(c) = self.seen.take() else { return };
        let input = &mut *self.input;
        match (input.owed, input.rewritten.last()) {
            (0, _) => input.at += c.len_utf8(),
            (1, Some((literal, _))) => (input.owed, input.at) = (0, literal.end),
            _ => input.owed -= 1,
        }
        self.token = if ends_token(c) { 0 } else { self.token + c.len_utf8() };
        self.in_comment = c == ';' || self.in_comment && c != '\n' && c != '\r';
        self.last = c;
    }

    fn offset(&self) -> u32 {
        self.base.wrapping_add(self.input.at as u32)
    }
}
