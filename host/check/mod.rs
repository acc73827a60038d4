//! Finds slips in programs without running them.

mod scopes;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::diagnosis::hints;
use crate::errors::{Error, Problem};
use crate::job::{Job, Language};
use crate::library::{
    COMPILER, ENTRIES, GUESTS, Kind, LIBRARIES, LINKER, Library, NATIVE, PRELUDE, REQUESTS, SELF,
    TABLES, VARIATIONS,
};
use crate::session::Session;
use crate::settings::Settings;
use crate::text::{Code, Input, read_all};
use scopes::{Slip, bound_names, slips};

/// How many unbound names of a program get a hint. Each hint is a search among all its names.
const HINTED: usize = 100;

/// A slip as it is reported, and the file that it is in.
pub struct Finding {
    pub file: PathBuf,
    pub report: Error,
}

/// The slips in a program, in what it loads and in the libraries that it uses.
pub fn program(settings: &Settings, job: Job) -> Result<Vec<Finding>, Error> {
    let (mut session, is_forsp) =
        (Session::reader(settings.clone()), matches!(job.language, Language::Forsp));
    let assembly = session.assemble(job)?;
    let (library, mut all) = (&settings.library, Vec::new());
    let mut names = words(library, library.modules.len(), false);
    // Someone's own guest and the variations are code to check, with the program as their data.
    if !assembly.internal {
        all = findings(&mut session, assembly.code, &names, false);
    }
    let Some(guest) = assembly.guest.filter(|_| is_forsp) else { return Ok(all) };
    let guests = library.files.iter().filter(|file| file.path.starts_with(GUESTS));
    let added = assembly.added.unwrap_or_else(|| guests.flat_map(|file| file.entries()).collect());
    let has_other_rules = added.iter().any(|it| it.kind == Kind::Special) && !assembly.internal;
    names.extend(added.into_iter().map(|entry| entry.name));
    all.extend(findings(&mut session, guest.program, &names, has_other_rules));
    Ok(all)
}

/// The folder of the kit's sources that `file` is part of, if it is.
pub fn sources_around(file: &Path) -> Option<&Path> {
    let is_stage =
        |it: &Path| it.file_name().is_some_and(|it| it.as_encoded_bytes().get(1) == Some(&b'-'));
    file.ancestors()
        .skip(1)
        .filter(|it| is_stage(it))
        .filter_map(Path::parent)
        .find(|it| it.join(PRELUDE).is_dir())
}

/// The slips in the kit's sources, whose files run in groups. Their paths begin at the top of those.
pub fn sources(settings: &Settings) -> Result<Vec<Finding>, Error> {
    let (library, mut all) = (&settings.library, Vec::new());
    let mut check = |files: Vec<Input>, modules: usize| {
        let mut session = Session::reader(settings.clone());
        let code = read_all(files, &mut session.machine.heap, &mut session.sources)?;
        all.extend(findings(&mut session, code, &words(library, modules, true), false));
        Ok::<(), Error>(())
    };
    for (before, module) in library.modules.iter().enumerate() {
        check(library.code(&module.prefix).collect(), before)?;
    }
    let modules = library.modules.len();
    check(library.code(LINKER).collect(), 1)?;
    check(library.code(REQUESTS).chain(library.code(ENTRIES)).collect(), modules)?;
    check(library.code(TABLES).chain(library.code(COMPILER)).collect(), modules)?;
    for guest in library.guests() {
        check(library.guest(guest), modules)?;
    }
    // `forsp-self` has the compiler and, by its headers, some libraries.
    let mut session = Session::reader(settings.clone());
    let files = library.code(TABLES).chain(library.code(COMPILER)).chain(library.code(SELF));
    let job = Job {
        programs: files.map(Input::without_data).collect(),
        language: Language::Forsp,
        args: Vec::new(),
    };
    let code = session.assemble(job)?.code;
    let found = findings(&mut session, code, &words(library, modules, true), false);
    all.extend(found.into_iter().filter(|it| it.file.starts_with(SELF)));
    // This one is an ordinary program, so it may not use the internal words.
    let mut session = Session::reader(settings.clone());
    let code = read_all(library.code(NATIVE), &mut session.machine.heap, &mut session.sources)?;
    all.extend(findings(&mut session, code, &words(library, modules, false), false));
    for file in library.code(LIBRARIES).chain(library.code(VARIATIONS)) {
        all.extend(program(settings, file.without_data().into())?);
    }
    Ok(all)
}

/// The words that the first so many modules give.
fn words(library: &Library, modules: usize, internal: bool) -> HashSet<String> {
    let entries = library.modules[..modules].iter().flat_map(|module| &module.entries);
    let entries =
        entries.filter(|it| it.kind == Kind::Public || internal && it.kind == Kind::Internal);
    // The handler answers for `stack` even where it is not bound.
    entries.map(|entry| entry.name.clone()).chain(["stack".into()]).collect()
}

/// Under `other_rules` of scope or syntax, the only slip is a name that is bound nowhere at all.
fn findings(
    session: &mut Session,
    code: Code,
    names: &HashSet<String>,
    other_rules: bool,
) -> Vec<Finding> {
    let heap = &mut session.machine.heap;
    let mut slips = slips(heap, code, |name| names.contains(name));
    if other_rules {
        let bound = bound_names(heap, code);
        slips.retain(|slip| matches!(slip, Slip::Unbound(name, _) if !bound.contains(name)));
    }
    slips.sort_by_key(|(Slip::Unbound(_, offset) | Slip::Futile(_, offset))| *offset);
    let (mut known, mut hinted) = (Vec::from_iter(names.iter().map(String::as_str)), 0..HINTED);
    known.sort_unstable();
    let finding = |slip: Slip| {
        let (Slip::Unbound(name, offset) | Slip::Futile(name, offset)) = slip;
        let (name, place) = (session.viewer().brief(name), session.sources.place(offset)?);
        let file = PathBuf::from(&place.name);
        let report = match slip {
            Slip::Unbound(..) => {
                let (source, at) = session.sources.find(offset)?;
                let own = source.text[..at]
                    .split(forsp_seed::is_blank)
                    .filter_map(|it| it.trim_matches(['(', ')']).strip_prefix('$'));
                let bound = own.chain(known.iter().copied());
                let hint = hinted
                    .next()
                    .and_then(|_| hints::for_name(&session.settings.library, &name, bound));
                Error::from(Problem::Unbound(name)).at(place, "not bound here").with_hint(hint)
            }
            Slip::Futile(..) => {
                let hint = "a binding ends with its body, and never changes an outer one; keep a value that changes on the stack";
                Error::from(Problem::Futile(name))
                    .at(place, "this has no effect")
                    .with_hint(Some(hint.into()))
            }
        };
        Some(Finding { file, report })
    };
    slips.into_iter().filter_map(finding).collect()
}
