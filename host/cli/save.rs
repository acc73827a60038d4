//! Writes a command's files, and never over something of the user's.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use same_file::Handle;

use super::options::{ProgramFlags, SourcesFlag};
use crate::disk;
use crate::errors::{Error, Problem};
use crate::library::{endings, is_source};
use crate::pages::is_page;
use crate::text::{Input, LINKED, skip_shebang};

/// Fails if anything is at `path`.
pub fn check_absent(path: &Path) -> Result<(), Error> {
    match path.symlink_metadata() {
        Ok(_) => Err(refusal(path, "it exists already")),
        Err(_) => Ok(()),
    }
}

/// Fails if `path` is a file with anything in it but a page that an earlier run made.
pub fn check_replaceable(path: &Path) -> Result<(), Error> {
    let beginning = beginning(path)?;
    match beginning.is_empty() || is_page(&beginning) {
        true => Ok(()),
        false => Err(refusal(path, "it exists, and is not a page that forsp made")),
    }
}

fn beginning(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    if path.is_file() {
        let read = File::open(path).and_then(|file| file.take(256).read_to_end(&mut bytes));
        read.map_err(|cause| failure(path, &cause))?;
    }
    Ok(bytes)
}

/// Fails if `out` is a source, or would become one. A file that `link` made is none. From here on,
/// the command also fails if it comes to read `out`.
pub fn check_is_no_source(
    out: &Path,
    program: &ProgramFlags,
    sources: &SourcesFlag,
) -> Result<(), Error> {
    let ProgramFlags { file, code, .. } = program;
    let from_stdin = code.is_none() && file.as_ref().is_none_or(|it| it.as_os_str() == "-");
    let (name, old) = (out.display().to_string(), out.is_file().then(|| Handle::from_path(out)));
    let is_source = match &old {
        Some(Ok(old)) if from_stdin && Handle::stdin().is_ok_and(|it| it == *old) => true,
        Some(_) => looks_like_a_source(out) && !beginning(out)?.starts_with(LINKED.as_bytes()),
        None => sources.folder.as_ref().is_some_and(|it| would_join(it, out)),
    };
    if let Some(Ok(old)) = old {
        _ = disk::OUTPUT.set((old, name.clone()));
    }
    if is_source { Err(Problem::OverwritesSource(name).into()) } else { Ok(()) }
}

/// Whether the file has a program's ending, here or behind a link, or is a `#!` script.
fn looks_like_a_source(file: &Path) -> bool {
    let has_ending = |path: &Path| {
        path.extension()
            .is_some_and(|found| endings().iter().any(|it| found.eq_ignore_ascii_case(it)))
    };
    let is_script = |mut input: Input| skip_shebang(&mut input, 1 << 20).is_ok() && input.at > 0;
    has_ending(file)
        || file.canonicalize().is_ok_and(|it| has_ending(&it))
        || Input::open(file).is_ok_and(is_script)
}

/// Whether a new file would become part of the sources in `folder`.
fn would_join(folder: &Path, file: &Path) -> bool {
    let parent = std::path::absolute(file).ok().and_then(|it| it.parent()?.canonicalize().ok());
    let inside = parent
        .zip(folder.canonicalize().ok())
        .is_some_and(|(it, top)| it != top && it.starts_with(top));
    inside && file.file_name().is_some_and(|name| is_source(name.as_ref()))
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
