//! The garbage collector.
//!
//! Nothing changes a cell once it is made, so a cell points only to cells before it. The collector
//! rests on that: one pass backward finds the live cells, one pass forward slides them together,
//! and the old end of the heap can be left alone because it never points to the young end.

use crate::value::{CLOSURE, PAIR, WIDE};
use crate::{Heap, Value};

/// One collection of the cells from `start` on: `mark` each root, `compact`, then replace each root
/// by where it has `moved`.
pub(crate) struct Collection {
    start: usize,
    /// One bit for each cell.
    live: Vec<u64>,
    /// For each word of `live`, where its first live cell goes.
    targets: Vec<usize>,
}

impl Collection {
    pub(crate) fn new(heap: &Heap, start: usize) -> Collection {
        let live = vec![0; (heap.cells.len() - start).div_ceil(64)];
        Collection { start, live, targets: Vec::new() }
    }

    fn place(&self, value: Value) -> Option<(usize, usize)> {
        let young = value.index() >= self.start && matches!(value.tag(), PAIR | CLOSURE | WIDE);
        young.then(|| ((value.index() - self.start) / 64, (value.index() - self.start) % 64))
    }

    pub(crate) fn mark(&mut self, value: Value) {
        if let Some((word, bit)) = self.place(value) {
            self.live[word] |= 1 << bit;
        }
    }

    pub(crate) fn moved(&self, value: Value) -> Value {
        let Some((word, bit)) = self.place(value) else { return value };
        let before = (self.live[word] & ((1 << bit) - 1)).count_ones() as usize;
        Value::new(value.tag(), self.targets[word] + before)
    }

    pub(crate) fn compact(&mut self, heap: &mut Heap) {
        for word in (0..self.live.len()).rev() {
            let mut unseen = u64::MAX;
            while let Some(bit) = (self.live[word] & unseen).checked_ilog2() {
                unseen = (1 << bit) - 1;
                let cell = heap.cells[self.start + word * 64 + bit as usize];
                cell.iter().for_each(|&child| self.mark(child));
            }
        }
        let mut end = self.start;
        for word in 0..self.live.len() {
            self.targets.push(end);
            let mut bits = self.live[word];
            while bits != 0 {
                let cell = heap.cells[self.start + word * 64 + bits.trailing_zeros() as usize];
                heap.cells[end] = cell.map(|child| self.moved(child));
                end += 1;
                bits &= bits - 1;
            }
        }
        heap.cells.truncate(end);
        heap.offsets = Vec::new();
    }
}
