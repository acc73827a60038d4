//! `forsp extract`

use std::path::PathBuf;

use clap::Args;

use super::save;
use crate::errors::Error;
use crate::library::Library;
use crate::output::emit;

#[derive(Args)]
pub struct Extract {
    /// The folder for the sources; if it holds any of them already, nothing is written
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Extract {
    pub fn execute(self) -> Result<(), Error> {
        let (files, folder) = (&Library::embedded().files, &self.folder);
        files.iter().try_for_each(|file| save::check_absent(&folder.join(&file.path)))?;
        files.iter().try_for_each(|file| save::write(&folder.join(&file.path), &file.text))?;
        emit(&format!(
            "The sources are in {0}; `--sources {0}` boots from them.\n",
            folder.display()
        ))
    }
}
