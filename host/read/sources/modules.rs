//! The graph of modules: which files run as one program, and which names that program starts with.
//! Booting, guests, the compiler, the lint, the reference and the book all go by it. The edges that
//! `#use` adds are followed in `job/libraries.rs`.

use itertools::Itertools;

use crate::read::{Entry, File, Input, Kind, LANGUAGES, Sources};

pub const JS_SEED: &str = "0-seeds/minimal.js";
pub const LINKER: &str = "0-seeds/linker.fp";
/// These two answer for the host in a linked file.
pub const REQUESTS: &str = "0-seeds/requests.fp";
pub const ENTRIES: &str = "0-seeds/entries.fp";
/// The program that prints the listing of the native seed.
pub const NATIVE: &str = "0-seeds/native/";
pub const PRELUDE: &str = "1-prelude/";
pub const EVALUATOR: &str = "2-evaluator/";
/// What `#use` and `#with` find by name.
pub const LIBRARIES: &str = "2-libraries/";
pub const VARIATIONS: &str = "2-variations/";
pub const TABLES: &str = "2-libraries/tables.fp";
pub const COMPILER: &str = "3-compiler/";
pub const GUESTS: &str = "4-guests/";
/// What runs before each guest.
pub const COMMON: &str = "4-guests/common/";
pub const SELF: &str = "5-self/";

/// How a module is run, which decides the words that it starts with.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// At every start. It sees the documented words of the modules before it, and nothing else.
    Boot,
    /// On a bare seed, with the ten primitives.
    Bare,
    /// After the boot, whose internal words it sees too.
    Tool,
    /// As any program or library is: with the public words, and those that its header asks for.
    Program,
}

/// Files that run as one program.
#[derive(Clone)]
pub struct Module {
    /// What the paths of its own files begin with.
    pub prefix: String,
    pub role: Role,
    /// Positions among the files, in the order in which they run. Those that it borrows come first.
    pub files: Vec<usize>,
    /// For a module of the boot, its doc comments.
    pub entries: Vec<Entry>,
}

/// The prefix of the module that owns a file, that module's role, and what runs before it.
fn owner(path: &str) -> (&str, Role, &'static [&'static str]) {
    let folder = |depth| path.match_indices('/').nth(depth).map_or(path, |it| &path[..=it.0]);
    match folder(0) {
        PRELUDE => (folder(1), Role::Boot, &[]),
        EVALUATOR => (EVALUATOR, Role::Boot, &[]),
        COMPILER => (COMPILER, Role::Tool, &[TABLES]),
        SELF => (SELF, Role::Tool, &[TABLES, COMPILER]),
        GUESTS if folder(1) == COMMON => (COMMON, Role::Tool, &[TABLES]),
        GUESTS if is_extension(folder(1)) => (folder(1), Role::Tool, &[TABLES, COMMON, EVALUATOR]),
        GUESTS => (folder(1), Role::Tool, &[TABLES, COMMON]),
        _ if path == LINKER => (path, Role::Bare, &[]),
        _ if path == REQUESTS => (path, Role::Tool, &[]),
        _ if path == ENTRIES => (path, Role::Tool, &[REQUESTS]),
        _ if folder(1) == NATIVE => (NATIVE, Role::Program, &[]),
        _ => (path, Role::Program, &[]),
    }
}

/// An extension is a guest that runs Forsp programs, on an evaluator made from our own.
fn is_extension(prefix: &str) -> bool {
    let is_language = LANGUAGES.iter().any(|it| prefix == format!("{GUESTS}{}/", it.guest));
    prefix.starts_with(GUESTS) && prefix.ends_with('/') && prefix != COMMON && !is_language
}

pub fn modules_of(files: &[File]) -> Vec<Module> {
    let is_code = |&at: &usize| files[at].is_forsp() || files[at].path.starts_with(GUESTS);
    let code = Vec::from_iter((0..files.len()).filter(is_code));
    let under = |it: &str| code.iter().filter(|&&at| files[at].path.starts_with(it)).collect_vec();
    let mut modules = Vec::new();
    // A user's guest is given `COMMON` and what that borrows, even if it has no files of its own.
    let paths = code.iter().map(|&at| &*files[at].path).chain([COMMON]);
    for (prefix, role, before) in paths.map(owner).unique_by(|it| it.0) {
        let mut all = Vec::from_iter(before.iter().flat_map(|it| under(it)).copied());
        for &at in under(prefix) {
            // After an extension's file that is named like one of the evaluator's, that one runs
            // again, and so is built on the words that have been bound anew.
            let name = files[at].path.rsplit('/').next().filter(|_| before.contains(&EVALUATOR));
            all.push(at);
            all.extend(name.into_iter().flat_map(|name| under(&format!("{EVALUATOR}{name}"))));
        }
        let documented = all.iter().filter(|_| role == Role::Boot);
        let entries = documented.flat_map(|&at| files[at].entries()).collect();
        modules.push(Module { prefix: prefix.into(), role, files: all, entries });
    }
    modules.into_iter().sorted_by_key(|it| it.role != Role::Boot).collect()
}

impl File {
    /// The prefix of the module that owns it.
    pub fn module(&self) -> &str {
        if self.is_own { &self.path } else { owner(&self.path).0 }
    }
}

impl Sources {
    /// The modules that every run boots with: each file or folder of the prelude, then the evaluator.
    pub fn boot(&self) -> &[Module] {
        &self.modules[..self.modules.partition_point(|it| it.role == Role::Boot)]
    }

    /// The documented words that every run boots with, oldest first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.boot().iter().flat_map(|module| &module.entries)
    }

    /// The documented words that the module which owns `path` starts with, oldest first.
    pub fn given_to(&self, path: &str) -> impl Iterator<Item = &Entry> {
        let (prefix, role, _) = owner(path);
        let earlier = self.boot().iter().take_while(move |it| it.prefix != prefix);
        let earlier = earlier.take(if role == Role::Bare { 1 } else { usize::MAX });
        let sees_all = matches!(role, Role::Boot | Role::Tool);
        earlier.flat_map(|it| &it.entries).filter(move |it| sees_all || it.kind != Kind::Internal)
    }

    /// The module that owns the file or folder at `path`.
    pub fn module(&self, path: &str) -> Option<&Module> {
        self.modules.iter().find(|it| it.prefix == owner(path).0)
    }

    /// All the code of that module, ready to be read.
    pub fn code(&self, path: &str) -> Vec<Input> {
        let files = self.module(path).into_iter().flat_map(|it| &it.files);
        files.map(|&at| self.files[at].input()).collect()
    }

    /// The extensions, each as its prefix and the words by which a program asks for it.
    pub fn extensions(&self) -> impl Iterator<Item = (&str, Vec<String>)> {
        let prefixes = self.modules.iter().map(|it| &*it.prefix).filter(|it| is_extension(it));
        prefixes.map(|it| (it, self.under(it).flat_map(File::public_words).collect()))
    }
}
