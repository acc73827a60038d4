//! `forsp words`, `forsp doc` and `forsp source`

use clap::Args;

use super::emit;
use super::options::SourcesFlag;
use crate::errors::Error;
use crate::library::Library;
use crate::study;

#[derive(Args)]
pub struct Words {
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Words {
    pub fn execute(self) -> Result<(), Error> {
        emit(&study::words(&*self.sources.library()?))
    }
}

#[derive(Args)]
pub struct Lookup {
    /// A word of the library, a primitive or a special form
    word: String,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Lookup {
    pub fn execute(self, tell: fn(&Library, &str) -> Result<String, Error>) -> Result<(), Error> {
        emit(&tell(&*self.sources.library()?, &self.word)?)
    }
}
