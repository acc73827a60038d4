//! Runs Forsp, Anthony Bonkoski's hybrid of Forth and Lisp.
//!
//! ```
//! use forsp::Program;
//!
//! let square = Program::new("($x ^x ^x *) $square  12 square print");
//! assert_eq!(square.run()?, "144\n");
//!
//! // The same, on the evaluator that is written in Forsp.
//! assert_eq!(square.level(1).run()?, "144\n");
//!
//! let error = Program::new("1 print  1 0 /").run().unwrap_err();
//! assert_eq!(error.message(), "division by zero");
//! assert_eq!(error.output(), "1\n");
//! # Ok::<(), forsp::Error>(())
//! ```
//!
//! This crate is the host. It reads programs, boots the seed with the sources in `forsp-src/`, does
//! input and output, and explains errors. The language's words are all defined in Forsp.

#[macro_use]
mod system;

mod api;
#[doc(hidden)]
pub mod cli;
#[cfg(any(fuzzing, test))]
#[path = "../tests/fuzz/targets.rs"]
pub mod fuzzing;
mod read;
mod run;
mod study;
mod targets;
mod verify;

pub use {api::Program, system::Error};
