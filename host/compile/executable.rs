//! From C to a running process.

use std::io::{self, ErrorKind, Read};
use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use tempfile::TempDir;
use wait_timeout::ChildExt;

use crate::errors::{Error, Problem};

/// A compiled program, in a folder of its own that goes when this does.
pub struct Executable {
    folder: TempDir,
}

/// What a run left.
pub struct Ran {
    pub stdout: String,
    pub stderr: String,
    /// Or the limit that stopped it.
    pub status: Result<u8, Problem>,
}

impl Executable {
    /// Calls `$CC`, which may carry flags, or else `cc`.
    pub fn new(c: &str) -> Result<Executable, Error> {
        let executable = Executable { folder: TempDir::new().map_err(scratch_failure)? };
        let source = executable.folder.path().join("program.c");
        fs::write(&source, c).map_err(scratch_failure)?;
        let cc = env::var("CC").unwrap_or_default();
        let mut words = cc.split_whitespace();
        let name = words.next().unwrap_or("cc");
        let mut command = Command::new(name);
        command.arg("-O2").args(words).arg("-o").arg(executable.path()).arg(source);
        let why = match command.stdin(Stdio::null()).output() {
            Ok(run) if run.status.success() && executable.path().exists() => return Ok(executable),
            Ok(run) => {
                let complaint = String::from_utf8_lossy(&run.stderr);
                complaint.lines().take(10).fold("it failed".into(), |all, line| all + "\n" + line)
            }
            Err(cause) if cause.kind() == ErrorKind::NotFound => "there is no such command".into(),
            Err(cause) => Problem::cause(&cause),
        };
        let hint = "install a C compiler or name one in CC; `forsp build --emit-c` needs none";
        Err(Error::from(Problem::CCompiler(name.into(), why)).with_hint(Some(hint.into())))
    }

    pub fn path(&self) -> PathBuf {
        self.folder.path().join("program").with_extension(env::consts::EXE_EXTENSION)
    }

    /// Runs it on our own input and output, and gives its exit status.
    pub fn run(self) -> Result<u8, Error> {
        let mut child = Command::new(self.path()).spawn().map_err(scratch_failure)?;
        // Unix lets a running program's file go, and then not even Ctrl-C leaves it behind.
        let _folder = cfg!(not(unix)).then_some(self.folder);
        Ok(code(child.wait().map_err(scratch_failure)?)?)
    }

    /// Runs it on `input` for at most so long, and keeps at most `most` bytes of its output.
    pub fn capture(&self, input: &[u8], patience: Duration, most: usize) -> Result<Ran, Error> {
        let capture = || {
            let [stdin, stderr] = ["in", "err"].map(|name| self.folder.path().join(name));
            fs::write(&stdin, input)?;
            let mut command = Command::new(self.path());
            command.stdin(fs::File::open(stdin)?).stderr(fs::File::create(&stderr)?);
            let mut child = command.stdout(Stdio::piped()).spawn()?;
            let pipe = child.stdout.take();
            let reader = thread::spawn(move || {
                let mut bytes = Vec::new();
                pipe.map(|pipe| pipe.take(most as u64).read_to_end(&mut bytes));
                bytes
            });
            let status = child.wait_timeout(patience)?;
            _ = child.kill();
            child.wait()?;
            let stdout = reader.join().unwrap_or_default();
            let status = match status {
                _ if stdout.len() == most => Err(Problem::TooMuchOutput),
                Some(status) => code(status),
                None => Err(Problem::Time(patience)),
            };
            let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
            Ok(Ran { stdout: text(&stdout), stderr: text(&fs::read(stderr)?), status })
        };
        capture().map_err(scratch_failure)
    }
}

fn code(status: ExitStatus) -> Result<u8, Problem> {
    let killed = || Problem::Failed(format!("the compiled program was stopped ({status})"));
    status.code().map(|code| code as u8).ok_or_else(killed)
}

fn scratch_failure(cause: io::Error) -> Error {
    let (folder, why) = (env::temp_dir(), Problem::cause(&cause));
    Problem::Usage(format!("cannot build and run in `{}`: {why}", folder.display())).into()
}
