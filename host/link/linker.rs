//! Runs the linker, which is the Forsp program `0-seeds/linker.fp`, on our own seed.

use std::collections::hash_map::Entry;
use std::sync::PoisonError;

use crate::capture::Capture;
use crate::errors::{Error, Problem};
use crate::library::{COMPILER, ENTRIES, File, LINKER, Library, REQUESTS, TABLES};
use crate::session::Session;
use crate::settings::Settings;
use crate::text::{Input, plain_source, read_all, read_program, with_lf};

/// Some hundred times what linking the compiler takes.
const MOST_STEPS: u64 = 1 << 32;

/// What the linker writes for a job, which is `public`, `internal` or `compiler`. The first two have
/// an empty program.
pub fn run(library: &Library, job: &'static str) -> Result<String, Error> {
    Ok(match library.linked.lock().unwrap_or_else(PoisonError::into_inner).entry(job) {
        Entry::Occupied(known) => known.get().clone(),
        Entry::Vacant(place) => place.insert(run_afresh(library, job)?).clone(),
    })
}

fn run_afresh(library: &Library, job: &str) -> Result<String, Error> {
    // Sources from before the linker was Forsp lack two of its files, and ours serve them too.
    let ours = Library::embedded();
    let own_or_ours = |path| library.file(path).or(ours.file(path));
    let [Some(linker), Some(requests), Some(entries)] =
        [own_or_ours(LINKER), library.file(REQUESTS), own_or_ours(ENTRIES)]
    else {
        let why = format!("these sources cannot be linked, since they have no `{REQUESTS}`");
        let hint = "`forsp extract` writes newer ones";
        return Err(Error::from(Problem::Usage(why)).with_hint(Some(hint.into())));
    };
    let is_wanted = |file: &&File| match job {
        _ if library.modules.iter().any(|it| file.path.starts_with(&it.prefix)) => file.is_forsp(),
        "compiler" if file.path == TABLES || file.path.starts_with(COMPILER) => {
            file.is_forsp() || file.path.ends_with(".c")
        }
        _ => false,
    };
    let files = [requests, entries].into_iter().chain(library.files.iter().filter(is_wanted));
    let files = Vec::from_iter(files);
    let input: String = files.iter().map(|file| under_its_path(file)).collect();

    let settings = Settings { prelude: false, max_steps: Some(MOST_STEPS), ..Settings::default() };
    let (input, output) =
        (Input::text("<sources>", &(job.to_owned() + &input)), Capture::new(usize::MAX));
    let mut session = Session::new(settings, input, Box::new(output.clone()))?;
    let Session { machine, sources, .. } = &mut session;
    // The linker only copies lines, so a slip in their brackets is found here, where it has a place.
    for file in files.iter().filter(|file| file.is_forsp()) {
        read_all([file.input()], &mut machine.heap, sources)?;
    }
    let code = read_program(&mut linker.input(), &mut machine.heap, sources)?;
    session.run_as_a_seed(code)?;
    Ok(output.take())
}

fn under_its_path(file: &File) -> String {
    let text = if file.is_forsp() { plain_source(&file.text) } else { with_lf(&file.text) };
    format!("\n==> {} <=={}", file.path, format!("\n{text}").replace("\n==> ", "\n ==> "))
}
