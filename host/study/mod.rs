//! Studying: the reference, the trace and the book, and the outline and the templates that they share.

mod book;
mod outline;
mod pages;
pub mod reference;
mod trace;

pub use {book::*, outline::*, pages::*, trace::*};
