//! Source files, and finding them in a folder.

use std::path::{Path, PathBuf};
use std::{borrow::Cow, ffi::OsStr};

use itertools::Itertools;
use walkdir::WalkDir;

use crate::read::{
    Entry, Input, Kind, LIBRARIES, Settings, USE, VARIATIONS, WITH, entries, quoted_text,
};
use crate::system::{Problem, Result};

/// The endings of the kit's files.
pub const ENDINGS: [&str; 7] = ["fp", "c", "tbl", "lisp", "rs", "js", "hex"];

/// One source file.
#[derive(Clone)]
pub struct File {
    /// With `/` between folders. For one of the kit's, it begins at the top of the sources.
    pub path: String,
    pub text: Cow<'static, str>,
    /// Whether it is a user's, and no part of the kit.
    pub is_own: bool,
}

impl File {
    pub fn new(path: &Path, text: impl Into<Cow<'static, str>>) -> File {
        let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        File { path, text: text.into(), is_own: false }
    }

    pub fn is_forsp(&self) -> bool {
        self.is_own || self.path.ends_with(".fp")
    }

    /// Whether its comments are written as in C.
    pub fn is_like_c(&self) -> bool {
        [".c", ".rs", ".js"].iter().any(|ending| self.path.ends_with(ending))
    }

    /// The file as Forsp code. A guest's file in another language pushes its own text.
    pub fn input(&self) -> Input {
        let code = if self.is_forsp() { &*self.text } else { &quoted_text(&self.text) };
        let mut input = Input::new(&self.path, code);
        input.is_all_code = true;
        input
    }

    /// The line that loads it, if it is a bundled library or variation.
    pub fn request(&self) -> Option<String> {
        let mut folders = [(LIBRARIES, USE), (VARIATIONS, WITH)].into_iter();
        let (_, word) = folders.find(|it| !self.is_own && self.path.starts_with(it.0))?;
        Some(format!("{word} {}", stem(&self.path)))
    }

    /// The doc comments, in order.
    pub fn entries(&self) -> Vec<Entry> {
        entries(&self.text)
    }

    /// The documented words that programs may use.
    pub fn public_words(&self) -> impl Iterator<Item = String> + use<> {
        self.entries().into_iter().filter(|it| it.kind == Kind::Public).map(|it| it.name)
    }
}

/// `path` if it is a file. If it is a folder, the files within it that have one of `endings`, or all
/// if there are no endings, in order. Hidden files are left out, and finding none is an error.
pub fn files_in(path: &Path, endings: &[&str]) -> Result<Vec<PathBuf>> {
    let (name, mut files) = (path.display().to_string(), Vec::new());
    let entries = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    for entry in entries.filter_entry(|it| it.depth() == 0 || !is_hidden(it.file_name())) {
        let entry = entry.map_err(|cause| Problem::unreadable(&name, &cause.into()))?;
        let fits = endings.iter().any(|&it| entry.path().extension() == Some(it.as_ref()));
        if (fits || endings.is_empty() || entry.depth() == 0) && !entry.file_type().is_dir() {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        let kind = endings.first().map(|it| format!(".{it} ")).unwrap_or_default();
        return Err(Problem::Unreadable(name, format!("it holds no {kind}file")).into());
    }
    Ok(files)
}

/// A user's Forsp files, at these paths or in these folders.
pub fn own_files<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<Vec<File>> {
    let paths = paths.into_iter().map(|path| files_in(path, &["fp"])).flatten_ok();
    let open = |it: &Path| Ok(File::new(it, Input::contents(it, Settings::DEFAULT_MEMORY)?));
    paths.map(|path| open(&path?).map(|it| File { is_own: true, ..it })).collect()
}

/// Whether a path within the sources is one of their files, and not something that an editor left.
pub fn is_source(path: &Path) -> bool {
    ENDINGS.iter().any(|&it| path.extension() == Some(it.as_ref())) && !path.iter().any(is_hidden)
}

fn is_hidden(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

/// The last part of a path without its number and ending: `control` for `1-prelude/01-control.fp`.
pub fn stem(path: &str) -> &str {
    let last = path.trim_end_matches('/').rsplit('/').next().unwrap_or(path);
    last.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-').trim_end_matches(".fp")
}
