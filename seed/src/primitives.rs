//! The ten primitives. There is no eleventh.

use crate::code::{BY_NAME, Op};
use crate::value::{ATOM, NUMBER, WIDE};
use crate::{Fault, Frame, Heap, Io, Machine, Value};

/// The whole of the seed's environment, the most used first.
#[rustfmt::skip]
pub(crate) const PRIMITIVES: [(&str, Op); 10] = [
    ("eq", Op::Eq), ("car", Op::Car), ("cdr", Op::Cdr), ("cswap", Op::Cswap), ("cons", Op::Cons),
    ("tag", Op::Tag), ("push", Op::Push), ("pop", Op::Pop), ("read", Op::Read), ("print", Op::Print),
];

impl Value {
    /// What this primitive does.
    pub(crate) fn op(self) -> Op {
        PRIMITIVES[self.index()].1
    }
}

impl Machine {
    /// Runs a primitive for the body at `here`.
    #[inline(always)]
    pub(crate) fn perform(&mut self, it: Op, here: &mut Frame, io: MaybeIo) -> Done {
        let Machine { heap, stack, .. } = self;
        match (it, &mut stack[..]) {
            (Op::Push, [.., name]) => *name = meaning(heap, here.env, *name, io)?,
            (Op::Pop, [.., value, name]) => {
                here.env = heap.bind(here.env, *name, *value);
                here.counter |= BY_NAME;
                stack.truncate(stack.len() - 2);
            }
            (Op::Eq, [.., a, b]) => {
                let wide = a.tag() == WIDE && heap.as_number(*a) == heap.as_number(*b);
                *a = Value::truth(a == b || wide);
                stack.pop();
            }
            (Op::Cons, [.., cdr, car]) => {
                *cdr = heap.cons(*car, *cdr);
                stack.pop();
            }
            (Op::Car, [.., it]) => *it = heap.as_pair(*it).ok_or(Fault::NotAPair(*it))?[0],
            (Op::Cdr, [.., it]) => *it = heap.as_pair(*it).ok_or(Fault::NotAPair(*it))?[1],
            (Op::Cswap, [.., a, b, flag]) => {
                (*a, *b) = if *flag == Value::TRUE { (*b, *a) } else { (*a, *b) };
                stack.pop();
            }
            (Op::Cswap, [.., flag]) if *flag != Value::TRUE => _ = stack.pop(),
            (Op::Tag, [.., it]) => {
                *it = Value::small(if it.tag() == WIDE { NUMBER } else { it.tag() } as i64);
            }
            (Op::Read, _) => stack.push(io.ok_or(Fault::Host)?.read(heap)?),
            (Op::Print, [.., it]) => {
                io.ok_or(Fault::Host)?.print(heap, *it)?;
                stack.pop();
            }
            _ => return Err(Fault::Underflow),
        }
        Ok(())
    }
}

pub(crate) type MaybeIo<'a> = Option<&'a mut dyn Io>;
pub(crate) type Done = Result<(), Fault>;

/// What `push` gives for `name`. An atom names its binding.
///
/// **The first rule: a number names its bits.** It gives its lowest bit, `t` or `()`, paired with
/// the number that the other bits make; and such a pair gives the number. `6` ⇄ `(() . 3)`.
#[inline(always)]
fn meaning(heap: &mut Heap, env: Value, name: Value, io: MaybeIo) -> Result<Value, Fault> {
    if let Some(number) = heap.as_number(name) {
        let rest = heap.number(number >> 1);
        Ok(heap.cons(Value::truth(number & 1 == 1), rest))
    } else if let Some([bit @ (Value::NIL | Value::TRUE), rest]) = heap.as_pair(name)
        && let Some(rest) = heap.as_number(rest)
    {
        Ok(heap.number(rest << 1 | i64::from(bit == Value::TRUE)))
    } else if name.tag() == ATOM {
        io.ok_or(Fault::Host)?;
        heap.lookup(env, name).ok_or(Fault::Unbound(name))
    } else {
        Err(Fault::NotAName(name))
    }
}
