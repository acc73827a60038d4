//! Tests that need the machine in hand.

#[allow(dead_code)]
#[path = "../common/corpus.rs"]
mod corpus;

use super::Session;
use crate::read::{Assembly, Input, Settings};
use crate::system::{Output, Problem, Result};

fn booted(level: u8, input: &str) -> Session {
    let session = Session::new(&Settings { level, ..Settings::default() });
    let mut session = session.with(Input::new("in", input), Output::kept(1 << 20));
    session.boot().unwrap();
    session
}

/// Runs the corpus `steps` steps at a time, with a collection in between: young, young, full.
fn corpus_with_collections(level: u8, steps: u64) {
    for case in corpus::cases().iter().filter(|case| case.highest_level > 1) {
        let mut session = booted(level, &case.input);
        let mut run = || -> Result {
            let assembly = session.assemble(Input::new("case", &case.source).into())?;
            session.begin(assembly)?;
            for round in 0.. {
                session.machine.collect(round % 3 == 2);
                if session.advance(steps)? {
                    break;
                }
            }
            Ok(())
        };
        let status = run().map_or_else(|error| error.status(), |()| 0);
        let found = (&session.world.output.take(), status);
        assert_eq!(found, (&case.expected.0, case.expected.2), "{:?}", case.path);
    }
}

#[test]
fn the_corpus_survives_a_collection_after_every_step() {
    corpus_with_collections(0, 1);
}

#[test]
fn the_self_hosted_corpus_survives_frequent_collections() {
    corpus_with_collections(1, 97);
}

/// Booting is most of the work at level 2, so here it is done once, and each case is undone.
#[test]
fn the_corpus_holds_at_level_2() {
    let mut session = booted(2, "");
    session.run(Assembly::default()).unwrap();
    for case in corpus::cases().iter().filter(|case| case.highest_level > 1) {
        let ending = session.attempt(|session| {
            session.unread();
            session.world.stdin = Input::new("in", &case.input);
            let code = session.assemble(Input::new("case", &case.source).into())?.code;
            session.start(code);
            session.finish()?;
            Err(Problem::Exit(0).into())
        });
        let error = ending.unwrap_err();
        let message = if error.problem().is_quiet() { String::new() } else { error.message() };
        let found = (session.world.output.take(), message, error.status());
        assert_eq!(found, case.expected, "{:?}", case.path);
    }
}
