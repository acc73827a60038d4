//! The lint: finds unbound names, and bindings with no effect, without running anything.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::sync::Arc;

use itertools::Itertools;

use crate::read::{
    Assembly, BRIEF, Code, Entry, File, GUESTS, Job, Kind, Language, Name, Settings, Sigil,
    Sources, limited, names,
};
use crate::run::{Session, hints};
use crate::system::{Error, Problem, Result};

/// How many unbound names of a program get a hint. Each hint is a search among all its names.
const HINTED: usize = 100;

const FUTILE: &str = "a binding ends with its body, and never changes an outer one; \
    keep a value that changes on the stack";

/// The slips in a program, in what it loads and in the libraries that it uses.
pub fn program(settings: &Settings, job: Job) -> Result<Vec<Error>> {
    let (mut session, is_forsp) =
        (Session::reader(settings), matches!(job.language, Language::Forsp));
    let Assembly { code, internal, program, added, .. } = session.assemble(job)?;
    // Someone's own guest and the variations are code to check, with the program as their data.
    let mut all = if internal { Vec::new() } else { slips(&session, code, "", &[]) };
    if let Some(program) = program.filter(|_| is_forsp) {
        let of_extensions = || settings.sources.under(GUESTS).flat_map(File::entries).collect();
        all.extend(slips(&session, program, "", &added.unwrap_or_else(of_extensions)));
    }
    Ok(all)
}

/// The slips in one of the kit's files, which runs together with the rest of its module.
pub fn kit_file(sources: &Arc<Sources>, path: &str) -> Result<Vec<Error>> {
    let mut session = Session::reader(&Settings::of(sources));
    let mut slips = session.module(path).map(|code| slips(&session, code, path, &[]))?;
    slips.retain(|it| it.place().is_some_and(|it| it.name == path));
    Ok(slips)
}

/// The slips in the code of the module that owns `path`, which has the `added` words too.
fn slips(session: &Session, code: Code, path: &str, added: &[Entry]) -> Vec<Error> {
    let (sources, names) = (&session.settings.sources, names(&session.machine.heap, code));
    let words = sources.given_to(path).filter(|it| it.kind != Kind::Special).chain(added);
    // The handler answers for `stack` even where it is not bound.
    let mut given = BTreeSet::from_iter(words.map(|it| &*it.name).chain(["stack"]));
    // A variation with special words has its own rules of scope or syntax. Then the only slip is a
    // name that is bound nowhere at all.
    let has_other_rules = added.iter().any(|it| it.kind == Kind::Special);
    given.extend(
        names.iter().filter(|it| has_other_rules && it.sigil == Sigil::Pop).map(|it| it.text),
    );
    // Under another name or meaning, these two could bind anything anywhere.
    let is_renaming = |it: &Name<'_>| {
        matches!((it.sigil, it.text), (Sigil::Push, "pop") | (Sigil::Pop, "push" | "pop"))
    };
    if names.iter().any(|it| is_renaming(it) && !it.is_data) {
        return Vec::new();
    }
    let mut hinted = 0..HINTED;
    let slip = |(at, name @ &Name { text, offset, .. }): (usize, &Name<'_>)| {
        let hides =
            name.binding.is_some_and(|it| names[it].offset != 0 && names[it].depth < name.depth);
        let is_given = given.contains(text) || (name.sigil, text) == (Sigil::None, "env");
        let shown = limited(BRIEF, |out| out.write_str(text));
        if name.is_free() && !name.may_be_bound && !is_given {
            let own = names[..at].iter().filter(|it| it.sigil == Sigil::Pop && it.offset != 0);
            let bound = own.map(|it| it.text).chain(given.iter().copied());
            let hint = hinted.next().and_then(|_| hints::for_name(sources, &shown, bound));
            let error = Error::from(Problem::Unbound(shown)).with_hint(hint);
            Some(error.at(session.positions.place(offset)?, "not bound here"))
        } else if name.sigil == Sigil::Pop
            && hides
            && !name.is_used
            && !text.starts_with('_')
            && !has_other_rules
        {
            let error =
                Error::failed(format!("`${shown}` hides an outer `{shown}`, and is never used"));
            Some(error.hint(FUTILE).at(session.positions.place(offset)?, "this has no effect"))
        } else {
            None
        }
    };
    let in_code = names.iter().enumerate().filter(|it| !it.1.is_data);
    in_code.sorted_by_key(|it| it.1.offset).filter_map(slip).collect()
}
