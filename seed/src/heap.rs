//! Cells and atoms: everything that values point to.

use std::collections::HashMap;
use std::rc::Rc;

use crate::value::{ATOM, CLOSURE, FIRST_ATOMS, NUMBER, PAIR, PRIMITIVE, WIDE};
use crate::{PRIMITIVES, Value};

/// What an atom costs beside its spelling: a counted string, and a place in each of two tables.
const ATOM_BYTES: usize = 96;

/// A value, opened up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View<'a> {
    /// The empty list.
    Nil,
    /// An atom's spelling.
    Atom(&'a str),
    /// A number.
    Number(i64),
    /// A pair's car and cdr.
    Pair(Value, Value),
    /// A closure's body.
    Closure(Value),
    /// A primitive's name.
    Primitive(&'static str),
}

/// Everything that values point to.
#[derive(Default)]
pub struct Heap {
    pub(crate) cells: Vec<[Value; 2]>,
    pub(crate) spellings: Vec<Rc<str>>,
    atoms: HashMap<Rc<str>, Value>,
    /// One value for each address of loaded code; `code.rs` says which.
    pub(crate) slots: Vec<Value>,
    /// For each cell of a list read since the last collection, where its car stands in the text.
    pub(crate) offsets: Vec<u32>,
    /// Bytes in use outside the cells: atoms, code, and whatever the host adds.
    pub charged: usize,
    /// The most bytes that a run may hold.
    pub limit: usize,
}

impl Heap {
    /// An empty heap that may hold `limit` bytes.
    pub fn new(limit: usize) -> Heap {
        let mut heap = Heap { limit, ..Heap::default() };
        FIRST_ATOMS.iter().for_each(|spelling| _ = heap.atom(spelling));
        heap
    }

    /// The bytes in use, garbage included.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.cells[..]) + self.charged
    }

    /// The one atom with this spelling.
    pub fn atom(&mut self, spelling: &str) -> Value {
        self.atoms.get(spelling).copied().unwrap_or_else(|| {
            let atom = self.unique_atom(spelling);
            self.atoms.insert(self.spellings[atom.index()].clone(), atom);
            atom
        })
    }

    /// A new atom that no text reads as, whatever its spelling.
    pub fn unique_atom(&mut self, spelling: &str) -> Value {
        self.charged += ATOM_BYTES + spelling.len();
        self.spellings.push(spelling.into());
        Value::new(ATOM, self.spellings.len() - 1)
    }

    #[inline(always)]
    pub(crate) fn cell(&mut self, tag: u64, first: Value, second: Value) -> Value {
        self.cells.push([first, second]);
        Value::new(tag, self.cells.len() - 1)
    }

    /// A new pair.
    #[inline(always)]
    pub fn cons(&mut self, car: Value, cdr: Value) -> Value {
        self.cell(PAIR, car, cdr)
    }

    /// `env` with one more binding. An environment is a list of `(name . value)`, newest first.
    #[inline(always)]
    pub fn bind(&mut self, env: Value, name: Value, value: Value) -> Value {
        let binding = self.cons(name, value);
        self.cons(binding, env)
    }

    /// The value `distance` bindings down. A binding is the cell just before its link: `bind` makes
    /// them together, and the collector keeps cells in order.
    #[inline(always)]
    pub(crate) fn local(&self, env: Value, distance: u32) -> Value {
        let link = (0..distance).fold(env, |link, _| self.cells[link.index()][1]);
        self.cells[link.index() - 1][1]
    }

    /// A number as a value.
    #[inline(always)]
    pub fn number(&mut self, number: i64) -> Value {
        if Value::small(number).signed() == number {
            return Value::small(number);
        }
        self.cell(WIDE, Value::small(number >> 32), Value::small(number & 0xffff_ffff))
    }

    /// The number that `value` is, if it is one.
    #[inline(always)]
    pub fn as_number(&self, value: Value) -> Option<i64> {
        if value.tag() == WIDE {
            let [high, low] = self.cells[value.index()];
            return Some(high.signed() << 32 | low.signed());
        }
        (value.tag() == NUMBER).then_some(value.signed())
    }

    /// The car and cdr of `value`, if it is a pair.
    #[inline(always)]
    pub fn as_pair(&self, value: Value) -> Option<[Value; 2]> {
        (value.tag() == PAIR).then(|| self.cells[value.index()])
    }

    /// The items of a list.
    pub fn items(&self, list: Value) -> impl Iterator<Item = Value> {
        std::iter::successors(self.as_pair(list), |&[_, rest]| self.as_pair(rest)).map(|c| c[0])
    }

    /// The newest value of `name` in `env`.
    pub fn lookup(&self, env: Value, name: Value) -> Option<Value> {
        self.items(env).filter_map(|it| self.as_pair(it)).find(|it| it[0] == name).map(|it| it[1])
    }

    /// Opens up any value.
    pub fn view(&self, value: Value) -> View<'_> {
        let cell = || self.cells[value.index()];
        match value.tag() {
            ATOM => View::Atom(&self.spellings[value.index()]),
            PAIR => View::Pair(cell()[0], cell()[1]),
            CLOSURE => View::Closure(self.slots[crate::code::address(cell()[0].index() as _) - 1]),
            PRIMITIVE => View::Primitive(PRIMITIVES[value.index()].0),
            _ => self.as_number(value).map_or(View::Nil, View::Number),
        }
    }
}
