//! Runs a program on an engine, within limits, and keeps what it did.

use std::time::Duration;

use super::{Ending, Engine, Outcome, Replay, Text};
use crate::capture::Capture;
use crate::compile::{Executable, Plan};
use crate::errors::{Error, Problem};
use crate::link::{Seed, link};
use crate::session::Session;
use crate::settings::{Settings, Watch};
use crate::text::{Input, USE, WITH};

/// What parts a message from the notes below it.
const NOTES: &str = " |\n = note: ";

/// The least time that building the evaluator gets, when a level is run again. It is done only once.
const EVALUATOR_BUILD: Duration = Duration::from_secs(30);

/// What all the runs have in common.
#[derive(Clone)]
pub struct Bench {
    pub settings: Settings,
    /// The longest that one run may take, and the longest that building it may.
    pub patience: Duration,
    pub patience_to_build: Duration,
    /// If it is set, a level above 0 that takes more steps than this on the seed is tried compiled.
    pub first_try: Option<u64>,
    pub stdin: Replay,
}

/// A session in which a program has run to its end, and that session's output.
pub struct Loaded(Session, Capture);

impl Bench {
    pub fn without_input(settings: Settings, patience: Duration) -> Bench {
        Bench {
            settings,
            patience,
            patience_to_build: patience,
            first_try: None,
            stdin: Replay::text(""),
        }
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

    /// Runs a program once for all that are to follow it, unless they could tell: it must be plain
    /// Forsp on a level, and touch neither input nor files.
    pub fn load(&self, engine: &Engine, program: &Text) -> Option<Loaded> {
        if !matches!(engine, Engine::Level(_)) || self.settings.allow_files {
            return None;
        }
        let (stdin, output) = (Input::text("<stdin>", " "), Capture::new(self.most_output()));
        let (mut session, mut assembly) =
            engine.boot(&self.settings, program.job(), stdin, Box::new(output.clone())).ok()?;
        assembly.internal |= program.internal;
        assembly.guest.is_none().then_some(())?;
        session.run_assembled(assembly, &mut timer(self.patience)).ok()?;
        output.take();
        (session.unread().is_empty() && !session.has_read()).then(|| Loaded(session, output))
    }

    /// Runs a program after the one that is loaded, and leaves no trace of it. It gives `None` for
    /// one that has to be read together with the other, or that may lack the memory that others took.
    pub fn run_after(&self, loaded: &mut Option<Loaded>, program: &Text) -> Option<Outcome> {
        let has_header = [USE, WITH].iter().any(|it| program.text.contains(it));
        let Loaded(session, output) = loaded.as_mut().filter(|_| !has_header)?;
        let assembly = session
            .assemble(program.job())
            .ok()
            .filter(|it| it.guest.is_none() && !it.takes_args)?;
        let stdin = Input::stream("<stdin>", self.stdin.reader(None));
        let ending = session.run_aside(assembly.code, stdin, &mut timer(self.patience));
        let ending = ending.map_or_else(Ending::from, |()| Ending::Status(0, String::new()));
        let outcome = Outcome::new(output.take(), ending);
        (!matches!(outcome.ending, Ending::Stopped(Problem::Memory(_)))).then_some(outcome)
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
        let stdin = Input::stream("<stdin>", self.stdin.reader(Some(self.patience)));
        let (mut session, mut assembly) =
            engine.boot(&self.settings, program.job(), stdin, Box::new(output.clone()))?;
        assembly.internal |= program.internal;
        session.run_assembled(assembly, watch)
    }
}

/// A watch that ends a run after so long.
pub fn timer(patience: Duration) -> impl FnMut() -> Result<(), Error> {
    let started = crate::process::now();
    move || match crate::process::now() - started > patience {
        true => Err(Problem::Time(patience).into()),
        false => Ok(()),
    }
}
