//! Writes a command's files, and never over something of the user's.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use crate::disk;
use crate::errors::{Error, Problem};
use crate::study::is_page;

/// Fails if anything is at `path`.
pub fn check_absent(path: &Path) -> Result<(), Error> {
    match path.symlink_metadata() {
        Ok(_) => Err(refusal(path, "it exists already")),
        Err(_) => Ok(()),
    }
}

/// Fails if `path` is a file with anything in it but a page that an earlier run made.
pub fn check_replaceable(path: &Path) -> Result<(), Error> {
    let mut beginning = Vec::new();
    if path.is_file() {
        let read = File::open(path).and_then(|file| file.take(256).read_to_end(&mut beginning));
        read.map_err(|cause| failure(path, &cause))?;
    }
    match beginning.is_empty() || is_page(&beginning) {
        true => Ok(()),
        false => Err(refusal(path, "it exists, and is not a page that forsp made")),
    }
}

/// Writes a file, and makes the folders that lead to it.
pub fn write(path: &Path, text: &str) -> Result<(), Error> {
    make_way(path)?;
    disk::replace(path, text.as_bytes(), disk::DATA).map_err(|cause| failure(path, &cause))
}

/// Like `write`, for a file that may be run.
pub fn executable(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    make_way(path)?;
    disk::replace(path, bytes, disk::PROGRAM).map_err(|cause| failure(path, &cause))
}

fn make_way(path: &Path) -> Result<(), Error> {
    let Some(folder) = path.parent() else { return Ok(()) };
    fs::create_dir_all(folder).map_err(|cause| failure(folder, &cause))
}

fn failure(path: &Path, cause: &io::Error) -> Error {
    refusal(path, &Problem::cause(cause))
}

pub fn refusal(path: &Path, why: &str) -> Error {
    Problem::Usage(format!("cannot write `{}`: {why}", path.display())).into()
}
