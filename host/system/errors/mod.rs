//! What went wrong, and how to tell it.

mod place;
mod problem;
mod report;

use std::fmt;

pub use {place::*, problem::*, report::*};

pub type Result<T = (), E = Error> = std::result::Result<T, E>;

/// The error for a wrong call, worded as by `format!`.
macro_rules! usage {
    ($($words:tt)*) => { $crate::system::Error::from($crate::system::Problem::Usage(format!($($words)*))) };
}

/// The same for an error in the program.
macro_rules! failed {
    ($($words:tt)*) => { $crate::system::Error::from($crate::system::Problem::Failed(format!($($words)*))) };
}

/// Why a program did not run to its end. Its `Display` is the full report.
#[derive(Clone, Debug)]
pub struct Error(pub(crate) Box<Parts>);

#[derive(Clone, Debug)]
pub struct Parts {
    problem: Problem,
    /// Places, each with what to write under it.
    marks: Vec<(Place, String)>,
    notes: Vec<String>,
    pub hint: Option<String>,
    pub output: String,
}

impl Error {
    /// The cause in one line, with no position. It is the same at every level.
    pub fn message(&self) -> String {
        printable(&self.0.problem.to_string())
    }

    /// The status that the `forsp` command would exit with.
    pub fn status(&self) -> u8 {
        self.0.problem.status()
    }

    /// What the program had printed.
    pub fn output(&self) -> &str {
        &self.0.output
    }

    /// The message, after the position if there is one.
    pub(crate) fn in_one_line(&self) -> String {
        self.place().map(|it| printable(&format!("at {it}, "))).unwrap_or_default()
            + &self.message()
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.0.problem
    }

    pub(crate) fn place(&self) -> Option<&Place> {
        self.0.marks.first().map(|mark| &mark.0)
    }

    /// Marks the word at fault, or after that another place that may be the cause.
    pub(crate) fn at(mut self, place: Place, label: impl Into<String>) -> Error {
        self.0.marks.push((place, label.into()));
        self
    }

    /// For a file that the program chose: if it cannot be used, the call was still right.
    pub(crate) fn in_the_program(mut self) -> Error {
        if self.status() == 2 && !matches!(self.0.problem, Problem::OverwritesSource(_)) {
            self.0.problem = Problem::Failed(self.0.problem.to_string());
        }
        self
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = String>) -> Error {
        self.0.notes.extend(notes);
        self
    }

    /// A later hint comes from knowing more, and replaces an earlier one.
    pub(crate) fn with_hint(mut self, hint: Option<String>) -> Error {
        self.0.hint = hint.or(self.0.hint);
        self
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Error {
        self.with_hint(Some(hint.into()))
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Error {
        let (marks, notes, hint, output) = Default::default();
        Error(Box::new(Parts { problem, marks, notes, hint, output }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.render(&annotate_snippets::Renderer::plain()))
    }
}

impl std::error::Error for Error {}
