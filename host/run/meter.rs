//! Says once that a long run would be over by now if it were compiled. It learns how much of the run
//! goes on arithmetic by looking now and then at where the seed is.

use std::{ops::Range, time::Instant};

use crate::system::note;

/// The fewest samples to go by. They are a quarter of a million steps apart.
const ENOUGH: u64 = 500;

#[derive(Default)]
pub struct Meter {
    /// When the run began, if the user is there to be advised.
    pub started: Option<Instant>,
    /// The addresses of the prelude's arithmetic.
    pub(super) arithmetic: Range<usize>,
    samples: u64,
    in_arithmetic: u64,
}

impl Meter {
    pub(super) fn sample(&mut self, address: usize) {
        self.samples += 1;
        self.in_arithmetic += u64::from(self.arithmetic.contains(&address));
        let is_most = self.samples >= ENOUGH && 2 * self.in_arithmetic > self.samples;
        if self.started.take_if(|it| is_most && it.elapsed().as_secs() >= 2).is_some() {
            note("the seed does arithmetic a bit at a time; --compile is far faster");
        }
    }
}
