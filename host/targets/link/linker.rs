//! Runs the linker, which is the Forsp program `0-seeds/linker.fp`, on our own seed.

use std::collections::hash_map::Entry::{Occupied, Vacant};
use std::sync::{Arc, PoisonError};

use crate::read::{
    Assembly, COMPILER, ENTRIES, File, Input, LINKER, REQUESTS, Settings, Sources, plain_source,
    with_lf,
};
use crate::run::Session;
use crate::system::{Output, Result};

/// Some hundred times what linking the compiler takes.
const MOST_STEPS: u64 = 1 << 32;

/// What the linker writes for a job, which is `public`, `internal` or `compiler`. The first two have
/// an empty program. The last has its own source as input, and so writes the fixed point.
pub fn run_linker(sources: &Arc<Sources>, job: &'static str) -> Result<String> {
    Ok(match sources.linked.lock().unwrap_or_else(PoisonError::into_inner).entry(job) {
        Occupied(known) => known.get().clone(),
        Vacant(place) => place.insert(run_afresh(sources, job)?).clone(),
    })
}

fn run_afresh(sources: &Arc<Sources>, job: &str) -> Result<String> {
    let [linker, entries] = [LINKER, ENTRIES].map(|it| sources.or_ours(it));
    let mut files = vec![sources.require(REQUESTS, "cannot be linked")?];
    let compiler = sources.module(COMPILER).filter(|_| job == "compiler");
    let runtime = sources.under(COMPILER).filter(|it| job == "compiler" && it.path.ends_with(".c"));
    files.extend(entries.file(ENTRIES));
    let forsp = sources.boot().iter().chain(compiler).flat_map(|it| &it.files);
    files.extend(forsp.map(|&at| &sources.files[at]).chain(runtime));
    let input = job.to_owned() + &String::from_iter(files.iter().map(|file| under_its_path(file)));

    let settings = Settings { prelude: false, max_steps: Some(MOST_STEPS), ..Settings::default() };
    let (input, output) = (Input::new("<sources>", &input), Output::kept(usize::MAX));
    let mut session = Session::new(&settings).with(input, output);
    let Session { machine, positions, world, .. } = &mut session;
    // The linker only copies lines, so a slip in their brackets is found here, where it has a place.
    let forsp = files.iter().filter(|it| it.is_forsp()).map(|it| it.input());
    positions.code(&mut Vec::from_iter(forsp), &mut machine.heap)?;
    let (code, _) = positions.program(&mut linker.code(LINKER)[0], &mut machine.heap)?;
    // The linker runs as it would on any seed that keeps the contract.
    machine.stack.push(world.token);
    world.spells_numbers = true;
    session.run(Assembly::new(code, String::new()))?;
    Ok(session.world.output.take())
}

fn under_its_path(file: &File) -> String {
    let text = if file.is_forsp() { plain_source(&file.text) } else { with_lf(&file.text) };
    format!("\n==> {} <=={}", file.path, format!("\n{text}").replace("\n==> ", "\n ==> "))
}
