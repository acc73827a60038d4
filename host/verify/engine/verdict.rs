//! Whether the engines agree on one program.

use rayon::prelude::*;

use crate::run::Session;
use crate::system::{Error, Problem, Result};
use crate::verify::{Ending, Engine, Outcome, Runner, Script};

pub enum Verdict {
    /// With the levels that were too slow on the seed, and were compiled.
    Agree(Vec<u8>),
    /// With the reference, and the first run that contradicts it.
    Differ(Box<[Run; 2]>),
    /// With the engine that met a limit.
    Undecided(Engine, Problem),
    /// With the error in reading the program, which comes before any engine.
    NeverRan(Error),
}

pub type Run = (Engine, Outcome);

/// The steps that a level above 0 gets on the seed before it is compiled, if we are in a hurry. They
/// take about a fifth of a second.
const FIRST_TRY: u64 = 50_000_000;

/// Runs `program` on the first engine, and then on the others side by side.
pub fn judge(runner: &Runner, engines: &[Engine], program: &Script) -> Result<Verdict> {
    let unreadable = Session::new(&runner.settings).assemble(program.job()).err();
    if let Some(error) = unreadable.filter(|it| !it.problem().is_limit()) {
        return Ok(Verdict::NeverRan(error));
    }
    // The runs that an engine takes, the one that counts first.
    let runs = |runner: &Runner, engine: &Engine, is_brief: bool| {
        let outcome = runner.run(engine, program)?;
        let is_slow = match outcome.ending {
            Ending::Stopped(Problem::Steps(_)) => is_brief,
            _ => matches!(outcome.ending, Ending::Stopped(Problem::Time(_))),
        };
        let again = match *engine {
            // The compiled program would only be compared with itself.
            Engine::Level(0) if engines.iter().any(|it| matches!(it, Engine::Compiled(0))) => None,
            Engine::Level(level) if is_slow => runner.run_compiled(level, program),
            _ => None,
        };
        let again = again.map(|outcome| (Engine::Compiled(engine.level()), outcome));
        Ok::<Vec<Run>, Error>(again.into_iter().chain([(engine.clone(), outcome)]).collect())
    };
    let mut first = runs(runner, &engines[0], false)?;
    let (reference, later) = (first.remove(0), Runner { is_first: false, ..runner.clone() });
    if let Ending::Stopped(why) = reference.1.ending {
        return Ok(Verdict::Undecided(reference.0, why));
    }
    let mut brief = later.clone();
    brief.settings.max_steps = Some(FIRST_TRY);
    let others = engines[1..].par_iter().map(|engine| {
        let tried = (runner.is_hurried && engine.level() > 0).then(|| runs(&brief, engine, true));
        let settled = tried.transpose()?.filter(|it| match it[0].1.ending {
            Ending::Stopped(Problem::Steps(_) | Problem::Time(_)) => false,
            _ => it.len() == 1 || !it[0].1.is_stopped(),
        });
        settled.map_or_else(|| runs(&later, engine, false), Ok)
    });
    let others: Vec<Vec<Run>> = others.collect::<Result<_, _>>()?;
    let lasts = [&reference].into_iter().chain(others.iter().map(|runs| &runs[0]));
    let mut verdict = Verdict::Agree(Vec::new());
    for (wanted, (engine, outcome)) in engines.iter().zip(lasts) {
        match (&outcome.ending, wanted, engine, &mut verdict) {
            (Ending::Stopped(why), ..) => verdict = Verdict::Undecided(engine.clone(), why.clone()),
            (_, Engine::Level(_), &Engine::Compiled(it), Verdict::Agree(levels)) => levels.push(it),
            _ => {}
        }
    }
    // What a level printed before its time ran out counts too.
    let mut all = first.into_iter().chain(others.into_iter().flatten());
    let contradiction = all.find(|run| run.1.contradicts(&reference.1));
    Ok(contradiction.map_or(verdict, |run| Verdict::Differ(Box::new([reference, run]))))
}
