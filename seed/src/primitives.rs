//! The ten primitives. There is no eleventh.

use crate::code::BY_NAME;
use crate::value::{ATOM, NUMBER, PRIMITIVE, WIDE};
use crate::{Fault, Frame, Heap, Io, Machine, Value};

/// One of the ten. [`PRIMITIVES`] has their names, in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Primitive { Eq, Car, Cdr, Cswap, Cons, Tag, Push, Pop, Read, Print }

/// The whole of the seed's environment, the most used first.
pub const PRIMITIVES: [(&str, Primitive); 10] = [
    ("eq", Primitive::Eq),
    ("car", Primitive::Car),
    ("cdr", Primitive::Cdr),
    ("cswap", Primitive::Cswap),
    ("cons", Primitive::Cons),
    ("tag", Primitive::Tag),
    ("push", Primitive::Push),
    ("pop", Primitive::Pop),
    ("read", Primitive::Read),
    ("print", Primitive::Print),
];

impl Primitive {
    pub(crate) fn value(self) -> Value {
        Value::new(PRIMITIVE, self as usize)
    }
}

impl Machine {
    /// Runs a primitive for the body at `here`.
    #[inline(always)]
    pub(crate) fn perform(&mut self, it: Primitive, here: &mut Frame, io: &mut dyn Io) -> Done {
        let Machine { heap, stack, .. } = self;
        match (it, &mut stack[..]) {
            (Primitive::Push, [.., name]) => *name = meaning(heap, here.env, *name)?,
            (Primitive::Pop, [.., value, name]) => {
                here.env = heap.bind(here.env, *name, *value);
                here.counter |= BY_NAME;
                stack.truncate(stack.len() - 2);
            }
            (Primitive::Eq, [.., a, b]) => {
                let wide = || a.tag() == WIDE && heap.as_number(*a) == heap.as_number(*b);
                *a = Value::truth(a == b || wide());
                stack.pop();
            }
            (Primitive::Cons, [.., cdr, car]) => {
                *cdr = heap.cons(*car, *cdr);
                stack.pop();
            }
            (Primitive::Car, [.., it]) => *it = heap.as_pair(*it).ok_or(Fault::NotAPair(*it))?[0],
            (Primitive::Cdr, [.., it]) => *it = heap.as_pair(*it).ok_or(Fault::NotAPair(*it))?[1],
            (Primitive::Cswap, [.., a, b, flag]) => {
                (*a, *b) = if *flag == Value::TRUE { (*b, *a) } else { (*a, *b) };
                stack.pop();
            }
            (Primitive::Cswap, [.., flag]) if *flag != Value::TRUE => _ = stack.pop(),
            (Primitive::Tag, [.., it]) => {
                *it = Value::small(if it.tag() == WIDE { NUMBER } else { it.tag() } as i64);
            }
            (Primitive::Read, _) => stack.push(io.read(heap)?),
            (Primitive::Print, [.., _]) => io.print(heap, stack.pop().unwrap_or_default())?,
            _ => return Err(Fault::Underflow),
        }
        Ok(())
    }
}

pub(crate) type Done = Result<(), Fault>;

/// What `push` gives for `name`. An atom names its binding.
///
/// **The first rule: a number names its bits.** It gives its lowest bit, `t` or `()`, paired with
/// the number that the other bits make; and such a pair gives the number. `6` ⇄ `(() . 3)`.
#[inline(always)]
fn meaning(heap: &mut Heap, env: Value, name: Value) -> Result<Value, Fault> {
    if let Some(number) = heap.as_number(name) {
        let rest = heap.number(number >> 1);
        Ok(heap.cons(Value::truth(number & 1 == 1), rest))
    } else if let Some([bit @ (Value::NIL | Value::TRUE), rest]) = heap.as_pair(name)
        && let Some(rest) = heap.as_number(rest)
    {
        Ok(heap.number(rest << 1 | i64::from(bit == Value::TRUE)))
    } else if name.tag() == ATOM {
        heap.lookup(env, name).ok_or(Fault::Unbound(name))
    } else {
        Err(Fault::NotAName(name))
    }
}
