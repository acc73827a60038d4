//! The peak memory of one command.
//!
//! The system keeps one maximum for all the children that a process has waited for, even across
//! `exec`, and on Linux a child's figure starts at the size of its parent. So the measuring is left
//! to a process that is new and small, and has no other child.

use std::ffi::OsString;
use std::io::Write;
use std::process::Command;

use super::status_of;
use crate::errors::{Error, Problem};
use crate::streams::stderr;

/// Runs a command, and ends as it does. After a success, the last line of standard error is the most
/// bytes that it or a process below it held, if the system says.
pub fn report_peak(program: &OsString, arguments: &[OsString]) -> Result<(), Error> {
    let cannot_start = |cause| Problem::Usage(Problem::cause(&cause));
    match status_of(Command::new(program).args(arguments).status().map_err(cannot_start)?)? {
        0 => {
            _ = writeln!(stderr(), "\n{}", largest_child().map_or("?".into(), |it| it.to_string()))
        }
        status => return Err(Problem::Exit(status).into()),
    }
    Ok(())
}

#[cfg(unix)]
fn largest_child() -> Option<u64> {
    use nix::sys::resource::{UsageWho, getrusage};
    let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
    let size = getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss();
    (size > 0).then_some(size as u64 * unit)
}

#[cfg(not(unix))]
fn largest_child() -> Option<u64> {
    None
}
