//! `forsp build`

use std::path::{Path, PathBuf};

use clap::Args;

use super::options::{LevelFlags, MachineFlags, ProgramFlags};
use super::run::plan;
use super::save;
use crate::system::{Deadline, Result, disk, emit, note};

#[derive(Args)]
#[command(mut_arg("max_steps", |flag| flag.hide(true)), mut_arg("extra", |it| it.hide(true)))]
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
    pub fn execute(self) -> Result {
        let out = self.out.as_deref().filter(|out| out.as_os_str() != "-");
        save::check_output(out, &self.program, &self.machine.kit)?;
        let plan = plan(&self.program, &self.machine.settings(self.level.level())?)?;
        let ((bytes, obstacle), mode) = match out {
            _ if self.emit_c => (plan.c(Deadline::NONE)?, disk::DATA),
            Some(_) => (plan.stand_alone(Deadline::NONE)?, disk::PROGRAM),
            None => return Err(save::refusal(Path::new("-"), "it is not a file")),
        };
        let print = || emit(&String::from_utf8_lossy(&bytes));
        out.map_or_else(print, |out| save::write(out, &bytes, mode))?;
        obstacle.inspect(|word| note(&format!("`{word}` {GENERAL_PATH}")));
        Ok(())
    }
}

const GENERAL_PATH: &str = "puts this program on the general path, where it runs on the compiled \
    evaluator; see docs/compiler.md#the-general-path";
