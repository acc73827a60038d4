//! The evaluator: a stack of values, a stack of frames, and a loop.

use crate::code::{BY_NAME, Code, Shortcut, address};
use crate::heap::Collection;
use crate::primitives::Done;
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
    pub library_end: u32,
    code: Code,
    /// The number of cells that survived the last collection, and the last full one.
    survivors: (usize, usize),
}

impl Machine {
    /// A machine that knows the ten primitives and may hold `limit` bytes.
    pub fn new(limit: usize) -> Machine {
        let mut machine = Machine { heap: Heap::new(limit), ..Machine::default() };
        for (name, primitive) in PRIMITIVES.into_iter().rev() {
            let name = machine.heap.atom(name);
            machine.here.env = machine.heap.bind(machine.here.env, name, primitive.value());
        }
        machine.load(Value::NIL);
        machine
    }

    /// Makes the list `program` the thing to run, on the present stack and environment.
    pub fn load(&mut self, program: Value) {
        self.frames.clear();
        self.here.counter = self.code.load(&mut self.heap, program, self.here.env);
        self.here.caller = 0;
    }

    /// All the code loaded so far, by address.
    pub fn sites(&self) -> &[Site] {
        &self.code.sites
    }

    /// Runs until the program ends (`true`) or `steps` is used up (`false`).
    pub fn run(&mut self, io: &mut dyn Io, steps: &mut u64) -> Result<bool, Fault> {
        while self.code.sites[self.here.address()].form != Form::Halt {
            if *steps == 0 {
                return Ok(false);
            }
            self.make_room()?;
            *steps -= self.burst(io, BURST.min(*steps))?;
        }
        Ok(true)
    }

    /// Takes at most `most` steps and says how many. Returning from a body is not a step.
    fn burst(&mut self, io: &mut dyn Io, most: u64) -> Result<u64, Fault> {
        let (mut here, mut left) = (self.here, most);
        let outcome = loop {
            let shortcut = self.code.shortcuts.get(here.counter as usize).copied();
            let form = |machine: &Machine| machine.code.sites[here.address()].form;
            let done = match shortcut.unwrap_or(Shortcut::None) {
                Shortcut::Return => {
                    here = self.frames.pop().unwrap_or_default();
                    continue;
                }
                Shortcut::None if form(self) == Form::Return => {
                    here = self.frames.pop().unwrap_or_default();
                    continue;
                }
                _ if left == 0 => break Ok(most),
                Shortcut::None if form(self) == Form::Halt => break Ok(most - left),
                shortcut => self.step(shortcut, &mut here, io),
            };
            left -= 1;
            if let Err(fault) = done {
                here.counter -= 1;
                break Err(fault);
            }
        };
        self.here = here;
        outcome
    }

    /// One step, by its shortcut.
    #[inline(always)]
    fn step(&mut self, shortcut: Shortcut, here: &mut Frame, io: &mut dyn Io) -> Done {
        here.counter += 1;
        match shortcut {
            Shortcut::Get(slot) => self.stack.push(self.heap.slots[slot as usize]),
            Shortcut::GetAt(distance) => self.stack.push(self.local(here.env, distance)),
            Shortcut::Call(slot) => self.call(self.heap.slots[slot as usize], here, io)?,
            Shortcut::CallAt(distance) => self.call(self.local(here.env, distance), here, io)?,
            Shortcut::Primitive(primitive) => self.perform(primitive, here, io)?,
            Shortcut::Bind(name) => _ = self.bind(name, here)?,
            Shortcut::Define(name) => {
                self.heap.slots[here.address() - 1] = self.bind(name, here)?
            }
            Shortcut::Thunk(end) => self.thunk(end, here),
            Shortcut::Return | Shortcut::None => {
                self.here = *here;
                let done = self.step_by_name(io);
                *here = self.here;
                done?;
            }
        }
        Ok(())
    }

    /// One step, by its site: this is what Forsp means.
    #[cold]
    fn step_by_name(&mut self, io: &mut dyn Io) -> Done {
        let mut here = self.here;
        match self.code.sites[here.address() - 1].form {
            Form::Datum => self.stack.push(self.heap.slots[here.address() - 1]),
            Form::Thunk(end) => self.thunk(end | BY_NAME, &mut here),
            Form::Word(name) => self.call_word(name, &mut here, io)?,
            form @ (Form::Push(name) | Form::Pop(name)) => {
                self.stack.push(name);
                let word = if form == Form::Push(name) { Value::PUSH } else { Value::POP };
                self.call_word(word, &mut here, io).inspect_err(|_| _ = self.stack.pop())?;
            }
            Form::LoneQuote | Form::Return | Form::Halt => return Err(Fault::LoneQuote),
        }
        self.here = here;
        Ok(())
    }

    /// **The second rule: an unbound word asks the handler first**, which gets the word, the stack
    /// as a list, and the environment.
    fn call_word(&mut self, name: Value, here: &mut Frame, io: &mut dyn Io) -> Done {
        let value = match self.heap.lookup(here.env, name) {
            Some(value) => value,
            None if self.handler == Value::NIL => return Err(Fault::Unbound(name)),
            None => {
                let stack =
                    self.stack.iter().fold(Value::NIL, |rest, &it| self.heap.cons(it, rest));
                self.stack.extend([name, stack, here.env]);
                self.handler
            }
        };
        self.call(value, here, io)
    }

    /// Enters a closure, performs a primitive, and pushes anything else.
    #[inline(always)]
    fn call(&mut self, value: Value, here: &mut Frame, io: &mut dyn Io) -> Done {
        if value.tag() == CLOSURE {
            let next = here.address();
            if !matches!(self.code.shortcuts[next], Shortcut::Return) {
                self.frames.push(*here);
            }
            if next as u32 > self.library_end {
                here.caller = next as u32 - 1;
            }
            let [counter, env] = self.heap.cells[value.index()];
            (here.counter, here.env) = (counter.index() as u32, env);
        } else if value.tag() == PRIMITIVE {
            self.perform(PRIMITIVES[value.index()].1, here, io)?;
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

    /// The value `distance` bindings down. A binding is the cell just before its link: `Heap::bind`
    /// makes them together, and the collector keeps cells in order.
    #[inline(always)]
    fn local(&self, env: Value, distance: u32) -> Value {
        let link = (0..distance).fold(env, |link, _| self.heap.cells[link.index()][1]);
        self.heap.cells[link.index() - 1][1]
    }

    /// The bytes in use, garbage included.
    fn bytes(&self) -> usize {
        self.heap.bytes() + size_of_val(&self.stack[..]) + size_of_val(&self.frames[..])
    }

    /// Collects when that has been paid for: the young cells once they outnumber the roots, and all
    /// cells once the old ones have doubled. A run that would keep over 15/16 of its limit is ended,
    /// since it would do little but collect.
    fn make_room(&mut self) -> Done {
        let (old, after_full) = self.survivors;
        let roots = self.stack.len() + self.frames.len() + self.heap.slots.len();
        if self.bytes() > self.heap.limit {
            self.collect(true);
            if self.bytes() > self.heap.limit - self.heap.limit / 16 {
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
