//! Text on its way in and out: bytes to characters, characters to code, and values to characters.

mod brackets;
mod decode;
mod header;
mod input;
mod literal;
mod names;
mod program;
mod scan;
mod show;
mod sources;
pub mod tokens;
pub mod values;

pub use header::{USE, Use, read_header, skip_shebang};
pub use input::Input;
pub use names::{mentions, takes_token, top_level_names, uses_bare_names, uses_unbound};
pub use program::{
    Code, LINKED, begins_with_a_definition, plain, read_all, read_program, read_program_in_list,
    section, with_lf,
};
pub use show::Viewer;
pub use sources::{Source, Sources};
