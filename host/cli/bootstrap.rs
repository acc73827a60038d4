//! `forsp bootstrap`

use std::time::{Duration, Instant};
use std::{ffi::OsString, sync::atomic::Ordering, sync::mpsc, thread};

use clap::Args;

use super::options::{SourcesFlag, seconds};
use crate::system::{Error, Problem, Result, emit, progress, report_peak};
use crate::targets::Seed;
use crate::verify::{Check, Course, climb};

#[derive(Args)]
pub struct Bootstrap {
    /// Test your own seed, which is started as `COMMAND FILE`; docs/own-seed.md is the guide
    #[arg(long, value_name = "COMMAND")]
    seed: Option<Seed>,
    /// Give up on one run of that seed after this long [default: 2 minutes to 4 hours, by stage]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, requires = "seed")]
    timeout: Option<Duration>,
    /// Run this command and report its peak memory. The course starts `forsp` in this way.
    #[arg(long, hide = true, num_args = 1.., allow_hyphen_values = true)]
    peak_of: Vec<OsString>,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Bootstrap {
    pub fn execute(self) -> Result {
        if let [program, arguments @ ..] = &self.peak_of[..] {
            return report_peak(program, arguments);
        }
        let (sources, timeout) = (self.sources.open()?, self.timeout);
        match self.seed {
            Some(seed) => take(&Course { seed, sources, timeout, passed: 0.into() }),
            None => climb(&sources, show_stage),
        }
    }
}

fn show_stage(name: &str, check: &mut Check<'_>) -> Result {
    emit(&format!("{name:<12}"))?;
    let started = Instant::now();
    let [size, finding] = check().or_else(|error| emit("FAILED\n").and(Err(error)))?;
    emit(&format!("{size:>17} {:>6.2} s  {finding}\n", started.elapsed().as_secs_f64()))
}

fn take(course: &Course) -> Result {
    for (stage, title) in Course::titles().iter().enumerate() {
        let (started, (sender, receiver)) = (Instant::now(), mpsc::channel());
        let passed = || course.passed.load(Ordering::Relaxed);
        let finding = thread::scope(|scope| {
            scope.spawn(move || _ = sender.send(course.take(stage)));
            progress::wait(&receiver, |time| format!("{title}: {} passed, {time} s", passed()))
        });
        if let Err(Problem::Mismatch(report)) = finding.as_ref().map_err(Error::problem) {
            let anchor = title.to_lowercase().replace('.', "").replace(' ', "-");
            let advice = format!("See “{title}” in the manual: docs/own-seed.md#{anchor}");
            emit(&format!("{title:<30} FAILED\n{report}{advice}\n"))?;
            return Err(Problem::Exit(1).into());
        }
        emit(&format!("{title:<30} {:>7.2} s  {}\n", started.elapsed().as_secs_f64(), finding?))?;
    }
    Ok(())
}
