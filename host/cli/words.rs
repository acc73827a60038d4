//! `forsp words`, `forsp doc` and `forsp source`

use std::path::PathBuf;

use clap::Args;

use super::options::SourcesFlag;
use crate::read::{File, own_files};
use crate::study::{Index, reference};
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
    pub fn execute(self) -> Result {
        emit(&reference::words(&self.sources.open()?, &self.own()?))
    }

    fn own(&self) -> Result<Vec<File>> {
        own_files(self.load.iter().chain(&self.paths))
    }
}

#[derive(Args)]
pub struct Lookup {
    /// A built-in word, a library's word, or one from your files
    word: String,
    #[command(flatten)]
    within: Words,
}

impl Lookup {
    pub fn execute(self, tell: fn(&Index, &str) -> Result<String>) -> Result {
        emit(&tell(&Index::new(&self.within.sources.open()?, &self.within.own()?), &self.word)?)
    }
}
