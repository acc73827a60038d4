//! The seed of Forsp: ten primitives, `quote`, and nothing else.
//!
//! This is the fast seed. Read `forsp-src/0-seeds/minimal.rs` first: it means the same, in one short
//! file with no cache.
//!
//! Read the modules in the order they are declared here. The seed adds two rules to Anthony
//! Bonkoski's language, both where the original aborts: a number names its bits (in
//! `primitives.rs`), and an unbound word asks a handler first (in `machine.rs`).
//!
//! This crate serves the `forsp` crate, which is the one to program against.

mod value;

mod fault;

mod heap;

mod collector;

mod reader;

mod printer;

mod code;

mod primitives;

mod machine;

pub use code::{Form, Site};
pub use fault::{Fault, Syntax};
pub use heap::{Heap, View};
pub use machine::{Frame, Io, Machine};
use primitives::PRIMITIVES;
pub use printer::print;
pub use reader::{Reader, Text, ends_token, is_blank};
pub use value::Value;
