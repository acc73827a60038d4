//! Lays a program out in a row, and works out ahead of time where its names will be found.
//!
//! ```text
//! text      1      $a         (          $b       ^a       b          )
//! address   0      1          2          3        4        5          6       7
//! site      Datum  Pop(a)     Thunk(7)   Pop(b)   Push(a)  Word(b)    Return  Halt
//! shortcut  Get(0) Define(a)  Thunk(7)   Bind(b)  Get(1)   CallAt(0)  Return  None
//! slot      1      a's value  the list
//! ```
//!
//! The sites are the program. The shortcuts are the seed's one cache, and this is its invariant:
//! **a shortcut runs only where every binding in scope was made by a `$name` that stands in the
//! text, and that name is neither `push` nor `pop`.** Then `^x` and `$x` mean the primitives, a
//! local is always the same distance down the environment, and a top-level `$x`, which runs once,
//! can keep its value in its slot.
//!
//! Any other binding is made by the primitive `pop` itself, which sets [`BY_NAME`] in the program
//! counter. The rest of that body, and each closure it makes, then runs from the sites alone.

use crate::value::{ATOM, PAIR, PRIMITIVE};
use crate::{Heap, Value};

/// Set in a program counter, this puts it past the end of the shortcuts.
pub(crate) const BY_NAME: u32 = 1 << 31;

pub(crate) fn address(counter: u32) -> usize {
    (counter & !BY_NAME) as usize
}

/// What stands at one address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A number or a quoted form, kept in the slot.
    Datum,
    /// A list, kept in the slot. Its body follows, up to this address.
    Thunk(u32),
    /// An atom to call.
    Word(Value),
    /// `^name`.
    Push(Value),
    /// `$name`.
    Pop(Value),
    /// A `quote` with nothing after it.
    LoneQuote,
    /// The end of a body.
    Return,
    /// The end of the program.
    Halt,
}

/// One step of a program.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// What it does.
    pub form: Form,
    /// Where it stands in the text.
    pub offset: u32,
}

/// A site with its name already found.
#[derive(Clone, Copy)]
pub(crate) struct Shortcut {
    pub(crate) op: Op,
    pub(crate) operand: u32,
    /// The first of [`RUNS`] that the code from here on begins with.
    pub(crate) run: u8,
    /// Whether the site before this one was given to `Machine::add_to_library`.
    pub(crate) after_kit: bool,
}

/// The ten primitives, then the other things that a site may come to. A value is found in a slot,
/// or a distance down the environment (`At`).
#[derive(Clone, Copy, PartialEq)]
#[rustfmt::skip]
pub(crate) enum Op {
    Eq, Car, Cdr, Cswap, Cons, Tag, Push, Pop, Read, Print,
    Get, GetAt, Call, CallAt, Bind, Define, Thunk, Return, ByName,
}

/// Common sequences, longest first, that the machine takes with one jump instead of one for each
/// step. They mean just what their steps mean. A call or a return can only come last.
#[rustfmt::skip]
pub(crate) const RUNS: [&[Op]; 40] = {
    use Op::*;
    [
        &[Cswap, Bind, Bind, CallAt], &[GetAt, Push, Cdr], &[GetAt, Get, Eq], &[GetAt, GetAt, Eq],
        &[GetAt, Car, Car], &[Bind, Bind, Bind], &[GetAt, GetAt, GetAt], &[Get, Eq, Return],
        &[Bind, Bind], &[Bind, GetAt], &[Bind, Thunk], &[Bind, CallAt], &[Cswap, Bind],
        &[GetAt, GetAt], &[GetAt, Car], &[GetAt, Cdr], &[GetAt, Eq], &[GetAt, Call],
        &[GetAt, CallAt], &[Get, Eq], &[Get, Get], &[Get, Call], &[Thunk, Thunk], &[Cons, Push],
        &[Push, Bind], &[Push, Cdr],
        &[Get], &[GetAt], &[Call], &[CallAt], &[Bind], &[Thunk], &[Return],
        &[Eq], &[Car], &[Cdr], &[Cswap], &[Cons], &[Tag], &[Push],
    ]
};

/// Where a name's value will be.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Nowhere,
    /// It was bound before this program was loaded.
    Known(Value),
    Slot(usize),
    /// It is the local with this many older locals in scope.
    Local(usize),
}

/// All the code loaded so far.
#[derive(Default)]
pub(crate) struct Code {
    pub(crate) sites: Vec<Site>,
    pub(crate) shortcuts: Vec<Shortcut>,
}

impl Code {
    /// Adds a program that will start in `env`, and gives its program counter.
    pub(crate) fn load(&mut self, heap: &mut Heap, program: Value, env: Value) -> u32 {
        let start = self.sites.len();
        self.lay_out(heap, program);
        // Each address costs its site, its shortcut and its slot.
        heap.charged += (self.sites.len() - start) * size_of::<(Site, Shortcut, Value)>();
        let mut places = vec![Place::Nowhere; heap.spellings.len()];
        for [name, value] in heap.items(env).filter_map(|binding| heap.as_pair(binding)) {
            if name.tag() == ATOM && places[name.index()] == Place::Nowhere {
                places[name.index()] = Place::Known(value);
            }
        }
        let means = |it: Op| Place::Known(Value::new(PRIMITIVE, it as usize));
        let plain = places[Value::PUSH.index()..][..2] == [means(Op::Push), means(Op::Pop)];
        self.resolve(heap, places);
        for here in start..self.sites.len() {
            let run = RUNS.iter().position(|run| self.begins_with(here, run));
            self.shortcuts[here].run = run.unwrap_or(RUNS.len()) as u8;
        }
        start as u32 | if plain { 0 } else { BY_NAME }
    }

    fn begins_with(&self, mut here: usize, run: &[Op]) -> bool {
        run.iter().all(|&wanted| {
            let Shortcut { op, operand, .. } = self.shortcuts[here];
            here = if op == Op::Thunk { operand as usize } else { here + 1 };
            op == wanted
        })
    }

    fn lay_out(&mut self, heap: &mut Heap, mut rest: Value) {
        // For each body being laid out: the address of its thunk, and the code that follows it.
        let mut open: Vec<(usize, Value)> = Vec::new();
        loop {
            let (here, offset) = (self.sites.len(), heap.offset_of(rest));
            let (form, slot, after) = match heap.as_pair(rest) {
                Some([Value::QUOTE, after]) => quotation(heap, after),
                Some([word, after]) if word.tag() == ATOM => (Form::Word(word), Value::NIL, after),
                Some([list, after]) if list == Value::NIL || list.tag() == PAIR => {
                    open.push((here, after));
                    (Form::Thunk(0), list, list)
                }
                Some([datum, after]) => (Form::Datum, datum, after),
                None => open.pop().map_or((Form::Halt, Value::NIL, rest), |(thunk, after)| {
                    self.sites[thunk].form = Form::Thunk(here as u32 + 1);
                    (Form::Return, Value::NIL, after)
                }),
            };
            self.sites.push(Site { form, offset });
            heap.slots.push(slot);
            rest = after;
            if form == Form::Halt {
                return;
            }
        }
    }

    /// Gives a shortcut to each site that has none yet. `places` is indexed by atom.
    fn resolve(&mut self, heap: &mut Heap, mut places: Vec<Place>) {
        // The locals in scope, each with the place it hides; and how many each open body began with.
        let (mut locals, mut open) = (Vec::new(), Vec::new());
        for here in self.shortcuts.len()..self.sites.len() {
            let mut find = |name: Value, in_slot: Op, at: Op| match places[name.index()] {
                Place::Nowhere => (Op::ByName, 0),
                Place::Slot(slot) => (in_slot, slot),
                Place::Local(older) => (at, locals.len() - 1 - older),
                Place::Known(it) if it.tag() == PRIMITIVE && in_slot == Op::Call => (it.op(), 0),
                Place::Known(value) => {
                    heap.slots[here] = value;
                    (in_slot, here)
                }
            };
            let (op, operand) = match self.sites[here].form {
                Form::Datum => (Op::Get, here),
                Form::Push(name) => find(name, Op::Get, Op::GetAt),
                Form::Word(name) => find(name, Op::Call, Op::CallAt),
                Form::Pop(Value::PUSH | Value::POP) => (Op::ByName, 0),
                Form::LoneQuote | Form::Halt => (Op::ByName, 0),
                Form::Pop(name) if open.is_empty() => {
                    places[name.index()] = Place::Slot(here);
                    (Op::Define, name.index())
                }
                Form::Pop(name) => {
                    locals.push((name.index(), places[name.index()]));
                    places[name.index()] = Place::Local(locals.len() - 1);
                    (Op::Bind, name.index())
                }
                Form::Thunk(end) => {
                    open.push(locals.len());
                    (Op::Thunk, end as usize)
                }
                Form::Return => {
                    let ended = locals.drain(open.pop().unwrap_or(0)..).rev();
                    ended.for_each(|(name, hidden)| places[name] = hidden);
                    (Op::Return, 0)
                }
            };
            self.shortcuts.push(Shortcut { op, operand: operand as u32, run: 0, after_kit: false });
        }
    }
}

/// The form that starts with a `quote` followed by `rest`, its slot, and the code after it.
fn quotation(heap: &Heap, rest: Value) -> (Form, Value, Value) {
    let Some([datum, rest]) = heap.as_pair(rest) else { return (Form::LoneQuote, rest, rest) };
    match heap.as_pair(rest).filter(|_| datum.tag() == ATOM) {
        Some([Value::PUSH, after]) => (Form::Push(datum), Value::NIL, after),
        Some([Value::POP, after]) => (Form::Pop(datum), Value::NIL, after),
        _ => (Form::Datum, datum, rest),
    }
}
