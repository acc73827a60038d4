//! `forsp build`

use std::path::{Path, PathBuf};

use clap::Args;
use same_file::Handle;
use walkdir::{DirEntry, WalkDir};

use super::options::{LevelFlags, MachineFlags, ProgramFlags};
use super::run::plan;
use super::{emit, save};
use crate::errors::Error;
use crate::library::{files_in, is_source};
use crate::session::LANGUAGES;
use crate::text::{Input, skip_shebang};

#[derive(Args)]
#[command(mut_arg("max_steps", |flag| flag.hide(true)))]
pub struct Build {
    #[command(flatten)]
    program: ProgramFlags,
    /// The file to write
    #[arg(short, long = "output", value_name = "OUT", required_unless_present = "emit_c")]
    out: Option<PathBuf>,
    /// Write the C instead, to OUT or else to standard output
    #[arg(long)]
    emit_c: bool,
    #[command(flatten)]
    level: LevelFlags,
    #[command(flatten)]
    machine: MachineFlags,
}

impl Build {
    pub fn execute(self) -> Result<(), Error> {
        self.out.as_deref().map_or(Ok(()), |out| self.check_is_no_source(out))?;
        let (settings, watch) = (self.machine.settings(self.level.level())?, &mut || Ok(()));
        let plan = plan(&self.program, &settings)?;
        match self.out.as_ref().filter(|out| out.as_os_str() != "-") {
            Some(out) if self.emit_c => save::write(out, &plan.c(watch)?),
            Some(out) => save::executable(out, &plan.stand_alone(watch)?),
            None if self.emit_c => emit(&plan.c(watch)?),
            None => Err(save::refusal(Path::new("-"), "it is not a file")),
        }
    }

    fn check_is_no_source(&self, out: &Path) -> Result<(), Error> {
        let is_source = match out.is_file() {
            true => looks_like_a_source(out) || self.is_read(out),
            false => self.machine.sources.folder.as_ref().is_some_and(|it| would_join(it, out)),
        };
        if is_source { Err(save::refusal(out, "it is a program's source")) } else { Ok(()) }
    }

    /// Whether this very command reads the file, under whatever name.
    fn is_read(&self, file: &Path) -> bool {
        let ProgramFlags { file: program, code, load, lang, .. } = &self.program;
        let sources = self.machine.sources.folder.iter().flat_map(|folder| {
            let files = WalkDir::new(folder).follow_links(true).min_depth(2).into_iter().flatten();
            files
                .map(DirEntry::into_path)
                .filter(|it| it.file_name().is_some_and(|it| is_source(it.as_ref())))
        });
        let guest = lang.iter().flat_map(|it| files_in(it, &["fp"]).unwrap_or_default());
        let inputs = program.iter().chain(load).cloned().chain(guest).chain(sources);
        let from_stdin = code.is_none() && program.as_ref().is_none_or(|it| it.as_os_str() == "-");
        let stdin = from_stdin.then(Handle::stdin);
        // Opening a pipe might wait, or take its text away.
        let inputs = inputs.filter(|it| it.is_file()).map(Handle::from_path).chain(stdin);
        Handle::from_path(file).is_ok_and(|file| inputs.flatten().any(|input| input == file))
    }
}

/// Whether the file has a program's ending, here or behind a link, or is a `#!` script.
fn looks_like_a_source(file: &Path) -> bool {
    let has_ending = |path: &Path| {
        let mut endings = LANGUAGES.iter().flat_map(|it| it.1).chain(&["fp"]);
        path.extension().is_some_and(|found| endings.any(|it| found.eq_ignore_ascii_case(it)))
    };
    let is_script = |mut input: Input| skip_shebang(&mut input, 1 << 20).is_ok() && input.at > 0;
    has_ending(file)
        || file.canonicalize().is_ok_and(|it| has_ending(&it))
        || Input::open(file).is_ok_and(is_script)
}

/// Whether a new file would become part of the sources in `folder`.
fn would_join(folder: &Path, file: &Path) -> bool {
    let parent = std::path::absolute(file).ok().and_then(|it| it.parent()?.canonicalize().ok());
    let inside = parent
        .zip(folder.canonicalize().ok())
        .is_some_and(|(it, top)| it != top && it.starts_with(top));
    inside && file.file_name().is_some_and(|name| is_source(name.as_ref()))
}
