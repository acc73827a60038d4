//! What `read` and `print` reach.

use std::fmt;

use forsp_seed::{Fault, Heap, Io, Reader, Value};

use crate::read::{Input, Settings, Viewer};
use crate::system::{Deadline, Error, Output, Problem, Result};

/// The answer to a request. It is built when `read` asks for it, since cells move in between.
pub type Reply = Box<dyn FnOnce(&mut Heap) -> Result<Value>>;

/// How many bytes of a value its `print` or `write` pays for. Each further one is a step, since a value
/// that shares its parts can be far longer than it was slow to make.
const FREE_BYTES: u64 = 1000;

#[derive(Default)]
pub struct World {
    /// A printed list that starts with this atom is a request.
    pub token: Value,
    pub stand_in: Value,
    pub settings: Settings,
    /// What follows the programs, the next last. It is read before standard input.
    pub data: Vec<Input>,
    pub stdin: Input,
    pub reader: Reader,
    pub output: Output,
    pub deadline: Deadline,
    /// Whether `spelling` takes a number, as a seed's does and the prelude's does not.
    pub spells_numbers: bool,
    /// The steps that printing may still take beyond its own.
    pub spare_steps: u64,
    /// Why the run was ended from here.
    pub ending: Option<Error>,
    pub reply: Option<Reply>,
}

impl World {
    pub fn viewer<'a>(&self, heap: &'a Heap) -> Viewer<'a> {
        Viewer { heap, stand_in: Some(self.stand_in) }
    }

    /// Takes something from the first input that still has it.
    fn next<T>(
        &mut self,
        mut take: impl FnMut(&mut Input, &mut Reader, &mut Output) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        loop {
            let input = self.data.last_mut().unwrap_or(&mut self.stdin);
            input.forget();
            match take(input, &mut self.reader, &mut self.output)? {
                None if self.data.pop().is_some() => {}
                taken => return Ok(taken),
            }
        }
    }

    /// The next character of the input, if it passes `wanted`.
    pub fn next_char(&mut self, wanted: fn(char) -> bool) -> Result<Option<char>> {
        let next = self.next(|input, _, output| {
            let next = input.peek(output, usize::MAX)?;
            input.at += next.filter(|&c| wanted(c)).map_or(0, char::len_utf8);
            Ok(next)
        })?;
        Ok(next.filter(|&c| wanted(c)))
    }

    pub fn write(&mut self, heap: &Heap, value: Value) -> Result {
        let (viewer, room) = (self.viewer(heap), self.spare_steps.saturating_add(FREE_BYTES));
        let mut sink = Sink { output: &mut self.output, room, result: Ok(()) };
        _ = viewer.print(value, &mut sink);
        self.spare_steps = self.spare_steps.min(sink.room);
        sink.result
    }

    fn end(&mut self, error: Error) -> Fault {
        self.ending = Some(error);
        Fault::Host
    }
}

impl Io for World {
    fn read(&mut self, heap: &mut Heap) -> Result<Value, Fault> {
        let none = || Problem::Io("nothing is left to read".into());
        let value = self.reply.take().map(|reply| reply(heap)).unwrap_or_else(|| {
            let form = self.next(|input, reader, output| input.form(reader, heap, 0, output))?;
            Ok(form.ok_or_else(none)?.0)
        });
        value.map_err(|error| self.end(error))
    }

    fn print(&mut self, heap: &mut Heap, value: Value) -> Result<(), Fault> {
        let done = match heap.as_pair(value) {
            Some([it, rest]) if it == self.token => {
                self.serve(heap, rest).map(|it| self.reply = it)
            }
            _ => self.write(heap, value).and_then(|()| self.output.add("\n")),
        };
        done.map_err(|error| self.end(error))
    }
}

/// The output as the seed's printer sees it.
struct Sink<'a> {
    output: &'a mut Output,
    /// In bytes.
    room: u64,
    result: Result,
}

impl fmt::Write for Sink<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.result = match self.room.checked_sub(text.len() as u64) {
            Some(room) => self.output.add(text).map(|()| self.room = room),
            // The session knows the limit.
            None => Err(Problem::Steps(0).into()),
        };
        self.result.as_ref().map_err(|_| fmt::Error).copied()
    }
}
