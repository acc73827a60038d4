//! `forsp build`

use std::path::{Path, PathBuf};

use clap::Args;

use super::options::{LevelFlags, MachineFlags, ProgramFlags};
use super::run::plan;
use super::save;
use crate::errors::Error;
use crate::output::{emit, note};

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
    pub fn execute(self) -> Result<(), Error> {
        self.program.check_has_no_args()?;
        if let Some(out) = &self.out {
            save::check_is_no_source(out, &self.program, &self.machine.sources)?;
        }
        let (settings, watch) = (self.machine.settings(self.level.level())?, &mut || Ok(()));
        let plan = plan(&self.program, &settings)?;
        let obstacle = match self.out.as_ref().filter(|out| out.as_os_str() != "-") {
            out if self.emit_c => {
                let (c, obstacle) = plan.c(watch)?;
                out.map_or_else(|| emit(&c), |out| save::write(out, &c)).map(|()| obstacle)?
            }
            Some(out) => {
                let (bytes, obstacle) = plan.stand_alone(watch)?;
                save::executable(out, &bytes).map(|()| obstacle)?
            }
            None => return Err(save::refusal(Path::new("-"), "it is not a file")),
        };
        if let Some(word) = obstacle {
            note(&format!(
                "`{word}` puts this program on the general path, where it runs on the compiled evaluator; \
                 see docs/compiler.md#the-general-path"
            ));
        }
        Ok(())
    }
}
