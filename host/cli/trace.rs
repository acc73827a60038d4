//! `forsp trace`

use std::{io::Write, path::PathBuf};

use clap::Args;

use super::options::{EvaluatorFlag, LevelFlags, MachineFlags, ProgramFlags};
use super::save;
use crate::run::Session;
use crate::study::{Tracer, trace_lines, trace_page};
use crate::system::{Output, Result, disk, emit, stderr};

/// The most output that one step may print.
const OUTPUT: usize = 32 << 20;

#[derive(Args)]
pub struct Trace {
    #[command(flatten)]
    program: ProgramFlags,
    /// Write a web page that steps forward and back, instead of lines
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Show the steps inside built-in words too; above level 0, those of `eval` and `compute`
    #[arg(long)]
    enter: bool,
    /// Cut the trace after N steps
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    limit: u64,
    #[command(flatten)]
    level: LevelFlags,
    #[command(flatten)]
    evaluator: EvaluatorFlag,
    #[command(flatten)]
    machine: MachineFlags,
}

impl Trace {
    pub fn execute(self) -> Result {
        self.html.iter().try_for_each(|path| save::check_replaceable(path))?;
        let settings = self.machine.settings(self.level.level())?;
        let (job, stdin) = self.program.job()?;
        let name = job.programs.last().map(|program| program.name.clone()).unwrap_or_default();
        let mut session = Session::new(&settings).with(stdin, Output::kept(OUTPUT));
        let assembly = self.evaluator.engine(&settings)?.boot(&mut session, job)?;
        session.begin(assembly)?;
        let Some(path) = self.html else {
            let cut = trace_lines(&mut session, self.enter, self.limit)?;
            return cut.iter().try_for_each(|why| emit(&format!("{why}\n")));
        };
        let mut tracer = Tracer::new(&mut session, self.enter, self.limit);
        let (page, ending) = trace_page(&mut tracer, &name);
        save::write(&path, page?.as_ref(), disk::DATA)?;
        tracer.cut.iter().for_each(|why| _ = writeln!(stderr(), "{why}"));
        ending
    }
}
