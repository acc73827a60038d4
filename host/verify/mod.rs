//! Verifying: comparing engines, running tests, linting, and checking each stage of the bootstrap.

mod bootstrap;
pub mod check;
mod engine;
mod testing;

pub use {bootstrap::*, engine::*, testing::*};
