//! The C compiler.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::{env, fs, process::Stdio, time::SystemTime};

use itertools::Itertools;

use crate::system::{Deadline, Error, Problem, Process, Result, Scratch, command_of, disk};

/// The variables with which a C compiler finds its parts, headers and libraries.
const VARIABLES: [&str; 6] =
    ["CPATH", "C_INCLUDE_PATH", "LIBRARY_PATH", "COMPILER_PATH", "GCC_EXEC_PREFIX", "SDKROOT"];

/// A command and its arguments.
pub struct CCompiler {
    words: Vec<String>,
}

impl CCompiler {
    /// `$CC`, split as a shell would split it, or else `cc`.
    pub fn chosen() -> Result<CCompiler> {
        let cc = env::var_os("CC").unwrap_or_default();
        let unclosed =
            || refusal(&cc.to_string_lossy(), "a quote in CC is never closed, or CC is not text");
        let mut words = cc.to_str().and_then(shlex::split).ok_or_else(unclosed)?;
        words.extend(words.is_empty().then(|| "cc".into()));
        // Ours comes last, since a wrapper would take an earlier flag for its own.
        if !words.iter().any(|word| word.starts_with("-O")) {
            words.push("-O2".into());
        }
        Ok(CCompiler { words })
    }

    /// A text that changes when the compiler does: the words, with those of each `@FILE`; the files that
    /// they name; and, if the command may stand for another, what it says that it would run.
    pub fn identity(&self, deadline: Deadline) -> Result<String> {
        let (mut words, mut files, mut next) = (self.words.clone(), Vec::new(), 0);
        while let Some(word) = words.get(next).cloned() {
            next += 1;
            // A name may be part of a word, as in `-specs=FILE` and `-Wl,@FILE`.
            for name in [&*word].into_iter().chain(word.split(['=', ',', '@']).skip(1)) {
                let Some(file) = file_named(name).filter(|it| !files.contains(it)) else {
                    continue;
                };
                disk::check_is_not_the_output(&file.0)?;
                if word.contains(&format!("@{name}")) {
                    let text = lossy_contents(name);
                    words.extend(shlex::split(&text).unwrap_or(vec![text]));
                }
                files.push(file);
            }
        }
        let is_direct = file_named(&self.words[0]).is_some_and(|it| is_a_driver(&it.0));
        let answer = if is_direct { None } else { self.dry_run(deadline)? };
        Ok(format!("{:?}", (words, files, answer, VARIABLES.map(env::var_os))))
    }

    /// The compiler's version, its parts and its flags, as GCC and Clang show them without running any.
    fn dry_run(&self, deadline: Deadline) -> Result<Option<String>> {
        let mut command = command_of(&self.words);
        let Ok(process) = Process::piped(command.args(["-###", "-E", "-x", "c", "-"])) else {
            return Ok(None);
        };
        let ran = process.capture(Box::new(io::empty()), 1 << 20, deadline);
        // Clang names the current folder, which decides nothing.
        let here = format!("{}\"", env::current_dir().unwrap_or_default().display());
        deadline.check()?;
        Ok(Some(String::from_utf8_lossy(&ran.stdout).into_owned() + &ran.stderr.replace(&here, "")))
    }

    /// The executable for `c`.
    pub fn compile(&self, c: &str, deadline: Deadline) -> Result<Vec<u8>> {
        let scratch = Scratch::new()?;
        let (source, errors) = (scratch.write("program.c", c.as_bytes())?, scratch.at("errors"));
        let program = scratch.at("program").with_extension(env::consts::EXE_EXTENSION);
        let mut command = command_of(&self.words);
        command.arg("-o").arg(&program).arg(source);
        command.env("TMPDIR", scratch.at("")).stdin(Stdio::null()).stdout(Stdio::null());
        command.stderr(fs::File::create(&errors).map_err(Scratch::failure)?);
        let why = match Process::apart(&mut command) {
            Ok(mut process) => match (process.wait(deadline)?.success(), fs::read(program)) {
                (true, Ok(bytes)) if !bytes.is_empty() => return Ok(bytes),
                _ => format!("it failed\n{}", lossy_contents(errors)).lines().take(11).join("\n"),
            },
            Err(cause) => Problem::cause_of_no_start(&cause),
        };
        let hint = "install a C compiler or name one in CC; `forsp build --emit-c` needs none";
        Err(refusal(&self.words[0], &why).hint(hint))
    }
}

fn refusal(command: &str, why: &str) -> Error {
    usage!("cannot compile C with `{command}`: {why}")
}

fn lossy_contents(path: impl AsRef<Path>) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into()
}

/// The real path, the size and the date of a command or a file.
fn file_named(name: &str) -> Option<(PathBuf, u64, Option<SystemTime>)> {
    let path = which::which(name).unwrap_or_else(|_| name.into()).canonicalize().ok()?;
    let facts = path.metadata().ok().filter(fs::Metadata::is_file)?;
    Some((path, facts.len(), facts.modified().ok()))
}

/// Whether this is GCC or Clang itself. A script is not, nor is macOS's launcher of either name.
fn is_a_driver(path: &Path) -> bool {
    let (name, mut magic) = (path.file_name().unwrap_or_default().to_string_lossy(), [0; 4]);
    _ = fs::File::open(path).and_then(|mut file| file.read_exact(&mut magic));
    magic == *b"\x7fELF" && name.split('-').any(|part| part == "gcc" || part == "clang")
}
