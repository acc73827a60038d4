//! Tests of the command and the library, from the outside.

mod architecture;
mod book;
mod build;
mod cache;
mod common;
mod compiled;
mod corpus;
mod course;
mod diff;
mod docs;
mod engines;
mod errors;
mod examples;
mod files;
mod guests;
mod limits;
mod linker;
mod native;
mod pipes;
mod programs;
mod properties;
mod reference;
mod repl;
mod run;
mod seeds;
mod trace;
