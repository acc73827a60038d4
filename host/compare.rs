//! Runs one program on several engines, and tells whether they agree.

use std::cell::RefCell;
use std::fmt;
use std::io::{self, Read};
use std::rc::Rc;
use std::time::{Duration, Instant};

use crate::capture::Capture;
use crate::compile::{Executable, Order};
use crate::errors::{Error, Problem};
use crate::session::{Session, Settings, Watch};
use crate::text::{Input, read_program};

/// The most output that is kept of one run.
const OUTPUT: usize = 32 << 20;

/// A text that can be read any number of times.
#[derive(Clone)]
pub struct Text {
    pub name: String,
    pub text: String,
}

impl Text {
    pub fn input(&self) -> Input {
        Input::text(&self.name, &self.text)
    }
}

/// A way to run a program.
#[derive(Clone)]
pub enum Engine {
    /// So many of our evaluators.
    Level(u8),
    /// So many copies of someone's own evaluator, each of which takes the next with `read`.
    Evaluator(u8, Text),
    Compiled,
}

impl fmt::Display for Engine {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Engine::Level(level) => write!(out, "level {level}"),
            Engine::Evaluator(level, evaluator) => {
                write!(out, "level {level} ({})", evaluator.name)
            }
            Engine::Compiled => write!(out, "compiled"),
        }
    }
}

/// How a run ended.
#[derive(PartialEq, Eq)]
pub enum Ending {
    /// By itself, with this status and perhaps an error message.
    Status(u8, Option<String>),
    /// It was stopped, for this reason.
    Stopped(String),
}

impl From<Error> for Ending {
    fn from(error: Error) -> Ending {
        match error.problem() {
            problem if problem.is_limit() => Ending::Stopped(error.message()),
            problem if problem.is_quiet() => Ending::Status(error.status(), None),
            _ => Ending::Status(error.status(), Some(error.message())),
        }
    }
}

/// All that can be seen of a run.
#[derive(PartialEq, Eq)]
pub struct Outcome {
    pub output: String,
    pub ending: Ending,
}

impl Outcome {
    /// Whether the two cannot be the same run, however those that were stopped would have gone on.
    pub fn contradicts(&self, other: &Outcome) -> bool {
        let may_become = |a: &Outcome, b: &Outcome| {
            matches!(a.ending, Ending::Stopped(_)) && b.output.starts_with(&a.output)
        };
        self != other && !may_become(self, other) && !may_become(other, self)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.output)?;
        if !self.output.is_empty() && !self.output.ends_with('\n') {
            writeln!(out, "[no newline]")?;
        }
        match &self.ending {
            Ending::Status(status, None) => writeln!(out, "[exit status {status}]"),
            Ending::Status(status, Some(message)) => {
                writeln!(out, "[error: {message}]\n[exit status {status}]")
            }
            Ending::Stopped(why) => writeln!(out, "[stopped: {why}]"),
        }
    }
}

/// What all the runs have in common.
pub struct Bench {
    pub settings: Settings,
    /// The longest that one run may take.
    pub patience: Duration,
    pub stdin: Replay,
}

impl Bench {
    /// An error is one of the bench, such as a missing C compiler, and not of the program.
    pub fn run(&self, engine: &Engine, program: &Text) -> Result<Outcome, Error> {
        if let Engine::Compiled = engine {
            return self.compile_and_run(program);
        }
        let (output, started) = (Capture::new(OUTPUT), Instant::now());
        let watch = &mut || match started.elapsed() > self.patience {
            true => Err(Problem::Time(self.patience).into()),
            false => Ok(()),
        };
        let ending = self.interpret(engine, program, &output, watch);
        let ending = ending.map_or_else(Ending::from, |()| Ending::Status(0, None));
        Ok(Outcome { output: output.take(), ending })
    }

    /// Its input is what the runs before it have read.
    fn compile_and_run(&self, program: &Text) -> Result<Outcome, Error> {
        let settings = Settings { max_steps: None, ..self.settings.clone() };
        let order = match Order::new(&settings, program.input().into()) {
            Ok(order) => order,
            Err(error) => return Ok(Outcome { output: String::new(), ending: error.into() }),
        };
        let executable = Executable::new(&order.translate(&settings, &mut || Ok(()))?)?;
        let ran = executable.capture(&self.stdin.shared.borrow().bytes, self.patience, OUTPUT)?;
        let message = ran.stderr.strip_suffix('\n').unwrap_or(&ran.stderr);
        let message = message.strip_prefix("error: ").unwrap_or(message);
        let ending = match ran.status {
            Err(problem) => Error::from(problem).into(),
            Ok(_) if message == Problem::Memory(settings.max_memory).to_string() => {
                Ending::Stopped(message.into())
            }
            Ok(status) => Ending::Status(status, (!ran.stderr.is_empty()).then(|| message.into())),
        };
        Ok(Outcome { output: ran.stdout, ending })
    }

    fn interpret(
        &self,
        engine: &Engine,
        program: &Text,
        output: &Capture,
        watch: &mut Watch<'_>,
    ) -> Result<(), Error> {
        let level = if let Engine::Level(level) = engine { *level } else { 0 };
        let settings = Settings { level, ..self.settings.clone() };
        let stdin = Input::stream("<stdin>", self.stdin.clone());
        let mut session = Session::new(settings, stdin, Box::new(output.clone()))?;
        let mut assembly = session.assemble(program.input().into())?;
        if let Engine::Evaluator(copies, evaluator) = engine {
            for _ in 0..*copies {
                let code = session.viewer().cut(assembly.code, usize::MAX);
                session.feed(Input::text(&program.name, &code));
                let Session { machine, sources, .. } = &mut session;
                assembly.code = read_program(&mut evaluator.input(), &mut machine.heap, sources)?;
            }
        }
        session.begin(assembly, watch)?;
        session.finish(watch)
    }
}

/// Bytes that each clone reads from the start. The source is read only when a run asks for more.
#[derive(Clone)]
pub struct Replay {
    shared: Rc<RefCell<Recording>>,
    at: usize,
}

struct Recording {
    source: Box<dyn Read>,
    bytes: Vec<u8>,
}

impl Replay {
    pub fn new(source: impl Read + 'static) -> Replay {
        let recording = Recording { source: Box::new(source), bytes: Vec::new() };
        Replay { shared: Rc::new(RefCell::new(recording)), at: 0 }
    }
}

impl Read for Replay {
    fn read(&mut self, block: &mut [u8]) -> io::Result<usize> {
        let recording = &mut *self.shared.borrow_mut();
        if self.at == recording.bytes.len() {
            let size = recording.source.read(block)?;
            recording.bytes.extend(&block[..size]);
            if size == 0 {
                recording.source = Box::new(io::empty());
            }
        }
        let size = (&recording.bytes[self.at..]).read(block)?;
        self.at += size;
        Ok(size)
    }
}
