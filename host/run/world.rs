//! What `read` and `print` reach.

use std::fmt;
use std::io::Write;

use forsp_seed::{Fault, Heap, Io, Reader, Value};

use crate::read::{Input, Settings, Viewer};
use crate::system::{Error, Problem, Result};

/// The answer to a request. It is built when `read` asks for it, since cells move in between.
pub type Reply = Box<dyn FnOnce(&mut Heap) -> Result<Value>>;

/// How many bytes of a value its `print` or `write` pays for. Each further one is a step, since a value
/// that shares its parts can be far longer than it was slow to make.
const FREE_BYTES: u64 = 1000;

pub struct World {
    /// A printed list that starts with this atom is a request.
    pub token: Value,
    pub stand_in: Value,
    pub settings: Settings,
    /// What is still to be read, the next last: standard input, then what follows the programs.
    pub inputs: Vec<Input>,
    pub output: Box<dyn Write>,
    /// Whether `spelling` takes a number, as a seed's does and the prelude's does not.
    pub spells_numbers: bool,
    /// The steps that printing may still take beyond its own.
    pub spare_steps: u64,
    /// Why the run was ended from here.
    pub ending: Option<Error>,
    pub reply: Option<Reply>,
    reader: Reader,
}

impl World {
    /// A world with no input, which drops its output.
    pub fn new(heap: &mut Heap, settings: &Settings) -> World {
        let [token, stand_in] = ["token", "stand-in"].map(|it| heap.unique_atom(it));
        let (inputs, output) = (vec![Input::default()], Box::new(std::io::sink()));
        let (spells_numbers, spare_steps, ending, reply, reader) = Default::default();
        let settings = settings.clone();
        World {
            token,
            stand_in,
            settings,
            inputs,
            output,
            spells_numbers,
            spare_steps,
            ending,
            reply,
            reader,
        }
    }

    pub fn viewer<'a>(&self, heap: &'a Heap) -> Viewer<'a> {
        Viewer { heap, stand_in: self.stand_in }
    }

    /// Drops all that is left to read, for another standard input.
    pub fn start_over(&mut self, stdin: Input) {
        (self.inputs, self.reader) = (vec![stdin], Reader::default());
    }

    /// Takes something from the first input that still has it.
    fn next<T>(
        &mut self,
        mut take: impl FnMut(&mut Input, &mut Reader, &mut dyn Write) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        while let Some(input) = self.inputs.last_mut() {
            input.forget();
            match take(input, &mut self.reader, &mut self.output)? {
                None if self.inputs.len() > 1 => self.inputs.pop(),
                taken => return Ok(taken),
            };
        }
        Ok(None)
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

    pub fn write_text(&mut self, text: &str) -> Result {
        add(&mut self.output, text)
    }

    fn end(&mut self, error: Error) -> Fault {
        self.ending = Some(error);
        Fault::Host
    }
}

impl Io for World {
    fn read(&mut self, heap: &mut Heap) -> Result<Value, Fault> {
        let value = match self.reply.take() {
            Some(reply) => reply(heap),
            None => {
                self.next(|input, reader, output| input.form(reader, heap, 0, output)).and_then(
                    |form| Ok(form.ok_or_else(|| Problem::Io("nothing is left to read".into()))?.0),
                )
            }
        };
        value.map_err(|error| self.end(error))
    }

    fn print(&mut self, heap: &mut Heap, value: Value) -> Result<(), Fault> {
        let done = match heap.as_pair(value) {
            Some([first, request]) if first == self.token => {
                self.serve(heap, request).map(|reply| self.reply = reply)
            }
            _ => self.write(heap, value).and_then(|()| self.write_text("\n")),
        };
        done.map_err(|error| self.end(error))
    }
}

fn add(output: &mut dyn Write, text: &str) -> Result {
    output.write_all(text.as_bytes()).map_err(|cause| Problem::unwritable(&cause).into())
}

/// The output as the seed's printer sees it.
struct Sink<'a> {
    output: &'a mut dyn Write,
    /// In bytes.
    room: u64,
    result: Result,
}

impl fmt::Write for Sink<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.result = match self.room.checked_sub(text.len() as u64) {
            Some(room) => add(self.output, text).map(|()| self.room = room),
            // The session knows the limit.
            None => Err(Problem::Steps(0).into()),
        };
        self.result.as_ref().map_err(|_| fmt::Error).copied()
    }
}
