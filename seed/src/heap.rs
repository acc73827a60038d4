//! Cells, atoms and the garbage collector.
//!
//! Nothing changes a cell once it is made, so a cell points only to cells before it. The collector
//! rests on that: one pass backward finds the live cells, one pass forward slides them together,
//! and the old end of the heap can be left alone because it never points to the young end.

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
        for spelling in FIRST_ATOMS {
            heap.atom(spelling);
        }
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

    #[inline]
    pub(crate) fn cell(&mut self, tag: u64, first: Value, second: Value) -> Value {
        let index = self.cells.len();
        put(&mut self.cells, [first, second]);
        Value::new(tag, index)
    }

    /// A new pair.
    #[inline]
    pub fn cons(&mut self, car: Value, cdr: Value) -> Value {
        self.cell(PAIR, car, cdr)
    }

    /// `env` with one more binding. An environment is a list of `(name . value)`, newest first.
    #[inline]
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
    #[inline]
    pub fn number(&mut self, number: i64) -> Value {
        if Value::small(number).signed() == number {
            return Value::small(number);
        }
        self.cell(WIDE, Value::small(number >> 32), Value::small(number & 0xffff_ffff))
    }

    /// The number that `value` is, if it is one.
    #[inline]
    pub fn as_number(&self, value: Value) -> Option<i64> {
        let halves = || self.cells[value.index()].map(Value::signed);
        match value.tag() {
            NUMBER => Some(value.signed()),
            WIDE => Some(halves()[0] << 32 | halves()[1]),
            _ => None,
        }
    }

    /// The car and cdr of `value`, if it is a pair.
    #[inline]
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

/// `Vec::push`, but the vector grows by value. No call then sees its address, and the compiler can
/// keep it in registers.
#[inline(always)]
pub(crate) fn put<T>(items: &mut Vec<T>, item: T) {
    #[cold]
    fn grown<T>(mut items: Vec<T>) -> Vec<T> {
        items.reserve(1);
        items
    }
    while items.len() == items.capacity() {
        *items = grown(std::mem::take(items));
    }
    items.push(item);
}

/// One collection of the cells from `start` on: `mark` each root, `compact`, then replace each root
/// by where it has `moved`.
pub(crate) struct Collection {
    start: usize,
    /// One bit for each cell.
    live: Vec<u64>,
    /// For each word of `live`, where its first live cell goes.
    targets: Vec<usize>,
}

impl Collection {
    pub(crate) fn new(heap: &Heap, start: usize) -> Collection {
        let live = vec![0; (heap.cells.len() - start).div_ceil(64)];
        Collection { start, live, targets: Vec::new() }
    }

    fn place(&self, value: Value) -> Option<(usize, usize)> {
        let young = value.index() >= self.start && matches!(value.tag(), PAIR | CLOSURE | WIDE);
        young.then(|| ((value.index() - self.start) / 64, (value.index() - self.start) % 64))
    }

    pub(crate) fn mark(&mut self, value: Value) {
        if let Some((word, bit)) = self.place(value) {
            self.live[word] |= 1 << bit;
        }
    }

    pub(crate) fn moved(&self, value: Value) -> Value {
        let Some((word, bit)) = self.place(value) else { return value };
        let before = (self.live[word] & ((1 << bit) - 1)).count_ones() as usize;
        Value::new(value.tag(), self.targets[word] + before)
    }

    pub(crate) fn compact(&mut self, heap: &mut Heap) {
        for word in (0..self.live.len()).rev() {
            let mut unseen = u64::MAX;
            while let Some(bit) = (self.live[word] & unseen).checked_ilog2() {
                unseen = (1 << bit) - 1;
                for child in heap.cells[self.start + word * 64 + bit as usize] {
                    self.mark(child);
                }
            }
        }
        let mut end = self.start;
        for word in 0..self.live.len() {
            self.targets.push(end);
            let mut bits = self.live[word];
            while bits != 0 {
                let cell = heap.cells[self.start + word * 64 + bits.trailing_zeros() as usize];
                heap.cells[end] = cell.map(|child| self.moved(child));
                end += 1;
                bits &= bits - 1;
            }
        }
        heap.cells.truncate(end);
        heap.offsets = Vec::new();
    }
}
