//! The kit's files, grouped and titled for a reader.

use std::ops::Range;

use crate::read::{File, PRELUDE, Sources, stem, tokens};
use crate::study::title_line;

/// The files of one top folder.
pub struct Stage<'a> {
    pub number: &'a str,
    pub name: &'a str,
    /// Positions among the files of the sources.
    pub files: Range<usize>,
}

/// The stages, in reading order.
pub fn stages(sources: &Sources) -> Vec<Stage<'_>> {
    let mut stages: Vec<Stage<'_>> = Vec::new();
    for (at, file) in sources.files.iter().enumerate() {
        let folder = file.path.split('/').next().unwrap_or_default();
        // The prelude opens with a file that has no code and describes the seed's words.
        let is_seed = stem(folder) == "seeds"
            || stages.iter().all(|stage| stage.name == "seed")
                && file.path.starts_with(PRELUDE)
                && !tokens(&file.text).any(|token| token.is_code());
        let number = folder.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
        let (number, name) = if is_seed { ("0", "seed") } else { (number, stem(folder)) };
        match stages.last_mut() {
            Some(last) if (last.number, last.name) == (number, name) => last.files.end = at + 1,
            _ => stages.push(Stage { number, name, files: at..at + 1 }),
        }
    }
    stages
}

/// A file's title, or else its name.
pub fn title(file: &File) -> &str {
    title_line(file).unwrap_or(stem(&file.path))
}

/// The name of the folder within its stage that holds a file, if there is one.
pub fn part(file: &File) -> Option<&str> {
    let (_, within_stage) = file.path.split_once('/')?;
    within_stage.split_once('/').map(|(folder, _)| stem(folder))
}
