//! The library and a program as one plain Forsp file, for any seed that keeps the contract in
//! `docs/own-seed.md`. The linker writes the library's part, and the program goes in at its end.

mod linker;
mod seed;

use forsp_seed::is_blank;

use crate::errors::{Error, Problem};
use crate::job::{Assembly, Job, LOWER_OPENING};
use crate::library::Library;
use crate::session::Session;
use crate::settings::Settings;
use crate::text::{LINKED, generated, mentions, plain, takes_token, uses_unbound, with_lf};

pub use seed::Seed;

/// The file for a job.
pub fn link(settings: &Settings, job: Job) -> Result<String, Error> {
    link_with(settings, job, |_| {})
}

/// The same as [`link`], where `adjust` may change what the program starts with.
pub fn link_with(
    settings: &Settings,
    job: Job,
    adjust: impl Fn(&mut Assembly),
) -> Result<String, Error> {
    let mut session = Session::reader(settings.clone());
    session.reading.keeps_text = true;
    let mut program = session.assemble(job)?;
    adjust(&mut program);
    let mut code = std::mem::take(&mut program.text);

    // The linked file cannot undo its `$token`, so a program that could see that needs an evaluator.
    let heap = &mut session.machine.heap;
    let looks = ["env", "token"].iter().any(|word| uses_unbound(heap, program.code, word));
    let level = settings
        .level
        .max((looks && settings.prelude && !program.internal && program.added.is_none()).into());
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
            if takes_token(&mut session.machine.heap, program.code) { "( 0 $_" } else { "(" };
        return Ok(format!("{LINKED} ; generated\n{}{code}){data}", generated(opening)));
    }
    if level == 0 && program.lends {
        code = generated("^evaluator-parts") + &code;
    }
    let code = (1..=level).rev().fold(code, |code, floor| {
        let opening = if floor < level { LOWER_OPENING } else { program.opening(settings.prelude) };
        generated(&format!("{opening} '(")) + &code + &generated(") resume")
    });
    let job = if program.internal || program.lends || level > 0 { "internal" } else { "public" };
    let (empty, end) = (linker::run(&settings.library, job)?, generated(")"));
    let no_end = || Problem::Failed("the linker's last line does not close the program".into());
    Ok([empty.strip_suffix(&end).ok_or_else(no_end)?, &code, &end, &data].concat())
}

/// The file for the compiler, with its own source as input. What it writes is the fixed point.
pub fn link_compiler(library: &Library) -> Result<String, Error> {
    linker::run(library, "compiler")
}
