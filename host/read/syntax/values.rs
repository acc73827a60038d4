//! From strings to Forsp texts.

use forsp_seed::{Heap, Value};

use crate::system::{Problem, Result};

pub type Built = Result<Value>;
type Build<T> = fn(&mut Heap, T) -> Built;

/// What a character of a text takes in the heap.
pub(super) const CHAR_BYTES: usize = size_of::<[Value; 2]>();

/// The most bytes of UTF-8 that could fit in `limit` as a text.
pub fn most_text(limit: usize) -> usize {
    limit / CHAR_BYTES * char::MAX.len_utf8()
}

/// A string as a Forsp text.
pub fn text(heap: &mut Heap, characters: &str) -> Built {
    if characters.chars().count() > heap.limit / CHAR_BYTES {
        return Err(Problem::Memory(heap.limit).into());
    }
    list(heap, characters.chars(), |heap, c| Ok(heap.number(c as i64)))
}

pub fn list<I: DoubleEndedIterator>(heap: &mut Heap, items: I, build: Build<I::Item>) -> Built {
    items.rev().try_fold(Value::NIL, |rest, item| build(heap, item).map(|it| heap.cons(it, rest)))
}
