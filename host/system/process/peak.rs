//! The peak memory of one command.
//!
//! The system keeps one maximum for all the children that a process has waited for, even across
//! `exec`, and on Linux a child's figure starts at the size of its parent. So the measuring is left
//! to a process that is new and small, and has no other child.

use std::{ffi::OsString, io::Write, process::Command};

#[cfg(unix)]
use nix::sys::resource::{UsageWho, getrusage};

use crate::system::{Problem, Result, status_of, stderr};

/// Runs a command, and ends as it does. After a success, the last line of standard error is the most
/// bytes that it or a process below it held, if the system says.
pub fn report_peak(program: &OsString, arguments: &[OsString]) -> Result {
    let ending = Command::new(program).args(arguments).status();
    let status = status_of(ending.map_err(|cause| usage!("{}", Problem::cause(&cause)))?)?;
    #[cfg(unix)]
    if let Ok(usage) = getrusage(UsageWho::RUSAGE_CHILDREN)
        && status == 0
        && usage.max_rss() > 0
    {
        let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
        _ = writeln!(stderr(), "\n{}", usage.max_rss() * unit);
    }
    Err(Problem::Exit(status).into())
}
