//! What would be left behind if a signal ended this process now.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, io};

#[cfg(unix)]
use nix::{
    sys::signal::{Signal, kill, killpg},
    unistd::Pid,
};

static LEFTOVERS: Mutex<Vec<Leftover>> = Mutex::new(Vec::new());

#[derive(Clone, PartialEq)]
pub enum Leftover {
    Process(u32),
    /// A process, and all that it has started.
    Group(u32),
    Folder(PathBuf),
}

/// A leftover that a signal would remove, for as long as this lives.
pub struct Noted {
    pub leftover: Leftover,
}

impl Noted {
    /// Makes something and notes it, with no moment in between for a signal to be handled.
    pub fn new<T>(make: impl FnOnce() -> io::Result<(Leftover, T)>) -> io::Result<(T, Noted)> {
        #[cfg(unix)]
        signals::catch();
        let mut leftovers = leftovers();
        let (leftover, made) = make()?;
        leftovers.push(leftover.clone());
        Ok((made, Noted { leftover }))
    }
}

impl Drop for Noted {
    fn drop(&mut self) {
        leftovers().retain(|it| *it != self.leftover);
    }
}

/// Removes all there is, the newest first. Other threads can make no more, since the process is to end.
pub fn remove_all() {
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
    use std::sync::Once;
    use std::{fs, thread};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    /// From now on, a signal that ends this process first removes the leftovers.
    pub fn catch() {
        static CAUGHT: Once = Once::new();
        CAUGHT.call_once(|| {
            let ignored = ignored().unwrap_or(0);
            let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM].into_iter();
            let fatal = fatal.filter(|signal| ignored & 1 << (signal - 1) == 0);
            let Ok(mut signals) = Signals::new(fatal) else { return };
            thread::spawn(move || {
                if let Some(signal) = signals.forever().next() {
                    super::remove_all();
                    _ = emulate_default_handler(signal);
                }
            });
        });
    }

    /// The signals that we were told to ignore, as `nohup` does, where the system shows them.
    fn ignored() -> Option<u64> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        u64::from_str_radix(mask.trim(), 16).ok()
    }
}
