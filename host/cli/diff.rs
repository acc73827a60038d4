//! `forsp diff`

use std::path::{Path, PathBuf};
use std::time::Duration;

use anstyle::AnsiColor;
use clap::Args;
use forsp_seed::Machine;
use similar::TextDiff;

use super::emit;
use super::options::MachineFlags;
use crate::compare::{Bench, Ending, Engine, Outcome, Replay, Text};
use crate::errors::{Error, Problem};
use crate::library::files_in;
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
    /// Use the evaluator in FILE instead of ours: a program that takes another with `read`
    #[arg(long, value_name = "FILE")]
    evaluator: Option<PathBuf>,
    /// Give up on a run after this long, and call the program undecided
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
    #[command(flatten)]
    machine: MachineFlags,
}

enum Verdict {
    Agree,
    /// With a unified diff.
    Differ(String),
    /// With the reason.
    Undecided(String),
}

impl Diff {
    pub fn execute(self) -> Result<(), Error> {
        let bench = Bench {
            settings: self.machine.settings(0)?,
            patience: self.timeout,
            stdin: Replay::new(std::io::stdin()),
        };
        let limit = bench.settings.max_memory;
        let (engines, programs) = (self.engines(limit)?, self.programs(limit)?);
        let (mut agree, mut differ, mut undecided) = (0, 0, 0);
        for program in &programs {
            let name = printable(&program.name);
            let (count, line) = match judge(&bench, &engines, program)? {
                Verdict::Agree => (&mut agree, format!("agree      {name}\n")),
                Verdict::Differ(diff) => (&mut differ, format!("DIFFER     {name}\n{diff}")),
                Verdict::Undecided(why) => (&mut undecided, format!("UNDECIDED  {name}: {why}\n")),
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
        let engines: Vec<Engine> =
            engines.chain(self.compiled.then_some(Engine::Compiled)).collect();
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

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&it: &f64| it > 0.0 && it < 1e9);
    seconds.map(Duration::from_secs_f64).ok_or("expected a number of seconds above 0".into())
}

fn load(path: &Path, limit: usize) -> Result<Text, Error> {
    let mut input = Input::open(path)?;
    Ok(Text { text: input.rest(limit)?.into(), name: input.name })
}

fn judge(bench: &Bench, engines: &[Engine], program: &Text) -> Result<Verdict, Error> {
    let stopped = |engine: &Engine, outcome: &Outcome| match &outcome.ending {
        Ending::Stopped(why) => Some(Verdict::Undecided(format!("at {engine}, {why}"))),
        Ending::Status(..) => None,
    };
    let reference = bench.run(&engines[0], program)?;
    if let Some(verdict) = stopped(&engines[0], &reference) {
        return Ok(verdict);
    }
    let mut verdict = Verdict::Agree;
    for engine in &engines[1..] {
        let outcome = bench.run(engine, program)?;
        if outcome.contradicts(&reference) {
            return Ok(Verdict::Differ(unified((&engines[0], &reference), (engine, &outcome))));
        }
        verdict = stopped(engine, &outcome).unwrap_or(verdict);
    }
    Ok(verdict)
}

fn unified(old: (&Engine, &Outcome), new: (&Engine, &Outcome)) -> String {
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
