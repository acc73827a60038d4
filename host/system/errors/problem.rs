//! The errors that the host tells apart, or that several places raise, and the first line of each.
//! That line depends on the program alone, never on the engine. Any other error is worded where it is
//! found, as a [`Problem::Failed`] or a [`Problem::Usage`].

use std::io::{self, ErrorKind};
use std::{fmt, time::Duration};

/// A reason to stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    // The program is at fault.
    Failed(String),
    Underflow,
    LoneQuote,
    Unbound(String),
    /// A module documents a word that it does not define.
    Undefined(String),
    /// Reading the input or a file failed, or writing a file did.
    Io(String),
    /// Another process was ended by this signal.
    Killed(String),
    /// The REPL was started without these variations.
    Unvaried(Vec<String>),
    /// Someone's own seed failed the course, as this report shows.
    Mismatch(String),
    Interrupted,

    // Limits.
    Memory(usize),
    Steps(u64),
    Time(Duration),
    /// The time ran out in a wait for input.
    Silence(Duration),
    TooMuchInput,
    TooMuchOutput,

    // Endings that need no report.
    Exit(u8),
    ClosedPipe,

    // The call is at fault.
    Usage(String),
    /// A file's name, and what is wrong with it.
    Unreadable(String, String),
    OverwritesSource(String),
}

impl Problem {
    /// A failure to read. A reader of our own may have put its reason inside.
    pub fn unreadable(name: &str, cause: &io::Error) -> Problem {
        match cause.get_ref().and_then(|it| it.downcast_ref::<super::Error>()) {
            Some(error) => error.problem().clone(),
            None => Problem::Unreadable(name.into(), Problem::cause(cause)),
        }
    }

    /// Why a command could not be started.
    pub fn cause_of_no_start(cause: &io::Error) -> String {
        let is_missing = cause.kind() == ErrorKind::NotFound;
        if is_missing { "there is no such command".into() } else { Problem::cause(cause) }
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
            Problem::Usage(_) | Problem::Unreadable(..) | Problem::OverwritesSource(_) => 2,
            _ => 1,
        }
    }

    pub fn is_quiet(&self) -> bool {
        matches!(self, Problem::Exit(_) | Problem::ClosedPipe)
    }

    pub fn is_limit(&self) -> bool {
        use Problem::*;
        matches!(self, Memory(_) | Steps(_) | Time(_) | Silence(_) | TooMuchInput | TooMuchOutput)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Problem::*;
        let s = Duration::as_secs_f64;
        out.write_str(&match self {
            Failed(words) | Io(words) | Mismatch(words) | Usage(words) => words.clone(),
            Underflow => "too few values on the stack".into(),
            LoneQuote => "`quote` has nothing after it".into(),
            Unbound(name) if name == "env" => ENV_IS_UNBOUND.into(),
            Unbound(name) => format!("`{name}` is not bound"),
            Undefined(name) => format!("`{name}` has a doc comment but no definition"),
            Killed(how) => format!("the program was stopped ({how})"),
            Unvaried(names) => format!("`#with {}` {WOULD_RESTART}", names[0]),
            Interrupted => "interrupted".into(),
            Memory(it) => format!("the memory limit of {} is used up (--max-memory)", size(*it)),
            Steps(limit) => format!("the limit of {limit} steps is used up (--max-steps)"),
            Time(limit) => format!("no answer in {} s (--timeout)", s(limit)),
            Silence(it) => format!("standard input was silent for {} s (--timeout)", s(it)),
            TooMuchInput => "there is too much input to keep (--max-memory)".into(),
            TooMuchOutput => "there is too much output to keep".into(),
            Exit(status) => format!("the program exited with status {status}"),
            ClosedPipe => "the output was closed".into(),
            Unreadable(name, why) => format!("cannot read `{name}`: {why}"),
            OverwritesSource(name) => format!("cannot write `{name}`: it is a program's source"),
        })
    }
}

const ENV_IS_UNBOUND: &str = "`env` is not bound: only the bare word works, with the prelude, \
    since no closure sees its caller's bindings";
const WOULD_RESTART: &str =
    "would start afresh, and lose what you have entered; say `:reset` first";

/// A number of bytes in the largest unit that divides it.
fn size(bytes: usize) -> String {
    let units = [(1 << 30, "GiB"), (1 << 20, "MiB"), (1 << 10, "KiB")];
    let fits = |&(unit, _): &(usize, _)| bytes > 0 && bytes.is_multiple_of(unit);
    let (unit, name) = units.into_iter().find(fits).unwrap_or((1, "bytes"));
    format!("{} {name}", bytes / unit)
}
