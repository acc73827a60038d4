//! Reading a program: from bytes to one list of Forsp code, with its libraries and its guest.

mod job;
mod settings;
mod sources;
mod syntax;

pub use {job::*, settings::*, sources::*, syntax::*};
