//! `forsp book`

use std::path::PathBuf;

use clap::Args;

use super::options::SourcesFlag;
use super::save;
use crate::study::book;
use crate::system::{Result, disk, emit};

#[derive(Args)]
pub struct Book {
    /// The folder for the pages
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Book {
    pub fn execute(self) -> Result {
        let pages = book(&self.sources.open()?)?;
        let mut pages = pages.iter().map(|(name, page)| (self.folder.join(name), page));
        pages.clone().try_for_each(|(path, _)| save::check_replaceable(&path))?;
        pages.try_for_each(|(path, page)| save::write(&path, page.as_ref(), disk::DATA))?;
        emit(&format!("The book begins at {}\n", self.folder.join("index.html").display()))
    }
}
