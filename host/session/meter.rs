//! How much of a run goes on arithmetic, by looking now and then at where the seed is.

use std::cell::{Cell, OnceCell};
use std::ops::Range;

/// The fewest samples to go by. They are a quarter of a million steps apart.
const ENOUGH: u64 = 500;

#[derive(Default)]
pub struct Meter {
    /// The addresses of the prelude's arithmetic.
    pub(super) arithmetic: OnceCell<Range<usize>>,
    samples: Cell<u64>,
    in_arithmetic: Cell<u64>,
}

impl Meter {
    pub(super) fn sample(&self, address: usize) {
        let inside = self.arithmetic.get().is_some_and(|it| it.contains(&address));
        self.samples.update(|count| count + 1);
        self.in_arithmetic.update(|count| count + u64::from(inside));
    }

    /// Whether the run is a long one, and mostly arithmetic.
    pub fn is_mostly_arithmetic(&self) -> bool {
        self.samples.get() >= ENOUGH && 2 * self.in_arithmetic.get() > self.samples.get()
    }
}
