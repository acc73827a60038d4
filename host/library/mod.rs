//! The Forsp sources: embedded in the binary, or read from a folder laid out the same way.

mod entry;

use std::path::Path;
use std::sync::{Arc, LazyLock};

use include_dir::{Dir, DirEntry, include_dir};
use walkdir::WalkDir;

pub use entry::{Entry, Kind};

use crate::errors::{Error, Problem};
use crate::text::Input;

static EMBEDDED: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/forsp-src");

const PRELUDE: &str = "1-prelude/";
const EVALUATOR: &str = "2-evaluator/";

/// One source file.
pub struct File {
    /// From the top of the library, with `/` between folders.
    pub path: String,
    pub text: std::borrow::Cow<'static, str>,
}

/// Files that run as one program. Only their documented words outlive it.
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
}

impl Library {
    pub fn embedded() -> Arc<Library> {
        static LIBRARY: LazyLock<Arc<Library>> = LazyLock::new(|| {
            let (mut files, mut unseen) = (Vec::new(), Vec::from_iter(EMBEDDED.entries()));
            while let Some(entry) = unseen.pop() {
                unseen.extend(entry.children());
                if let DirEntry::File(file) = entry {
                    let text = file.contents_utf8().unwrap_or_default().into();
                    files.push(File { path: slashed(file.path()), text });
                }
            }
            Library::new(files)
        });
        LIBRARY.clone()
    }

    /// The sources in `folder`. Hidden files and editors' backups are left out.
    pub fn open(folder: &Path) -> Result<Arc<Library>, Error> {
        let (name, mut files) = (folder.display().to_string(), Vec::new());
        for entry in WalkDir::new(folder).follow_links(true) {
            let entry = entry.map_err(|cause| Problem::unreadable(&name, &cause.into()))?;
            let path = slashed(entry.path().strip_prefix(folder).unwrap_or(entry.path()));
            let hidden = path.split('/').any(|part| part.starts_with('.'));
            if !hidden && [".fp", ".c", ".tbl"].iter().any(|ending| path.ends_with(ending)) {
                let text = Input::open(entry.path())?.rest(usize::MAX)?.to_owned().into();
                files.push(File { path, text });
            }
        }
        let library = Library::new(files);
        if library.code(PRELUDE).next().is_none() {
            return Err(Problem::NoLibrary(name).into());
        }
        Ok(library)
    }

    fn new(mut files: Vec<File>) -> Arc<Library> {
        files.sort_by(|a, b| a.path.cmp(&b.path));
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
                module.entries.extend(entry::entries(file));
            }
        }
        Arc::new(Library { files, modules })
    }

    /// The Forsp files whose paths begin with `prefix`, ready to be read.
    pub fn code(&self, prefix: &str) -> impl Iterator<Item = Input> {
        let within = move |file: &&File| file.is_forsp() && file.path.starts_with(prefix);
        self.files.iter().filter(within).map(|file| Input::text(&file.path, &file.text))
    }

    /// The documented words that every run boots with, oldest first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.modules.iter().flat_map(|module| &module.entries)
    }
}

impl File {
    pub fn is_forsp(&self) -> bool {
        self.path.ends_with(".fp")
    }
}

/// The last part of a path without its number and ending: `control` for `1-prelude/01-control.fp`.
pub fn stem(path: &str) -> &str {
    let last = path.trim_end_matches('/').rsplit('/').next().unwrap_or(path);
    last.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-').trim_end_matches(".fp")
}

fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
