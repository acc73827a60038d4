//! Runs the `forsp` command as a user would.

pub mod corpus;
pub mod random;
pub mod seed;
#[cfg(unix)]
pub mod terminal;

use std::io::Write;
use std::process::{Command, Output, Stdio};

use encoding_rs::Encoding;

pub const FORSP: &str = env!("CARGO_BIN_EXE_forsp");

/// What follows an error's message where the engine knows no position.
pub const NO_POSITION: &str =
    " |\n = note: to see where, run the program without --level and --compile\n";

/// A command whose runs of `forsp` keep their executables in the tests' own cache.
pub fn command(program: &str) -> Command {
    let mut command = Command::new(program);
    command.env("XDG_CACHE_HOME", concat!(env!("CARGO_TARGET_TMPDIR"), "/cache"));
    command
}

/// What a finished command left.
#[derive(Debug, PartialEq)]
pub struct Ran {
    pub stdout: String,
    pub stderr: String,
    pub status: i32,
}

impl Ran {
    /// The output of a command that must have succeeded without a word on standard error.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!((self.status, &*self.stderr), (0, ""), "after printing {}", self.stdout);
        self.stdout
    }

    /// The standard error of a command that must have ended with `status`.
    #[track_caller]
    pub fn fails(self, status: i32) -> String {
        assert_eq!(self.status, status, "{self:?}");
        self.stderr
    }
}

impl From<Output> for Ran {
    fn from(output: Output) -> Ran {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let status = output.status.code().expect("killed by a signal");
        Ran { stdout: text(output.stdout), stderr: text(output.stderr), status }
    }
}

/// Runs `command` with `input` as its standard input.
pub fn feed(command: &mut Command, input: impl AsRef<[u8]>) -> Ran {
    let command = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // The command need not read it all.
    std::thread::spawn(move || stdin.write_all(&input));
    child.wait_with_output().unwrap().into()
}

/// Runs `forsp` in the project's folder, with no input.
pub fn forsp(args: &[&str]) -> Ran {
    forsp_given("", args)
}

pub fn forsp_given(input: impl AsRef<[u8]>, args: &[&str]) -> Ran {
    feed(command(FORSP).args(args), input)
}

/// A folder that is removed when the test ends.
pub struct Folder(pub tempfile::TempDir);

impl Folder {
    pub fn with<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, contents)| folder.write(name, contents));
        folder
    }

    pub fn empty() -> Folder {
        Folder::with::<&str>(&[])
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// `forsp` with these arguments, to be run in this folder.
    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = command(FORSP);
        command.args(args).current_dir(self.0.path());
        command
    }

    pub fn forsp(&self, args: &[&str]) -> Ran {
        feed(&mut self.command(args), "")
    }
}

/// The letter for what a process is doing: `S` if it sleeps, and `T` if it is stopped.
#[cfg(target_os = "linux")]
pub fn state_of(process: u32) -> char {
    let facts = std::fs::read_to_string(format!("/proc/{process}/stat")).unwrap();
    facts.rsplit_once(") ").unwrap().1.chars().next().unwrap()
}

/// Counts the lines of a Forsp text that are neither blank nor only a comment.
pub fn lines_of_code(text: &str) -> usize {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(';')).count()
}

/// Short texts that must not pass for Windows-1252, each with its encoding.
pub const NOT_WESTERN: [(&Encoding, &str); 9] = [
    (encoding_rs::SHIFT_JIS, "こんにちは世界"),
    (encoding_rs::GBK, "你好世界"),
    (encoding_rs::WINDOWS_1251, "Здравствуйте"),
    (encoding_rs::WINDOWS_1251, "Привет, как у тебя дела?"),
    (encoding_rs::WINDOWS_1251, "Добрий день"),
    (encoding_rs::WINDOWS_1250, "Dziękuję, proszę pana"),
    (encoding_rs::WINDOWS_1250, "Może być, to była dobra myśl"),
    (encoding_rs::WINDOWS_1250, "Děkuji, mám se dobře"),
    (encoding_rs::WINDOWS_1250, "Příliš mnoho práce"),
];

/// Short texts that must be read as Windows-1252, without a warning.
pub const WESTERN: [&str; 10] = [
    "äöüÄÖÜß",
    "Crêpes, cœur, œcuménique, déjà-vu, Noël",
    "¿Qué año? ¡Sí, señor! 1ª, nº 2",
    "Você não vê o bêbado? Ações",
    "Perché è così? Più città",
    "Blåbærsyltetøy, smörgåsbord, hääyö",
    "Þú átt þýðingu",
    "coördinatieën, conèixer",
    "£5m, 3 m³, 2×3, 20 °C, “½”",
    "José Müller Søren François Iñigo Åsa Zoë Björk Seán àéîõü",
];
