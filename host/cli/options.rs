//! Flags that several commands share.

use std::{path::PathBuf, sync::Arc, time::Duration};

use clap::Args;
use clap::builder::{OsStringValueParser, TypedValueParser};

use crate::read::{Input, Job, Language, Settings, Sources};
use crate::run::Session;
use crate::system::Result;
use crate::verify::{Engine, Script};

/// What to run.
#[derive(Args)]
pub struct ProgramFlags {
    /// The program; `-` is standard input
    #[arg(value_parser = any_word())]
    pub file: Option<PathBuf>,
    /// Arguments for the program, which `args` gives; put `--` before any that look like flags
    #[arg(value_name = "ARG", value_parser = any_word())]
    extra: Vec<PathBuf>,
    /// Take CODE as the program
    #[arg(short = 'e', value_name = "CODE", allow_hyphen_values = true)]
    pub code: Option<String>,
    /// Run FILE first and keep its definitions; may be repeated
    #[arg(long, value_name = "FILE")]
    pub load: Vec<PathBuf>,
    /// The program's language: forsp, lisp, scheme, om, table, or the file or folder of your own guest
    #[arg(long, value_name = "NAME")]
    pub lang: Option<PathBuf>,
}

/// An argument may be empty, as a path may not.
fn any_word() -> impl TypedValueParser<Value = PathBuf> {
    OsStringValueParser::new().map(PathBuf::from)
}

impl ProgramFlags {
    /// The job, and what it reads after its own text.
    pub fn job(&self) -> Result<(Job, Input)> {
        let first = self.file.as_ref().filter(|_| self.code.is_none() && !self.extra.is_empty());
        if let Some(file) = first.filter(|it| it.as_os_str() != "-" && !it.exists()) {
            let error = usage!("`{}` is no file, and no command in this place", file.display());
            return Err(error.hint("a command comes before all flags; `forsp --help` lists them"));
        }
        let (program, stdin) = match (&self.code, &self.file) {
            (Some(code), _) => (Input::new("-e", code), Input::stdin()),
            (None, Some(path)) if path.as_os_str() != "-" => (Input::open(path)?, Input::stdin()),
            _ => (Input::stdin(), Input::new("<stdin>", "")),
        };
        let language =
            self.lang.as_ref().map_or(Ok(Language::of_file(&program.name)), Language::named)?;
        let loads = self.load.iter().map(|path| Input::open(path));
        let programs = loads.chain([Ok(program)]).collect::<Result<_, _>>()?;
        Ok((Job { programs, language, args: self.args()? }, stdin))
    }

    /// The words after the program.
    pub fn args(&self) -> Result<Vec<String>> {
        let words = self.file.iter().filter(|_| self.code.is_some()).chain(&self.extra);
        let words: Option<_> = words.map(|it| Some(it.to_str()?.to_owned())).collect();
        words.ok_or_else(|| usage!("an argument is not valid UTF-8"))
    }
}

/// Which Forsp sources to use.
#[derive(Args)]
pub struct SourcesFlag {
    /// Use the Forsp sources in DIR, as `forsp extract` wrote them, instead of the embedded ones
    #[arg(id = "sources", long, value_name = "DIR")]
    pub folder: Option<PathBuf>,
}

impl SourcesFlag {
    pub fn open(&self) -> Result<Arc<Sources>> {
        self.folder.as_deref().map_or_else(|| Ok(Sources::embedded()), Sources::open)
    }
}

/// Which Forsp to run: the sources, and the variations.
#[derive(Args)]
pub struct KitFlags {
    /// Change the language with a variation, as `#with NAME` does: a bundled name or a .fp file; may be repeated
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
    #[command(flatten)]
    pub sources: SourcesFlag,
}

impl KitFlags {
    /// `settings` with these sources and variations, each of which must be there and well formed.
    pub fn added_to(&self, settings: Settings) -> Result<Settings> {
        let (sources, variations) = (self.sources.open()?, self.with.clone());
        let settings = Settings { sources, variations, ..settings };
        if !self.with.is_empty() {
            Session::new(&settings).assemble(Input::default().into())?;
        }
        Ok(settings)
    }
}

/// The language of several programs.
#[derive(Args)]
pub struct LangFlag {
    /// Take each file to be in this language: forsp, lisp, scheme, om, table, or the file or folder of your own guest
    #[arg(long, value_name = "NAME")]
    pub lang: Option<PathBuf>,
}

/// What a program may use.
#[derive(Args)]
pub struct MachineFlags {
    /// Start with the ten primitives alone
    #[arg(long)]
    no_prelude: bool,
    /// Let the program read and write files
    #[arg(long)]
    allow_files: bool,
    /// Stop when the program holds more than SIZE, such as 64M or 2GiB
    #[arg(long, value_name = "SIZE", default_value = "1GiB", value_parser = size)]
    max_memory: usize,
    /// Stop after N steps of the seed
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    #[command(flatten)]
    pub kit: KitFlags,
}

impl MachineFlags {
    pub fn settings(&self, level: u8) -> Result<Settings> {
        let MachineFlags { max_memory, max_steps, allow_files, .. } = *self;
        let limits = Settings { max_memory, max_steps, allow_files, ..Settings::default() };
        self.kit.added_to(Settings { level, prelude: !self.no_prelude, ..limits })
    }
}

/// Which level to run on.
#[derive(Args)]
pub struct LevelFlags {
    /// Run on a tower of N metacircular evaluators; 0 is the seed alone
    #[arg(long, value_name = "N", default_value_t = 0)]
    level: u8,
    /// The same as --level 1
    #[arg(long, conflicts_with = "level")]
    self_hosted: bool,
}

impl LevelFlags {
    pub fn level(&self) -> u8 {
        self.level.max(self.self_hosted.into())
    }
}

/// Someone's own evaluator.
#[derive(Args)]
pub struct EvaluatorFlag {
    /// Run on your own evaluator in FILE, which gets the program with `read`; --level N stacks N copies
    #[arg(long, value_name = "FILE")]
    pub evaluator: Option<PathBuf>,
}

impl EvaluatorFlag {
    /// The engine on our seed that the flags name.
    pub fn engine(&self, settings: &Settings) -> Result<Engine> {
        let Some(path) = &self.evaluator else { return Ok(Engine::Level(settings.level)) };
        Ok(Engine::Evaluator(settings.level.max(1), Script::open(path, settings.max_memory)?))
    }
}

/// A size in bytes. Every unit is a power of 1024.
pub fn size(text: &str) -> Result<usize, String> {
    let bytes = parse_size::Config::new().with_binary().parse_size(text).ok();
    let bytes = bytes.and_then(|bytes| usize::try_from(bytes).ok());
    bytes.ok_or_else(|| "expected a size such as 500000, 64M or 2GiB".into())
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&it: &f64| it > 0.0 && it < 1e9);
    seconds.map(Duration::from_secs_f64).ok_or("expected a number of seconds above 0".into())
}
