//! A booted seed with its input and output, which runs code at some level.

use forsp_seed::{Machine, Value};

use crate::read::{
    Assembler, Assembly, Code, Input, Job, Kind, Piece, Reading, Settings, SourceMap, Viewer,
};
use crate::run::{Meter, World, hints, tower};
use crate::system::{Output, Place, Problem, Result};

pub struct Session {
    pub settings: Settings,
    pub machine: Machine,
    pub world: World,
    pub positions: SourceMap,
    pub reading: Reading,
    pub meter: Meter,
    pub(super) steps_left: u64,
    pub(super) levels: Levels,
}

/// What stands between the seed and the code that it is given.
#[derive(Default)]
pub struct Levels {
    /// The documented words of the boot, oldest first.
    pub words: Vec<(Value, Kind)>,
    /// How many of the levels have their evaluator yet.
    pub built: u8,
    /// Whether code runs on the machine, which in the REPL is one level more.
    pub has_machine: bool,
    /// Whether the code is a guest's, whose positions would mean nothing to its program's author.
    pub is_guest: bool,
}

impl Session {
    /// A session that can read programs. To run them, [`Session::boot`] comes next.
    pub fn new(settings: &Settings) -> Session {
        let (settings, mut machine) = (settings.clone(), Machine::new(settings.max_memory));
        let [token, stand_in] = ["token", "stand-in"].map(|it| machine.heap.unique_atom(it));
        let world = World { token, stand_in, settings: settings.clone(), ..World::default() };
        let ((positions, reading, meter, levels), steps_left) = (Default::default(), u64::MAX);
        Session { settings, machine, world, positions, reading, meter, steps_left, levels }
    }

    /// The same, with `stdin` for programs to read and `output` for what they print.
    pub fn with(mut self, stdin: Input, output: Output) -> Session {
        (self.world.stdin, self.world.output) = (stdin, output);
        self
    }

    pub fn assembler(&mut self) -> Assembler<'_> {
        let Session { settings, machine, positions, reading, .. } = self;
        Assembler { settings, heap: &mut machine.heap, positions, reading }
    }

    /// Reads the kit's module that owns `path`.
    pub fn module(&mut self, path: &str) -> Result<Code> {
        Ok(self.assembler().module(path)?.code(&mut self.machine.heap))
    }

    /// Reads a job. What follows a program is left for `read`.
    pub fn assemble(&mut self, job: Job) -> Result<Assembly> {
        let assembly = match self.levels.has_machine {
            true => self.assembler().unvaried(job),
            false => self.assembler().assemble(job),
        };
        self.world.data.extend(self.reading.data.drain(..).rev());
        assembly
    }

    /// Makes `program` the next thing to be read, and gives the code of an evaluator that reads it.
    pub fn hand_to(&mut self, evaluator: Input, program: Assembly) -> Result<Assembly> {
        if program.lends {
            return Err(usage!("the machine needs our evaluator, so it cannot use --evaluator"));
        }
        let job = Job { programs: vec![evaluator], ..Job::default() };
        let Assembly { code, lends, .. } = self.assembler().assemble(job)?;
        // An evaluator's file may end with a sample for it to run.
        self.reading.data.clear();
        let source = self.viewer().cut(program.code, usize::MAX);
        self.world.data.push(Input::new("<program>", &source));
        Ok(Assembly { code, lends, ..program })
    }

    /// Runs the first code of the session to its end.
    pub fn run(&mut self, assembly: Assembly) -> Result {
        self.begin(assembly)?;
        let hint = self.reading.code_as_data.as_ref().map(hints::code_as_data);
        self.finish().map_err(|error| match error.problem() {
            Problem::Unbound(word) if hint.is_none() && error.0.hint.is_none() => {
                let list = self.reading.idle_list(Some(word));
                error.with_hint(list.as_ref().map(hints::idle_list))
            }
            _ => error.with_hint(hint),
        })
    }

    /// Makes `code` the thing to run, on the stack and with the bindings that earlier code left.
    pub fn start(&mut self, code: Code) {
        let Session { machine, reading, levels, .. } = self;
        let code = tower::handed_up(&mut machine.heap, code, levels.built, levels.has_machine);
        let first = machine.sites().len();
        self.world.reply = None;
        machine.load(code);
        for address in first..machine.sites().len() {
            if reading.bundled.iter().any(|it| it.contains(&machine.sites()[address].offset)) {
                machine.add_to_library(address);
            }
        }
    }

    /// Runs generated code to its end.
    pub(super) fn run_piece(&mut self, piece: Piece) -> Result {
        let code = piece.code(&mut self.machine.heap);
        self.start(code);
        self.finish()
    }

    pub(super) fn run_words(&mut self, words: &str) -> Result {
        let piece = Piece::of(&mut self.machine.heap, words);
        self.run_piece(piece)
    }

    /// Takes at most `steps` steps of the seed, and says whether the code has ended.
    pub fn advance(&mut self, steps: u64) -> Result<bool> {
        self.world.deadline.check()?;
        let granted = steps.min(self.steps_left);
        let mut left = granted;
        self.world.spare_steps = self.steps_left;
        let ended = self.machine.run(&mut self.world, &mut left).map_err(|it| self.explain(it))?;
        let taken = (granted - left).saturating_add(self.steps_left - self.world.spare_steps);
        let overdrawn = taken > self.steps_left;
        self.steps_left = self.steps_left.saturating_sub(taken);
        let limit = self.settings.max_steps.filter(|_| overdrawn || !ended && self.steps_left == 0);
        limit.map_or(Ok(ended), |limit| Err(self.locate(Problem::Steps(limit).into())))
    }

    /// Runs to the end and flushes the output.
    pub fn finish(&mut self) -> Result {
        let ending = loop {
            match self.advance(1 << 18) {
                Ok(false) => self.meter.sample(self.machine.here.address()),
                ending => break ending.map(drop),
            }
        };
        self.world.output.flush().and(ending)
    }

    /// Drops what followed the programs and was never read, and says where each such part begins.
    pub fn unread(&mut self) -> Vec<Place> {
        let data = self.world.data.drain(..).rev().filter_map(|input| input.unread());
        self.reading.skipped.drain(..).chain(data).collect()
    }

    /// Takes all that follows the programs, with the places that `unread` would give.
    pub fn data(&mut self) -> Result<(Vec<String>, Vec<Place>)> {
        let (mut data, mut places) = (Vec::new(), std::mem::take(&mut self.reading.skipped));
        for mut input in self.world.data.drain(..).rev() {
            places.extend(input.unread());
            data.push(input.rest(usize::MAX, self.settings.max_memory)?.to_owned());
        }
        Ok((data, places))
    }

    pub fn viewer(&self) -> Viewer<'_> {
        self.world.viewer(&self.machine.heap)
    }

    /// The program's environment and its stack, top last, while no code is running.
    pub fn state(&self) -> (Value, Vec<Value>) {
        let (mut env, mut stack) = (self.machine.here.env, self.machine.stack.clone());
        for _ in 0..usize::from(self.levels.built) + usize::from(self.levels.has_machine) {
            let [.., inner_env, inner_stack] = stack[..] else { break };
            (env, stack) = (inner_env, self.machine.heap.items(inner_stack).collect());
            stack.reverse();
        }
        (env, stack)
    }
}

#[cfg(test)]
#[path = "../../tests/unit/session.rs"]
mod tests;
