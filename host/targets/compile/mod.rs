//! From a program to an executable. The compiler is the Forsp program in `3-compiler/`: the host
//! feeds it, hands its C to `cc`, and keeps the result.

mod build;
mod cache;
mod cc;
mod executable;
mod order;
mod plan;
mod unicode;

pub use {cache::*, cc::*, executable::*, order::*, plan::*};
