//! What every other folder stands on: errors, the standard streams, files and processes.

#[macro_use]
mod errors;

mod deadline;
pub mod disk;
mod output;
mod process;
pub mod progress;
mod streams;

pub use {deadline::*, errors::*, output::*, process::*, streams::*};
