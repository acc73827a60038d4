//! The entries of earlier sessions, in the line editor's format.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

use itertools::Itertools;

use crate::system::disk;

/// The most entries that are kept.
pub const MOST: usize = 1000;

/// The first line of a file in which `\n` is a line feed and `\\` a backslash.
const ESCAPED: &str = "#V2";

pub fn load(path: &Path) -> io::Result<Vec<String>> {
    let bytes = match fs::read(path) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Vec::new(),
        bytes => bytes?,
    };
    let text = String::from_utf8_lossy(&bytes);
    let is_escaped = text.lines().next() == Some(ESCAPED);
    let unescape = |line: &str| match is_escaped {
        true => Vec::from_iter(line.split(r"\\").map(|it| it.replace(r"\n", "\n"))).join(r"\"),
        false => line.into(),
    };
    Ok(text.lines().skip(is_escaped.into()).map(unescape).collect())
}

/// Adds an entry to the file as it is now, since other sessions add theirs too.
pub fn add(path: &Path, entry: &str) -> io::Result<()> {
    let folder = path.with_file_name("");
    disk::make_private(&folder, 0)?;
    #[cfg(unix)]
    let _alone = nix::fcntl::Flock::lock(File::open(folder)?, nix::fcntl::FlockArg::LockExclusive);
    let entries = [load(path)?, vec![entry.into()]].concat();
    let kept = entries[entries.len().saturating_sub(MOST)..].iter();
    let lines = kept.map(|it| it.replace('\\', r"\\").replace('\n', r"\n") + "\n").join("");
    disk::replace(path, format!("{ESCAPED}\n{lines}").as_bytes(), disk::PRIVATE)
}
