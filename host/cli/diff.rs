//! `forsp diff`

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use clap::Args;
use forsp_seed::Machine;

use super::options::{LangFlag, MachineFlags, seconds};
use super::side_by_side::{pool, programs_in, unified};
use crate::engine::{Bench, Engine, Replay, Run, Text, Verdict, judge};
use crate::errors::{Error, Problem, printable};
use crate::link::Seed;
use crate::output::emit;
use crate::progress;
use crate::testing::Marks;
use crate::text::{Sources, read_program};

/// The steps that a level above 0 gets on the seed before it is compiled, unless the user sets a limit.
/// They take about a fifth of a second.
const FIRST_TRY: u64 = 50_000_000;

#[derive(Args)]
pub struct Diff {
    /// Programs, and folders to search for programs
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run FILE before each program; may be repeated
    #[arg(long, value_name = "FILE")]
    load: Vec<PathBuf>,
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
    lang: LangFlag,
    #[command(flatten)]
    machine: MachineFlags,
}

impl Diff {
    pub fn execute(self) -> Result<(), Error> {
        let settings = self.machine.settings(0)?;
        let limit = settings.max_memory;
        let has_no_limit = self.timeout.is_none() && settings.max_steps.is_none();
        let bench = Bench {
            settings,
            patience: self.timeout.unwrap_or(Duration::from_secs(10)),
            patience_to_build: self.timeout.unwrap_or(Duration::from_secs(120)),
            first_try: has_no_limit.then_some(FIRST_TRY),
            stdin: Replay::stdin((limit / 2).max(4 << 20)),
        };
        let (engines, mut programs) =
            (self.engines(limit)?, programs_in(&self.paths, &self.lang, limit)?);
        let loads =
            self.load.iter().map(|path| Text::open(path, limit)).collect::<Result<Vec<_>, _>>()?;
        programs.iter_mut().for_each(|program| program.loads = loads.clone());
        let pool = pool(&bench.settings)?;
        let bench = Arc::new(bench);
        let verdicts: Vec<_> =
            programs.iter().map(|it| start(&pool, &bench, &engines, it)).collect();
        let (mut agree, mut differ, mut undecided) = (0, 0, 0);
        let (mut never_ran, mut as_marked) = (0, 0);
        for (done, (program, verdict)) in programs.iter().zip(verdicts).enumerate() {
            let name = printable(&program.name);
            let doing = format!("{done} of {} done", programs.len());
            let (count, line) = match wait_for(&verdict, &bench, &doing, &name)? {
                Verdict::Agree(levels) => {
                    (&mut agree, format!("agree      {name}{}\n", recompiled(&levels)))
                }
                Verdict::Differ(runs) => {
                    (&mut differ, format!("DIFFER     {name}\n{}", difference(*runs)))
                }
                Verdict::Undecided(engine, why) => {
                    (&mut undecided, format!("UNDECIDED  {name}: at {engine}, {why}\n"))
                }
                Verdict::NeverRan(error) => {
                    let why = error.message();
                    let mark = Marks::of(&program.text).and_then(|it| it.message);
                    let is_meant = mark.is_some_and(|it| it == why);
                    as_marked += usize::from(is_meant);
                    let (word, end) = if is_meant {
                        ("never ran", ", as its `;!` says")
                    } else {
                        ("NEVER RAN", "")
                    };
                    let place = error.place().map(|it| format!("at {it}, ")).unwrap_or_default();
                    (&mut never_ran, format!("{word}  {name}: {}{why}{end}\n", printable(&place)))
                }
            };
            *count += 1;
            emit(&line)?;
        }
        if agree + differ == 0 {
            self.seed.iter().try_for_each(Seed::check_starts)?;
        }
        let engines = engines.iter().map(Engine::to_string).collect::<Vec<_>>().join(", ");
        let apart = if never_ran == 0 { String::new() } else { format!("; {never_ran} never ran") };
        emit(&format!(
            "{agree} agree, {differ} differ, {undecided} undecided on {engines}{apart}\n"
        ))?;
        if agree + as_marked == programs.len() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    fn engines(&self, limit: usize) -> Result<Vec<Engine>, Error> {
        let evaluator =
            self.evaluator.as_deref().map(|path| Text::open(path, limit)).transpose()?;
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

fn difference(runs: [Run; 2]) -> String {
    let [old, new] = runs.map(|(engine, outcome)| (engine.to_string(), outcome.to_string()));
    unified((&old.0, &old.1), (&new.0, &new.1))
}
