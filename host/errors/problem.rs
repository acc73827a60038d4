//! The first line of every error. It depends on the program alone, never on the level it runs at.

use std::fmt;
use std::io::{self, ErrorKind};
use std::time::Duration;

use forsp_seed::Syntax;

/// A reason to stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    // The program's text.
    Unclosed,
    StrayClose,
    LoneSigil(String),
    OverwritesSource(String),
    OutOfRange(String),
    UnclosedText,
    Escape(char),
    /// The libraries that lead back to the first of them.
    Cycle(Vec<String>),
    /// A binding of this name hides an outer one, and is never used.
    Futile(String),
    /// A comment looks like a test.
    NoTest,
    /// A comment looks like the heading for this word.
    NoHeading {
        name: String,
        is_exported: bool,
    },

    /// The prompt has begun without these variations.
    Unvaried(Vec<String>),

    // The program's run.
    Underflow,
    LoneQuote,
    Unbound(String),
    /// The kind of value wanted, and a description of the one found.
    Expected(String, String),
    EndOfInput,
    FilesForbidden,
    /// The program called `fail`.
    Failed(String),
    /// A file word could not do its work: what it tried, the path, and why.
    FileFailed(&'static str, String, String),
    Unwritable(String),
    /// Another process was ended by this signal.
    Killed(String),

    // Limits.
    Memory(usize),
    Steps(u64),
    Time(Duration),
    /// The time ran out in a wait for input.
    Silence(Duration),
    TooMuchInput,
    TooMuchOutput,
    Interrupted,

    // Endings that need no report.
    Exit(u8),
    ClosedPipe,

    // The call: a file's name, and what is wrong with it.
    Unreadable(String, String),
    Binary(String),
    Malformed {
        name: String,
        encoding: &'static str,
        line: usize,
    },
    NoLibrary(String),
    /// A module documents a word that it does not define.
    Undefined(String),
    EndlessModule(String),
    /// The command, and what went wrong.
    CCompiler(String, String),
    Usage(String),
}

impl Problem {
    /// The problem with `word`, and a label to put under it.
    pub fn syntax(syntax: Syntax, word: &str) -> (Problem, &'static str) {
        match syntax {
            Syntax::Unclosed => (Problem::Unclosed, "opened here"),
            Syntax::StrayClose => (Problem::StrayClose, "no list is open here"),
            Syntax::LoneSigil => (Problem::LoneSigil(word.into()), "a name must follow directly"),
            Syntax::OutOfRange => (
                Problem::OutOfRange(word.trim_start_matches(['$', '^']).into()),
                "numbers run from -9223372036854775808 to 9223372036854775807",
            ),
        }
    }

    /// A failure to read. A reader of our own may have put its reason inside.
    pub fn unreadable(name: &str, cause: &io::Error) -> Problem {
        match cause.get_ref().and_then(|it| it.downcast_ref::<super::Error>()) {
            Some(error) => error.problem().clone(),
            None => Problem::Unreadable(name.into(), Problem::cause(cause)),
        }
    }

    /// A failure to write standard output.
    pub fn unwritable(cause: &io::Error) -> Problem {
        match cause.kind() {
            ErrorKind::BrokenPipe => Problem::ClosedPipe,
            ErrorKind::OutOfMemory => Problem::TooMuchOutput,
            _ => Problem::Unwritable(Problem::cause(cause)),
        }
    }

    /// An operating system's error, for the end of a sentence.
    pub fn cause(cause: &io::Error) -> String {
        match cause.kind() {
            ErrorKind::NotFound => "no such file or folder".into(),
            ErrorKind::IsADirectory => "it is a folder".into(),
            _ => cause.to_string().split(" (os error").next().unwrap_or_default().to_lowercase(),
        }
    }

    pub fn status(&self) -> u8 {
        match self {
            Problem::Exit(status) => *status,
            Problem::ClosedPipe => 0,
            Problem::Unreadable(..)
            | Problem::Binary(_)
            | Problem::Malformed { .. }
            | Problem::NoLibrary(_)
            | Problem::CCompiler(..)
            | Problem::OverwritesSource(_)
            | Problem::Usage(_) => 2,
            _ => 1,
        }
    }

    pub fn is_quiet(&self) -> bool {
        matches!(self, Problem::Exit(_) | Problem::ClosedPipe)
    }

    pub fn is_limit(&self) -> bool {
        matches!(
            self,
            Problem::Memory(_)
                | Problem::Steps(_)
                | Problem::Time(_)
                | Problem::Silence(_)
                | Problem::TooMuchInput
                | Problem::TooMuchOutput
        )
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Problem::Unclosed => write!(out, "a list is never closed"),
            Problem::StrayClose => write!(out, "`)` closes nothing"),
            Problem::OverwritesSource(name) => {
                write!(out, "cannot write `{name}`: it is a program's source")
            }
            Problem::LoneSigil(sigil) => write!(out, "`{sigil}` has no name after it"),
            Problem::OutOfRange(number) => write!(out, "{number} does not fit in 64 bits"),
            Problem::UnclosedText => write!(out, "a text is never closed"),
            Problem::Escape(c) => write!(out, "`\\{c}` is no escape"),
            Problem::Cycle(names) => write!(out, "a library uses itself: {}", names.join(" → ")),
            Problem::Futile(name) => {
                write!(out, "`${name}` hides an outer `{name}`, and is never used")
            }
            Problem::NoTest => write!(out, "this looks like a test, but cannot be read as one"),
            Problem::NoHeading { name, is_exported } => {
                let so = if *is_exported { "" } else { ", so it is not exported" };
                write!(out, "`{name}` has no doc comment{so}")
            }
            Problem::Unvaried(names) => write!(
                out,
                "`#with {}` would start afresh, and lose what you have entered; say `:reset` first",
                names[0]
            ),
            Problem::Underflow => write!(out, "too few values on the stack"),
            Problem::LoneQuote => write!(out, "`quote` has nothing after it"),
            Problem::Unbound(name) if name == "env" => write!(
                out,
                "`env` is not bound: only the bare word works, with the prelude, \
                 since no closure sees its caller's bindings"
            ),
            Problem::Unbound(name) => write!(out, "`{name}` is not bound"),
            Problem::Expected(kind, found) => write!(out, "expected a {kind}, found {found}"),
            Problem::EndOfInput => write!(out, "nothing is left to read"),
            Problem::FilesForbidden => write!(out, "a program needs --allow-files to use files"),
            Problem::Failed(message) | Problem::Usage(message) => write!(out, "{message}"),
            Problem::FileFailed(verb, path, why) => write!(out, "cannot {verb} `{path}`: {why}"),
            Problem::Unwritable(why) => write!(out, "cannot write the output: {why}"),
            Problem::Killed(how) => write!(out, "the program was stopped ({how})"),
            Problem::Memory(limit) => {
                write!(out, "the memory limit of {} is used up (--max-memory)", size(*limit))
            }
            Problem::Steps(limit) => {
                write!(out, "the limit of {limit} steps is used up (--max-steps)")
            }
            Problem::Time(limit) => {
                write!(out, "no answer in {} s (--timeout)", limit.as_secs_f64())
            }
            Problem::Silence(limit) => {
                write!(out, "standard input was silent for {} s (--timeout)", limit.as_secs_f64())
            }
            Problem::TooMuchInput => write!(out, "there is too much input to keep (--max-memory)"),
            Problem::Interrupted => write!(out, "interrupted"),
            Problem::TooMuchOutput => write!(out, "there is too much output to keep"),
            Problem::Exit(status) => write!(out, "the program exited with status {status}"),
            Problem::ClosedPipe => write!(out, "the output was closed"),
            Problem::Unreadable(name, why) => write!(out, "cannot read `{name}`: {why}"),
            Problem::Binary(name) => write!(out, "cannot read `{name}`: it is binary, not text"),
            Problem::Malformed { name, encoding, line } => write!(
                out,
                "cannot read `{name}`: line {line} is not valid {encoding}, unlike the text around it"
            ),
            Problem::NoLibrary(name) => {
                write!(out, "`{name}` holds no prelude; `forsp extract` writes such a folder")
            }
            Problem::CCompiler(name, why) => write!(out, "cannot compile C with `{name}`: {why}"),
            Problem::EndlessModule(name) => write!(out, "loading the module `{name}` does not end"),
            Problem::Undefined(name) => write!(out, "`{name}` has a doc comment but no definition"),
        }
    }
}

/// A number of bytes in the largest unit that divides it.
fn size(bytes: usize) -> String {
    let units = [(1 << 30, "GiB"), (1 << 20, "MiB"), (1 << 10, "KiB")];
    let fits = |&(unit, _): &(usize, _)| bytes > 0 && bytes.is_multiple_of(unit);
    let (unit, name) = units.into_iter().find(fits).unwrap_or((1, "bytes"));
    format!("{} {name}", bytes / unit)
}
