//! Text on its way in and out: bytes to characters, characters to code, and values to characters.

mod decode;
mod input;
mod program;
mod show;
mod sources;

pub use input::Input;
pub use program::{
    Code, mentions, program_text, read_all, read_program, skip_shebang, takes_token, uses_unbound,
};
pub use show::{Viewer, printable};
pub use sources::{Place, Sources};
