//! A booted seed with its input and output, which runs code at some level.

use std::io::Write;

use forsp_seed::Machine;
use forsp_seed::Value;

use crate::read::{
    Assembler, Assembly, Code, Input, Job, Kind, Piece, Reading, Settings, SourceMap, Viewer,
};
use crate::run::{Meter, World, hints, tower};
use crate::system::{Error, Place, Problem, Result, Watch, put};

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
    /// A session that can read programs, and not run them.
    pub fn reader(settings: &Settings) -> Session {
        let (settings, mut machine) = (settings.clone(), Machine::new(settings.max_memory));
        let (world, steps_left) = (World::new(&mut machine.heap, &settings), u64::MAX);
        let (positions, reading, meter, levels) = Default::default();
        Session { settings, machine, world, positions, reading, meter, steps_left, levels }
    }

    /// Boots, with `stdin` for programs to read and `output` for what they print.
    /// [`Session::begin`] comes next.
    pub fn new(settings: &Settings, stdin: Input, output: impl Write + 'static) -> Result<Session> {
        let mut session = Session::reader(settings);
        session.world.start_over(stdin);
        session.world.output = Box::new(output);
        session.boot().map(|()| session)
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
        self.world.inputs.extend(self.reading.data.drain(..).rev());
        assembly
    }

    /// Makes `program` the next thing to be read, and gives the code of an evaluator that reads it.
    pub fn hand_to(&mut self, evaluator: Input, program: Assembly) -> Result<Assembly> {
        if program.lends {
            return Err(Error::usage(
                "the machine needs our evaluator, so it cannot run with --evaluator",
            ));
        }
        let job = Job { programs: vec![evaluator], ..Job::default() };
        let Assembly { code, lends, .. } = self.assembler().assemble(job)?;
        // An evaluator's file may end with a sample for it to run.
        self.reading.data.clear();
        self.world
            .inputs
            .push(Input::new("<program>", &self.viewer().cut(program.code, usize::MAX)));
        Ok(Assembly { code, lends, ..program })
    }

    /// Runs the first code of the session to its end.
    pub fn run(&mut self, assembly: Assembly, watch: &mut Watch) -> Result {
        self.begin(assembly, watch)?;
        let hint = self.reading.code_as_data.as_ref().map(hints::code_as_data);
        self.finish(watch).map_err(|error| match error.problem() {
            Problem::Unbound(word) if hint.is_none() && !error.has_hint() => {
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
    pub(super) fn run_piece(&mut self, piece: Piece, watch: &mut Watch) -> Result {
        let code = piece.code(&mut self.machine.heap);
        self.start(code);
        self.finish(watch)
    }

    pub(super) fn run_words(&mut self, words: &str, watch: &mut Watch) -> Result {
        let piece = Piece::of(&mut self.machine.heap, words);
        self.run_piece(piece, watch)
    }

    /// Takes at most `steps` steps of the seed, and says whether the code has ended.
    pub fn advance(&mut self, steps: u64) -> Result<bool> {
        let granted = steps.min(self.steps_left);
        let mut left = granted;
        self.world.spare_steps = self.steps_left;
        let ended = self.machine.run(&mut self.world, &mut left).map_err(|it| self.explain(it))?;
        let taken = (granted - left).saturating_add(self.steps_left - self.world.spare_steps);
        let overdrawn = taken > self.steps_left;
        self.steps_left = self.steps_left.saturating_sub(taken);
        match self.settings.max_steps {
            Some(limit) if overdrawn || !ended && self.steps_left == 0 => {
                Err(self.locate(Problem::Steps(limit).into()))
            }
            _ => Ok(ended),
        }
    }

    /// Runs to the end and flushes the output. `watch` is called every millisecond or so, and may
    /// end the run.
    pub fn finish(&mut self, watch: &mut Watch) -> Result {
        let mut run = || {
            while !self.advance(1 << 18)? {
                self.meter.sample(self.machine.here.address());
                watch()?;
            }
            Ok(())
        };
        let ending = run();
        put(&mut self.world.output, "").and(ending)
    }

    /// Drops what followed the programs and was never read, and says where each such part begins.
    pub fn unread(&mut self) -> Vec<Place> {
        let data = self.world.inputs.drain(1..).rev().filter_map(|input| input.unread());
        self.reading.skipped.drain(..).chain(data).collect()
    }

    /// Takes all that follows the programs, with the places that `unread` would give.
    pub fn data(&mut self) -> Result<(Vec<String>, Vec<Place>)> {
        let (mut data, mut places) = (Vec::new(), std::mem::take(&mut self.reading.skipped));
        for mut input in self.world.inputs.drain(1..).rev() {
            places.extend(input.unread());
            data.push(input.rest(self.settings.max_memory)?.to_owned());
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
