//! The tower property: every program of the corpus does the same at every level.
//!
//! All of level 2 is in `tests/unit/session.rs`, where one boot can serve all the cases.

use crate::common::forsp;

#[test]
fn on_the_seed_and_self_hosted() {
    for level in ["0", "1"] {
        let report = forsp(&["test", "tests/corpus", "--level", level]).ok();
        assert!(report.split(' ').next().unwrap().parse::<u32>().unwrap() > 170, "{report}");
    }
}

#[test]
fn the_essay_at_level_2() {
    let report = forsp(&["test", "tests/corpus/essay", "--level", "2"]).ok();
    assert!(report.ends_with(" passed, 0 failed\n"), "{report}");
}

#[test]
fn the_libraries_and_the_examples_hold_their_own_tests() {
    forsp(&["test", "forsp-src/2-libraries", "examples"]).ok();
}
