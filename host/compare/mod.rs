//! Runs one program on several engines, and tells whether they agree.

mod bench;
mod outcome;
mod replay;
mod verdict;

pub use bench::{Bench, Engine, Text, timer};
pub use outcome::{Ending, Outcome};
pub use replay::Replay;
pub use verdict::{Run, Verdict, judge};
