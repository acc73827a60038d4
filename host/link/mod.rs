//! The library and a program as one plain Forsp file, for any seed that keeps the contract in
//! `docs/own-seed.md`. The sources stand in it as written, with a few generated lines between them.

mod library;
mod seed;

use std::sync::Arc;

use forsp_seed::is_blank;

use crate::compile::Order;
use crate::errors::Error;
use crate::library::{COMPILER, Library, TABLES};
use crate::session::{Job, Session, Settings};
use crate::text::{Input, mentions, program_text, uses_unbound};

pub use seed::Seed;

/// What a linked file begins with, by which it may be known and replaced.
pub const HEADING: &str = "; Made by `forsp link`.";

/// A plain seed walks a list for each name, so between files the busiest are bound again.
const BUSIEST: &str =
    "^ifelse $ifelse ^cons $cons ^cdr $cdr ^car $car ^cswap $cswap ^eq $eq ^pop $pop ^push $push";

/// The file for a job.
pub fn link(settings: &Settings, job: Job) -> Result<String, Error> {
    let mut session = Session::reader(settings.clone());
    let (mut texts, limit) = (Vec::new(), settings.max_memory);
    for mut program in job.programs {
        texts.push((program.rest(limit)?.to_owned(), program.name));
    }
    let inputs = || texts.iter().map(|(text, name)| Input::text(name, text));
    let program = session.assemble(Job { programs: inputs().collect(), ..job })?;

    let mut code = String::new();
    let takes_text = program.guest.is_some_and(|guest| guest.takes_text);
    for mut input in inputs().filter(|_| !takes_text) {
        let text = program_text(&mut input, &mut session.machine.heap)?;
        code += &file(&input.name, &text);
    }
    if let Some(guest) = program.guest {
        code = match takes_text {
            true => format!("\n'{}\n", session.viewer().cut(guest.program, usize::MAX)),
            false => format!("\n'({code})\n"),
        };
        let files = &session.sources.all()[if takes_text { 0 } else { texts.len() }..];
        let between = if program.internal { BUSIEST } else { "" };
        code.extend(files.iter().map(|it| file(&it.name, &it.text) + between + "\n"));
    }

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
    let code: String = files.map(|it| file(&it.name, it.arrived()) + BUSIEST + "\n").collect();
    Ok(with_library(library, true, &code)? + &with_lf(&Order::of_the_compiler(library)?.text()))
}

/// One list, with nothing after its last bracket, since that would be input.
fn with_library(library: &Library, internal: bool, code: &str) -> Result<String, Error> {
    Ok(format!("{HEADING}\n( $token\n{}{code})", library::words(library, internal)?))
}

/// A source under its name.
fn file(name: &str, text: &str) -> String {
    let remark = if text.starts_with("#!") { ";" } else { "" };
    format!(
        "\n; ==== {} ====\n{remark}{}\n",
        name.replace(['\n', '\r'], " "),
        plain(text).trim_end()
    )
}

/// `text` with only the blanks and line endings that every seed knows.
fn plain(text: &str) -> String {
    with_lf(text).replace(|c| is_blank(c) && !matches!(c, '\n' | '\t'), " ")
}

fn with_lf(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
