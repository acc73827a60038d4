//! Runs a program on an engine, within limits, and keeps what it did.

use std::time::Duration;

use crate::read::{Assembly, Input, STDIN, Settings, USE, WITH};
use crate::run::Session;
use crate::system::{Deadline, Error, Feed, Output, Place, Problem, Result};
use crate::targets::{Executable, Plan, Seed, link};
use crate::verify::{Ending, Engine, Outcome, Replay, Script};

/// What separates a compiled program's error message from the notes below it.
const NOTES: &str = " |\n = note: ";

/// The least time that building the evaluator gets, when a level is run again. It is done only once.
const EVALUATOR_BUILD: Duration = Duration::from_secs(30);

/// What all the runs have in common.
#[derive(Clone)]
pub struct Runner {
    pub settings: Settings,
    /// The longest that one run may take, and the longest that building it may.
    pub patience: Duration,
    pub patience_to_build: Duration,
    pub stdin: Replay,
    /// Whether no run has shown yet how much input the program takes. A process does not say when it
    /// wants input, so otherwise it gets only what other runs have taken.
    pub is_first: bool,
    /// Whether a level above 0 gets only a first try on the seed, and all its time only if compiling
    /// it settles nothing.
    pub is_hurried: bool,
}

impl Runner {
    pub fn new(settings: Settings, patience: Duration, input: &str) -> Runner {
        let (stdin, is_first, is_hurried) = (Replay::of(input), true, false);
        Runner { settings, patience, patience_to_build: patience, stdin, is_first, is_hurried }
    }

    /// An error is one of our own, such as a missing C compiler, and not the program's.
    pub fn run(&self, engine: &Engine, program: &Script) -> Result<Outcome> {
        let ended = |error: Error| Ok(Outcome::new("", error.into()));
        match engine {
            Engine::Level(_) | Engine::Evaluator(..) => Ok(self.interpret(engine, program)),
            Engine::Compiled(level) => {
                let plan = self.plan(*level, program);
                match plan.map(|it| it.executable(Deadline::after(self.patience_to_build))) {
                    Ok(Ok(executable)) => self.execute(&executable),
                    Ok(Err(error)) if !error.problem().is_limit() => Err(error),
                    Ok(Err(error)) | Err(error) => ended(error),
                }
            }
            Engine::Seed(seed) => match link(&self.settings, program.job(), |_| {}) {
                Ok(file) => self.run_on(seed, &file),
                Err(error) if matches!(error.problem(), Problem::Usage(_)) => Err(error),
                Err(error) => ended(error),
            },
        }
    }

    /// Runs a program once for all that are to follow it, unless they could tell: it must be plain
    /// Forsp on a level, and touch neither input nor files.
    pub fn load(&self, engine: &Engine, program: &Script) -> Option<Session> {
        let (Engine::Level(_), false) = (engine, self.settings.allow_files) else { return None };
        let mut session = self.session(Input::new(STDIN, " "));
        let code = boot(engine, &mut session, program).ok().filter(|it| it.program.is_none())?;
        session.run(code).ok()?;
        session.world.output.take();
        (session.unread().is_empty() && session.world.stdin.at == 0).then_some(session)
    }

    /// Runs a program after the one that is loaded, and leaves no trace of it. It gives `None` for
    /// one that has to be read together with the other, or that may lack the memory that others took.
    pub fn run_after(&self, loaded: &mut Option<Session>, program: &Script) -> Option<Outcome> {
        let has_header = [USE, WITH].iter().any(|it| program.source.contains(it));
        let session = loaded.as_mut().filter(|_| !has_header)?;
        let assembly = session.assemble(program.job()).ok();
        let assembly = assembly.filter(|it| it.program.is_none() && !it.takes_args)?;
        session.world.deadline = Deadline::after(self.patience);
        let ending =
            session.run_aside(assembly.code, Input::stream(STDIN, self.stdin.reader(None)));
        let outcome = Outcome::of(session, ending);
        (!matches!(outcome.ending, Ending::Stopped(Problem::Memory(_)))).then_some(outcome)
    }

    /// Runs a file as it is on someone's own seed.
    pub fn run_on(&self, seed: &Seed, file: &str) -> Result<Outcome> {
        let ran =
            seed.run(file, self.feed(), self.most_output(), Deadline::after(self.patience))?;
        let ending = ran.status.map_or_else(Ending::from, |it| Ending::InOwnWords(it, ran.stderr));
        Ok(Outcome::new(ran.stdout, ending))
    }

    /// Runs a level again with a compiled bottom, unless that cannot be built. Level 0 must take the
    /// fast path, since on the general one it would be level 1.
    pub fn run_compiled(&self, level: u8, program: &Script) -> Option<Outcome> {
        let (plan, patience) = match self.plan(level, program).ok()? {
            plan if level == 0 => (plan.fast_only(), self.patience_to_build),
            plan => (plan, self.patience_to_build.max(EVALUATOR_BUILD)),
        };
        self.execute(&plan.executable(Deadline::after(patience)).ok()?).ok()
    }

    /// The most output that is kept of one run.
    fn most_output(&self) -> usize {
        (self.settings.max_memory / 8).clamp(4 << 20, 32 << 20)
    }

    fn feed(&self) -> Feed {
        self.stdin.reader(self.is_first.then_some(self.patience))
    }

    fn plan(&self, level: u8, program: &Script) -> Result<Plan> {
        Plan::new(&Settings { level, max_steps: None, ..self.settings.clone() }, program.job())
    }

    fn execute(&self, executable: &Executable) -> Result<Outcome> {
        let ran =
            executable.capture(self.feed(), self.most_output(), Deadline::after(self.patience))?;
        let memory = Error::from(Problem::Memory(self.settings.max_memory));
        let headline = ran.stderr.rsplit_once(NOTES).map_or(&*ran.stderr, |it| it.0);
        let ending = match ran.status {
            Err(error) => error.into(),
            Ok(_) if ran.stderr == memory.headline() => memory.into(),
            Ok(status) => Ending::Status(status, headline.into()),
        };
        Ok(Outcome::new(ran.stdout, ending))
    }

    fn interpret(&self, engine: &Engine, program: &Script) -> Outcome {
        let stdin = Input::stream(STDIN, self.stdin.reader(Some(self.patience)));
        let mut session = self.session(stdin);
        let ending = boot(engine, &mut session, program).and_then(|it| session.run(it));
        let is_own = |at: &&Place| matches!(engine, Engine::Evaluator(_, it) if it.name == at.name);
        let place = ending.as_ref().err().and_then(Error::place).filter(is_own);
        let remark = place.map(|place| format!("in `{}` at {place}", place.word()));
        let outcome = Outcome { remark, ..Outcome::of(&mut session, ending) };
        let is_silent = matches!(outcome.ending, Ending::Stopped(Problem::Silence(_)));
        if is_silent && self.stdin.end_if_typed() {
            self.interpret(engine, program)
        } else {
            outcome
        }
    }

    fn session(&self, stdin: Input) -> Session {
        let mut session =
            Session::new(&self.settings).with(stdin, Output::kept(self.most_output()));
        session.world.deadline = Deadline::after(self.patience);
        session
    }
}

fn boot(engine: &Engine, session: &mut Session, program: &Script) -> Result<Assembly> {
    let assembly = engine.boot(session, program.job())?;
    Ok(Assembly { internal: assembly.internal || program.internal, ..assembly })
}
