//! The tower: evaluators that run evaluators.
//!
//! At level 0 the seed runs the code. At level 1 the seed's stack holds the evaluator's environment
//! and stack, and the seed runs `'code resume`. At level 2 that stack holds the same again, and the
//! seed runs `'('code resume) resume`; and so on. A session builds the levels one by one, so that
//! more code can follow. A linked or compiled program has them written around it.

use forsp_seed::Heap;

use crate::read::{Assembly, Code, RESUME, generated};

/// For each evaluator from the lowest up, the words that give it an environment and a stack. All
/// but the last run another evaluator, which needs the internal words.
pub fn openings(program: &Assembly, level: u8, prelude: bool) -> Vec<&'static str> {
    let evaluator = Assembly { internal: true, ..Assembly::default() };
    (1..=level).map(|it| if it < level { &evaluator } else { program }.opening(prelude)).collect()
}

/// The source that runs `source` on these evaluators.
pub fn written_around(openings: &[&str], source: String) -> String {
    let wrap = |all: String, it| generated(&format!("{it} '(")) + &all + &generated(") resume");
    openings.iter().rfold(source, wrap)
}

/// The code that hands `code` to so many evaluators that have been built, and before those to the
/// machine if that is to run it.
pub fn handed_up(heap: &mut Heap, code: Code, built: u8, has_machine: bool) -> Code {
    let words = std::iter::repeat_n("resume", built.into());
    has_machine.then_some(RESUME).into_iter().chain(words).fold(code, |code, word| {
        let forms = [heap.atom("quote"), code, heap.atom(word)];
        heap.list_at(&forms.map(|form| (form, 0)))
    })
}
