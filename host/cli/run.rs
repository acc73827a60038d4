//! `forsp run`

use std::{io::IsTerminal, time::Instant};

use clap::Args;

use super::options::{EvaluatorFlag, LevelFlags, MachineFlags, ProgramFlags};
use crate::read::{File, Settings, mentions};
use crate::run::{Session, hints};
use crate::system::{Deadline, Output, Place, Problem, Result, note, warn};
use crate::targets::Plan;

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub(super) program: ProgramFlags,
    #[command(flatten)]
    pub(super) level: LevelFlags,
    /// Compile the program, or with --level the lowest evaluator; needs a C compiler
    #[arg(long, conflicts_with = "evaluator")]
    pub(super) compile: bool,
    #[command(flatten)]
    pub(super) evaluator: EvaluatorFlag,
    #[command(flatten)]
    pub(super) machine: MachineFlags,
}

impl Run {
    pub fn execute(self) -> Result {
        let settings = self.machine.settings(self.level.level())?;
        if self.compile {
            note_unused_evaluator(&settings);
            let executable = plan(&self.program, &settings)?.executable(Deadline::NONE)?;
            return Err(Problem::Exit(executable.run(&self.program.args()?)?).into());
        }
        let ((job, stdin), engine) = (self.program.job()?, self.evaluator.engine(&settings)?);
        let (level, is_watched) = (engine.level(), std::io::stderr().is_terminal());
        if is_watched && level >= 3 {
            let wait = if level == 3 { "minutes" } else { "hours or more" };
            note(&format!("level {level} takes {wait} to start; --compile takes a level off that"));
        }
        let mut session = Session::new(&settings).with(stdin, Output::standard());
        let assembly = engine.boot(&mut session, job)?;
        if !mentions(&session.machine.heap, assembly.code, &["eval", "compute", "base-env"]) {
            note_unused_evaluator(&settings);
        }
        session.meter.started = is_watched.then(Instant::now);
        session.run(assembly)?;
        warn_of(&session.unread(), "was never read", &session.reading.idle_list(None));
        Ok(())
    }
}

/// Says so if the evaluator has been changed in these sources, and is not going to run.
pub fn note_unused_evaluator(settings: &Settings) {
    if let (0, Some(File { path, .. })) = (settings.level, settings.sources.changed_evaluator()) {
        note(&format!("{path} has changed, but the seed runs programs itself; add --level 1"));
    }
}

/// How to compile the program that the flags name.
pub fn plan(program: &ProgramFlags, settings: &Settings) -> Result<Plan> {
    let plan = Plan::new(settings, program.job()?.0)?;
    warn_of(&plan.unread, "is not compiled", &plan.idle_list);
    Ok(plan)
}

/// Warns of data that follows a program and is never read, and of a first list that looks like a
/// program but was only pushed.
fn warn_of(unread: &[Place], fate: &str, idle_list: &Option<Place>) {
    let rule = "the first list is the program, and the rest is data for `read`";
    unread.iter().for_each(|place| warn(&format!("the text from {place} on {fate}: {rule}")));
    if let Some(place) = idle_list {
        warn(&hints::idle_list(place));
    }
}
