//! What `diff` and `test` share: finding programs, running them on all cores, and showing a difference.

use std::{path::PathBuf, time::Duration};

use anstyle::AnsiColor;
use rayon::{ThreadPool, ThreadPoolBuilder};
use similar::TextDiff;

use super::options::LangFlag;
use crate::read::{Language, Settings, files_in};
use crate::system::{Result, printable};
use crate::verify::Script;

/// The most lines that are shown of one difference.
const LINES: usize = 200;

/// The files at these paths, and the programs in the folders. With `lang`, they are in that language.
pub fn programs_in(paths: &[PathBuf], lang: &LangFlag, limit: usize) -> Result<Vec<Script>> {
    let language = lang.lang.as_ref().map(Language::named).transpose()?;
    let endings = language.as_ref().map_or_else(Language::all_endings, Language::endings);
    let mut programs = Vec::new();
    for path in paths {
        for file in files_in(path, &endings)? {
            // The programs of someone's own guest may have any ending, and lie beside its Forsp.
            if endings.is_empty() && path.is_dir() && file.extension() == Some("fp".as_ref()) {
                continue;
            }
            let it = Script::open(&file, limit)?;
            programs.push(Script { language: language.clone().unwrap_or(it.language), ..it });
        }
    }
    let none = || usage!("there is no program here, only .fp files");
    if programs.is_empty() { Err(none()) } else { Ok(programs) }
}

/// A thread for each core, or just one if programs could disturb each other through files.
pub fn pool(settings: &Settings) -> Result<ThreadPool> {
    let pool = ThreadPoolBuilder::new().num_threads(settings.allow_files.into()).build();
    pool.map_err(|cause| usage!("cannot start: {cause}"))
}

/// The difference between two texts, each with its name.
pub fn unified(old: (&str, &str), new: (&str, &str)) -> String {
    let diff = TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(old.1, new.1);
    let diff = diff.unified_diff().header(old.0, new.0).to_string();
    let paint = |line: &str| {
        let colour = match line.chars().next() {
            Some('-') => AnsiColor::Red.on_default(),
            Some('+') => AnsiColor::Green.on_default(),
            _ => anstyle::Style::new(),
        };
        format!("{colour}{}{colour:#}\n", printable(line))
    };
    let cut = diff.lines().count().checked_sub(LINES + 1).map(|n| format!("… {} more\n", n + 1));
    diff.lines().take(LINES).map(paint).chain(cut).collect()
}
