//! `forsp test`

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{path::PathBuf, time::Duration};

use clap::Args;
use rayon::prelude::*;

use super::options::{LangFlag, LevelFlags, MachineFlags, seconds};
use super::side_by_side::{pool, programs_in, unified};
use crate::system::{Problem, Result, emit, printable, progress};
use crate::targets::Seed;
use crate::verify::{Engine, Recent, Runner, Test};

#[derive(Args)]
pub struct Tests {
    /// Files, and folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    lang: LangFlag,
    #[command(flatten)]
    level: LevelFlags,
    /// Compile each test, or with --level the lowest evaluator; needs a C compiler
    #[arg(long)]
    compile: bool,
    /// Link each test and run it on your own seed
    #[arg(long, value_name = "COMMAND", conflicts_with = "compile")]
    seed: Option<Seed>,
    /// Fail a test that takes longer than this to run, or to build
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = seconds)]
    timeout: Duration,
    #[command(flatten)]
    machine: MachineFlags,
}

impl Tests {
    pub fn execute(self) -> Result {
        let level = self.level.level();
        let runner = Runner::new(self.machine.settings(level)?, self.timeout, "");
        let engine = match self.seed.clone() {
            Some(seed) => Engine::Seed(seed),
            None if self.compile => Engine::Compiled(level),
            None => Engine::Level(level),
        };
        let files = programs_in(&self.paths, &self.lang, runner.settings.max_memory)?;
        let (tests, strays): (Vec<_>, Vec<_>) = files.iter().map(Test::all_in).unzip();
        let (tests, strays) = (tests.into_iter().flatten(), strays.concat());
        let (skipped, tests): (Vec<_>, Vec<_>) = tests.partition(|test| test.skips(&engine));
        if tests.is_empty() && strays.is_empty() {
            let hint =
                "a test is an example in a `;;` doc comment, or a program that ends in `;>` lines";
            return Err(failed!("there is no test to run").hint(hint));
        }
        let done = AtomicUsize::new(0);
        let run = |recent: &mut Recent, test: &Test| {
            let failure = test.run(&runner, &engine, recent);
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            progress::show(&format!("{done} of {} done", tests.len()));
            failure
        };
        let run_all = || tests.par_iter().map_init(|| None, run).collect::<Result<Vec<_>>>();
        let ran = pool(&runner.settings)?.install(run_all);
        progress::show("");
        self.seed.iter().try_for_each(Seed::check_starts)?;
        let failures = Vec::from_iter(tests.iter().zip(ran?).filter_map(|it| Some((it.0, it.1?))));
        for (test, [expected, found]) in &failures {
            let diff = unified(("expected", expected), (&engine.name(), found));
            emit(&format!("FAILED  {}\n{diff}", printable(&test.name)))?;
        }
        let skipped = if skipped.is_empty() { "" } else { &format!(", {} skipped", skipped.len()) };
        strays.iter().try_for_each(|it| emit(&it.styled()))?;
        let (passed, failed) = (tests.len() - failures.len(), failures.len() + strays.len());
        emit(&format!("{passed} passed, {failed} failed{skipped}\n"))?;
        if failed == 0 { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }
}
