//! `forsp diff`

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use anstyle::AnsiColor;
use clap::Args;
use forsp_seed::Machine;
use similar::TextDiff;

use super::emit;
use super::options::{MachineFlags, seconds};
use crate::compare::{Bench, Engine, Outcome, Replay, Text, Verdict, judge};
use crate::errors::{Error, Problem};
use crate::library::files_in;
use crate::link::Seed;
use crate::progress;
use crate::session::LANGUAGES;
use crate::text::{Input, Sources, printable, read_program};

/// The most lines that are shown of one difference.
const LINES: usize = 200;

#[derive(Args)]
pub struct Diff {
    /// Programs, and folders to search for programs
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The levels to compare; the first is the reference
    #[arg(long, value_name = "N,N", value_delimiter = ',', default_value = "0,1")]
    levels: Vec<u8>,
    /// Also compare the compiled program; needs a C compiler
    #[arg(long)]
    compiled: bool,
    /// Also compare the linked program on your own seed, by output and exit status; may be repeated
    #[arg(long, value_name = "COMMAND")]
    seed: Vec<Seed>,
    /// Use the evaluator in FILE instead of ours: a program that takes another with `read`
    #[arg(long, value_name = "FILE")]
    evaluator: Option<PathBuf>,
    /// Give up on a run, or on building it, after this long [default: 10 to run, 120 to build]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    machine: MachineFlags,
}

impl Diff {
    pub fn execute(self) -> Result<(), Error> {
        let settings = self.machine.settings(0)?;
        let (limit, may_interfere) = (settings.max_memory, settings.allow_files);
        let bench = Bench {
            settings,
            patience: self.timeout.unwrap_or(Duration::from_secs(10)),
            patience_to_build: self.timeout.unwrap_or(Duration::from_secs(120)),
            stdin: Replay::stdin((limit / 2).max(4 << 20)),
        };
        let (engines, programs) = (self.engines(limit)?, self.programs(limit)?);
        // No number of threads means one for each core.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(may_interfere.into()).build();
        let pool = pool.map_err(|cause| Problem::Usage(format!("cannot start: {cause}")))?;
        let bench = Arc::new(bench);
        let verdicts: Vec<_> =
            programs.iter().map(|it| start(&pool, &bench, &engines, it)).collect();
        let (mut agree, mut differ, mut undecided) = (0, 0, 0);
        for (done, (program, verdict)) in programs.iter().zip(verdicts).enumerate() {
            let name = printable(&program.name);
            let doing = format!("{done} of {} done", programs.len());
            let (count, line) = match wait_for(&verdict, &bench, &doing, &name)? {
                Verdict::Agree(levels) => {
                    (&mut agree, format!("agree      {name}{}\n", recompiled(&levels)))
                }
                Verdict::Differ(old, new) => {
                    (&mut differ, format!("DIFFER     {name}\n{}", unified(&old, &new)))
                }
                Verdict::Undecided(engine, why) => {
                    (&mut undecided, format!("UNDECIDED  {name}: at {engine}, {why}\n"))
                }
            };
            *count += 1;
            emit(&line)?;
        }
        let engines = engines.iter().map(Engine::to_string).collect::<Vec<_>>().join(", ");
        emit(&format!("{agree} agree, {differ} differ, {undecided} undecided on {engines}\n"))?;
        if agree == programs.len() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    fn engines(&self, limit: usize) -> Result<Vec<Engine>, Error> {
        let evaluator = self.evaluator.as_deref().map(|path| load(path, limit)).transpose()?;
        if let Some(evaluator) = &evaluator {
            // A slip in its brackets is its own error, and no difference in a program.
            let heap = &mut Machine::new(limit).heap;
            read_program(&mut evaluator.input(), heap, &mut Sources::default())?;
        }
        let engines = self.levels.iter().map(|&level| match &evaluator {
            Some(evaluator) if level > 0 => Engine::Evaluator(level, evaluator.clone()),
            _ => Engine::Level(level),
        });
        let engines: Vec<Engine> = engines
            .chain(self.compiled.then_some(Engine::Compiled(0)))
            .chain(self.seed.iter().cloned().map(Engine::Seed))
            .collect();
        if engines.iter().all(|engine| engine.to_string() == engines[0].to_string()) {
            return Err(
                Problem::Usage("there is nothing to compare: give two levels".into()).into()
            );
        }
        Ok(engines)
    }

    fn programs(&self, limit: usize) -> Result<Vec<Text>, Error> {
        let endings = LANGUAGES.iter().flat_map(|(_, endings)| *endings);
        let endings: Vec<&str> = ["fp"].iter().chain(endings).copied().collect();
        let mut programs = Vec::new();
        for path in &self.paths {
            for file in files_in(path, &endings)? {
                programs.push(load(&file, limit)?);
            }
        }
        Ok(programs)
    }
}

fn load(path: &Path, limit: usize) -> Result<Text, Error> {
    let mut input = Input::open(path)?;
    Ok(Text { text: input.rest(limit)?.into(), name: input.name })
}

type Awaited = mpsc::Receiver<Result<Verdict, Error>>;

fn start(
    pool: &rayon::ThreadPool,
    bench: &Arc<Bench>,
    engines: &[Engine],
    program: &Text,
) -> Awaited {
    let (bench, engines, program) = (bench.clone(), engines.to_vec(), program.clone());
    let (sender, receiver) = mpsc::channel();
    pool.spawn_fifo(move || _ = sender.send(judge(&bench, &engines, &program)));
    receiver
}

fn wait_for(verdict: &Awaited, bench: &Bench, doing: &str, name: &str) -> Result<Verdict, Error> {
    let (started, mut shown) = (Instant::now(), String::new());
    loop {
        let line = match verdict.recv_timeout(Duration::from_millis(100)) {
            Err(RecvTimeoutError::Timeout) if bench.stdin.awaits_typing() => {
                format!("{doing}; type input, or Ctrl-D for none: ")
            }
            Err(RecvTimeoutError::Timeout) => {
                format!("{doing}; {} s on {name}", started.elapsed().as_secs())
            }
            verdict => {
                progress::clear();
                return verdict.map_err(|_| Problem::Interrupted)?;
            }
        };
        if line != shown {
            progress::show(&line);
            shown = line;
        }
    }
}

/// What to say of the levels that ran out of time on the seed.
fn recompiled(levels: &[u8]) -> String {
    let levels: Vec<String> = levels.iter().map(|level| format!("level {level}")).collect();
    match levels.join(" and ") {
        levels if levels.is_empty() => levels,
        levels => format!(" ({levels} compiled, being too slow on the seed)"),
    }
}

fn unified(old: &(Engine, Outcome), new: &(Engine, Outcome)) -> String {
    let (old_text, new_text) = (old.1.to_string(), new.1.to_string());
    let diff =
        TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&old_text, &new_text);
    let diff = diff.unified_diff().header(&old.0.to_string(), &new.0.to_string()).to_string();
    let paint = |line: &str| {
        let colour = match line.chars().next() {
            Some('-') => AnsiColor::Red.on_default(),
            Some('+') => AnsiColor::Green.on_default(),
            _ => anstyle::Style::new(),
        };
        format!("{colour}{}{colour:#}\n", printable(line))
    };
    let cut = diff.lines().count().checked_sub(LINES + 1).map(|n| format!("… {} more\n", n + 1));
    diff.lines().take(LINES).map(paint).chain(cut).collect()
}
