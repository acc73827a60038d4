//! `forsp diff`

use std::path::PathBuf;
use std::sync::mpsc::{self};
use std::time::Duration;

use clap::Args;
use forsp_seed::Heap;
use itertools::Itertools;

use super::options::{LangFlag, MachineFlags, seconds};
use super::side_by_side::{pool, programs_in, unified};
use crate::read::SourceMap;
use crate::system::{Error, Problem, Result, emit, printable, progress};
use crate::targets::Seed;
use crate::verify::{Engine, Expectations, Replay, Runner, Script, Verdict, judge};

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
    pub fn execute(self) -> Result {
        let (settings, timeout) = (self.machine.settings(0)?, |seconds| {
            self.timeout.unwrap_or(Duration::from_secs(seconds))
        });
        let (limit, is_hurried) =
            (settings.max_memory, self.timeout.is_none() && settings.max_steps.is_none());
        let mut runner = Runner::new(settings, timeout(10), "");
        (runner.patience_to_build, runner.stdin) =
            (timeout(120), Replay::stdin((limit / 2).max(4 << 20)));
        let (engines, programs) =
            (self.engines(limit)?, programs_in(&self.paths, &self.lang, limit)?);
        let (loads, pool) = (Script::open_all(&self.load, limit)?, pool(&runner.settings)?);
        let verdicts = Vec::from_iter(programs.iter().map(|program| {
            let (runner, engines, (sender, receiver)) =
                (runner.clone(), engines.clone(), mpsc::channel());
            let program = Script { loads: loads.clone(), ..program.clone() };
            pool.spawn_fifo(move || {
                _ = sender.send(judge(&runner, &engines, &program, is_hurried))
            });
            receiver
        }));
        let mut words = Vec::new();
        for (done, (program, verdict)) in programs.iter().zip(verdicts).enumerate() {
            let (name, doing) =
                (printable(&program.name), format!("{done} of {} done", programs.len()));
            let verdict = progress::wait(&verdict, |seconds| match runner.stdin.awaits_typing() {
                true => format!("{doing}; type input, or Ctrl-D for none: "),
                false => format!("{doing}; {seconds} s on {name}"),
            });
            let (word, details) = worded(verdict?, program);
            emit(&format!("{word:11}{name}{details}"))?;
            words.push(word);
        }
        let count = |word| words.iter().filter(|it| **it == word).count();
        let [agree, differ, undecided, as_expected, never_ran] = WORDS.map(count);
        if agree + differ == 0 {
            self.seed.iter().try_for_each(Seed::check_starts)?;
        }
        let (engines, never_ran) =
            (engines.iter().map(Engine::name).join(", "), never_ran + as_expected);
        let apart = if never_ran == 0 { String::new() } else { format!("; {never_ran} never ran") };
        emit(&format!(
            "{agree} agree, {differ} differ, {undecided} undecided on {engines}{apart}\n"
        ))?;
        if agree + as_expected == programs.len() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    fn engines(&self, limit: usize) -> Result<Vec<Engine>> {
        let evaluator = self.evaluator.as_deref().map(|it| Script::open(it, limit)).transpose()?;
        if let Some(evaluator) = &evaluator {
            // A slip in its brackets is its own error, and no difference in a program.
            SourceMap::default().read_program(&mut evaluator.input(), &mut Heap::new(limit))?;
        }
        let mut engines = Vec::from_iter(self.levels.iter().map(|&level| match &evaluator {
            Some(evaluator) if level > 0 => Engine::Evaluator(level, evaluator.clone()),
            _ => Engine::Level(level),
        }));
        engines.extend(self.compiled.then_some(Engine::Compiled(0)));
        engines.extend(self.seed.iter().cloned().map(Engine::Seed));
        if engines.iter().map(Engine::name).all_equal() {
            return Err(Error::usage("there is nothing to compare: give two levels"));
        }
        Ok(engines)
    }
}

/// What a program's line begins with. Those in capitals make the command fail.
const WORDS: [&str; 5] = ["agree", "DIFFER", "UNDECIDED", "never ran", "NEVER RAN"];

/// One of [`WORDS`], and what follows the program's name.
fn worded(verdict: Verdict, program: &Script) -> (&'static str, String) {
    let [agree, differ, undecided, as_expected, never_ran] = WORDS;
    match verdict {
        Verdict::Agree(levels) if levels.is_empty() => (agree, "\n".into()),
        Verdict::Agree(levels) => {
            let levels = levels.iter().map(|level| format!("level {level}")).join(" and ");
            (agree, format!(" ({levels} compiled, being too slow on the seed)\n"))
        }
        Verdict::Differ(runs) => {
            let [old, new] = runs.map(|(engine, outcome)| (engine.name(), outcome.to_string()));
            (differ, format!("\n{}", unified((&old.0, &old.1), (&new.0, &new.1))))
        }
        Verdict::Undecided(engine, why) => (undecided, format!(": at {}, {why}\n", engine.name())),
        Verdict::NeverRan(error) => {
            let place =
                printable(&error.place().map(|it| format!("at {it}, ")).unwrap_or_default());
            match (error.message(), Expectations::of(&program.source).and_then(|it| it.message)) {
                (why, Some(meant)) if why == meant => {
                    (as_expected, format!(": {place}{why}, as its `;!` says\n"))
                }
                (why, _) => (never_ran, format!(": {place}{why}\n")),
            }
        }
    }
}
