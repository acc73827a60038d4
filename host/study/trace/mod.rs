//! A run shown step by step, as lines or as a page.

mod forms;
mod lines;
mod page;
mod sketch;
mod tracer;

pub use {lines::*, page::*, sketch::*, tracer::*};
