//! The Forsp sources of the kit: embedded in the binary, or read from a folder laid out the same way.

mod entry;
mod files;
mod languages;
mod modules;
mod older;

use std::collections::HashMap;
use std::path::{Path, PathBuf, absolute};
use std::sync::{Arc, LazyLock, Mutex};

use include_dir::{Dir, include_dir};

use crate::read::Input;
use crate::system::Result;

pub use {entry::*, files::*, languages::*, modules::*, older::*};

static EMBEDDED: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/forsp-src");

/// The files whose names do not give their order.
const FIRST: [&str; 5] = ["0-seeds/minimal.rs", JS_SEED, LINKER, REQUESTS, ENTRIES];

#[derive(Default)]
pub struct Sources {
    /// In reading order.
    pub files: Vec<File>,
    /// Every Forsp file is in one of these. Those that every run boots with come first, in order.
    pub modules: Vec<Module>,
    /// What the linker wrote for each job. That depends on the files alone, which never change.
    pub linked: Mutex<HashMap<&'static str, String>>,
}

impl Sources {
    pub fn embedded() -> Arc<Sources> {
        static SOURCES: LazyLock<Arc<Sources>> = LazyLock::new(|| {
            let (mut files, mut folders) = (Vec::new(), vec![&EMBEDDED]);
            while let Some(folder) = folders.pop() {
                folders.extend(folder.dirs());
                let wanted = folder.files().filter(|it| is_source(it.path()));
                let texts = wanted.filter_map(|it| Some((it.path(), it.contents_utf8()?)));
                files.extend(texts.map(|it| File::new(it.0, it.1)));
            }
            Sources::new(files)
        });
        SOURCES.clone()
    }

    /// The sources in `folder`.
    pub fn open(folder: &Path) -> Result<Arc<Sources>> {
        let mut files = Vec::new();
        for path in files_in(folder, &ENDINGS)? {
            let text = Input::contents(&path, usize::MAX)?;
            files.push(File::new(path.strip_prefix(folder).unwrap_or(&path), text));
        }
        let (sources, name) = (Sources::new(files), folder.display());
        let refusal = usage!("`{name}` holds no prelude; `forsp extract` writes such a folder");
        let has_prelude = sources.under(PRELUDE).any(File::is_forsp);
        if has_prelude { Ok(sources) } else { Err(refusal) }
    }

    /// The folder of sources that `file` is part of, if it is, and the file's path within that.
    /// Links are followed only as far as it takes, since the folder may have some of its own.
    pub fn around(file: &Path) -> Option<(PathBuf, String)> {
        let as_given = absolute(file).ok().filter(|it| !it.iter().any(|part| part == ".."));
        let folder = file.with_file_name("").join(".").canonicalize().ok()?;
        let paths = [as_given, Some(folder.join(file.file_name()?)), file.canonicalize().ok()];
        let is_stage = |it: &&Path| it.file_name().and_then(|it| it.to_str()?.find('-')) == Some(1);
        paths.into_iter().flatten().find_map(|file| {
            let mut tops = file.ancestors().skip(1).filter(is_stage).filter_map(Path::parent);
            let top = tops.find(|it| it.join(PRELUDE).is_dir() && it.join(EVALUATOR).is_dir())?;
            Some((top.into(), File::new(file.strip_prefix(top).ok()?, "").path))
        })
    }

    fn new(mut files: Vec<File>) -> Arc<Sources> {
        let place = |file: &File| FIRST.iter().position(|it| file.path == *it);
        files.sort_by_cached_key(|it| (place(it).unwrap_or(FIRST.len()), it.path.clone()));
        Arc::new(Sources { modules: modules_of(&files), files, linked: Mutex::default() })
    }

    pub fn file(&self, path: &str) -> Option<&File> {
        self.files.iter().find(|file| file.path == path)
    }

    /// The files whose paths begin with `prefix`.
    pub fn under(&self, prefix: &str) -> impl Iterator<Item = &File> {
        self.files.iter().filter(move |file| file.path.starts_with(prefix))
    }

    /// The libraries that programs may use, or the variations. A library that documents nothing
    /// only serves the rest of the kit.
    pub fn bundled(&self, folder: &str) -> impl Iterator<Item = &File> {
        self.under(folder).filter(move |it| folder == VARIATIONS || !it.entries().is_empty())
    }
}
