//! The evaluator: a stack of values, a stack of frames, and a loop.

use crate::code::{BY_NAME, Code, Op, RUNS, address};
use crate::collector::Collection;
use crate::primitives::{Done, MaybeIo};
use crate::value::{ATOM, CLOSURE, PRIMITIVE};
use crate::{Fault, Form, Heap, PRIMITIVES, Site, Value};

/// The steps between two looks at the heap. The collector runs only there, never inside a step.
const BURST: u64 = 2048;

/// The fewest new cells that are worth a collection: few enough to stay in the processor's cache.
const NURSERY: usize = 1 << 15;

/// The world outside, which `read` and `print` reach.
pub trait Io {
    /// The next form of the input.
    fn read(&mut self, heap: &mut Heap) -> Result<Value, Fault>;
    /// Writes `value` and a newline.
    fn print(&mut self, heap: &mut Heap, value: Value) -> Result<(), Fault>;
}

/// A body in progress.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    pub(crate) counter: u32,
    /// The address of the last call from outside the library that led here, tail calls included.
    pub caller: u32,
    /// The body's bindings.
    pub env: Value,
}

impl Frame {
    /// The address of the next step; after a fault, of the step that failed.
    pub fn address(&self) -> usize {
        address(self.counter)
    }
}

/// A Forsp machine, which can stop after any step and go on later.
#[derive(Default)]
pub struct Machine {
    /// What its values point to.
    pub heap: Heap,
    /// The values, the top last.
    pub stack: Vec<Value>,
    /// The running body.
    pub here: Frame,
    /// The bodies that wait for it, the innermost last.
    pub frames: Vec<Frame>,
    /// The closure that answers for unbound words, or nil.
    pub handler: Value,
    /// Values that the host wants kept alive and up to date.
    pub kept: Vec<Value>,
    /// The address where the library's code ends and the user's begins; see [`Frame::caller`].
    pub library_end: usize,
    code: Code,
    /// The number of cells that survived the last collection, and the last full one.
    survivors: (usize, usize),
}

impl Machine {
    /// A machine that knows the ten primitives and may hold `limit` bytes.
    pub fn new(limit: usize) -> Machine {
        let mut machine = Machine { heap: Heap::new(limit), ..Machine::default() };
        for (name, op) in PRIMITIVES.into_iter().rev() {
            let name = machine.heap.atom(name);
            let primitive = Value::new(PRIMITIVE, op as usize);
            machine.here.env = machine.heap.bind(machine.here.env, name, primitive);
        }
        machine.load(Value::NIL);
        machine
    }

    /// Makes the list `program` the thing to run, on the present stack and environment.
    pub fn load(&mut self, program: Value) {
        self.frames.clear();
        let counter = self.code.load(&mut self.heap, program, self.here.env);
        self.here = Frame { counter, caller: 0, ..self.here };
    }

    /// All the code loaded so far, by address.
    pub fn sites(&self) -> &[Site] {
        &self.code.sites
    }

    /// Makes the step at `address` the library's, though it lies beyond `library_end`.
    pub fn add_to_library(&mut self, address: usize) {
        self.code.shortcuts.get_mut(address + 1).into_iter().for_each(|it| it.after_kit = true);
    }

    /// Whether the step at this address is the user's and not the library's.
    pub fn is_own(&self, at: usize) -> bool {
        at >= self.library_end && self.code.shortcuts.get(at + 1).is_none_or(|it| !it.after_kit)
    }

    /// Runs until the program ends (`true`) or `steps` is used up (`false`). Returning from a body
    /// is not a step.
    pub fn run(&mut self, io: &mut dyn Io, steps: &mut u64) -> Result<bool, Fault> {
        loop {
            self.make_room()?;
            *steps -= self.burst(BURST.min(*steps));
            let mut here = self.here;
            match self.code.sites[here.address()].form {
                Form::Halt => return Ok(true),
                Form::Return => here = self.frames.pop().unwrap_or_default(),
                _ if *steps == 0 => return Ok(false),
                _ => {
                    *steps -= 1;
                    let shortcut = self.code.shortcuts.get(here.counter as usize);
                    self.step(shortcut.map_or(Op::ByName, |it| it.op), &mut here, Some(io))?;
                }
            }
            self.here = here;
        }
    }

    /// Takes at most `most` steps and says how many. This is the hot loop, and it stays small by
    /// leaving to `run` any step that fails without an `Io`. A step that fails changes nothing.
    #[inline(never)]
    fn burst(&mut self, most: u64) -> u64 {
        let (mut here, mut left) = (self.here, most);
        // One arm for each of `RUNS`, so that the compiler lays each out straight.
        macro_rules! take {
            ($run:expr; $($arm:literal)*) => {
                match $run {
                    $($arm => self.try_step(RUNS[$arm].first(), &mut here, &mut left)
                        && self.try_step(RUNS[$arm].get(1), &mut here, &mut left)
                        && self.try_step(RUNS[$arm].get(2), &mut here, &mut left)
                        && self.try_step(RUNS[$arm].get(3), &mut here, &mut left),)*
                    _ => false,
                }
            };
        }
        while let Some(next) = self.code.shortcuts.get(here.counter as usize).filter(|_| left >= 4)
            && take!(next.run; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
                26 27 28 29 30 31 32 33 34 35 36 37 38 39)
        {}
        self.here = here;
        most - left
    }

    /// Takes one step of a run, if the run is that long, and says whether all is well.
    #[inline(always)]
    fn try_step(&mut self, op: Option<&Op>, here: &mut Frame, left: &mut u64) -> bool {
        let Some(&op) = op else { return true };
        let done = self.step(op, here, None).is_ok();
        here.counter -= u32::from(!done);
        *left -= u64::from(done && op != Op::Return);
        done
    }

    /// One step, by its shortcut.
    #[inline(always)]
    fn step(&mut self, op: Op, here: &mut Frame, io: MaybeIo) -> Done {
        let operand = self.code.shortcuts.get(here.counter as usize).map_or(0, |it| it.operand);
        here.counter += 1;
        match op {
            Op::Get => self.stack.push(self.heap.slots[operand as usize]),
            Op::GetAt => self.stack.push(self.heap.local(here.env, operand)),
            Op::Call => self.call(self.heap.slots[operand as usize], here, io)?,
            Op::CallAt => self.call(self.heap.local(here.env, operand), here, io)?,
            Op::Bind => _ = self.bind(operand, here)?,
            Op::Define => self.heap.slots[here.address() - 1] = self.bind(operand, here)?,
            Op::Thunk => self.thunk(operand, here),
            Op::Return => *here = self.frames.pop().unwrap_or_default(),
            Op::ByName => self.step_by_name(here, io.ok_or(Fault::Host)?)?,
            primitive => self.perform(primitive, here, io)?,
        }
        Ok(())
    }

    /// One step, by its site: this is what Forsp means.
    fn step_by_name(&mut self, here: &mut Frame, io: &mut dyn Io) -> Done {
        match self.code.sites[here.address() - 1].form {
            Form::Datum => self.stack.push(self.heap.slots[here.address() - 1]),
            Form::Thunk(end) => self.thunk(end | BY_NAME, here),
            Form::Word(name) => self.call_word(name, here, io)?,
            form @ (Form::Push(name) | Form::Pop(name)) => {
                self.stack.push(name);
                let word = if form == Form::Push(name) { Value::PUSH } else { Value::POP };
                self.call_word(word, here, io).inspect_err(|_| _ = self.stack.pop())?;
            }
            Form::LoneQuote | Form::Return | Form::Halt => return Err(Fault::LoneQuote),
        }
        Ok(())
    }

    /// **The second rule: an unbound word asks the handler first**, which gets the word, the stack
    /// as a list, and the environment.
    fn call_word(&mut self, name: Value, here: &mut Frame, io: &mut dyn Io) -> Done {
        if let Some(value) = self.heap.lookup(here.env, name) {
            return self.call(value, here, Some(io));
        } else if self.handler == Value::NIL {
            return Err(Fault::Unbound(name));
        }
        let stack = self.stack.iter().fold(Value::NIL, |rest, &it| self.heap.cons(it, rest));
        self.stack.extend([name, stack, here.env]);
        self.call(self.handler, here, Some(io))
    }

    /// Enters a closure, performs a primitive, and pushes anything else.
    #[inline(always)]
    fn call(&mut self, value: Value, here: &mut Frame, io: MaybeIo) -> Done {
        if value.tag() == CLOSURE {
            let next = here.address();
            if self.code.shortcuts[next].op != Op::Return {
                self.frames.push(*here);
            }
            here.caller = if self.is_own(next - 1) { next as u32 - 1 } else { here.caller };
            let [counter, env] = self.heap.cells[value.index()];
            (here.counter, here.env) = (counter.index() as u32, env);
        } else if value.tag() == PRIMITIVE {
            self.perform(value.op(), here, io)?;
        } else {
            self.stack.push(value);
        }
        Ok(())
    }

    #[inline(always)]
    fn thunk(&mut self, end: u32, here: &mut Frame) {
        self.stack.push(self.heap.cell(CLOSURE, Value::small(here.counter.into()), here.env));
        here.counter = end;
    }

    #[inline(always)]
    fn bind(&mut self, name: u32, here: &mut Frame) -> Result<Value, Fault> {
        let value = self.stack.pop().ok_or(Fault::Underflow)?;
        here.env = self.heap.bind(here.env, Value::new(ATOM, name as usize), value);
        Ok(value)
    }

    /// Collects when that has been paid for: the young cells once they outnumber the roots, and all
    /// cells once the old ones have doubled. A run that would keep over 15/16 of its limit is ended,
    /// since it would do little but collect.
    fn make_room(&mut self) -> Done {
        let (old, after_full) = self.survivors;
        let roots = self.stack.len() + self.frames.len() + self.heap.slots.len();
        let stacks = size_of_val(&self.stack[..]) + size_of_val(&self.frames[..]);
        if self.heap.bytes() + stacks > self.heap.limit {
            self.collect(true);
            if self.heap.bytes() + stacks > self.heap.limit - self.heap.limit / 16 {
                return Err(Fault::Memory);
            }
        } else if self.heap.cells.len() > old + NURSERY.max(roots) {
            self.collect(old > 2 * after_full + NURSERY);
        }
        Ok(())
    }

    /// Frees the garbage among the young cells, or if `full` among all.
    pub fn collect(&mut self, full: bool) {
        let mut collection = Collection::new(&self.heap, if full { 0 } else { self.survivors.0 });
        self.roots().for_each(|root| collection.mark(*root));
        collection.compact(&mut self.heap);
        self.roots().for_each(|root| *root = collection.moved(*root));
        let live = self.heap.cells.len();
        self.survivors = (live, if full { live } else { self.survivors.1 });
    }

    fn roots(&mut self) -> impl Iterator<Item = &mut Value> {
        let envs = self.frames.iter_mut().map(|frame| &mut frame.env);
        let values = [&mut self.stack, &mut self.heap.slots, &mut self.kept].into_iter().flatten();
        values.chain(envs).chain([&mut self.here.env, &mut self.handler])
    }
}
