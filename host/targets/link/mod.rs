//! The boot and a program as one plain Forsp file, for any seed that keeps the contract in
//! `docs/own-seed.md`. The linker writes the boot's part, and the program goes in at its end.

mod linker;
mod seed;

use forsp_seed::is_blank;

use crate::read::{
    Assembly, Job, LINKED, Settings, generated, mentions, plain, takes_token, uses_free, with_lf,
};
use crate::run::{Session, tower};
use crate::system::Result;

pub use {linker::*, seed::*};

/// The file for a job. `adjust` may change what the program starts with.
pub fn link(settings: &Settings, job: Job, adjust: impl Fn(&mut Assembly)) -> Result<String> {
    let mut session = Session::new(settings);
    session.reading.keeps_source = true;
    let (mut program, data) = (session.assemble(job)?, session.data()?.0);
    adjust(&mut program);
    let (heap, &Settings { level, prelude, .. }) = (&session.machine.heap, settings);
    let data = as_one_stream(data, |word| mentions(heap, program.code, &[word]))?;

    // The linked file cannot undo its `$token`, so a program that could see that needs an evaluator.
    let is_on_the_seed = prelude && !program.internal && program.added.is_none();
    let looks = is_on_the_seed && uses_free(heap, program.code, &["env", "token"]);
    let level = level.max(looks.into());
    if level == 0 && !prelude {
        // A seed would answer a first `$token`.
        let opening = generated(if takes_token(heap, program.code) { "( 0 $_" } else { "(" });
        return Ok(format!("{LINKED} ; generated\n{opening}{}){data}", program.source));
    }
    let parts = generated(if level == 0 && program.lends { "^evaluator-parts" } else { "" });
    let code =
        tower::written_around(&tower::openings(&program, level, prelude), parts + &program.source);
    let job = if program.internal || program.lends || level > 0 { "internal" } else { "public" };
    let (empty, end) = (run_linker(&settings.sources, job)?, generated(")"));
    let no_end = || failed!("the linker's last line does not close the program");
    Ok([empty.strip_suffix(&end).ok_or_else(no_end)?, &code, &end, &data].concat())
}

/// What follows the programs, for a seed, which has one input and only ASCII blanks. That would
/// change what is read as characters, so it depends on which words the program `has`.
fn as_one_stream(mut data: Vec<String>, has: impl Fn(&str) -> bool) -> Result<String> {
    data.retain(|it| !it.is_empty());
    let (all, reads_chars) = (data.concat(), has("read-char"));
    let has_wide_blanks = all.contains(|c: char| is_blank(c) && !c.is_ascii());
    if !reads_chars && !has("read-line") {
        return Ok(plain(&data.join("\n")));
    } else if has("read") && (data.len() > 1 || has_wide_blanks) {
        let why = "a seed cannot read this program's data both as forms and as characters: \
                   it comes from several files, or has a blank beyond ASCII";
        return Err(usage!("{why}"));
    }
    Ok(if reads_chars { all } else { with_lf(&all) })
}
