//! The other targets: an executable, by way of the compiler, and a linked file for any seed.

mod compile;
mod link;

pub use {compile::*, link::*};
