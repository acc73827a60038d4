//! What the library's text shows of its shape: stages, passages, and what each name means. The
//! reference, the book and the trace are made from this.

mod index;
mod passages;
mod stages;

pub use index::{Definition, Id, Index};
pub use passages::{Passage, lines, passages};
pub use stages::{Stage, part, stages, title};
