//! A compiled program, and the ways to start it.

use std::io::{self, Read};
use std::path::PathBuf;
use std::process::Command;
use std::{env, thread, time::Duration};

use crate::errors::Error;
use crate::process::{self, Process, Ran, Scratch};
use crate::settings::Watch;

/// How `runtime/12-start.c` marks an engine's room for its texts, and how many numbers fit there.
const VACANT: [i32; 4] = [-0x466f_7273, -0x7020_6a6f, -0x6220_6865, -0x7265_2e2e];
const ROOM: usize = 1 << 16;

/// What ends the texts.
const END: i32 = -1;

pub struct Executable {
    pub(super) bytes: Vec<u8>,
    /// A file in the cache that can be run as it is.
    kept: Option<PathBuf>,
    /// For an engine, its program and what that reads, as the runtime holds them.
    texts: Option<Vec<u8>>,
}

impl Executable {
    pub fn new(bytes: Vec<u8>, kept: Option<PathBuf>) -> Executable {
        Executable { bytes, kept, texts: None }
    }

    /// The same engine, with a program.
    pub(super) fn given(self, texts: impl Iterator<Item = i32>) -> Executable {
        Executable { texts: Some(in_memory(texts.chain([END]))), ..self }
    }

    /// The engine with its program written into the room, if it fits. Other systems sign their
    /// executables, and do not run one that has been changed.
    pub(super) fn filled_in(&self) -> Option<Vec<u8>> {
        let vacant = in_memory(VACANT.into_iter().chain([0; ROOM - VACANT.len()]));
        let texts = self.texts.as_ref().filter(|texts| texts.len() <= vacant.len())?;
        let start = self.bytes.windows(vacant.len()).position(|it| it[0] != 0 && it == vacant)?;
        let mut bytes = self.bytes.clone();
        bytes[start..start + texts.len()].copy_from_slice(texts);
        cfg!(target_os = "linux").then_some(bytes)
    }

    /// Runs it on our own input and output, and gives its exit status. Where it can, it takes the
    /// place of this process, so that signals reach it as they would reach the seed.
    pub fn run(&self, args: &[String]) -> Result<u8, Error> {
        #[cfg(unix)]
        if let Some(kept) = &self.kept {
            use std::ffi::{CString, OsStr};

            // The engine removes this file. We do, if it never starts.
            let job = self.job().map(|job| process::loose_file(&job)).transpose()?;
            let words = [kept.as_os_str()].into_iter().chain(job.as_deref().map(OsStr::new));
            let words = words.chain(args.iter().map(OsStr::new));
            let words = Vec::from_iter(words.flat_map(|it| CString::new(it.as_encoded_bytes())));
            // `Command::exec` would hand a file that cannot be run to the shell.
            _ = nix::unistd::execv(&words[0], &words);
        }
        let scratch = Scratch::new()?;
        Ok(process::status_of(self.start(&scratch, args, Process::beside)?.wait(&mut || Ok(()))?)?)
    }

    /// Runs it on `input`, and keeps at most `most` bytes of its output.
    pub fn capture(
        &self,
        input: impl Read + Send + 'static,
        most: usize,
        watch: &mut Watch<'_>,
    ) -> Result<Ran, Error> {
        let scratch = Scratch::new()?;
        Ok(self.start(&scratch, &[], Process::piped)?.capture(input, most, watch))
    }

    fn job(&self) -> Option<Vec<u8>> {
        self.texts.as_ref().map(|texts| [&in_memory(VACANT)[..], texts].concat())
    }

    /// Starts the file in the cache, or if that has gone or may not be run, a copy in `scratch`.
    fn start(
        &self,
        scratch: &Scratch,
        args: &[String],
        start: fn(&mut Command) -> io::Result<Process>,
    ) -> Result<Process, Error> {
        let job = self.job().map(|job| scratch.write("job", &job)).transpose()?;
        if let Some(Ok(process)) =
            self.kept.as_ref().map(|it| start(Command::new(it).args(&job).args(args)))
        {
            return Ok(process);
        }
        let copy = scratch.write(&format!("program{}", env::consts::EXE_SUFFIX), &self.bytes)?;
        loop {
            match start(Command::new(&copy).args(&job).args(args)) {
                // Another thread was starting a process while the file was open, and so holds it too.
                Err(cause) if cause.kind() == io::ErrorKind::ExecutableFileBusy => {
                    thread::sleep(Duration::from_millis(1));
                }
                started => {
                    let hint =
                        "CC must make programs for this machine, and TMPDIR must let them run";
                    return started.map_err(|it| Scratch::failure(it).with_hint(Some(hint.into())));
                }
            }
        }
    }
}

fn in_memory(numbers: impl IntoIterator<Item = i32>) -> Vec<u8> {
    numbers.into_iter().flat_map(i32::to_ne_bytes).collect()
}
