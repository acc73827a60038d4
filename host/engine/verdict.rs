//! Whether the engines agree on one program.

use rayon::prelude::*;

use super::{Bench, Ending, Engine, Outcome, Text};
use crate::errors::{Error, Problem};
use crate::session::Session;
use crate::settings::Settings;

pub enum Verdict {
    /// With the levels that ran out of time on the seed, and were compiled.
    Agree(Vec<u8>),
    /// With the reference, and the first run that contradicts it.
    Differ(Box<[Run; 2]>),
    /// With the engine that met a limit.
    Undecided(Engine, Problem),
    /// With the error in reading the program, which comes before any engine.
    NeverRan(Error),
}

pub type Run = (Engine, Outcome);

/// Gives a level only its first try on the seed, and then compiles it. If that settles nothing, it
/// gives `None`.
fn run_in_a_hurry(
    bench: &Bench,
    engine: &Engine,
    program: &Text,
    is_first: bool,
) -> Result<Option<Vec<Run>>, Error> {
    let (&Engine::Level(level @ 1..), Some(steps), false) = (engine, bench.first_try, is_first)
    else {
        return Ok(None);
    };
    let settings = Settings { max_steps: Some(steps), ..bench.settings.clone() };
    let outcome = Bench { settings, ..bench.clone() }.run(engine, program, is_first)?;
    if !matches!(outcome.ending, Ending::Stopped(Problem::Steps(_) | Problem::Time(_))) {
        return Ok(Some(vec![(engine.clone(), outcome)]));
    }
    let again = bench.run_compiled(level, program, is_first);
    let again = again.filter(|it| !matches!(it.ending, Ending::Stopped(_)));
    Ok(again.map(|again| vec![(Engine::Compiled(level), again), (engine.clone(), outcome)]))
}

/// Runs `program` on the first engine, and then on the others side by side.
pub fn judge(bench: &Bench, engines: &[Engine], program: &Text) -> Result<Verdict, Error> {
    let unreadable = Session::reader(bench.settings.clone()).assemble(program.job()).err();
    if let Some(error) = unreadable.filter(|it| !it.problem().is_limit()) {
        return Ok(Verdict::NeverRan(error));
    }
    let run = |engine: &Engine, is_first| {
        if let Some(runs) = run_in_a_hurry(bench, engine, program, is_first)? {
            return Ok(runs);
        }
        let outcome = bench.run(engine, program, is_first)?;
        let again = match (engine, &outcome.ending) {
            // The compiled program would only be compared with itself.
            (Engine::Level(0), _) if engines.iter().any(|it| matches!(it, Engine::Compiled(0))) => {
                None
            }
            (&Engine::Level(level), Ending::Stopped(Problem::Time(_))) => {
                let again = bench.run_compiled(level, program, is_first);
                again.map(|outcome| (Engine::Compiled(level), outcome))
            }
            _ => None,
        };
        Ok::<Vec<Run>, Error>(again.into_iter().chain([(engine.clone(), outcome)]).collect())
    };
    let mut first = run(&engines[0], true)?;
    let reference = first.remove(0);
    if let Ending::Stopped(why) = reference.1.ending {
        return Ok(Verdict::Undecided(reference.0, why));
    }
    let others = engines[1..].par_iter().map(|engine| run(engine, false));
    let others: Vec<Vec<Run>> = others.collect::<Result<_, _>>()?;
    let lasts = [&reference].into_iter().chain(others.iter().map(|runs| &runs[0]));
    let mut verdict = Verdict::Agree(Vec::new());
    for (wanted, (engine, outcome)) in engines.iter().zip(lasts) {
        match (&outcome.ending, wanted, engine, &mut verdict) {
            (Ending::Stopped(why), ..) => verdict = Verdict::Undecided(engine.clone(), why.clone()),
            (_, Engine::Level(_), Engine::Compiled(level), Verdict::Agree(levels)) => {
                levels.push(*level)
            }
            _ => {}
        }
    }
    // What a level printed before its time ran out counts too.
    let mut all = first.into_iter().chain(others.into_iter().flatten());
    Ok(match all.find(|run| run.1.contradicts(&reference.1)) {
        Some(run) => Verdict::Differ(Box::new([reference, run])),
        None => verdict,
    })
}
