//! The Forsp sources: embedded in the binary, or read from a folder laid out the same way.

mod entry;
mod guests;

use std::collections::HashMap;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, Mutex};

use include_dir::{Dir, DirEntry, include_dir};
use walkdir::WalkDir;

pub use entry::{Entry, Kind, entries};
pub use guests::{LANGUAGES, SCHEME, endings};

use crate::errors::{Error, Problem};
use crate::text::{Input, USE, WITH};

static EMBEDDED: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/forsp-src");

pub const LINKER: &str = "0-seeds/linker.fp";
/// These two answer for the host in a linked file.
pub const REQUESTS: &str = "0-seeds/requests.fp";
pub const ENTRIES: &str = "0-seeds/entries.fp";
/// The program that prints the listing of the native seed.
pub const NATIVE: &str = "0-seeds/native/";
pub const PRELUDE: &str = "1-prelude/";
pub const EVALUATOR: &str = "2-evaluator/";
/// What `#use` finds by name.
pub const LIBRARIES: &str = "2-libraries/";
pub const MACHINE: &str = "2-libraries/machine.fp";
/// The library that is handed the evaluator's parts.
pub const BORROWER: &str = "2-libraries/evaluator.fp";
/// What `#with` finds by name.
pub const VARIATIONS: &str = "2-variations/";
/// What runs before the compiler, and before each guest.
pub const TABLES: &str = "2-libraries/tables.fp";
pub const COMPILER: &str = "3-compiler/";
pub const GUESTS: &str = "4-guests/";

/// `forsp-self`, the files of its front end, and what makes that the playground's.
pub const SELF: &str = "5-self/";
pub const FRONT_END: [&str; 3] = ["5-self/1-", "5-self/2-", "5-self/3-"];
pub const PLAYGROUND: &str = "5-self/6-playground.fp";

/// The folder among the guests whose code comes before each of the others.
pub const COMMON: &str = "common";

/// The files whose names do not give their order.
const FIRST: [&str; 5] = ["0-seeds/minimal.rs", "0-seeds/minimal.js", LINKER, REQUESTS, ENTRIES];

/// The endings of the library's files.
const ENDINGS: [&str; 7] = ["fp", "c", "tbl", "lisp", "rs", "js", "hex"];

/// One source file.
#[derive(Clone)]
pub struct File {
    /// From the top of the library, with `/` between folders.
    pub path: String,
    pub text: std::borrow::Cow<'static, str>,
    /// Whether it is a user's, and no part of the kit.
    pub is_own: bool,
}

/// Files that run as one program. Only their documented words outlive it.
#[derive(Clone)]
pub struct Module {
    pub name: String,
    /// What the paths of its files begin with.
    pub prefix: String,
    pub entries: Vec<Entry>,
}

/// All the sources, in reading order.
pub struct Library {
    pub files: Vec<File>,
    /// What every run boots with: each file or folder of the prelude, then the evaluator.
    pub modules: Vec<Module>,
    /// What the linker wrote for each job. That depends on the files alone, which never change.
    pub linked: Mutex<HashMap<&'static str, String>>,
}

impl Library {
    pub fn embedded() -> Arc<Library> {
        static LIBRARY: LazyLock<Arc<Library>> = LazyLock::new(|| {
            let (mut files, mut unseen) = (Vec::new(), Vec::from_iter(EMBEDDED.entries()));
            while let Some(entry) = unseen.pop() {
                unseen.extend(entry.children());
                if let DirEntry::File(file) = entry
                    && is_source(file.path())
                {
                    let text = file.contents_utf8().unwrap_or_default().into();
                    files.push(File { path: slashed(file.path()), text, is_own: false });
                }
            }
            Library::new(files)
        });
        LIBRARY.clone()
    }

    /// The sources in `folder`.
    pub fn open(folder: &Path) -> Result<Arc<Library>, Error> {
        let (name, mut files) = (folder.display().to_string(), Vec::new());
        for path in files_in(folder, &ENDINGS)? {
            let text = Input::open(&path)?.rest(usize::MAX)?.to_owned().into();
            files.push(File {
                path: slashed(path.strip_prefix(folder).unwrap_or(&path)),
                text,
                is_own: false,
            });
        }
        let library = Library::new(files);
        if library.code(PRELUDE).next().is_none() {
            return Err(Problem::NoLibrary(name).into());
        }
        Ok(library)
    }

    fn new(mut files: Vec<File>) -> Arc<Library> {
        let place = |file: &File| FIRST.iter().position(|it| file.path.starts_with(it));
        files.sort_by_cached_key(|it| (place(it).unwrap_or(FIRST.len()), it.path.clone()));
        let mut modules: Vec<Module> = Vec::new();
        for file in files.iter().filter(|file| file.is_forsp()) {
            let prefix = match file.path.strip_prefix(PRELUDE) {
                Some(rest) => &file.path[..PRELUDE.len() + rest.find('/').unwrap_or(rest.len())],
                None if file.path.starts_with(EVALUATOR) => EVALUATOR,
                None => continue,
            };
            if modules.last().is_none_or(|last| last.prefix != prefix) {
                let (name, prefix) = (stem(prefix).into(), prefix.into());
                modules.push(Module { name, prefix, entries: Vec::new() });
            }
            if let Some(module) = modules.last_mut() {
                module.entries.extend(file.entries());
            }
        }
        Arc::new(Library { files, modules, linked: Mutex::default() })
    }

    pub fn file(&self, path: &str) -> Option<&File> {
        self.files.iter().find(|file| file.path == path)
    }

    /// The Forsp files whose paths begin with `prefix`, ready to be read.
    pub fn code(&self, prefix: &str) -> impl Iterator<Item = Input> {
        let within = move |file: &&File| file.is_forsp() && file.path.starts_with(prefix);
        self.files.iter().filter(within).map(File::input)
    }

    /// The libraries that programs may use. One that documents nothing is only for the others.
    pub fn bundled(&self) -> impl Iterator<Item = &File> {
        self.files.iter().filter(|it| it.path.starts_with(LIBRARIES) && !it.entries().is_empty())
    }

    pub fn variations(&self) -> impl Iterator<Item = &File> {
        self.files.iter().filter(|it| it.path.starts_with(VARIATIONS))
    }

    /// The same with a user's files at the end, for the reference to look into.
    pub fn with_own(&self, paths: &[PathBuf]) -> Result<Library, Error> {
        let mut files = self.files.clone();
        for path in paths {
            for path in files_in(path, &["fp"])? {
                let text = Input::open(&path)?.rest(1 << 30)?.to_owned().into();
                files.push(File { path: slashed(&path), text, is_own: true });
            }
        }
        Ok(Library { files, modules: self.modules.clone(), linked: Mutex::default() })
    }

    /// The documented words that every run boots with, oldest first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.modules.iter().flat_map(|module| &module.entries)
    }
}

impl File {
    pub fn is_forsp(&self) -> bool {
        self.is_own || self.path.ends_with(".fp")
    }

    pub fn input(&self) -> Input {
        Input::text(&self.path, &self.text)
    }

    /// Whether it is loaded by itself, on request.
    pub fn stands_alone(&self) -> bool {
        self.is_own || self.request().is_some()
    }

    /// The line that loads it, if it is a bundled library or variation.
    pub fn request(&self) -> Option<String> {
        let mut folders = [(LIBRARIES, USE), (VARIATIONS, WITH)].into_iter();
        let (_, word) = folders.find(|it| !self.is_own && self.path.starts_with(it.0))?;
        Some(format!("{word} {}", stem(&self.path)))
    }

    /// Whether its comments are written as in C.
    pub fn is_like_c(&self) -> bool {
        [".c", ".rs", ".js"].iter().any(|ending| self.path.ends_with(ending))
    }

    /// The doc comments, in order.
    pub fn entries(&self) -> Vec<Entry> {
        entry::entries(&self.text)
    }
}

/// `path` if it is a file; if it is a folder, the files within that have one of `endings`, or any if
/// there are none, in order.
/// Hidden files are left out, and finding none is an error.
pub fn files_in(path: &Path, endings: &[&str]) -> Result<Vec<PathBuf>, Error> {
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

/// Whether a path within the library is one of its files, and not something that an editor left.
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

fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
