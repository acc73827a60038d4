//! `forsp words`, `forsp doc` and `forsp source`

use std::path::PathBuf;

use clap::Args;

use super::options::SourcesFlag;
use crate::errors::Error;
use crate::library::Library;
use crate::output::emit;
use crate::reference::words;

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
    pub fn execute(self) -> Result<(), Error> {
        emit(&words(&self.library()?))
    }

    fn library(&self) -> Result<Library, Error> {
        self.sources.library()?.with_own(&[&self.load[..], &self.paths].concat())
    }
}

#[derive(Args)]
pub struct Lookup {
    /// A word of the library or of your files, a primitive or a special form
    word: String,
    #[command(flatten)]
    within: Words,
}

impl Lookup {
    pub fn execute(self, tell: fn(&Library, &str) -> Result<String, Error>) -> Result<(), Error> {
        emit(&tell(&self.within.library()?, &self.word)?)
    }
}
