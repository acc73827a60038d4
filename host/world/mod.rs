//! What `read` and `print` reach.

mod requests;

use std::fmt;
use std::io::Write;
use std::sync::Arc;

use forsp_seed::{Fault, Heap, Io, Reader, Value};

use crate::errors::{Error, Place, Problem};
use crate::library::Library;
use crate::settings::Settings;
use crate::text::{Input, Viewer};

/// The answer to a request. It is built when `read` asks for it, since cells move in between.
pub type Reply = Box<dyn FnOnce(&mut Heap) -> Result<Value, Error>>;

/// How many bytes of a value its `print` or `write` pays for. Each further one is a step, since a value
/// that shares its parts can be far longer than it was slow to make.
const FREE_BYTES: u64 = 1000;

pub struct World {
    /// A printed list that starts with this atom is a request.
    pub token: Value,
    pub stand_in: Value,
    pub library: Arc<Library>,
    pub allow_files: bool,
    /// Whether `spelling` takes a number, as a seed's does and the prelude's does not.
    pub spells_numbers: bool,
    pub output: Box<dyn Write>,
    /// Why the run was ended from here.
    pub ending: Option<Error>,
    /// Where text begins that no program could have read.
    pub skipped: Vec<Place>,
    /// The steps that printing has taken beyond its own, and the most that it may.
    pub printing_steps: u64,
    pub most_printing_steps: u64,
    reply: Option<Reply>,
    reader: Reader,
    /// What is still to be read, the next last: standard input, then the text after the program.
    inputs: Vec<Input>,
}

impl World {
    pub fn new(
        heap: &mut Heap,
        settings: &Settings,
        stdin: Input,
        output: Box<dyn Write>,
    ) -> World {
        World {
            token: heap.unique_atom("token"),
            stand_in: heap.unique_atom("stand-in"),
            library: settings.library.clone(),
            allow_files: settings.allow_files,
            spells_numbers: false,
            output,
            ending: None,
            skipped: Vec::new(),
            printing_steps: 0,
            most_printing_steps: u64::MAX,
            reply: None,
            reader: Reader::default(),
            inputs: vec![stdin],
        }
    }

    pub fn viewer<'a>(&self, heap: &'a Heap) -> Viewer<'a> {
        Viewer { heap, stand_in: self.stand_in }
    }

    pub fn prepend(&mut self, input: Input) {
        self.inputs.push(input);
    }

    /// Drops all that is left to read, for another standard input.
    pub fn start_over(&mut self, stdin: Input) {
        (self.inputs, self.reader) = (vec![stdin], Reader::default());
    }

    pub fn has_read(&self) -> bool {
        self.inputs[0].at > 0
    }

    pub fn drop_reply(&mut self) {
        self.reply = None;
    }

    /// Where each text after a program begins that has not been read, which is then dropped.
    pub fn unread(&mut self) -> Vec<Place> {
        let data = self.inputs.drain(1..).rev().filter_map(|input| input.unread());
        self.skipped.drain(..).chain(data).collect()
    }

    /// All that follows the programs, and what `unread` would give.
    pub fn data(&mut self, limit: usize) -> Result<(Vec<String>, Vec<Place>), Error> {
        let (mut texts, mut places) = (Vec::new(), std::mem::take(&mut self.skipped));
        for mut input in self.inputs.drain(1..).rev() {
            places.extend(input.unread());
            texts.push(input.rest(limit)?.to_owned());
        }
        Ok((texts, places))
    }

    /// Takes something from the first input that still has it.
    fn next<T>(
        &mut self,
        mut take: impl FnMut(&mut Input, &mut Reader, &mut dyn Write) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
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
    pub fn next_char(&mut self, wanted: fn(char) -> bool) -> Result<Option<char>, Error> {
        let next = self.next(|input, _, output| {
            let next = input.peek(output, usize::MAX)?;
            input.at += next.filter(|&c| wanted(c)).map_or(0, char::len_utf8);
            Ok(next)
        })?;
        Ok(next.filter(|&c| wanted(c)))
    }

    pub fn write(&mut self, heap: &Heap, value: Value) -> Result<(), Error> {
        let viewer = self.viewer(heap);
        let room = (self.most_printing_steps - self.printing_steps).saturating_add(FREE_BYTES);
        let mut sink = Sink { output: &mut self.output, room, result: Ok(()) };
        _ = viewer.print(value, &mut sink);
        self.printing_steps += (room - sink.room).saturating_sub(FREE_BYTES);
        sink.result
    }

    pub fn write_text(&mut self, text: &str) -> Result<(), Error> {
        put(&mut self.output, text)
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        self.output.flush().map_err(|cause| Problem::unwritable(&cause).into())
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
            None => self
                .next(|input, reader, output| input.form(reader, heap, 0, output))
                .and_then(|form| Ok(form.ok_or(Problem::EndOfInput)?.0)),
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

fn put(output: &mut dyn Write, text: &str) -> Result<(), Error> {
    output.write_all(text.as_bytes()).map_err(|cause| Problem::unwritable(&cause).into())
}

/// The output as the seed's printer sees it.
struct Sink<'a> {
    output: &'a mut dyn Write,
    /// In bytes.
    room: u64,
    result: Result<(), Error>,
}

impl fmt::Write for Sink<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.result = match self.room.checked_sub(text.len() as u64) {
            Some(room) => put(self.output, text).map(|()| self.room = room),
            // The session knows the limit.
            None => Err(Problem::Steps(0).into()),
        };
        self.result.as_ref().map_err(|_| fmt::Error).copied()
    }
}
