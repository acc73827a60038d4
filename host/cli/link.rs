//! `forsp link`

use std::path::PathBuf;

use clap::Args;

use super::options::{LevelFlags, ProgramFlags, SourcesFlag, WithFlag};
use super::save;
use crate::errors::Error;
use crate::link::{link, link_compiler};
use crate::output::emit_exactly;
use crate::settings::Settings;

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
    with: WithFlag,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Link {
    pub fn execute(self) -> Result<(), Error> {
        self.program.check_has_no_args()?;
        let out = self.out.as_deref().filter(|out| out.as_os_str() != "-");
        if let Some(out) = out {
            save::check_is_no_source(out, &self.program, &self.sources)?;
        }
        let (library, level, prelude) =
            (self.sources.library()?, self.level.level(), !self.no_prelude);
        let text = match self.compiler {
            true => link_compiler(&library)?,
            false => link(
                &self.with.added_to(Settings { library, level, prelude, ..Settings::default() })?,
                self.program.job()?.0,
            )?,
        };
        out.map_or_else(|| emit_exactly(&text), |out| save::write(out, &text))
    }
}
