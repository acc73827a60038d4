//! `forsp run`

use std::io::Write;

use clap::Args;

use super::options::{LevelFlags, MachineFlags, ProgramFlags};
use super::program_output;
use crate::errors::Error;
use crate::session::Session;

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub(super) program: ProgramFlags,
    #[command(flatten)]
    pub(super) level: LevelFlags,
    #[command(flatten)]
    pub(super) machine: MachineFlags,
}

impl Run {
    pub fn execute(self) -> Result<(), Error> {
        let settings = self.machine.settings(self.level.level())?;
        let (job, stdin) = self.program.job()?;
        let mut session = Session::new(settings, stdin, program_output())?;
        session.run(job, &mut || Ok(()))?;
        for place in session.unread() {
            _ = writeln!(
                std::io::stderr(),
                "warning: the text from {place} on was never read: the first list is the \
                 program, and the rest is data for `read`"
            );
        }
        Ok(())
    }
}
