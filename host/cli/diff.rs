//! `forsp diff`

use std::{path::PathBuf, sync::mpsc::channel, time::Duration};

use clap::Args;
use forsp_seed::Heap;
use itertools::Itertools;

use super::options::{LangFlag, MachineFlags, seconds};
use super::side_by_side::{pool, programs_in, unified};
use crate::read::SourceMap;
use crate::system::{Problem, Result, emit, printable, progress};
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
        let (settings, seconds) = (self.machine.settings(0)?, Duration::from_secs);
        let (limit, has_no_steps) = (settings.max_memory, settings.max_steps.is_none());
        let mut runner = Runner::new(settings, self.timeout.unwrap_or(seconds(10)), "");
        runner.patience_to_build = self.timeout.unwrap_or(seconds(120));
        runner.is_hurried = self.timeout.is_none() && has_no_steps;
        runner.stdin = Replay::stdin((limit / 2).max(4 << 20));
        let engines = self.engines(limit)?;
        let programs = programs_in(&self.paths, &self.lang, limit)?;
        let (loads, pool) = (Script::open_all(&self.load, limit)?, pool(&runner.settings)?);
        let verdicts = Vec::from_iter(programs.iter().map(|program| {
            let (runner, engines, (done, verdict)) = (runner.clone(), engines.clone(), channel());
            let program = Script { loads: loads.clone(), ..program.clone() };
            pool.spawn_fifo(move || _ = done.send(judge(&runner, &engines, &program)));
            verdict
        }));
        let mut words = Vec::new();
        for (done, (program, verdict)) in programs.iter().zip(verdicts).enumerate() {
            let (name, all) = (printable(&program.name), programs.len());
            let verdict = progress::wait(&verdict, |seconds| match runner.stdin.awaits_typing() {
                true => format!("{done} of {all} done; type input, or Ctrl-D for none: "),
                false => format!("{done} of {all} done; {seconds} s on {name}"),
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
        let (names, all) = (engines.iter().map(Engine::name).join(", "), never_ran + as_expected);
        let apart = if all == 0 { String::new() } else { format!("; {all} never ran") };
        let counts = format!("{agree} agree, {differ} differ, {undecided} undecided");
        emit(&format!("{counts} on {names}{apart}\n"))?;
        if agree + as_expected == programs.len() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    fn engines(&self, limit: usize) -> Result<Vec<Engine>> {
        let evaluator = self.evaluator.as_deref().map(|it| Script::open(it, limit)).transpose()?;
        if let Some(evaluator) = &evaluator {
            // A slip in its brackets is its own error, and no difference in a program.
            SourceMap::default().program(&mut evaluator.input(), &mut Heap::new(limit))?;
        }
        let mut engines = Vec::from_iter(self.levels.iter().map(|&level| match &evaluator {
            Some(evaluator) if level > 0 => Engine::Evaluator(level, evaluator.clone()),
            _ => Engine::Level(level),
        }));
        engines.extend(self.compiled.then_some(Engine::Compiled(0)));
        engines.extend(self.seed.iter().cloned().map(Engine::Seed));
        if engines.iter().map(Engine::name).all_equal() {
            return Err(usage!("there is nothing to compare: give two levels"));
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
            let meant = Expectations::of(&program.source).and_then(|it| it.message);
            match meant == Some(error.message()) {
                true => (as_expected, format!(": {}, as its `;!` says\n", error.in_one_line())),
                false => (never_ran, format!(": {}\n", error.in_one_line())),
            }
        }
    }
}
