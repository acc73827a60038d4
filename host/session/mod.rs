//! A booted machine with its input and output, which runs code at some level.
//!
//! At level 0 the seed runs the code. At level 1 the seed's stack holds the evaluator's
//! environment and stack, and the seed runs `'code resume`. At level 2 that stack holds the same
//! again, and the seed runs `'('code resume) resume`; and so on.

mod boot;
mod diagnosis;
pub mod hints;
mod imports;
mod job;
mod meter;
mod piece;
mod prompt;
mod requests;
#[cfg(test)]
mod tests;
mod world;

use std::io::Write;
use std::rc::Rc;
use std::sync::Arc;

use forsp_seed::{Machine, Value};

use crate::errors::{Error, Problem};
use crate::library::{Kind, Library};
use crate::text::{Code, Input, Place, Sources, Viewer};
use imports::Libraries;
pub use job::{Assembly, Job, Language};
pub use meter::Meter;
use world::World;

/// How to run.
#[derive(Clone)]
pub struct Settings {
    pub library: Arc<Library>,
    pub level: u8,
    /// Whether programs see the prelude, or the ten primitives alone.
    pub prelude: bool,
    pub max_memory: usize,
    /// In steps of the seed, counted from the end of the boot.
    pub max_steps: Option<u64>,
    pub allow_files: bool,
}

impl Settings {
    pub const DEFAULT_MEMORY: usize = 1 << 30;

    /// The word that gives the top evaluator its environment. `internal` is as in [`Assembly`].
    pub fn top_env(&self, internal: bool) -> &'static str {
        match (internal, self.prelude) {
            (true, _) => "library-env",
            (false, true) => "base-env",
            (false, false) => "seed-env",
        }
    }
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            library: Library::embedded(),
            level: 0,
            prelude: true,
            max_memory: Settings::DEFAULT_MEMORY,
            max_steps: None,
            allow_files: false,
        }
    }
}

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
    /// Where data after a program looks like the rest of a definition.
    pub code_as_data: Option<Place>,
    pub meter: Rc<Meter>,
    pub libraries: Libraries,
    /// If it is set, an assembly has its text, with this after each file of a guest.
    pub keeps_text: Option<&'static str>,
    /// Whether a program gets its arguments with its first `read`, and not as a constant.
    pub reads_args: bool,
    /// Whether the code is a guest's, whose positions would mean nothing to its program's author.
    is_guest: bool,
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
            code_as_data: None,
            meter: Rc::default(),
            libraries: Libraries::default(),
            keeps_text: None,
            reads_args: false,
            is_guest: false,
        }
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
        let hint = self.code_as_data.as_ref().map(hints::code_as_data);
        self.finish(watch).map_err(|error| error.with_hint(hint))
    }

    /// Puts `input` ahead of everything else that the program can read.
    pub fn feed(&mut self, input: Input) {
        self.world.prepend(input);
    }

    /// Makes `code` the thing to run, on the stack and with the bindings that earlier code left.
    pub fn start(&mut self, mut code: Code) {
        let heap = &mut self.machine.heap;
        for _ in 0..self.built {
            let forms = [heap.atom("quote"), code, heap.atom("resume")];
            code = heap.list_at(&forms.map(|form| (form, 0)));
        }
        self.world.drop_reply();
        self.machine.load(code);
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
                Err(self.locate(Problem::Steps(limit).into()))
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

    pub fn viewer(&self) -> Viewer<'_> {
        self.world.viewer(&self.machine.heap)
    }

    /// The program's environment and its stack, top last, while no code is running.
    pub fn state(&self) -> (Value, Vec<Value>) {
        let (mut env, mut stack) = (self.machine.here.env, self.machine.stack.clone());
        for _ in 0..self.built {
            let [.., inner_env, inner_stack] = stack[..] else { break };
            (env, stack) = (inner_env, self.machine.heap.items(inner_stack).collect());
            stack.reverse();
        }
        (env, stack)
    }
}

/// Something that looks in on a run from time to time.
pub type Watch<'a> = dyn FnMut() -> Result<(), Error> + 'a;
