//! Where code came from. The seed keeps one number for each step, an offset into all the sources of
//! a session laid end to end; here it becomes a file, a line and a column.

use forsp_seed::Heap;

use crate::read::{Input, literal};
use crate::system::{Cursor, Place};

/// One source of a session.
pub struct Mapped {
    pub name: String,
    pub text: String,
    /// The offset of its first byte.
    pub base: u32,
    pub has_literals: bool,
    cursor: Cursor,
}

/// Every source that code was read from, in order.
#[derive(Default)]
pub struct SourceMap(Vec<Mapped>);

impl SourceMap {
    /// The offset that the next source will get. Offset 0 stands for no position.
    pub fn next_base(&self) -> u32 {
        self.0.last().map_or(1, |last| last.base + last.text.len() as u32 + 1)
    }

    /// Keeps a copy of what has arrived, which counts against the heap's limit.
    pub(super) fn add(&mut self, input: &Input, heap: &mut Heap) {
        heap.charged += input.arrived().len();
        let (name, text, base) = (input.name.clone(), input.arrived().into(), self.next_base());
        let (has_literals, cursor) = (input.has_literals, Cursor::default());
        self.0.push(Mapped { name, text, base, has_literals, cursor });
    }

    /// The source that holds `offset`, and the position within it.
    pub fn find(&self, offset: u32) -> Option<(&Mapped, usize)> {
        let source = self.0[..self.0.partition_point(|it| it.base <= offset)].last()?;
        Some((source, (offset - source.base) as usize))
    }

    pub fn place(&self, offset: u32) -> Option<Place> {
        let (source, at) = self.find(offset)?;
        Some(literal::place(&source.name, &source.text, at, source.has_literals, &source.cursor))
    }
}
