//! `forsp run`

use std::io::{IsTerminal, Write};

use clap::Args;

use super::options::{LevelFlags, MachineFlags, ProgramFlags};
use super::{build, program_output};
use crate::compile::Executable;
use crate::errors::{Error, Problem};
use crate::session::Session;
use crate::text::Place;

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub(super) program: ProgramFlags,
    #[command(flatten)]
    pub(super) level: LevelFlags,
    /// Compile the program and run the result; needs a C compiler
    #[arg(long, conflicts_with_all = ["level", "self_hosted"])]
    pub(super) compile: bool,
    #[command(flatten)]
    pub(super) machine: MachineFlags,
}

impl Run {
    pub fn execute(self) -> Result<(), Error> {
        let settings = self.machine.settings(self.level.level())?;
        if self.compile {
            let executable = Executable::new(&build::translate(&self.program, &settings)?)?;
            return Err(Problem::Exit(executable.run()?).into());
        }
        let (job, stdin) = self.program.job()?;
        if settings.level > 2 && std::io::stderr().is_terminal() {
            let wait = if settings.level == 3 { "half a minute" } else { "hours or more" };
            _ = writeln!(std::io::stderr(), "note: level {} takes {wait} to start", settings.level);
        }
        let mut session = Session::new(settings, stdin, program_output())?;
        session.run(job, &mut || Ok(()))?;
        warn_of(&session.unread(), "was never read");
        Ok(())
    }
}

/// Warns of what became of the texts that follow programs.
pub fn warn_of(unread: &[Place], fate: &str) {
    for place in unread {
        _ = writeln!(
            std::io::stderr(),
            "warning: the text from {place} on {fate}: the first list is the program, \
             and the rest is data for `read`"
        );
    }
}
