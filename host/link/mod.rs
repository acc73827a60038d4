//! The library and a program as one plain Forsp file, for any seed that keeps the contract in
//! `docs/own-seed.md`. The sources stand in it as written, with a few generated lines between them.

mod library;
mod seed;

use std::sync::Arc;

use crate::compile::Order;
use crate::errors::Error;
use crate::library::{COMPILER, Library, TABLES};
use crate::session::{Job, Session, Settings};
use crate::text::{mentions, plain, section, uses_unbound, with_lf};

pub use seed::Seed;

/// What a linked file begins with, by which it may be known and replaced.
pub const HEADING: &str = "; Made by `forsp link`.";

/// A plain seed walks a list for each name, so between files the busiest are bound again.
const BUSIEST: &str =
    "^ifelse $ifelse ^cons $cons ^cdr $cdr ^car $car ^cswap $cswap ^eq $eq ^pop $pop ^push $push\n";

/// The file for a job.
pub fn link(settings: &Settings, job: Job) -> Result<String, Error> {
    let mut session = Session::reader(settings.clone());
    session.keeps_text = Some(BUSIEST);
    let program = session.assemble(job)?;
    let code = program.text;

    // The linked file cannot undo its `$token`, so a program that could see that needs an evaluator.
    let heap = &mut session.machine.heap;
    let looks = ["env", "token"].iter().any(|word| uses_unbound(heap, program.code, word));
    let level = settings.level.max((looks && settings.prelude && !program.internal).into());
    let reads =
        |heap: &mut _, words: &[&str]| words.iter().any(|it| mentions(heap, program.code, it));
    let (reads_chars, reads_lines) = (reads(heap, &["read-char"]), reads(heap, &["read-line"]));
    let mut data = session.data()?.0;
    data.retain(|text| !text.is_empty());
    let data = match data.join("\n") {
        data if reads_chars => data,
        data if reads_lines => with_lf(&data),
        data => plain(&data),
    };

    if level == 0 && !settings.prelude {
        // This does nothing, but a first `$token` would.
        return Ok(format!("{HEADING}\n( '() cswap\n{code}){data}"));
    }
    let code = (1..=level).rev().fold(code, |code, floor| {
        format!("\n{} '() '({code}) resume\n", settings.top_env(floor < level || program.internal))
    });
    Ok(with_library(&settings.library, program.internal || level > 0, &code)? + &data)
}

/// The file for the compiler, with its own source as input. What it writes is the fixed point.
pub fn link_compiler(library: &Arc<Library>) -> Result<String, Error> {
    let files = library.code(TABLES).chain(library.code(COMPILER));
    let code: String = files.map(|it| section(&it.name, it.arrived()) + BUSIEST).collect();
    Ok(with_library(library, true, &code)? + &with_lf(&Order::of_the_compiler(library)?.text()))
}

/// One list, with nothing after its last bracket, since that would be input.
fn with_library(library: &Library, internal: bool, code: &str) -> Result<String, Error> {
    Ok(format!("{HEADING}\n( $token\n{}{code})", library::words(library, internal)?))
}
