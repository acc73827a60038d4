//! Text on its way in and out: bytes to characters, characters to code, and values to characters.

mod brackets;
mod decode;
mod header;
mod input;
mod literal;
mod names;
mod plain;
mod program;
mod scan;
mod show;
mod sources;
pub mod tokens;
pub mod values;

pub use header::{USE, Use, WITH, read_header, skip_shebang};
pub use input::Input;
pub use names::{
    first_word, mentions, takes_token, top_level_names, uses_bare_names, uses_unbound,
};
pub use plain::{LINKED, generate, generated, plain, plain_source, quoted_text, section, with_lf};
pub use program::{
    Code, begins_with_a_definition, is_a_variation, read_all, read_program, read_program_in_list,
};
pub use show::Viewer;
pub use sources::{Source, Sources};
