//! Where each word is defined, and which definition each use of a name means.
//!
//! Scope in Forsp is lexical, so the source alone tells. This follows the graph of modules and the
//! walk over scopes that running and linting go by.

use std::collections::{BTreeSet, HashMap};
use std::{ops::Range, sync::Arc};

use forsp_seed::View;
use itertools::Itertools;

use crate::read::{
    EVALUATOR, Entry, File, Kind, Library, Settings, Sources, Use, forms, names, primitive_of,
    with_lf,
};
use crate::run::Session;
use crate::system::{Error, Result, warn, word_length};

/// A position in [`Index::definitions`].
pub type Id = usize;

/// What names mean at some point.
type Scope = HashMap<String, Id>;

/// A top-level `$name` with the code that leads up to it, or a word that has only a doc comment.
#[derive(Default)]
pub struct Definition {
    pub name: String,
    /// A position in [`Index::files`].
    pub file: usize,
    /// The code, which is empty for a primitive or a special form.
    pub code: Range<usize>,
    pub entry: Option<Entry>,
    /// In order of first use.
    pub uses: Vec<Id>,
    pub is_primitive: bool,
}

#[derive(Default)]
pub struct Index {
    pub sources: Arc<Sources>,
    /// The kit's, then the user's that were named, then the user's that those use. Their lines end in LF.
    pub files: Vec<File>,
    /// Where those that were named stand.
    pub named_files: Range<usize>,
    pub definitions: Vec<Definition>,
    /// What each name means, by its file and its position there. A top-level `$name` means itself.
    pub meanings: HashMap<(usize, usize), Id>,
    /// The definitions that a `#use` brings from a user's library.
    pub imported: BTreeSet<Id>,
    /// The top-level names of each file that has been read.
    defined: HashMap<usize, Scope>,
    /// The documented words of the boot.
    booted: Scope,
}

impl Index {
    pub fn new(sources: &Arc<Sources>, own: &[File]) -> Index {
        let files = Vec::from_iter(sources.files.iter().chain(own).map(with_line_feeds));
        let named_files = sources.files.len()..files.len();
        let mut index = Index { sources: sources.clone(), files, named_files, ..Index::default() };
        let session = &mut Session::new(&Settings::of(sources));
        for module in &sources.modules {
            let scope = index.read_module(session, &module.files, &module.prefix);
            let documented = module.entries.iter().filter_map(|it| scope.get_key_value(&it.name));
            index.booted.extend(documented.map(|(name, &id)| (name.clone(), id)));
        }
        index.named_files.clone().for_each(|at| _ = index.read_module(session, &[at], ""));
        index
    }

    pub fn file_of(&self, id: Id) -> &File {
        &self.files[self.definitions[id].file]
    }

    /// The definitions of `name`, the documented ones first.
    pub fn named(&self, name: &str) -> Vec<Id> {
        let ids = self.definitions.iter().positions(|it| it.name == name);
        ids.sorted_by_key(|&id| self.definitions[id].entry.is_none()).collect()
    }

    /// The `compute` that runs every level, which later files only wrap.
    pub fn core(&self) -> Option<Id> {
        self.named("compute").into_iter().filter(|&id| self.file_of(id).module() == EVALUATOR).min()
    }

    /// The primitives that `id` uses, itself or through any number of other words.
    pub fn foundation(&self, id: Id) -> Vec<Id> {
        let (mut seen, mut unseen) = (BTreeSet::new(), vec![id]);
        while let Some(id) = unseen.pop() {
            if seen.insert(id) {
                unseen.extend(&self.definitions[id].uses);
            }
        }
        seen.into_iter().filter(|&id| self.definitions[id].is_primitive).collect()
    }

    /// Reads those of a module's files that have not been read, and gives the scope at its end.
    fn read_module(&mut self, session: &mut Session, files: &[usize], prefix: &str) -> Scope {
        let given =
            self.sources.given_to(prefix).filter_map(|it| self.booted.get_key_value(&it.name));
        let mut scope: Scope = given.map(|(name, &id)| (name.clone(), id)).collect();
        for &file in files {
            if self.files[file].is_forsp() && !self.defined.contains_key(&file) {
                self.defined.insert(file, Scope::new());
                self.read_code(session, file, &mut scope).unwrap_or_else(warn_of);
                self.read_entries(file, &mut scope);
            }
            scope.extend(self.defined.get(&file).cloned().unwrap_or_default());
        }
        scope
    }

    /// The words that one `#use` brings. Its library joins the files, if it is not among them.
    fn imports(&mut self, session: &mut Session, user: &str, wish: Use) -> Scope {
        let numbers = session.assembler().resolve(user, &[wish], &[]).map_err(warn_of);
        let Ok(&[number]) = numbers.as_deref() else { return Scope::new() };
        let Library { file, exports, .. } = session.reading.libraries.loaded[number].clone();
        let is_same = |it: &File| match file.is_own {
            true => it.is_own && same_file::is_same_file(&it.path, &file.path).unwrap_or(false),
            false => !it.is_own && it.path == file.path,
        };
        let at = self.files.iter().position(is_same).unwrap_or(self.files.len());
        self.files.extend((at == self.files.len()).then(|| with_line_feeds(&file)));
        let mut scope = self.read_module(session, &[at], "");
        let words: Scope = exports.iter().filter_map(|name| scope.remove_entry(name)).collect();
        self.imported.extend(words.values().filter(|_| file.is_own));
        words
    }

    /// Of a malformed file, it takes the forms before the error.
    fn read_code(&mut self, session: &mut Session, file: usize, scope: &mut Scope) -> Result {
        let mut input = self.files[file].input();
        for wish in input.read_header(usize::MAX)? {
            scope.extend(self.imports(session, &input.name, wish));
        }
        let (base, mut read) = (session.positions.next_base(), Vec::new());
        let heap = &mut session.machine.heap;
        let ending = session.positions.read(&mut input, heap, &mut read);
        let (code, at) = (heap.list_at(&read), |offset: u32| (offset - base) as usize);
        let (forms, names) = (Vec::from_iter(forms(heap, code)), names(heap, code));
        let mut in_code = names.iter().filter(|it| !it.is_data).peekable();
        for forms in forms.split_inclusive(|it| it.0 == "$") {
            let ((sigil, last, offset), mut uses) = (forms[forms.len() - 1], Vec::<Id>::new());
            for name in in_code.peeking_take_while(|it| sigil != "$" || it.offset < offset) {
                let is_local = name.binding.is_some_and(|it| names[it].depth > 0);
                let meaning =
                    scope.get(name.text).copied().filter(|_| !is_local && name.sigil != "$");
                self.meanings.extend(meaning.map(|id| ((file, at(name.offset)), id)));
                // A sigil at the top level has done its work before the word is ever called.
                let implied = primitive_of(name.sigil).filter(|_| name.depth > 0);
                uses.extend(meaning.iter().chain(implied.and_then(|it| scope.get(it))));
            }
            let ("$", View::Atom(name), Some(_)) = (sigil, last, in_code.next()) else {
                break;
            };
            // `^name $name` only moves a binding to the front.
            if !matches!(forms, [("^", first, _), _] if *first == last) {
                let code = at(forms[0].2)..at(offset) + word_length(&input.arrived()[at(offset)..]);
                let (name, uses) = (name.into(), uses.into_iter().unique().collect());
                self.define(Definition { name, file, code, uses, ..Definition::default() }, scope);
            }
            self.meanings.extend(scope.get(name).map(|&id| ((file, at(offset)), id)));
        }
        ending.map(drop)
    }

    /// Gives each doc comment to the file's last definition of its name. A comment with no such
    /// definition stands for an imported word, in the first module for a primitive, or else for itself.
    fn read_entries(&mut self, file: usize, scope: &mut Scope) {
        let is_first = self.sources.boot().first().is_some_and(|it| it.files.contains(&file));
        for entry @ Entry { at, kind, .. } in self.files[file].entries() {
            let (name, is_primitive) = (entry.name.clone(), is_first && kind != Kind::Special);
            if !self.defined[&file].contains_key(&name) {
                let uses = scope.get(&name).into_iter().copied().collect();
                let word = Definition { name, file, is_primitive, uses, ..Definition::default() };
                self.define(Definition { code: at..at, ..word }, scope);
            }
            let id = self.defined[&file][&entry.name];
            self.definitions[id].entry = Some(entry);
        }
    }

    fn define(&mut self, definition: Definition, scope: &mut Scope) {
        for scope in [scope, self.defined.entry(definition.file).or_default()] {
            scope.insert(definition.name.clone(), self.definitions.len());
        }
        self.definitions.push(definition);
    }
}

fn warn_of(error: Error) {
    warn(&format!("some words may be missing: {}", error.in_one_line()));
}

fn with_line_feeds(file: &File) -> File {
    File { text: with_lf(file.text.trim_start_matches('\u{feff}')).into(), ..file.clone() }
}
