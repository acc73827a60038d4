//! A value is one 64-bit word.
//!
//! ```text
//!  63                          3 2   0
//! +-----------------------------+-----+
//! | payload                     | tag |
//! +-----------------------------+-----+
//!   0                              0    nil
//!   index of the spelling          1    atom
//!   the number itself              2    number that fits in 61 bits
//!   cell [car, cdr]                3    pair
//!   cell [address of body, env]    4    closure
//!   index among the ten            5    primitive
//!   cell [high half, low half]     6    any other number; programs see tag 2
//! ```

pub(crate) const ATOM: u64 = 1;
pub(crate) const NUMBER: u64 = 2;
pub(crate) const PAIR: u64 = 3;
pub(crate) const CLOSURE: u64 = 4;
pub(crate) const PRIMITIVE: u64 = 5;
pub(crate) const WIDE: u64 = 6;

/// A Forsp value. One that points to a cell is stale once the machine has run again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Value(u64);

/// The atoms that every heap starts with, in the order of the constants below.
pub(crate) const FIRST_ATOMS: [&str; 4] = ["t", "quote", "push", "pop"];

impl Value {
    /// The empty list, which is also false.
    pub const NIL: Value = Value(0);
    /// The atom `t`.
    pub const TRUE: Value = Value::new(ATOM, 0);
    pub(crate) const QUOTE: Value = Value::new(ATOM, 1);
    pub(crate) const PUSH: Value = Value::new(ATOM, 2);
    pub(crate) const POP: Value = Value::new(ATOM, 3);

    pub(crate) const fn new(tag: u64, payload: usize) -> Value {
        Value((payload as u64) << 3 | tag)
    }

    pub(crate) fn small(number: i64) -> Value {
        Value((number as u64) << 3 | NUMBER)
    }

    pub(crate) fn truth(holds: bool) -> Value {
        if holds { Value::TRUE } else { Value::NIL }
    }

    pub(crate) fn tag(self) -> u64 {
        self.0 & 7
    }

    pub(crate) fn index(self) -> usize {
        (self.0 >> 3) as usize
    }

    pub(crate) fn signed(self) -> i64 {
        self.0 as i64 >> 3
    }
}
