//! The C compiler.

use std::io::ErrorKind;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::errors::{Error, Problem};
use crate::process::{Process, Scratch};
use crate::settings::Watch;

/// The variables with which a C compiler finds its parts, headers and libraries.
const VARIABLES: [&str; 6] =
    ["CPATH", "C_INCLUDE_PATH", "LIBRARY_PATH", "COMPILER_PATH", "GCC_EXEC_PREFIX", "SDKROOT"];

/// A command and its arguments.
pub struct CCompiler {
    words: Vec<String>,
}

impl CCompiler {
    /// `$CC`, split as a shell would split it, or else `cc`.
    pub fn chosen() -> Result<CCompiler, Error> {
        let cc = env::var_os("CC").unwrap_or_default();
        let mut words = cc.to_str().and_then(shlex::split).ok_or_else(|| {
            let why = "a quote in CC is never closed, or CC is not text";
            Problem::CCompiler(cc.display().to_string(), why.into())
        })?;
        words.extend(words.is_empty().then(|| "cc".into()));
        // Ours comes last, since a wrapper would take an earlier flag for its own.
        if !words.iter().any(|word| word.starts_with("-O")) {
            words.push("-O2".into());
        }
        Ok(CCompiler { words })
    }

    /// A text that changes when the compiler does: the words, and the files that they name.
    pub fn identity(&self) -> String {
        let file = |word: &String| {
            let path = which::which(word).unwrap_or_else(|_| PathBuf::from(word));
            let facts = path.metadata().ok().filter(fs::Metadata::is_file)?;
            Some((path.canonicalize().ok(), facts.len(), facts.modified().ok()))
        };
        let files: Vec<_> = self.words.iter().map(file).collect();
        format!("{:?}", (&self.words, files, VARIABLES.map(env::var_os)))
    }

    /// The executable for `c`.
    pub fn compile(&self, c: &str, watch: &mut Watch<'_>) -> Result<Vec<u8>, Error> {
        let scratch = Scratch::new()?;
        let (source, complaints) =
            (scratch.write("program.c", c.as_bytes())?, scratch.at("errors"));
        let program = scratch.at("program").with_extension(env::consts::EXE_EXTENSION);
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).arg("-o").arg(&program).arg(source);
        command.env("TMPDIR", scratch.at("")).stdin(Stdio::null()).stdout(Stdio::null());
        command.stderr(fs::File::create(&complaints).map_err(Scratch::failure)?);
        let why = match Process::apart(&mut command) {
            Ok(mut process) => match (process.wait(watch)?.success(), fs::read(program)) {
                (true, Ok(bytes)) if !bytes.is_empty() => return Ok(bytes),
                _ => {
                    let complaints = fs::read(complaints).unwrap_or_default();
                    let complaints = String::from_utf8_lossy(&complaints);
                    complaints.lines().take(10).fold("it failed".into(), |all, it| all + "\n" + it)
                }
            },
            Err(cause) if cause.kind() == ErrorKind::NotFound => "there is no such command".into(),
            Err(cause) => Problem::cause(&cause),
        };
        let hint = "install a C compiler or name one in CC; `forsp build --emit-c` needs none";
        let error = Error::from(Problem::CCompiler(self.words[0].clone(), why));
        Err(error.with_hint(Some(hint.into())))
    }
}
