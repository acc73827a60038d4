//! `forsp run`

use std::io::IsTerminal;
use std::rc::Rc;
use std::time::Instant;

use clap::Args;

use super::options::{EvaluatorFlag, LevelFlags, MachineFlags, ProgramFlags};
use crate::compile::Plan;
use crate::diagnosis::hints;
use crate::engine::Engine;
use crate::errors::{Error, Place, Problem};
use crate::library::{EVALUATOR, Library};
use crate::output::{note, program_output, warn};
use crate::session::Meter;
use crate::settings::Settings;
use crate::text::mentions;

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
    pub fn execute(self) -> Result<(), Error> {
        let settings = self.machine.settings(self.level.level())?;
        if self.compile {
            note_unused_evaluator(&settings);
            let executable = plan(&self.program, &settings)?.executable(&mut || Ok(()))?;
            return Err(Problem::Exit(executable.run(&self.program.args()?)?).into());
        }
        let ((job, stdin), engine) = (self.program.job()?, self.evaluator.engine(&settings)?);
        if matches!(engine, Engine::Level(3..)) && std::io::stderr().is_terminal() {
            let wait = if settings.level == 3 { "minutes" } else { "hours or more" };
            note(&format!(
                "level {} takes {wait} to start; --compile takes a level off that",
                settings.level
            ));
        }
        let (mut session, assembly) = engine.boot(&settings, job, stdin, program_output())?;
        let heap = &mut session.machine.heap;
        if !["eval", "compute", "base-env"].iter().any(|word| mentions(heap, assembly.code, word)) {
            note_unused_evaluator(&settings);
        }
        let mut advice = advice(session.meter.clone());
        session.run_assembled(assembly, &mut advice)?;
        warn_of(&session.unread(), "was never read", &session.reading.idle_list(None));
        Ok(())
    }
}

/// Says so if the evaluator has been changed in these sources, and is not going to run.
pub fn note_unused_evaluator(settings: &Settings) {
    let (ours, theirs) = (Library::embedded(), &settings.library);
    // Where a file is missing, the sources are older than ours, and differ by nobody's choice.
    let pairs: Option<Vec<_>> =
        ours.files.iter().map(|it| Some((it, theirs.file(&it.path)?))).collect();
    let changed = pairs
        .into_iter()
        .flatten()
        .find(|(a, b)| a.path.starts_with(EVALUATOR) && a.text != b.text);
    if let Some((file, _)) = changed.filter(|_| settings.level == 0) {
        note(&format!(
            "{} has changed, but the seed runs programs itself; add --level 1",
            file.path
        ));
    }
}

/// A watch that says once, on a terminal, that a long run would be over by now if it were compiled.
fn advice(meter: Rc<Meter>) -> impl FnMut() -> Result<(), Error> {
    let mut started = std::io::stderr().is_terminal().then(Instant::now);
    move || {
        let is_due = |at: &mut Instant| meter.is_mostly_arithmetic() && at.elapsed().as_secs() >= 2;
        if started.take_if(is_due).is_some() {
            note("the seed does arithmetic a bit at a time; --compile is far faster");
        }
        Ok(())
    }
}

/// How to compile the program that the flags name.
pub fn plan(program: &ProgramFlags, settings: &Settings) -> Result<Plan, Error> {
    let plan = Plan::new(settings, program.job()?.0)?;
    warn_of(&plan.unread, "is not compiled", &plan.idle_list);
    Ok(plan)
}

/// Warns of what became of the texts that follow programs, and of a list that was taken for none.
fn warn_of(unread: &[Place], fate: &str, idle_list: &Option<Place>) {
    let rule = "the first list is the program, and the rest is data for `read`";
    unread.iter().for_each(|place| warn(&format!("the text from {place} on {fate}: {rule}")));
    if let Some(place) = idle_list {
        warn(&hints::idle_list(place));
    }
}
