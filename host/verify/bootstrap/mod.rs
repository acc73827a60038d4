//! The bootstrap, a stage at a time: on our seed, or as a course for someone's own.

mod course;
mod stages;
mod steps;

use std::{sync::Arc, time::Duration};

use crate::read::Sources;
use crate::system::{Deadline, Result};
use crate::targets::Order;

pub use {course::*, stages::*};

/// Run on a tower of evaluators. It uses closures, recursion, arithmetic, lists and reflection.
const SAMPLE: &str = "($self $n ^if (^n 0 eq) 1 (^n 1 - self ^n *) endif) rec $factorial
    '(3 5) ^factorial map  ^factorial  ^car  stack print";

/// The C that the compiler writes for its own source, when our seed runs it.
fn compiler_in_c(sources: &Arc<Sources>, patience: Duration) -> Result<String> {
    Order::of_the_compiler(sources)?.translate(Deadline::after(patience))
}

/// How many lines two C files have in common before they differ.
fn common_lines(a: &str, b: &str) -> usize {
    a.split_inclusive('\n').zip(b.split_inclusive('\n')).take_while(|(a, b)| a == b).count()
}
