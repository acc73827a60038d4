//! `forsp words`, `forsp doc` and `forsp source`

use std::path::PathBuf;

use clap::Args;

use super::options::SourcesFlag;
use crate::read::own_files;
use crate::study::Index;
use crate::system::{Result, emit};

#[derive(Args)]
pub struct Words {
    /// Your own files to look into, or folders of them
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The same as a PATH; may be repeated
    #[arg(long, value_name = "FILE")]
    load: Vec<PathBuf>,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Words {
    /// Writes what `tell` makes of the sources and the user's files.
    pub fn execute(self, tell: impl Fn(&Index) -> Result<String>) -> Result {
        let own = own_files(self.load.iter().chain(&self.paths))?;
        emit(&tell(&Index::new(&self.sources.open()?, &own))?)
    }
}

#[derive(Args)]
pub struct Lookup {
    /// A built-in word, a library's word, or one from your files
    pub word: String,
    #[command(flatten)]
    pub within: Words,
}
