//! `forsp build`

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;

use super::options::{MachineFlags, ProgramFlags};
use super::run::warn_of;
use super::{emit, save};
use crate::compile::{Executable, Order};
use crate::errors::Error;
use crate::session::{LANGUAGES, Settings};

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
    machine: MachineFlags,
}

impl Build {
    pub fn execute(self) -> Result<(), Error> {
        self.out.as_deref().map_or(Ok(()), |out| self.check_is_no_source(out))?;
        let c = translate(&self.program, &self.machine.settings(0)?)?;
        match &self.out {
            None => emit(&c),
            Some(out) if out.as_os_str() == "-" && self.emit_c => emit(&c),
            Some(out) if out.as_os_str() == "-" => Err(save::refusal(out, "it is not a file")),
            Some(out) if self.emit_c => save::write(out, &c),
            Some(out) => save::copy(&Executable::new(&c)?.path(), out),
        }
    }

    fn check_is_no_source(&self, out: &Path) -> Result<(), Error> {
        let Ok(target) = fs::canonicalize(out) else { return Ok(()) };
        let ProgramFlags { file, load, lang, .. } = &self.program;
        let mut inputs = file.iter().chain(load).chain(lang).flat_map(fs::canonicalize);
        let mut endings = LANGUAGES.iter().flat_map(|it| it.1).chain(&["fp"]);
        let is_source = inputs.any(|input| input == target)
            || endings.any(|ending| target.extension() == Some(ending.as_ref()));
        if is_source { Err(save::refusal(out, "it is a program's source")) } else { Ok(()) }
    }
}

/// The C for the program that the flags name.
pub fn translate(program: &ProgramFlags, settings: &Settings) -> Result<String, Error> {
    let order = Order::new(settings, program.job()?.0)?;
    warn_of(&order.unread, "is not compiled");
    order.translate(settings, &mut || Ok(()))
}
