//! `forsp bootstrap`

use std::ffi::OsString;
use std::sync::atomic::Ordering;
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use clap::Args;

use super::options::{SourcesFlag, seconds};
use crate::bootstrap::{Climb, STAGES};
use crate::course::{self, Course, Failure, Mismatch};
use crate::errors::{Error, Problem, printable};
use crate::link::Seed;
use crate::output::emit;
use crate::process::report_peak;
use crate::progress;

/// The most lines that are shown of one part of a mismatch.
const LINES: usize = 30;

#[derive(Args)]
pub struct Bootstrap {
    /// Climb on your own seed, which is started as `COMMAND FILE`; docs/own-seed.md is the guide
    #[arg(long, value_name = "COMMAND")]
    seed: Option<Seed>,
    /// Give up on one run of that seed after this long [default: from 2 minutes to 4 hours]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, requires = "seed")]
    timeout: Option<Duration>,
    /// Run this command and report its peak memory. The course starts `forsp` in this way.
    #[arg(long, hide = true, num_args = 1.., allow_hyphen_values = true)]
    peak_of: Vec<OsString>,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Bootstrap {
    pub fn execute(self) -> Result<(), Error> {
        if let [program, arguments @ ..] = &self.peak_of[..] {
            return report_peak(program, arguments);
        }
        let library = self.sources.library()?;
        match self.seed {
            Some(seed) => take(&Course::new(seed, library, self.timeout)),
            None => climb(Climb::new(library)),
        }
    }
}

fn climb(mut climb: Climb) -> Result<(), Error> {
    for (name, check) in STAGES {
        emit(&format!("{name:<12}"))?;
        let started = Instant::now();
        let checked = check(&mut climb);
        let seconds = started.elapsed().as_secs_f64();
        emit(&match &checked {
            Ok(passed) => format!("{:>17} {seconds:>6.2} s  {}\n", passed.size, passed.finding),
            Err(_) => "FAILED\n".into(),
        })?;
        checked?;
    }
    Ok(())
}

fn take(course: &Course) -> Result<(), Error> {
    for (stage, title) in course::titles().iter().enumerate() {
        let (started, (sender, receiver)) = (Instant::now(), mpsc::channel());
        let finding = thread::scope(|scope| {
            scope.spawn(move || _ = sender.send(course.take(stage)));
            loop {
                match receiver.recv_timeout(Duration::from_millis(200)) {
                    Err(mpsc::RecvTimeoutError::Timeout) => {}
                    finding => break finding,
                }
                let (passed, seconds) =
                    (course.passed.load(Ordering::Relaxed), started.elapsed().as_secs());
                progress::show(&format!("{title}: {passed} passed, {seconds} s"));
            }
        });
        progress::clear();
        let seconds = started.elapsed().as_secs_f64();
        match finding.map_err(|_| Problem::Interrupted)? {
            Ok(finding) => emit(&format!("{title:<30} {seconds:>7.2} s  {finding}\n"))?,
            Err(Failure::Error(error)) => return Err(error),
            Err(Failure::Mismatch(mismatch)) => {
                emit(&format!("{title:<30} FAILED\n{}", explain(&mismatch, title)))?;
                return Err(Problem::Exit(1).into());
            }
        }
    }
    Ok(())
}

fn explain(mismatch: &Mismatch, title: &str) -> String {
    let Mismatch { file, program, input, expected, found, is_late } = mismatch;
    let heading = file.as_ref().map_or("The program".into(), |it| format!("The program, {it}"));
    let parts = [
        (&*heading, program),
        ("Its input", input),
        ("Expected", expected),
        ("Your seed gave", found),
    ];
    let parts = parts.iter().filter(|(_, text)| !text.is_empty()).map(|(label, text)| {
        let line = |line: &str| {
            format!("    {}\n", printable(&line.chars().take(200).collect::<String>()))
        };
        let cut = text.lines().nth(LINES).map(|_| "    …\n".to_owned());
        format!(
            "\n{label}:\n{}",
            text.split_terminator('\n').take(LINES).map(line).chain(cut).collect::<String>()
        )
    });
    let patience =
        if *is_late { "It may only be slow: give it longer with --timeout.\n" } else { "" };
    let anchor = title.to_lowercase().replace('.', "").replace(' ', "-");
    parts
        .chain([format!("\n{patience}See “{title}” in the manual: docs/own-seed.md#{anchor}\n")])
        .collect()
}
