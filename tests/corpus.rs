//! The tower property: every program of the corpus does the same at every level.

use crate::common::corpus::cases;
use forsp::Program;

fn check(level: u8, part: usize, parts: usize) {
    let mut failures = Vec::new();
    for case in cases().iter().skip(part).step_by(parts).filter(|it| level <= it.highest_level) {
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
    check(0, 0, 1);
}

#[test]
fn self_hosted() {
    check(1, 0, 1);
}

#[test]
fn at_level_2_even_cases() {
    check(2, 0, 2);
}

#[test]
fn at_level_2_odd_cases() {
    check(2, 1, 2);
}
