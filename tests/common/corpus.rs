//! Reads `tests/corpus`, whose README gives the format.

#[allow(clippy::duplicate_mod)]
#[path = "../../host/verify/testing/expectations.rs"]
mod expectations;

use std::path::{Path, PathBuf};

pub struct Case {
    pub path: PathBuf,
    pub source: String,
    pub input: String,
    #[allow(dead_code, reason = "only the tests in `tests/unit/` go by it")]
    pub highest_level: u8,
    /// The output, the error message if any, and the exit status.
    pub expected: (String, String, u8),
}

pub fn cases() -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/corpus");
    let files = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter();
    let paths = files.map(|entry| entry.unwrap().into_path());
    let cases: Vec<Case> =
        paths.filter(|path| path.extension() == Some("fp".as_ref())).map(case).collect();
    assert!(cases.len() > 100, "the corpus is missing");
    cases
}

fn case(path: PathBuf) -> Case {
    let source = std::fs::read_to_string(&path).unwrap();
    let marks = expectations::Expectations::of(&source).unwrap_or_default();
    let (input, highest_level) = (marks.input, marks.highest_level.min(2));
    let expected = (marks.output, marks.message.unwrap_or_default(), marks.status);
    Case { path, source, input, highest_level, expected }
}
