//! The library and a program as one plain Forsp file, for any seed that keeps the contract in
//! `docs/own-seed.md`. The sources stand in it as written, with a few generated lines between them.

mod library;
mod seed;

use std::sync::Arc;

use forsp_seed::is_blank;

use crate::compile::Order;
use crate::errors::{Error, Problem};
use crate::job::Job;
use crate::library::{COMPILER, Library, TABLES};
use crate::session::Session;
use crate::settings::Settings;
use crate::text::{
    Input, LINKED, USE, mentions, plain, section, takes_token, uses_unbound, with_lf,
};

pub use seed::Seed;

/// A plain seed walks a list for each name, so between files the busiest are bound again.
const BUSIEST: &str =
    "^ifelse $ifelse ^cons $cons ^cdr $cdr ^car $car ^cswap $cswap ^eq $eq ^pop $pop ^push $push\n";

/// The file for a job.
pub fn link(settings: &Settings, job: Job) -> Result<String, Error> {
    link_with(settings, job, false)
}

/// The code that `#use name` comes to.
pub fn opening(settings: &Settings, name: &str) -> Result<String, Error> {
    let mut session = Session::reader(settings.clone());
    session.reading.keeps_text = Some(BUSIEST);
    Ok(session.assemble(Input::text("program", &format!("{USE} {name}")).into())?.text)
}

/// The same as [`link`], and with `internal` the program may use the library's internal words.
pub fn link_with(settings: &Settings, job: Job, internal: bool) -> Result<String, Error> {
    let mut session = Session::reader(settings.clone());
    session.reading.keeps_text = Some(BUSIEST);
    let mut program = session.assemble(job)?;
    program.internal |= internal;
    let code = program.text;

    // The linked file cannot undo its `$token`, so a program that could see that needs an evaluator.
    let heap = &mut session.machine.heap;
    let looks = ["env", "token"].iter().any(|word| uses_unbound(heap, program.code, word));
    let level = settings.level.max((looks && settings.prelude && !program.internal).into());
    let reads =
        |heap: &mut _, words: &[&str]| words.iter().any(|it| mentions(heap, program.code, it));
    let (reads_chars, reads_lines) = (reads(heap, &["read-char"]), reads(heap, &["read-line"]));
    let reads_forms = reads(heap, &["read"]);
    let mut data = session.data()?.0;
    data.retain(|text| !text.is_empty());
    // A seed has one text and only ASCII blanks. That would change what is read as characters.
    let has_wide_blanks = data.concat().contains(|c: char| is_blank(c) && !c.is_ascii());
    let data = match (reads_chars || reads_lines, reads_forms) {
        (false, _) => plain(&data.join("\n")),
        (true, true) if has_wide_blanks || data.len() > 1 => {
            let why = "a seed cannot read this program's data both as forms and as characters: \
                       it comes from several files, or has a blank beyond ASCII";
            return Err(Problem::Usage(why.into()).into());
        }
        _ if reads_chars => data.concat(),
        _ => with_lf(&data.concat()),
    };

    if level == 0 && !settings.prelude {
        // A seed would answer a first `$token`.
        let opening =
            if takes_token(&mut session.machine.heap, program.code) { "0 $_" } else { "" };
        return Ok(format!("{LINKED}\n( {opening}\n{code}){data}"));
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
    Ok(format!("{LINKED}\n( $token\n{}{code})", library::words(library, internal)?))
}
