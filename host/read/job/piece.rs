//! Code that is put together from sources and from generated words.

use std::collections::{HashMap, HashSet};

use forsp_seed::{Heap, Value, View};

use crate::read::{Code, Forms, forms, generate, primitive_of};

/// The most names that are not worth fetching in groups.
const FEW: usize = 1000;

/// Forms with their positions, and the same as lines for a linked file. Generated forms have no position.
#[derive(Default)]
pub struct Piece {
    pub forms: Forms,
    /// It has the code that was read only if the source of that is kept.
    pub source: String,
}

impl Piece {
    pub fn of(heap: &mut Heap, words: &str) -> Piece {
        let mut piece = Piece::default();
        piece.words(heap, words);
        piece
    }

    /// Adds what `words` holds between its spaces: atoms, each perhaps with a sigil, and `'()`.
    pub fn words(&mut self, heap: &mut Heap, words: &str) {
        for word in words.split_terminator(' ') {
            let atoms: &[&str] = match word.split_at_checked(1).unwrap_or_default() {
                ("^", name) => &["quote", name, "push"],
                ("$", name) => &["quote", name, "pop"],
                ("'", name) => &["quote", name],
                _ => &[word],
            };
            let value = |&it| if it == "()" { Value::NIL } else { heap.atom(it) };
            self.forms.extend(atoms.iter().map(value).map(|it| (it, 0)));
            generate(&mut self.source, word);
        }
    }

    /// Adds an atom that stands for the code at a position.
    pub fn word_at(&mut self, heap: &mut Heap, word: &str, offset: u32) {
        self.forms.push((heap.atom(word), offset));
        generate(&mut self.source, word);
    }

    /// Adds `^name` for each name. Within a closure the seed walks past every newer binding to find
    /// a name, so if it `may_group` many names, each group is fetched by a closure that is made just
    /// after their bindings. The source lacks those closures, and code that computes names could tell.
    pub fn fetch(&mut self, heap: &mut Heap, names: &[String], may_group: bool) {
        if names.len() <= FEW || !may_group {
            return names.iter().for_each(|name| self.words(heap, &format!("^{name}")));
        }
        let (code, mut bound_by, mut end) = (self.code(heap), HashMap::new(), 0);
        for (sigil, form, _) in forms(heap, code) {
            end += 1 + sigil.len() + usize::from(primitive_of(sigil).is_some());
            if let ("$", View::Atom(name)) = (sigil, form) {
                bound_by.insert(name.to_owned(), end);
            }
        }
        let mut additions = HashMap::<usize, Piece>::new();
        for (number, group) in names.chunks(names.len().isqrt()).enumerate() {
            let places = group.iter().map(|it| *bound_by.get(it).unwrap_or(&end));
            let addition = additions.entry(places.max().unwrap_or(end)).or_default();
            let mut body = Piece::default();
            body.fetch(heap, group, false);
            addition.list(heap, body);
            addition.words(heap, &format!("$#{end}+{number}"));
            self.words(heap, &format!("#{end}+{number}"));
        }
        for (at, form) in std::mem::take(&mut self.forms).into_iter().enumerate() {
            self.forms.extend(additions.remove(&at).unwrap_or_default().forms);
            self.forms.push(form);
        }
    }

    /// Adds `$name` for each name, the last first. Of two that are the same, the later one stays.
    pub fn bind(&mut self, heap: &mut Heap, names: &[String]) {
        let mut bound = HashSet::new();
        for name in names.iter().rev() {
            self.words(heap, &format!("${}", if bound.insert(name) { name } else { "#hidden" }));
        }
    }

    /// Adds a quoted value, which the lines of `source` push.
    pub fn quoted(&mut self, heap: &mut Heap, value: Value, source: &str) {
        self.forms.extend([(heap.atom("quote"), 0), (value, 0)]);
        self.source += source;
    }

    /// Adds code that was read just now.
    pub fn read(&mut self, heap: &Heap, mut code: Code, source: Option<String>) {
        while let Some([form, later]) = heap.as_pair(code) {
            self.forms.push((form, heap.offset_of(code)));
            code = later;
        }
        self.source.extend(source);
    }

    pub fn append(&mut self, other: Piece) {
        self.forms.extend(other.forms);
        self.source += &other.source;
    }

    /// Adds `body` as one list.
    pub fn list(&mut self, heap: &mut Heap, body: Piece) {
        self.forms.push((body.code(heap), 0));
        generate(&mut self.source, "(");
        self.source += &body.source;
        generate(&mut self.source, ")");
    }

    /// Code that runs this as a list, and binds these names to the values that it leaves.
    pub fn forced(self, heap: &mut Heap, names: &[String]) -> Piece {
        let mut whole = Piece::default();
        whole.list(heap, self);
        whole.words(heap, "force");
        whole.bind(heap, names);
        whole
    }

    pub fn code(&self, heap: &mut Heap) -> Code {
        heap.list_at(&self.forms)
    }
}
