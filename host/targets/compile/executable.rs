//! A compiled program, and the ways to start it.

use std::{env, io, path::PathBuf, process::Command, thread, time::Duration};

use crate::system::{Deadline, Feed, Process, Ran, Result, Scratch, loose_file, status_of};

/// How `runtime/12-start.c` marks an interpreter's room for its program, and how many numbers fit there.
const VACANT: [i32; 4] = [-0x466f_7273, -0x7020_6a6f, -0x6220_6865, -0x7265_2e2e];
const ROOM: usize = 1 << 16;

/// What ends the program and its input.
const END: i32 = -1;

#[derive(Default)]
pub struct Executable {
    pub bytes: Vec<u8>,
    /// A file in the cache that can be run as it is.
    pub kept: Option<PathBuf>,
    /// For an interpreter, its program and what that reads, as [`Order::characters`] gives them.
    pub given: Option<Vec<i32>>,
}

impl Executable {
    /// The interpreter with its program written into the room, if it fits. Other systems sign their
    /// executables, and do not run one that has been changed.
    pub(super) fn filled_in(&self) -> Option<Vec<u8>> {
        let vacant = in_memory(VACANT.into_iter().chain([0; ROOM - VACANT.len()]));
        let texts = Some(in_memory(self.given.clone()?.into_iter().chain([END])))
            .filter(|it| it.len() <= vacant.len())?;
        let start = self.bytes.windows(vacant.len()).position(|it| it[0] != 0 && it == vacant)?;
        let mut bytes = self.bytes.clone();
        bytes[start..start + texts.len()].copy_from_slice(&texts);
        cfg!(target_os = "linux").then_some(bytes)
    }

    /// Runs it on our own input and output, and gives its exit status. Where it can, it takes the
    /// place of this process, so that signals reach it as they would reach the seed.
    pub fn run(&self, args: &[String]) -> Result<u8> {
        #[cfg(unix)]
        if let Some(kept) = &self.kept {
            use std::ffi::{CString, OsStr};

            // The interpreter removes this file. We do, if it never starts.
            let job = self.job().map(|job| loose_file(&job)).transpose()?;
            let words = [kept.as_os_str()].into_iter().chain(job.as_deref().map(OsStr::new));
            let words = words.chain(args.iter().map(OsStr::new));
            let words = Vec::from_iter(words.flat_map(|it| CString::new(it.as_encoded_bytes())));
            // `Command::exec` would hand a file that cannot be run to the shell.
            _ = nix::unistd::execv(&words[0], &words);
        }
        let scratch = Scratch::new()?;
        status_of(self.start(&scratch, args, Process::beside)?.wait(Deadline::NONE)?)
    }

    /// Runs it on `input`, and keeps at most `most` bytes of its output.
    pub fn capture(&self, input: Feed, most: usize, deadline: Deadline) -> Result<Ran> {
        let scratch = Scratch::new()?;
        Ok(self.start(&scratch, &[], Process::piped)?.capture(input, most, deadline))
    }

    /// The file from which an interpreter reads its program.
    fn job(&self) -> Option<Vec<u8>> {
        Some(in_memory(VACANT.into_iter().chain(self.given.clone()?).chain([END])))
    }

    /// Starts the file in the cache, or if that has gone or may not be run, a copy in `scratch`.
    fn start(&self, scratch: &Scratch, args: &[String], how: Start) -> Result<Process> {
        let job = self.job().map(|job| scratch.write("job", &job)).transpose()?;
        let start = |path: &PathBuf| how(Command::new(path).args(&job).args(args));
        if let Some(Ok(process)) = self.kept.as_ref().map(start) {
            return Ok(process);
        }
        let copy = scratch.write(&format!("program{}", env::consts::EXE_SUFFIX), &self.bytes)?;
        let hint = "CC must make programs for this machine, and TMPDIR must let them run";
        loop {
            match start(&copy) {
                // Another thread was starting a process while the file was open, and so holds it too.
                Err(cause) if cause.kind() == io::ErrorKind::ExecutableFileBusy => {}
                started => return started.map_err(|it| Scratch::failure(it).hint(hint)),
            }
            thread::sleep(Duration::from_millis(1));
        }
    }
}

type Start = fn(&mut Command) -> io::Result<Process>;

fn in_memory(numbers: impl IntoIterator<Item = i32>) -> Vec<u8> {
    numbers.into_iter().flat_map(i32::to_ne_bytes).collect()
}
