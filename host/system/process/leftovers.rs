//! What would be left behind if a signal ended this process now.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{fs, io, path::PathBuf};

#[cfg(unix)]
use nix::{sys::signal::*, unistd::Pid};

static LEFTOVERS: Mutex<Vec<Leftover>> = Mutex::new(Vec::new());

/// How long Ctrl-Z has kept this process stopped.
static STOPPED: Mutex<Duration> = Mutex::new(Duration::ZERO);

/// The time on a clock for timeouts, which stands still while the processes do.
pub fn now() -> Instant {
    let stopped = STOPPED.lock().unwrap_or_else(PoisonError::into_inner);
    Instant::now() - *stopped
}

#[derive(Clone, PartialEq)]
pub enum Leftover {
    Process(u32),
    /// A process, and all that it has started.
    Group(u32),
    Folder(PathBuf),
}

/// A leftover that a signal would remove, for as long as this lives.
pub struct Noted(pub Leftover);

impl Noted {
    /// Makes something and notes it, with no moment in between for a signal to be handled.
    pub fn new<T>(make: impl FnOnce() -> io::Result<(Leftover, T)>) -> io::Result<(T, Noted)> {
        #[cfg(unix)]
        signals::catch();
        let mut leftovers = leftovers();
        let (leftover, made) = make()?;
        leftovers.push(leftover.clone());
        Ok((made, Noted(leftover)))
    }
}

impl Drop for Noted {
    fn drop(&mut self) {
        leftovers().retain(|it| *it != self.0);
    }
}

/// Removes all there is, the newest first. Other threads can make no more, since the process is to end.
pub fn remove_leftovers() {
    let leftovers = leftovers();
    leftovers.iter().rev().for_each(Leftover::remove);
    std::mem::forget(leftovers);
}

fn leftovers() -> MutexGuard<'static, Vec<Leftover>> {
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Leftover {
    pub fn remove(&self) {
        match self {
            // A process that was killed just now may have made one more file.
            Leftover::Folder(path) => _ = (0..10).find(|_| fs::remove_dir_all(path).is_ok()),
            #[cfg(unix)]
            Leftover::Process(id) => _ = kill(Pid::from_raw(*id as i32), Signal::SIGKILL),
            #[cfg(unix)]
            Leftover::Group(id) => _ = killpg(Pid::from_raw(*id as i32), Signal::SIGKILL),
            #[cfg(not(unix))]
            _ => {}
        }
    }
}

#[cfg(unix)]
mod signals {
    use std::{sync::Once, thread};

    use nix::unistd::{getpgrp, getsid};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

    use super::*;

    /// From now on, a signal that ends this process first removes the leftovers.
    pub fn catch() {
        static CAUGHT: Once = Once::new();
        CAUGHT.call_once(|| {
            let ignored = ignored().unwrap_or(0);
            // No shell could let the group of the session's leader go on, so Ctrl-Z never stops that.
            let stop = (getsid(None) != Ok(getpgrp())).then_some(SIGTSTP);
            let caught = [SIGHUP, SIGINT, SIGQUIT, SIGTERM].into_iter().chain(stop);
            let caught = caught.filter(|signal| ignored & 1 << (signal - 1) == 0);
            let Ok(mut signals) = Signals::new(caught) else { return };
            thread::spawn(move || {
                for signal in signals.forever() {
                    if signal == SIGTSTP {
                        stop_for_a_while();
                    } else {
                        remove_leftovers();
                        _ = emulate_default_handler(signal);
                    }
                }
            });
        });
    }

    /// Stops this process, and with it the groups, which the terminal does not reach.
    fn stop_for_a_while() {
        let (leftovers, stopped, since) = (leftovers(), STOPPED.lock(), Instant::now());
        let tell = |signal| {
            for leftover in leftovers.iter() {
                if let Leftover::Group(id) = leftover {
                    _ = killpg(Pid::from_raw(*id as i32), signal);
                }
            }
        };
        tell(Signal::SIGSTOP);
        _ = emulate_default_handler(SIGTSTP);
        tell(Signal::SIGCONT);
        *stopped.unwrap_or_else(PoisonError::into_inner) += since.elapsed();
    }

    /// The signals that we were told to ignore, as `nohup` does, where the system shows them.
    fn ignored() -> Option<u64> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        u64::from_str_radix(mask.trim(), 16).ok()
    }
}
