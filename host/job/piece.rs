//! Code that is put together from sources and from generated words.

use std::collections::HashMap;

use forsp_seed::{Heap, Value};

use crate::errors::{Error, Problem};
use crate::text::{Code, generate};

/// The most names that are not worth fetching in groups.
const FEW: usize = 1000;

/// Forms with their positions, and the same as lines for a linked file. Generated forms have no position.
#[derive(Default)]
pub struct Piece {
    forms: Vec<(Value, u32)>,
    /// It lacks the sources unless their text is kept.
    pub text: String,
}

impl Piece {
    /// Adds what `words` holds between its spaces: atoms, each perhaps with a sigil, and `'()`.
    pub fn words(&mut self, heap: &mut Heap, words: &str) {
        for word in words.split(' ') {
            match word.split_at_checked(1).unwrap_or_default() {
                ("^", name) => self.sigil(heap, '^', name, "push"),
                ("$", name) => self.sigil(heap, '$', name, "pop"),
                ("'", form) => {
                    let value = if form == "()" { Value::NIL } else { heap.atom(form) };
                    self.quoted(heap, value, "");
                    generate(&mut self.text, word);
                }
                _ => self.word_at(heap, word, 0),
            }
        }
    }

    /// Adds an atom that stands for the code at a position.
    pub fn word_at(&mut self, heap: &mut Heap, word: &str, offset: u32) {
        self.forms.push((heap.atom(word), offset));
        generate(&mut self.text, word);
    }

    /// Adds `^name` for each name.
    pub fn fetch(&mut self, heap: &mut Heap, names: impl Iterator<Item = String>) {
        names.for_each(|name| self.sigil(heap, '^', &name, "push"));
    }

    /// Does what [`Piece::fetch`] does. Within a closure the seed walks past every newer binding to
    /// find a name, so if it `may_group` many names, each group is fetched by a closure that is made
    /// just after their bindings. The text lacks those, and code that computes names could tell.
    pub fn fetch_all(&mut self, heap: &mut Heap, names: Vec<String>, may_group: bool) {
        if names.len() <= FEW || !may_group {
            return self.fetch(heap, names.into_iter());
        }
        let (mut bound_by, mut at, end) = (HashMap::new(), 0, self.forms.len());
        let [quote, pop] = ["quote", "pop"].map(|it| heap.atom(it));
        while let Some([(first, _), (name, _), (last, _)]) = self.forms.get(at..at + 3) {
            bound_by.extend(([*first, *last] == [quote, pop]).then_some((*name, at + 3)));
            at += 1 + usize::from(*first == quote);
        }
        let mut additions = HashMap::<usize, Piece>::new();
        for (number, group) in names.chunks(names.len().isqrt()).enumerate() {
            let places = group.iter().map(|it| *bound_by.get(&heap.atom(it)).unwrap_or(&end));
            let addition = additions.entry(places.max().unwrap_or(end)).or_default();
            let (mut body, word) = (Piece::default(), format!("#{end}+{number}"));
            body.fetch(heap, group.iter().cloned());
            addition.list(heap, body);
            addition.sigil(heap, '$', &word, "pop");
            self.word_at(heap, &word, 0);
        }
        for (at, form) in std::mem::take(&mut self.forms).into_iter().enumerate() {
            self.forms.extend(additions.remove(&at).unwrap_or_default().forms);
            self.forms.push(form);
        }
    }

    /// Adds `$name` for each name, the last first. Of two that are the same, the later one stays.
    pub fn bind(&mut self, heap: &mut Heap, names: impl DoubleEndedIterator<Item = String>) {
        let mut bound = std::collections::HashSet::new();
        for name in names.rev() {
            let is_new = bound.insert(name.clone());
            self.sigil(heap, '$', if is_new { &name } else { "#hidden" }, "pop");
        }
    }

    fn sigil(&mut self, heap: &mut Heap, sigil: char, name: &str, word: &str) {
        self.forms.extend(["quote", name, word].map(|it| (heap.atom(it), 0)));
        generate(&mut self.text, &format!("{sigil}{name}"));
    }

    /// Adds a quoted value, which the lines of `text` push.
    pub fn quoted(&mut self, heap: &mut Heap, value: Value, text: &str) {
        self.forms.extend([(heap.atom("quote"), 0), (value, 0)]);
        self.text += text;
    }

    /// Adds code that was read just now.
    pub fn source(&mut self, heap: &Heap, mut code: Code, text: Option<String>) {
        while let Some([form, later]) = heap.as_pair(code) {
            self.forms.push((form, heap.offset_of(code)));
            code = later;
        }
        self.text.extend(text);
    }

    pub fn append(&mut self, other: Piece) {
        self.forms.extend(other.forms);
        self.text += &other.text;
    }

    /// Adds `body` as one list.
    pub fn list(&mut self, heap: &mut Heap, body: Piece) {
        self.forms.push((body.code(heap), 0));
        generate(&mut self.text, "(");
        self.text += &body.text;
        generate(&mut self.text, ")");
    }

    /// Code that runs this as a list, and binds these names to the values that it leaves.
    pub fn forced(self, heap: &mut Heap, names: Vec<String>) -> Piece {
        let mut whole = Piece::default();
        whole.list(heap, self);
        whole.words(heap, "force");
        whole.bind(heap, names.into_iter());
        whole
    }

    /// Fails if it ends in a `quote`, which would take what is added next.
    pub fn check_is_whole(&self, heap: &mut Heap) -> Result<(), Error> {
        let quote = heap.atom("quote");
        let quotes = self.forms.iter().rev().take_while(|(form, _)| *form == quote).count();
        if quotes % 2 == 1 { Err(Problem::LoneQuote.into()) } else { Ok(()) }
    }

    /// The position of the last form that has one.
    pub fn last_offset(&self) -> Option<u32> {
        self.forms.iter().map(|it| it.1).rfind(|&offset| offset != 0)
    }

    pub fn is_empty(&self) -> bool {
        self.forms.is_empty()
    }

    pub fn code(&self, heap: &mut Heap) -> Code {
        heap.list_at(&self.forms)
    }
}
