//! From text to values.
//!
//! ```text
//! form  = "(" form* ")" | word
//! word  = number | atom            number = [+-]?[0-9]+, a whole token
//! "'"   reads as  quote
//! "^x"  reads as  quote x push
//! "$x"  reads as  quote x pop
//! ";"   starts a comment, to the end of the line
//! ```

use crate::{Fault, Heap, Syntax, Value};

/// Characters that arrive one at a time. The reader looks no further ahead than it must.
pub trait Text {
    /// The next character, left in place.
    fn peek(&mut self) -> Option<char>;
    /// Moves past the character that `peek` gave.
    fn advance(&mut self);
    /// The position of the next character.
    fn offset(&self) -> u32;
}

/// Whether `c` is space: Unicode's, and the invisible kinds that come along with pasted text.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

/// Whether `c` cannot be part of an atom or a number.
pub fn ends_token(c: char) -> bool {
    is_blank(c) || matches!(c, '(' | ')' | '\'' | '^' | '$' | ';')
}

#[derive(Clone, Copy)]
enum Token {
    Open,
    Close,
    Atom(Value),
    Number(i64),
}

/// Reads forms. Between calls it holds what is left of a `^x` or `$x`.
#[derive(Default)]
pub struct Reader {
    pending: Vec<(Token, u32)>,
    spelling: String,
}

impl Reader {
    /// The next form and its offset, or `None` at the end of the text.
    pub fn read(
        &mut self,
        heap: &mut Heap,
        text: &mut impl Text,
    ) -> Result<Option<(Value, u32)>, Fault> {
        let mut items = Vec::new();
        // For each list still open: where its items begin, and the offset of its `(`.
        let mut open: Vec<(usize, u32)> = Vec::new();
        while let Some((token, offset)) = self.token(heap, text)? {
            match token {
                Token::Atom(atom) => items.push((atom, offset)),
                Token::Number(number) => items.push((heap.number(number), offset)),
                Token::Open => open.push((items.len(), offset)),
                Token::Close => {
                    let (first, at) =
                        open.pop().ok_or(Fault::Syntax(Syntax::StrayClose, offset))?;
                    let list = heap.list_at(&items[first..]);
                    items.truncate(first);
                    items.push((list, at));
                }
            }
            if heap.bytes() + size_of_val(&items[..]) + size_of_val(&open[..]) > heap.limit {
                return Err(Fault::Memory);
            } else if open.is_empty() {
                return Ok(items.pop());
            }
        }
        open.pop().map_or(Ok(None), |(_, at)| Err(Fault::Syntax(Syntax::Unclosed, at)))
    }

    fn token(&mut self, heap: &mut Heap, text: &mut impl Text) -> Scanned<Option<(Token, u32)>> {
        if let Some(token) = self.pending.pop() {
            return Ok(Some(token));
        }
        let mut in_comment = false;
        while let Some(c) = text.peek().filter(|&c| in_comment || c == ';' || is_blank(c)) {
            in_comment = c == ';' || in_comment && c != '\n' && c != '\r';
            text.advance();
        }
        let (Some(c), offset) = (text.peek(), text.offset()) else { return Ok(None) };
        if !ends_token(c) {
            return Ok(Some((self.word(heap, text, offset)?, offset)));
        }
        text.advance();
        if c == '^' || c == '$' {
            let action = Token::Atom(if c == '^' { Value::PUSH } else { Value::POP });
            let name = self.word(heap, text, offset)?;
            self.pending.extend([(action, offset), (name, offset)]);
        }
        let token = match c {
            '(' => Token::Open,
            ')' => Token::Close,
            _ => Token::Atom(Value::QUOTE),
        };
        Ok(Some((token, offset)))
    }

    fn word(&mut self, heap: &mut Heap, text: &mut impl Text, offset: u32) -> Scanned<Token> {
        self.spelling.clear();
        while let Some(c) = text.peek().filter(|&c| !ends_token(c)) {
            self.spelling.push(c);
            text.advance();
        }
        let digits = self.spelling.strip_prefix(['+', '-']).unwrap_or(&self.spelling);
        if self.spelling.is_empty() {
            Err(Fault::Syntax(Syntax::LoneSigil, offset))
        } else if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            Ok(Token::Atom(heap.atom(&self.spelling)))
        } else {
            let number = self.spelling.parse().map(Token::Number);
            number.map_err(|_| Fault::Syntax(Syntax::OutOfRange, offset))
        }
    }
}

type Scanned<T> = Result<T, Fault>;

impl Heap {
    /// A list of `items` that remembers their offsets until the machine next runs.
    pub fn list_at(&mut self, items: &[(Value, u32)]) -> Value {
        self.offsets.resize(self.cells.len(), 0);
        items.iter().rfold(Value::NIL, |rest, &(item, offset)| {
            self.offsets.push(offset);
            self.cons(item, rest)
        })
    }

    /// The offset of the first item of a list just read, or 0.
    pub fn offset_of(&self, list: Value) -> u32 {
        self.offsets.get(list.index()).copied().unwrap_or(0)
    }
}
