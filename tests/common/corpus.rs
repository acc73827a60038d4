//! Reads `tests/corpus`, whose README gives the format.

use std::path::{Path, PathBuf};

pub struct Case {
    pub path: PathBuf,
    pub source: String,
    pub input: String,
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
    let lines = |sign: &str| -> String {
        let marked = source.lines().filter_map(|line| line.strip_prefix(sign));
        marked.map(|line| format!("{}\n", line.strip_prefix(' ').unwrap_or(line))).collect()
    };
    let message = lines(";!").trim_end().to_owned();
    let status = lines(";?").trim().parse().unwrap_or(u8::from(!message.is_empty()));
    let highest_level = if lines(";:").is_empty() { 2 } else { 1 };
    let (input, expected) = (lines(";<"), (lines(";>"), message, status));
    Case { path, source, input, highest_level, expected }
}
