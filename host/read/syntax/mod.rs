//! Source on its way in and out: bytes to characters, characters to code, and values to characters.

mod brackets;
mod decode;
mod forms;
mod header;
mod input;
pub mod literal;
mod plain;
mod program;
mod scan;
mod scopes;
mod show;
mod source_map;
mod tokens;
pub mod values;

pub use {brackets::*, decode::*, source_map::*, tokens::*};
pub use {forms::*, header::*, input::*, plain::*, program::*, scopes::*, show::*};
