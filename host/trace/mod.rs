//! A run shown step by step, as lines or as a page.

mod forms;
mod page;
mod sketch;
mod text;
mod tracer;

pub use forms::{probe, trace_forms};
pub use page::trace_page;
pub use sketch::stack_line;
pub use text::trace_text;
pub use tracer::Tracer;
