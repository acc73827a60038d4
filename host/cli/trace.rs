//! `forsp trace`

use std::io::Write;
use std::path::PathBuf;

use clap::Args;

use super::options::{EvaluatorFlag, LevelFlags, MachineFlags, ProgramFlags};
use super::save;
use crate::capture::Capture;
use crate::errors::Error;
use crate::output::emit;
use crate::trace::{self, Tracer};

/// The most output that one step may print.
const OUTPUT: usize = 32 << 20;

#[derive(Args)]
pub struct Trace {
    #[command(flatten)]
    program: ProgramFlags,
    /// Write a web page that steps forward and back, instead of lines
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Show the steps inside the library's words too; above level 0, those of `eval` and `compute`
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
    pub fn execute(self) -> Result<(), Error> {
        self.html.iter().try_for_each(|path| save::check_replaceable(path))?;
        let settings = self.machine.settings(self.level.level())?;
        let ((job, stdin), output) = (self.program.job()?, Capture::new(OUTPUT));
        let name = job.programs.last().map(|program| program.name.clone()).unwrap_or_default();
        let engine = self.evaluator.engine(&settings)?;
        let (mut session, assembly) =
            engine.boot(&settings, job, stdin, Box::new(output.clone()))?;
        let mut watch = || Ok(());
        session.begin(assembly, &mut watch)?;
        if let Some(probe) = trace::probe(&session).filter(|_| !self.enter && self.html.is_none()) {
            let cut =
                trace::trace_forms(&mut session, probe, self.limit, &output, &mut watch, emit)?;
            return cut.iter().try_for_each(|why| emit(&format!("{why}\n")));
        }
        let mut tracer = Tracer::new(&mut session, self.enter, self.limit, &mut watch);
        let Some(path) = self.html else {
            trace::trace_text(&mut tracer, &output, emit)?;
            return tracer.cut.iter().try_for_each(|why| emit(&format!("{why}\n")));
        };
        let (page, ending) = trace::trace_page(&mut tracer, &output, &name)?;
        save::write(&path, &page)?;
        tracer.cut.iter().for_each(|why| _ = writeln!(crate::streams::stderr(), "{why}"));
        ending
    }
}
