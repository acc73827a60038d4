//! Temporary files.

use std::io::{self, Write};
use std::{env, path::PathBuf};

use tempfile::{Builder, TempDir, TempPath};

use crate::system::{Error, Leftover, Noted, Problem, Result, disk};

const PREFIX: &str = "forsp-";

/// A private folder that goes when this does.
pub struct Scratch {
    folder: TempDir,
    _noted: Noted,
}

impl Scratch {
    pub fn new() -> Result<Scratch> {
        let make = || {
            let mut builder = Builder::new();
            #[cfg(unix)]
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
            let folder = builder.prefix(PREFIX).tempdir()?;
            Ok((Leftover::Folder(folder.path().into()), folder))
        };
        let (folder, _noted) = Noted::new(make).map_err(Scratch::failure)?;
        Ok(Scratch { folder, _noted })
    }

    pub fn at(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Writes a file that may be run, and says where.
    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        let path = self.at(name);
        disk::write_in_place(&path, bytes, disk::PRIVATE_PROGRAM).map_err(Scratch::failure)?;
        Ok(path)
    }

    pub fn failure(cause: io::Error) -> Error {
        let (folder, why) = (env::temp_dir(), Problem::cause(&cause));
        usage!("cannot build and run in `{}`: {why}", folder.display())
    }
}

/// A private file for the program that takes this process's place, which has to remove it.
pub fn loose_file(bytes: &[u8]) -> Result<TempPath> {
    let mut file = Builder::new().prefix(PREFIX).tempfile().map_err(Scratch::failure)?;
    file.write_all(bytes).map_err(Scratch::failure)?;
    Ok(file.into_temp_path())
}
