//! `forsp extract`

use std::path::PathBuf;

use clap::Args;

use super::save;
use crate::read::Sources;
use crate::system::{Result, disk, emit};

#[derive(Args)]
pub struct Extract {
    /// The folder for the sources; if it holds any of them already, nothing is written
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

impl Extract {
    pub fn execute(self) -> Result {
        let (files, folder) = (&Sources::embedded().files, &self.folder);
        let paths = files.iter().map(|file| folder.join(&file.path));
        if let Some(taken) = paths.clone().find(|it| it.symlink_metadata().is_ok()) {
            return Err(save::refusal(&taken, "it exists already"));
        }
        paths.zip(files).try_for_each(|it| save::write(&it.0, it.1.text.as_bytes(), disk::DATA))?;
        let folder = folder.display();
        emit(&format!("The sources are in {folder}; `--sources {folder}` boots from them.\n"))
    }
}
