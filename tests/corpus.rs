//! The tower property: every program of the corpus does the same at every level.
//!
//! Level 2 is in `host/session/tests.rs`, where one boot can serve all the cases.

use forsp::Program;

use crate::common::corpus::cases;

fn check(level: u8) {
    let mut failures = Vec::new();
    for case in cases().iter().filter(|it| level <= it.highest_level) {
        let found = match Program::new(&case.source).input(&case.input).level(level).run() {
            Ok(output) => (output, String::new(), 0),
            Err(error) if error.status() > 1 => (error.output().into(), "".into(), error.status()),
            Err(error) => (error.output().into(), error.message(), 1),
        };
        if found != case.expected {
            failures.push(format!("{:?}: {found:?}, not {:?}", case.path, case.expected));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn on_the_seed() {
    check(0);
}

#[test]
fn self_hosted() {
    check(1);
}
