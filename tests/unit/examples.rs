//! The examples in the doc comments of the boot, internal words included.

use std::time::Duration;

use super::*;
use crate::read::Settings;

fn failing(tests: &[Test], level: u8) -> Vec<String> {
    let runner = Runner::new(Settings::default(), Duration::from_secs(600), "");
    failures(tests, &runner, &Engine::Level(level)).unwrap()
}

#[test]
fn every_example_holds_on_the_seed_and_self_hosted() {
    let tests = Test::of_the_boot(&Sources::embedded());
    assert!(tests.len() > 100);
    assert_eq!([failing(&tests, 0), failing(&tests, 1)].concat(), [""; 0]);
}

#[test]
fn every_word_has_a_sentence_and_an_example() {
    for entry in Sources::embedded().files.iter().flat_map(|file| file.entries()) {
        assert!(!entry.text.is_empty() && !entry.examples.is_empty(), "{}", entry.name);
    }
}

#[test]
fn a_wrong_example_is_caught() {
    let lines = [
        "1 2 +  =>  4",
        "1 print  prints  2",
        "1  fails  1",
        "car  =>  1",
        "0 exit  =>  1",
        "1 is 1",
    ];
    let tests = lines.map(|line| Test::of_example(line, &Arc::new(Example::setting(None))));
    assert_eq!(failing(&tests, 0).len(), lines.len());
}
