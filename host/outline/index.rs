//! Where each word of the library is defined, and which definition each use of a name means.
//!
//! Scope in Forsp is lexical, so the text alone tells. A module sees its own top-level `$name`s so
//! far, and the documented words of the modules that every run boots with.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use crate::library::{
    COMMON, COMPILER, Entry, GUESTS, Kind, LIBRARIES, Library, NATIVE, TABLES, stem,
};
use crate::text::tokens::{Class, Token, tokens};

/// A position in [`Index::definitions`].
pub type Id = usize;

/// What names mean at some point.
type Scope<'a> = HashMap<&'a str, Id>;

/// A top-level `$name` with the code that leads up to it, or a word that has only a doc comment.
pub struct Definition<'a> {
    pub name: &'a str,
    /// A position in the library's files.
    pub file: usize,
    /// The code, which is empty for a primitive or a special form.
    pub code: Range<usize>,
    /// The doc comment, and where in the file it begins.
    pub entry: Option<(Entry, usize)>,
    /// In order of first use.
    pub uses: Vec<Id>,
    /// Whether it is in a file that is loaded on request, where a word with no code is no primitive.
    is_optional: bool,
}

impl Definition<'_> {
    pub fn is_primitive(&self) -> bool {
        let is_word = self.entry.as_ref().is_some_and(|it| it.0.kind != Kind::Special);
        self.code.is_empty() && is_word && !self.is_optional
    }
}

pub struct Index<'a> {
    pub library: &'a Library,
    pub definitions: Vec<Definition<'a>>,
    /// What each name means, by its file and its position there. A top-level `$name` means itself.
    pub meanings: HashMap<(usize, usize), Id>,
}

impl<'a> Index<'a> {
    pub fn new(library: &'a Library) -> Index<'a> {
        let mut index = Index { library, definitions: Vec::new(), meanings: HashMap::new() };
        let mut files: Vec<usize> = (0..library.files.len()).collect();
        files.retain(|&file| library.files[file].is_forsp());
        let is_common = |module: &str| module.starts_with(GUESTS) && stem(module) == COMMON;
        let is_guest = |module: &str| module.starts_with(GUESTS) && !is_common(module);
        // The source of the native seed stands before the prelude, but uses it.
        let is_late = |module: &str| is_guest(module) || module == NATIVE;
        files.sort_by_key(|&it| (library.files[it].is_own, is_late(index.module(it))));
        let modules: Vec<_> = files.chunk_by(|&a, &b| index.module(a) == index.module(b)).collect();
        let (mut booted, mut common, mut exports) = (Scope::new(), Scope::new(), HashMap::new());
        for files in modules {
            let (module, mut scope) = (index.module(files[0]), booted.clone());
            if module.starts_with(COMPILER) || module.starts_with(GUESTS) {
                scope.extend(index.used(TABLES, &booted, &mut exports));
                scope.extend(&common);
            } else if library.files[files[0]].stands_alone() {
                index.used(module, &booted, &mut exports);
                continue;
            }
            for &file in files {
                for name in tokens(&library.files[file].text).filter_map(|it| it.library()) {
                    scope.extend(index.used(
                        &format!("{LIBRARIES}{name}.fp"),
                        &booted,
                        &mut exports,
                    ));
                }
                index.read_code(file, &mut scope);
                index.read_entries(file, &mut scope);
            }
            if is_common(module) {
                common = scope;
            } else if library.modules.iter().any(|it| it.prefix == module) {
                booted
                    .extend(scope.into_iter().filter(|it| index.definitions[it.1].entry.is_some()));
            }
        }
        index
    }

    /// What the library at `path` exports. It is read, after those that it uses, unless it has been.
    fn used(
        &mut self,
        path: &str,
        booted: &Scope<'a>,
        exports: &mut HashMap<usize, Scope<'a>>,
    ) -> Scope<'a> {
        let Some(file) = self.library.files.iter().rposition(|it| it.path == path) else {
            return Scope::new();
        };
        if let Some(known) = exports.get(&file) {
            return known.clone();
        }
        exports.insert(file, Scope::new());
        let mut scope = booted.clone();
        for name in tokens(&self.library.files[file].text).filter_map(|it| it.library()) {
            let path = match name.ends_with(".fp") {
                true => format!(
                    "{}{}",
                    path.trim_end_matches(|c| c != '/'),
                    name.trim_start_matches("./")
                ),
                false => format!("{LIBRARIES}{name}.fp"),
            };
            scope.extend(self.used(&path, booted, exports));
        }
        self.read_code(file, &mut scope);
        self.read_entries(file, &mut scope);
        let documents_none = self.library.files[file].entries().is_empty();
        scope.retain(|_, id| {
            let definition = &self.definitions[*id];
            definition.file == file && (documents_none || definition.entry.is_some())
        });
        exports.entry(file).insert_entry(scope).get().clone()
    }

    /// What the paths begin with of the files that run as one program with `file`.
    pub fn module(&self, file: usize) -> &'a str {
        let path = &self.library.files[file].path;
        if self.library.files[file].stands_alone() {
            return path;
        }
        let booted = self.library.modules.iter().find(|it| path.starts_with(&it.prefix));
        let folders = if path.starts_with(GUESTS) || path.starts_with(NATIVE) { 2 } else { 1 };
        let end = path.match_indices('/').nth(folders - 1).map_or(path.len(), |it| it.0 + 1);
        booted.map_or(&path[..end], |module| &module.prefix)
    }

    /// The definitions of `name`, the documented ones first.
    pub fn named(&self, name: &str) -> Vec<Id> {
        let mut ids: Vec<Id> = (0..self.definitions.len()).collect();
        ids.retain(|&id| self.definitions[id].name == name);
        ids.sort_by_key(|&id| self.definitions[id].entry.is_none());
        ids
    }

    /// The primitives that `id` uses, itself or through any number of other words.
    pub fn foundation(&self, id: Id) -> Vec<Id> {
        let (mut seen, mut unseen) = (BTreeSet::new(), vec![id]);
        while let Some(id) = unseen.pop() {
            if seen.insert(id) {
                unseen.extend(&self.definitions[id].uses);
            }
        }
        seen.into_iter().filter(|&id| self.definitions[id].is_primitive()).collect()
    }

    fn read_code(&mut self, file: usize, scope: &mut Scope<'a>) {
        let text = &self.library.files[file].text;
        // The locals in scope, each with the depth of its body; and the code since the last `$name`.
        let mut locals: Vec<(&str, usize)> = Vec::new();
        let (mut code, mut uses) = (Vec::<Token<'_>>::new(), Vec::new());
        for token in tokens(text).filter(Token::is_code) {
            let name = token.name();
            locals.retain(|local| local.1 <= token.depth);
            let global = |name: &str| {
                scope.get(name).copied().filter(|_| locals.iter().all(|local| local.0 != name))
            };
            let (meaning, implied) = match token.class {
                Class::Word => (global(name), None),
                Class::Push => (global(name), global("push")),
                Class::Pop => (None, global("pop")),
                _ => (None, None),
            };
            self.meanings.extend(meaning.map(|id| ((file, token.at), id)));
            // A sigil at the top level has done its work before the word is ever called.
            for id in meaning.into_iter().chain(implied.filter(|_| token.depth > 0)) {
                uses.extend(Some(id).filter(|id| !uses.contains(id)));
            }
            if token.class == Class::Pop && token.depth == 0 {
                let (code, uses) = (std::mem::take(&mut code), std::mem::take(&mut uses));
                // `^name $name` only moves a binding to the front.
                if !matches!(&code[..], [it] if it.class == Class::Push && it.name() == name) {
                    let code = code.first().unwrap_or(&token).at..token.span().end;
                    scope.insert(name, self.definitions.len());
                    self.definitions.push(Definition {
                        name,
                        file,
                        code,
                        entry: None,
                        uses,
                        is_optional: false,
                    });
                }
                self.meanings.extend(scope.get(name).map(|&id| ((file, token.at), id)));
            } else {
                locals.extend((token.class == Class::Pop).then_some((name, token.depth)));
                code.push(token);
            }
        }
    }

    /// Gives each doc comment to the file's last definition of its name. A comment with no such
    /// definition stands for itself.
    fn read_entries(&mut self, file: usize, scope: &mut Scope<'a>) {
        let text: &'a str = &self.library.files[file].text;
        let mut comments = tokens(text).filter(|token| token.class == Class::Comment);
        for entry in self.library.files[file].entries() {
            let header = format!(";; {} ( ", entry.name);
            let Some(comment) = comments.find(|it| it.text.starts_with(&header)) else { break };
            let (name, at) = (&comment.text[";; ".len()..][..entry.name.len()], comment.at);
            let id = self.definitions.iter().rposition(|it| (it.name, it.file) == (name, file));
            let id = id.unwrap_or_else(|| {
                let (uses, is_optional) = (Vec::new(), self.library.files[file].stands_alone());
                self.definitions.push(Definition {
                    name,
                    file,
                    code: at..at,
                    entry: None,
                    uses,
                    is_optional,
                });
                self.definitions.len() - 1
            });
            self.definitions[id].entry = Some((entry, at));
            scope.insert(name, id);
        }
    }
}
