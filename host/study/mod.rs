//! Ways to study Forsp: the reference, the trace and the book. All are made from the library's text.

mod book;
mod highlight;
mod index;
mod kit;
mod page;
mod passages;
mod reference;
mod sketch;
mod stages;
mod trace_forms;
mod trace_page;
mod trace_text;
mod tracer;

pub use book::book;
pub use page::is_page;
pub use reference::{doc, source, words};
pub use sketch::stack_line;
pub use trace_forms::{probe, trace_forms};
pub use trace_page::trace_page;
pub use trace_text::trace_text;
pub use tracer::Tracer;
