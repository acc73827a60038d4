//! From a program to an executable. The compiler is the Forsp program in `3-compiler/`: the host
//! feeds it, hands its C to `cc`, and keeps the result.

mod cache;
mod cc;
mod executable;
mod order;
mod plan;
mod unicode;

pub use cc::CCompiler;
pub use executable::Executable;
pub use order::Order;
pub use plan::Plan;
