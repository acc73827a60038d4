//! Writes a command's files, and never over something of the user's.

use std::fs::{self, File};
use std::io::{self, Read};
use std::{ffi::OsStr, path::Path};

use same_file::Handle;

use super::options::{KitFlags, ProgramFlags};
use crate::read::{Input, LINKED, Language, is_source};
use crate::study::GENERATOR;
use crate::system::{Error, Problem, Result, disk};

/// Fails if `path` is a file with anything in it but a page that an earlier run made.
pub fn check_replaceable(path: &Path) -> Result {
    let beginning = beginning(path)?;
    let is_ours = beginning.is_empty() || String::from_utf8_lossy(&beginning).contains(GENERATOR);
    let why = "it exists, and is not a page that forsp made";
    if is_ours { Ok(()) } else { Err(refusal(path, why)) }
}

fn beginning(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if path.is_file() {
        let read = File::open(path).and_then(|file| file.take(256).read_to_end(&mut bytes));
        read.map_err(|cause| failure(path, &cause))?;
    }
    Ok(bytes)
}

/// For a command that writes a program out. It fails if there are arguments, or if `out`
/// is a source, or would become one; a file that `link` made is none. From here on, the command also
/// fails if it comes to read `out`.
pub fn check_output(out: Option<&Path>, program: &ProgramFlags, kit: &KitFlags) -> Result {
    if let Some(extra) = program.args()?.first() {
        let rule = "arguments are given when a program runs";
        return Err(usage!("`{extra}` is one word too many: {rule}"));
    }
    let Some(out) = out else { return Ok(()) };
    let ProgramFlags { file, code, .. } = program;
    let from_stdin = code.is_none() && file.as_ref().is_none_or(|it| it.as_os_str() == "-");
    let (name, old) = (out.display().to_string(), out.is_file().then(|| Handle::from_path(out)));
    let is_source = match &old {
        Some(Ok(old)) if from_stdin && Handle::stdin().is_ok_and(|it| it == *old) => true,
        Some(_) => looks_like_a_source(out) && !beginning(out)?.starts_with(LINKED.as_bytes()),
        None => kit.sources.folder.as_ref().is_some_and(|it| would_join(it, out)),
    };
    if let Some(Ok(old)) = old {
        _ = disk::OUTPUT.set((old, name.clone()));
    }
    if is_source { Err(Problem::OverwritesSource(name).into()) } else { Ok(()) }
}

/// Whether the file has a program's ending, here or behind a link, or is a `#!` script.
fn looks_like_a_source(file: &Path) -> bool {
    let is_ours =
        |end: &OsStr| Language::all_endings().iter().any(|it| end.eq_ignore_ascii_case(it));
    let is_script = |mut input: Input| input.skip_shebang(1 << 20).is_ok() && input.at > 0;
    let names = [file.into(), file.canonicalize().unwrap_or_default()];
    names.iter().filter_map(|it| it.extension()).any(is_ours)
        || Input::open(file).is_ok_and(is_script)
}

/// Whether a new file would become part of the sources in `folder`.
fn would_join(folder: &Path, file: &Path) -> bool {
    let parent = std::path::absolute(file).ok().and_then(|it| it.parent()?.canonicalize().ok());
    let folders = parent.zip(folder.canonicalize().ok());
    let inside = folders.is_some_and(|(it, top)| it != top && it.starts_with(top));
    inside && file.file_name().is_some_and(|name| is_source(name.as_ref()))
}

/// Writes a file, and makes the folders that lead to it.
pub fn write(path: &Path, bytes: &[u8], mode: u32) -> Result {
    let folder = path.parent().unwrap_or(Path::new(""));
    fs::create_dir_all(folder).map_err(|cause| failure(folder, &cause))?;
    disk::replace(path, bytes, mode).map_err(|cause| failure(path, &cause))
}

fn failure(path: &Path, cause: &io::Error) -> Error {
    refusal(path, &Problem::cause(cause))
}

pub fn refusal(path: &Path, why: &str) -> Error {
    usage!("cannot write `{}`: {why}", path.display())
}
