//! What the sources show of their shape: stages, passages, and what each name means. The
//! reference, the book and the trace are made from this.

mod index;
mod passages;
mod stages;

pub use {index::*, passages::*, stages::*};
