//! The lint: finds unbound names, and bindings with no effect, without running anything.

use std::{collections::BTreeSet, fmt::Write, sync::Arc};

use itertools::Itertools;

use crate::read::{
    Assembly, BRIEF, Code, Entry, File, GUESTS, Job, Kind, Language, Name, Settings, Sources,
    limited, names,
};
use crate::run::{Session, hints};
use crate::system::{Error, Problem, Result};

/// How many unbound names of a program get a hint. Each hint is a search among all its names.
const HINTED: usize = 100;

const FUTILE: &str = "a binding ends with its body, and never changes an outer one; \
    keep a value that changes on the stack";

/// The slips in a program, in what it loads and in the libraries that it uses.
pub fn program(settings: &Settings, job: Job) -> Result<Vec<Error>> {
    let (mut session, is_forsp) = (Session::new(settings), matches!(job.language, Language::Forsp));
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
    let mut session = Session::new(&Settings::of(sources));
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
    let bound = names.iter().filter(|it| it.sigil == "$" && it.offset != 0);
    given.extend(bound.clone().filter(|_| has_other_rules).map(|it| it.text));
    // Under another name or meaning, these two could bind anything anywhere.
    let in_code = names.iter().filter(|it| !it.is_data);
    if in_code.clone().any(|it| matches!((it.sigil, it.text), ("^", "pop") | ("$", "push" | "pop")))
    {
        return Vec::new();
    }
    let mut hinted = 0..HINTED;
    let slip = |name @ &Name { text, sigil, offset, depth, .. }: &Name<'_>| {
        let hides = name.binding.is_some_and(|it| names[it].offset != 0 && names[it].depth < depth);
        let is_futile = sigil == "$" && hides && !name.is_used && !text.starts_with('_');
        let is_special = sigil.is_empty() && matches!(text, "env" | "quote");
        let shown = || limited(BRIEF, |out| out.write_str(text));
        if name.is_free() && !name.may_be_bound && !is_special && !given.contains(text) {
            let own = bound.clone().filter(|it| it.offset < offset && !it.is_data);
            let own = own.map(|it| it.text).filter(|&it| it != text);
            let known = hinted.next().map(|_| Vec::from_iter(own.chain(given.iter().copied())));
            let hint = known.and_then(|known| hints::for_name(sources, &shown(), &known));
            let error = Error::from(Problem::Unbound(shown())).with_hint(hint);
            return Some(error.at(session.positions.place(offset)?, "not bound here"));
        }
        let place = (is_futile && !has_other_rules).then(|| session.positions.place(offset))??;
        let error = failed!("`${0}` hides an outer `{0}`, and is never used", shown());
        Some(error.hint(FUTILE).at(place, "this has no effect"))
    };
    in_code.sorted_by_key(|it| it.offset).filter_map(slip).collect()
}
