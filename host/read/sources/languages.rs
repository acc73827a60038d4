//! The languages that a program may be written in.

use std::path::PathBuf;

use itertools::Itertools;

use crate::read::{File, own_files};
use crate::system::Result;

/// A language that comes with the kit.
pub struct Bundled {
    pub name: &'static str,
    /// The folder in `4-guests/` that runs its programs, which it takes as texts.
    pub guest: &'static str,
    /// The endings that choose it. Its programs may have those of its guest too.
    pub endings: &'static [&'static str],
    /// What is put in front of a program.
    pub opening: &'static str,
}

pub const LANGUAGES: [Bundled; 4] = [
    Bundled { name: "lisp", guest: "lisp", endings: &["lisp", "scm"], opening: "" },
    Bundled { name: "om", guest: "om", endings: &["om"], opening: "" },
    Bundled { name: "table", guest: "table", endings: &["tbl"], opening: "" },
    Bundled { name: "scheme", guest: "lisp", endings: &["ss"], opening: "(import (scheme base)) " },
];

/// What a program is written in.
#[derive(Clone, Default)]
pub enum Language {
    #[default]
    Forsp,
    Bundled(&'static Bundled),
    /// The files of someone's own guest.
    Own(Vec<File>),
}

impl Language {
    /// The language with this name, or the guest in this file or folder.
    pub fn named(name: &PathBuf) -> Result<Language> {
        let (known, shown) = (LANGUAGES.iter().map(|it| it.name).join(", "), name.display());
        match LANGUAGES.iter().find(|it| name.as_os_str() == it.name) {
            Some(language) => Ok(Language::Bundled(language)),
            None if name.as_os_str() == "forsp" => Ok(Language::Forsp),
            None if name.exists() => own_files([name]).map(Language::Own),
            None => Err(usage!("`{shown}` is not forsp, {known} or a guest's file")),
        }
    }

    /// The language that a file's ending stands for.
    pub fn of_file(name: &str) -> Language {
        let ending = name.rsplit_once('.').unwrap_or_default().1.to_lowercase();
        let language = LANGUAGES.iter().find(|it| it.endings.contains(&&*ending));
        language.map_or(Language::Forsp, Language::Bundled)
    }

    /// The endings of its programs, of which someone's own guest has none.
    pub fn endings(&self) -> Vec<&'static str> {
        match self {
            Language::Forsp => vec!["fp"],
            Language::Bundled(own) => endings_of(|it| [own.guest, own.name].contains(&it.name)),
            Language::Own(_) => Vec::new(),
        }
    }

    /// The endings of programs in every language.
    pub fn all_endings() -> Vec<&'static str> {
        [vec!["fp"], endings_of(|_| true)].concat()
    }
}

fn endings_of(is_wanted: impl Fn(&&Bundled) -> bool) -> Vec<&'static str> {
    LANGUAGES.iter().filter(is_wanted).flat_map(|it| it.endings).copied().collect()
}
