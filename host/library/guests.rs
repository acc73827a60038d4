//! Which files make a guest.
//!
//! A language takes its program as a text. Any other guest is an extension, which runs after the
//! evaluator's own files, and so sees all their words.

use super::{COMMON, EVALUATOR, File, GUESTS, Library, TABLES};
use crate::text::{Input, quoted_text};

/// The embedded languages, and the endings of their files.
pub const LANGUAGES: [(&str, &[&str]); 3] =
    [("lisp", &["lisp", "scm"]), ("om", &["om"]), ("table", &["tbl"])];

/// Scheme is the Lisp guest on a program that begins with this. It is chosen by a name or an ending.
pub const SCHEME: (&str, &str, &str) = ("scheme", "ss", "(import (scheme base)) ");

/// The endings of programs in every language.
pub fn endings() -> Vec<&'static str> {
    let guests = LANGUAGES.iter().flat_map(|(_, endings)| *endings).copied();
    ["fp"].into_iter().chain(guests).chain([SCHEME.1]).collect()
}

impl Library {
    /// The names of the guests' folders.
    pub fn guests(&self) -> Vec<&str> {
        let folders =
            self.files.iter().filter_map(|it| it.path.strip_prefix(GUESTS)?.split_once('/'));
        let mut names: Vec<&str> = folders.map(|it| it.0).filter(|&name| name != COMMON).collect();
        names.dedup();
        names
    }

    pub fn extensions(&self) -> impl Iterator<Item = &str> {
        self.guests().into_iter().filter(|&name| LANGUAGES.iter().all(|it| it.0 != name))
    }

    /// The files in a guest's own folder.
    pub fn folder(&self, name: &str) -> impl Iterator<Item = &File> {
        let prefix = format!("{GUESTS}{name}/");
        self.files.iter().filter(move |file| file.path.starts_with(&prefix))
    }

    /// What runs before every guest.
    pub fn before_guests(&self) -> Vec<Input> {
        self.code(TABLES).chain(self.folder(COMMON).map(as_code)).collect()
    }

    /// All the code of a guest. After a file of an extension that is named like one of the
    /// evaluator's, that one runs again, and so is built on the words that have been bound anew.
    pub fn guest(&self, name: &str) -> Vec<Input> {
        let (mut code, is_extension) =
            (self.before_guests(), self.extensions().any(|it| it == name));
        code.extend(self.code(EVALUATOR).filter(|_| is_extension));
        for file in self.folder(name) {
            let namesake =
                format!("{EVALUATOR}{}", file.path.rsplit('/').next().unwrap_or_default());
            code.push(as_code(file));
            code.extend(self.code(&namesake).filter(|_| is_extension));
        }
        code
    }
}

/// A guest's file as Forsp. One that is written in another language pushes its own text.
fn as_code(file: &File) -> Input {
    if file.is_forsp() {
        return file.input();
    }
    Input::text(&file.path, &quoted_text(&file.text))
}
