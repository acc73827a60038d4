//! Where code came from. The seed keeps one number for each step, an offset into all the texts of
//! a session laid end to end; here it becomes a file, a line and a column.

use super::literal::place;
use crate::errors::{Cursor, Place};

/// One text of a session.
pub struct Source {
    pub name: String,
    pub text: String,
    /// The offset of its first byte.
    pub base: u32,
    pub has_literals: bool,
    cursor: Cursor,
}

/// Every text that code was loaded from, in order.
#[derive(Default)]
pub struct Sources(Vec<Source>);

impl Sources {
    /// The offset that the next text will get. Offset 0 stands for no position.
    pub fn next_base(&self) -> u32 {
        self.0.last().map_or(1, |last| last.base + last.text.len() as u32 + 1)
    }

    pub fn add(&mut self, name: &str, text: &str, has_literals: bool) {
        self.0.push(Source {
            name: name.into(),
            text: text.into(),
            base: self.next_base(),
            has_literals,
            cursor: Cursor::default(),
        });
    }

    /// The text that holds `offset`, and the position within it.
    pub fn find(&self, offset: u32) -> Option<(&Source, usize)> {
        let source = self.0[..self.0.partition_point(|it| it.base <= offset)].last()?;
        Some((source, (offset - source.base) as usize))
    }

    pub fn place(&self, offset: u32) -> Option<Place> {
        self.find(offset).map(|(it, at)| place(&it.name, &it.text, at, it.has_literals, &it.cursor))
    }
}
