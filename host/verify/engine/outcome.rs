//! What can be seen of a run, and whether two runs agree.

use std::fmt;

use crate::run::Session;
use crate::system::{Error, Problem, Result};

/// The most lines of standard error that are shown.
const LINES: usize = 20;

/// How a run ended.
#[derive(PartialEq, Eq)]
pub enum Ending {
    /// By itself, with this status, and this on standard error before any position or hint.
    Status(u8, String),
    /// By itself, with this status, on a seed whose messages are its own.
    InOwnWords(u8, String),
    /// By this signal.
    Killed(String),
    /// It met this limit.
    Stopped(Problem),
}

pub const SUCCESS: Ending = Ending::Status(0, String::new());

impl From<Error> for Ending {
    fn from(error: Error) -> Ending {
        match error.problem() {
            problem if problem.is_limit() => Ending::Stopped(problem.clone()),
            Problem::Killed(how) => Ending::Killed(how.clone()),
            problem if problem.is_quiet() => Ending::Status(error.status(), String::new()),
            _ => Ending::Status(error.status(), error.headline()),
        }
    }
}

/// All that can be seen of a run.
#[derive(PartialEq, Eq)]
pub struct Outcome {
    pub output: Vec<u8>,
    pub ending: Ending,
    /// Where in someone's own evaluator it failed. That is shown, and not compared.
    pub remark: Option<String>,
}

impl Outcome {
    pub fn new(output: impl Into<Vec<u8>>, ending: Ending) -> Outcome {
        Outcome { output: output.into(), ending, remark: None }
    }

    /// For a run on our seed that has ended so.
    pub fn of(session: &mut Session, ending: Result) -> Outcome {
        Outcome::new(session.world.output.take(), ending.map_or_else(Ending::from, |()| SUCCESS))
    }

    /// The output, with a note in place of any bytes that are not UTF-8.
    pub fn printed(&self) -> String {
        let chunks = self.output.utf8_chunks().map(|it| match it.invalid() {
            [] => it.valid().into(),
            bytes => format!("{}[not UTF-8: {}]", it.valid(), bytes.escape_ascii()),
        });
        chunks.collect()
    }

    /// Whether it met a limit.
    pub fn is_stopped(&self) -> bool {
        matches!(self.ending, Ending::Stopped(_))
    }

    /// Whether the two cannot be the same run, however those that were stopped would have gone on.
    pub fn contradicts(&self, other: &Outcome) -> bool {
        let may_become = |a: &Self, b: &Self| a.is_stopped() && b.output.starts_with(&a.output);
        let ends_alike = match (&self.ending, &other.ending) {
            (Ending::Status(a, _), Ending::InOwnWords(b, _))
            | (Ending::InOwnWords(a, _), Ending::Status(b, _)) => a == b,
            (a, b) => a == b,
        };
        let is_same = ends_alike && self.output == other.output;
        !is_same && !may_become(self, other) && !may_become(other, self)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.printed())?;
        if !self.output.is_empty() && !self.output.ends_with(b"\n") {
            writeln!(out, "[no newline]")?;
        }
        match &self.ending {
            Ending::Killed(how) => writeln!(out, "[killed: {how}]"),
            Ending::Status(status, complaint) | Ending::InOwnWords(status, complaint) => {
                let lines = complaint.split_terminator('\n').take(LINES);
                lines.chain(self.remark.as_deref()).try_for_each(|it| writeln!(out, "[{it}]"))?;
                writeln!(out, "[exit status {status}]")
            }
            Ending::Stopped(why) => writeln!(out, "[stopped: {why}]"),
        }
    }
}
