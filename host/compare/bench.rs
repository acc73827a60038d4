//! Runs a program on an engine, within limits, and keeps what it did.

use std::fmt;
use std::time::{Duration, Instant};

use super::{Ending, Outcome, Replay};
use crate::capture::Capture;
use crate::compile::{Executable, Plan};
use crate::errors::{Error, Problem};
use crate::link::{Seed, link};
use crate::session::{Job, Session, Settings, Watch};
use crate::text::Input;

/// What parts a message from the notes below it.
const NOTES: &str = " |\n = note: ";

/// The least time that building the evaluator gets, when a level is run again. It is done only once.
const EVALUATOR_BUILD: Duration = Duration::from_secs(30);

/// A program that can be read any number of times.
#[derive(Clone)]
pub struct Text {
    pub name: String,
    pub text: String,
    /// What runs before it.
    pub loads: Vec<Text>,
    /// These two are as in [`Input`].
    pub has_literals: bool,
    pub has_data: bool,
    /// Whether it may use the library's internal words, which only a level allows.
    pub internal: bool,
}

impl Text {
    pub fn new(name: &str, text: &str) -> Text {
        let (name, text) = (name.into(), text.into());
        Text { name, text, loads: Vec::new(), has_literals: false, has_data: true, internal: false }
    }

    pub fn input(&self) -> Input {
        let mut input = Input::text(&self.name, &self.text);
        (input.has_literals, input.has_data) = (self.has_literals, self.has_data);
        input
    }

    pub fn job(&self) -> Job {
        let programs = self.loads.iter().chain([self]).map(Text::input).collect();
        Job { programs, ..self.input().into() }
    }
}

/// A way to run a program.
#[derive(Clone)]
pub enum Engine {
    /// So many of our evaluators.
    Level(u8),
    /// So many copies of someone's own evaluator, each of which takes the next with `read`.
    Evaluator(u8, Text),
    /// The compiled program, or above level 0 a tower whose lowest evaluator is compiled.
    Compiled(u8),
    /// The linked program, on someone's own seed.
    Seed(Seed),
}

impl fmt::Display for Engine {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Engine::Level(level) => write!(out, "level {level}"),
            Engine::Evaluator(level, evaluator) => {
                write!(out, "level {level} ({})", evaluator.name)
            }
            Engine::Seed(seed) => write!(out, "the seed `{seed}`"),
            Engine::Compiled(0) => write!(out, "compiled"),
            Engine::Compiled(level) => write!(out, "level {level}, compiled"),
        }
    }
}

/// What all the runs have in common.
#[derive(Clone)]
pub struct Bench {
    pub settings: Settings,
    /// The longest that one run may take, and the longest that building it may.
    pub patience: Duration,
    pub patience_to_build: Duration,
    pub stdin: Replay,
}

impl Bench {
    pub fn without_input(settings: Settings, patience: Duration) -> Bench {
        Bench { settings, patience, patience_to_build: patience, stdin: Replay::text("") }
    }

    /// `is_first` says that no run has shown yet how much input the program takes. An error is one
    /// of the bench, such as a missing C compiler, and not of the program.
    pub fn run(&self, engine: &Engine, program: &Text, is_first: bool) -> Result<Outcome, Error> {
        let ended = |error: Error| Ok(Outcome::new(String::new(), error.into()));
        match engine {
            Engine::Level(_) | Engine::Evaluator(..) => Ok(self.interpret(engine, program)),
            Engine::Compiled(level) => {
                let plan = self.plan(*level, program);
                match plan.map(|it| it.executable(&mut timer(self.patience_to_build))) {
                    Ok(Ok(executable)) => self.execute(&executable, is_first),
                    Ok(Err(error)) if !error.problem().is_limit() => Err(error),
                    Ok(Err(error)) | Err(error) => ended(error),
                }
            }
            Engine::Seed(seed) => match link(&self.settings, program.job()) {
                Ok(file) => self.run_on(seed, &file, is_first),
                Err(error) if matches!(error.problem(), Problem::Usage(_)) => Err(error),
                Err(error) => ended(error),
            },
        }
    }

    /// Runs a file as it is on someone's own seed.
    pub fn run_on(&self, seed: &Seed, file: &str, is_first: bool) -> Result<Outcome, Error> {
        let stdin = self.stdin.reader(is_first.then_some(self.patience));
        let ran = seed.run(file, stdin, self.most_output(), &mut timer(self.patience))?;
        let ending = ran.status.map_or_else(Ending::from, |it| Ending::InOwnWords(it, ran.stderr));
        Ok(Outcome::new(ran.stdout, ending))
    }

    /// Runs a level again with a compiled bottom, unless that cannot be built. Level 0 must take the
    /// fast path, since on the general one it would be level 1.
    pub fn run_compiled(&self, level: u8, program: &Text, is_first: bool) -> Option<Outcome> {
        let (plan, patience) = match self.plan(level, program).ok()? {
            plan if level == 0 => (plan.fast_only(), self.patience_to_build),
            plan => (plan, self.patience_to_build.max(EVALUATOR_BUILD)),
        };
        self.execute(&plan.executable(&mut timer(patience)).ok()?, is_first).ok()
    }

    /// The most output that is kept of one run.
    fn most_output(&self) -> usize {
        (self.settings.max_memory / 8).clamp(4 << 20, 32 << 20)
    }

    fn plan(&self, level: u8, program: &Text) -> Result<Plan, Error> {
        let settings = Settings { level, max_steps: None, ..self.settings.clone() };
        Plan::new(&settings, program.job())
    }

    /// A process does not say when it wants input, so if it can it gets what other runs have taken.
    fn execute(&self, executable: &Executable, is_first: bool) -> Result<Outcome, Error> {
        let stdin = self.stdin.reader(is_first.then_some(self.patience));
        let ran = executable.capture(stdin, self.most_output(), &mut timer(self.patience))?;
        let memory = Error::from(Problem::Memory(self.settings.max_memory));
        let ending = match ran.status {
            Err(error) => error.into(),
            Ok(_) if ran.stderr == memory.headline() => memory.into(),
            Ok(status) => match ran.stderr.rsplit_once(NOTES) {
                Some((headline, _)) => Ending::Status(status, headline.into()),
                None => Ending::Status(status, ran.stderr),
            },
        };
        Ok(Outcome::new(ran.stdout, ending))
    }

    fn interpret(&self, engine: &Engine, program: &Text) -> Outcome {
        let output = Capture::new(self.most_output());
        let ending = self.session(engine, program, &output, &mut timer(self.patience));
        let place = ending.as_ref().err().and_then(Error::place);
        let place =
            place.filter(|it| matches!(engine, Engine::Evaluator(_, file) if file.name == it.name));
        let remark = place.map(|place| format!("in `{}` at {place}", place.word()));
        match ending.map_or_else(Ending::from, |()| Ending::Status(0, String::new())) {
            Ending::Stopped(Problem::Silence(_)) if self.stdin.end_if_typed() => {
                self.interpret(engine, program)
            }
            ending => Outcome { remark, ..Outcome::new(output.take(), ending) },
        }
    }

    fn session(
        &self,
        engine: &Engine,
        program: &Text,
        output: &Capture,
        watch: &mut Watch<'_>,
    ) -> Result<(), Error> {
        let level = if let Engine::Level(level) = engine { *level } else { 0 };
        let settings = Settings { level, ..self.settings.clone() };
        let stdin = Input::stream("<stdin>", self.stdin.reader(Some(self.patience)));
        let mut session = Session::new(settings, stdin, Box::new(output.clone()))?;
        let mut assembly = session.assemble(program.job())?;
        assembly.internal |= program.internal;
        if let Engine::Evaluator(copies, evaluator) = engine {
            for _ in 0..*copies {
                assembly = session.hand_to(evaluator.input(), assembly)?;
            }
        }
        session.begin(assembly, watch)?;
        session.finish(watch)
    }
}

/// A watch that ends a run after so long.
pub fn timer(patience: Duration) -> impl FnMut() -> Result<(), Error> {
    let started = Instant::now();
    move || match started.elapsed() > patience {
        true => Err(Problem::Time(patience).into()),
        false => Ok(()),
    }
}
