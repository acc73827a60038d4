//! `forsp run`

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::options::{LevelFlags, MachineFlags};
use super::program_output;
use crate::errors::Error;
use crate::session::Session;
use crate::text::Input;

#[derive(Args)]
pub struct Run {
    /// The program; `-` or nothing is standard input
    file: Option<PathBuf>,
    /// Run CODE instead of a file
    #[arg(short = 'e', value_name = "CODE", conflicts_with = "file", allow_hyphen_values = true)]
    code: Option<String>,
    /// Run FILE first and keep its definitions; may be repeated
    #[arg(long, value_name = "FILE")]
    load: Vec<PathBuf>,
    #[command(flatten)]
    level: LevelFlags,
    #[command(flatten)]
    machine: MachineFlags,
}

impl Run {
    pub fn execute(self) -> Result<(), Error> {
        let loads = self.load.iter().map(|path| Input::open(path));
        let mut programs = loads.collect::<Result<Vec<_>, _>>()?;
        let (program, stdin) = self.inputs()?;
        programs.push(program);
        let settings = self.machine.settings(self.level.level())?;
        let mut session = Session::new(settings, stdin, program_output())?;
        for program in programs {
            session.run(program)?;
            if let Some(place) = session.unread() {
                _ = writeln!(
                    std::io::stderr(),
                    "warning: the text from {place} on was never read: the first list is the \
                     program, and the rest is data for `read`"
                );
            }
        }
        Ok(())
    }

    /// The program, and what it reads after its own text.
    fn inputs(&self) -> Result<(Input, Input), Error> {
        Ok(match (&self.code, &self.file) {
            (Some(code), _) => (Input::text("-e", code), Input::stdin()),
            (None, Some(path)) if path.as_os_str() != "-" => (Input::open(path)?, Input::stdin()),
            _ => (Input::stdin(), Input::text("<stdin>", "")),
        })
    }
}
