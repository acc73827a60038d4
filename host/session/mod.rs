//! A booted machine with its input and output, which runs code at some level.
//!
//! At level 0 the seed runs the code. At level 1 the seed's stack holds the evaluator's
//! environment and stack, and the seed runs `'code resume`. At level 2 that stack holds the same
//! again, and the seed runs `'('code resume) resume`; and so on.

mod boot;
mod meter;
mod prompt;
#[cfg(test)]
mod tests;

use std::io::Write;
use std::rc::Rc;

use forsp_seed::{Fault, Machine, Value};

use crate::diagnosis::{Scene, hints};
use crate::errors::{Error, Place, Problem};
use crate::job::{Assembler, Assembly, Job, Language, RESUME, Reading};
use crate::library::Kind;
use crate::settings::{Settings, Watch};
use crate::text::{Code, Input, Sources, Viewer};
use crate::world::World;
pub use meter::Meter;

pub struct Session {
    pub settings: Settings,
    pub machine: Machine,
    pub sources: Sources,
    world: World,
    /// The library's documented words, oldest first.
    words: Vec<(Value, Kind)>,
    steps_left: u64,
    /// How many of the levels have their evaluator yet.
    built: u8,
    pub reading: Reading,
    pub meter: Rc<Meter>,
    /// Whether the code is a guest's, whose positions would mean nothing to its program's author.
    is_guest: bool,
    /// Whether code runs on the machine, which at the prompt is one level more.
    resumes_the_machine: bool,
}

impl Session {
    /// Loads the library, with `stdin` for programs to read and `output` for what they print.
    /// [`Session::begin`] comes next.
    pub fn new(settings: Settings, stdin: Input, output: Box<dyn Write>) -> Result<Session, Error> {
        let mut session = Session::unbooted(settings, stdin, output);
        session.load_library()?;
        Ok(session)
    }

    /// A session that can read programs, and not run them.
    pub fn reader(settings: Settings) -> Session {
        Session::unbooted(settings, Input::text("<stdin>", ""), Box::new(std::io::sink()))
    }

    fn unbooted(settings: Settings, stdin: Input, output: Box<dyn Write>) -> Session {
        let mut machine = Machine::new(settings.max_memory);
        let world = World::new(&mut machine.heap, &settings, stdin, output);
        Session {
            settings,
            machine,
            sources: Sources::default(),
            world,
            words: Vec::new(),
            steps_left: u64::MAX,
            built: 0,
            reading: Reading::default(),
            meter: Rc::default(),
            is_guest: false,
            resumes_the_machine: false,
        }
    }

    fn assembler(&mut self) -> Assembler<'_> {
        let Session { settings, machine, sources, reading, .. } = self;
        Assembler { settings, heap: &mut machine.heap, sources, reading }
    }

    /// Reads a job. Text after a program is left for `read`.
    pub fn assemble(&mut self, job: Job) -> Result<Assembly, Error> {
        let assembly = match self.resumes_the_machine {
            true => self.assembler().unvaried(job),
            false => self.assembler().assemble(job),
        };
        self.reading.data.drain(..).rev().for_each(|input| self.world.prepend(input));
        self.world.skipped.append(&mut self.reading.skipped);
        assembly
    }

    /// Makes `program` the next thing to be read, and gives the code of an evaluator that reads it.
    pub fn hand_to(&mut self, evaluator: Input, program: Assembly) -> Result<Assembly, Error> {
        let job = Job { language: Language::Forsp, ..evaluator.into() };
        if program.lends {
            let why = "the machine needs our evaluator, so it cannot run with --evaluator";
            return Err(Problem::Usage(why.into()).into());
        }
        let Assembly { code, lends, .. } = self.assembler().assemble(job)?;
        // An evaluator's file may end with a sample for it to run.
        self.reading.data.clear();
        self.feed(Input::text("<program>", &self.viewer().cut(program.code, usize::MAX)));
        Ok(Assembly { code, lends, ..program })
    }

    /// Runs a first job to its end.
    pub fn run(&mut self, job: Job, watch: &mut Watch<'_>) -> Result<(), Error> {
        let assembly = self.assemble(job)?;
        self.run_assembled(assembly, watch)
    }

    pub fn run_assembled(
        &mut self,
        assembly: Assembly,
        watch: &mut Watch<'_>,
    ) -> Result<(), Error> {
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

    /// Runs a program that begins with `$token`, as a seed does that keeps the contract.
    pub fn run_as_a_seed(&mut self, code: Code) -> Result<(), Error> {
        self.machine.stack.push(self.world.token);
        self.world.spells_numbers = true;
        self.run_assembled(Assembly { code, ..Assembly::default() }, &mut || Ok(()))
    }

    /// Puts `input` ahead of everything else that the program can read.
    pub fn feed(&mut self, input: Input) {
        self.world.prepend(input);
    }

    /// Makes `code` the thing to run, on the stack and with the bindings that earlier code left.
    pub fn start(&mut self, mut code: Code) {
        let heap = &mut self.machine.heap;
        let words = self.resumes_the_machine.then_some(RESUME).into_iter();
        for word in words.chain(std::iter::repeat_n("resume", self.built.into())) {
            let forms = [heap.atom("quote"), code, heap.atom(word)];
            code = heap.list_at(&forms.map(|form| (form, 0)));
        }
        self.world.drop_reply();
        let first = self.machine.sites().len();
        self.machine.load(code);
        for address in first..self.machine.sites().len() {
            if self
                .reading
                .bundled
                .iter()
                .any(|it| it.contains(&self.machine.sites()[address].offset))
            {
                self.machine.add_to_library(address);
            }
        }
    }

    /// Takes at most `steps` steps of the seed, and says whether the code has ended.
    pub fn advance(&mut self, steps: u64) -> Result<bool, Error> {
        let granted = steps.min(self.steps_left);
        let mut left = granted;
        (self.world.printing_steps, self.world.most_printing_steps) = (0, self.steps_left);
        let ended = self.machine.run(&mut self.world, &mut left).map_err(|it| self.explain(it))?;
        let taken = (granted - left).saturating_add(self.world.printing_steps);
        let overdrawn = taken > self.steps_left;
        self.steps_left = self.steps_left.saturating_sub(taken);
        match self.settings.max_steps {
            Some(limit) if overdrawn || !ended && self.steps_left == 0 => {
                Err(self.scene().locate(Problem::Steps(limit).into()))
            }
            _ => Ok(ended),
        }
    }

    /// Runs to the end and flushes the output. `watch` is called every millisecond or so, and may
    /// end the run.
    pub fn finish(&mut self, watch: &mut Watch<'_>) -> Result<(), Error> {
        let mut run = || {
            while !self.advance(1 << 18)? {
                self.meter.sample(self.machine.here.address());
                watch()?;
            }
            Ok(())
        };
        let ending = run();
        self.world.flush().and(ending)
    }

    /// Where each text begins that followed a program and was never read.
    pub fn unread(&mut self) -> Vec<Place> {
        self.world.unread()
    }

    /// Takes the texts that followed the programs, with the places that `unread` would give.
    pub fn data(&mut self) -> Result<(Vec<String>, Vec<Place>), Error> {
        self.world.data(self.settings.max_memory)
    }

    fn explain(&mut self, fault: Fault) -> Error {
        // A request that ended the run is still on the stack, and is no business of the program's.
        let (heap, token) = (&self.machine.heap, self.world.token);
        self.machine.stack.pop_if(|top| heap.items(*top).next() == Some(token));
        let ending = self.world.ending.take();
        self.scene().explain(fault, ending)
    }

    pub fn scene(&self) -> Scene<'_> {
        let Session { machine, sources, settings, .. } = self;
        let (is_self_hosted, is_guest) = (self.built > 0, self.is_guest);
        Scene { machine, viewer: self.viewer(), sources, settings, is_self_hosted, is_guest }
    }

    pub fn viewer(&self) -> Viewer<'_> {
        self.world.viewer(&self.machine.heap)
    }

    /// The program's environment and its stack, top last, while no code is running.
    pub fn state(&self) -> (Value, Vec<Value>) {
        let (mut env, mut stack) = (self.machine.here.env, self.machine.stack.clone());
        for _ in 0..usize::from(self.built) + usize::from(self.resumes_the_machine) {
            let [.., inner_env, inner_stack] = stack[..] else { break };
            (env, stack) = (inner_env, self.machine.heap.items(inner_stack).collect());
            stack.reverse();
        }
        (env, stack)
    }
}
