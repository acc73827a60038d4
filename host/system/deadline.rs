//! What ends a run from outside: its time is up, or the user has pressed Ctrl-C in the REPL.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::system::{Problem, Result, now};

/// Whether Ctrl-C was pressed since the REPL's last prompt.
pub static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// When some work began, and how long it may take. By default it may take for ever.
#[derive(Clone, Copy, Default)]
pub struct Deadline(Option<(Instant, Duration)>);

impl Deadline {
    pub const NONE: Deadline = Deadline(None);

    pub fn after(patience: Duration) -> Deadline {
        Deadline(Some((now(), patience)))
    }

    /// Long work calls this from time to time, and stops if it fails.
    pub fn check(self) -> Result {
        match self.0 {
            _ if INTERRUPTED.load(Ordering::Relaxed) => Err(Problem::Interrupted.into()),
            Some((began, most)) if now() - began >= most => Err(Problem::Time(most).into()),
            _ => Ok(()),
        }
    }
}
