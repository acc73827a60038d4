//! `forsp link`

use std::path::PathBuf;

use clap::Args;

use super::options::{KitFlags, LevelFlags, ProgramFlags};
use super::save;
use crate::read::Settings;
use crate::system::{Result, disk, put, stdout};
use crate::targets::{link, run_linker};

#[derive(Args)]
#[command(mut_arg("extra", |it| it.hide(true)))]
pub struct Link {
    #[command(flatten)]
    program: ProgramFlags,
    /// Link the compiler, with its own source as input
    #[arg(long, conflicts_with_all = ["file", "code", "load", "lang", "level", "self_hosted", "no_prelude", "with"])]
    compiler: bool,
    /// The file to write, instead of standard output
    #[arg(short, long = "output", value_name = "OUT")]
    out: Option<PathBuf>,
    #[command(flatten)]
    level: LevelFlags,
    /// Start with the ten primitives alone
    #[arg(long)]
    no_prelude: bool,
    #[command(flatten)]
    kit: KitFlags,
}

impl Link {
    pub fn execute(self) -> Result {
        let out = self.out.as_deref().filter(|out| out.as_os_str() != "-");
        save::check_output(out, &self.program, &self.kit)?;
        let (level, prelude) = (self.level.level(), !self.no_prelude);
        let settings = self.kit.added_to(Settings { level, prelude, ..Settings::default() })?;
        let file = match self.compiler {
            true => run_linker(&settings.sources, "compiler")?,
            false => link(&settings, self.program.job()?.0, |_| {})?,
        };
        out.map_or_else(|| put(stdout(), &file), |out| save::write(out, file.as_ref(), disk::DATA))
    }
}
