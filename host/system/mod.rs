//! What every other folder stands on: errors, the standard streams, files and processes.

mod capture;
pub mod disk;
mod errors;
mod output;
mod process;
pub mod progress;
mod streams;

pub use {capture::*, errors::*, output::*, process::*, streams::*};
