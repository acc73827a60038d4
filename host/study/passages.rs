//! Cuts a source file into passages: a comment at the margin, and the code below it.

use std::ops::Range;

use crate::library::File;

#[derive(Default)]
pub struct Passage {
    /// Where it begins.
    pub at: usize,
    /// The lines of the comment, without their markers.
    pub prose: Vec<String>,
    /// Whole lines, or nothing.
    pub code: Range<usize>,
}

/// The lines of a text, without their endings. There is always a last one, perhaps empty.
pub fn lines(text: &str) -> Vec<Range<usize>> {
    let (mut lines, mut start) = (Vec::new(), 0);
    for (at, ending) in text.match_indices(['\n', '\r']) {
        if !(ending == "\n" && text[..at].ends_with('\r')) {
            lines.push(start..at);
        }
        start = at + 1;
    }
    lines.push(start..text.len());
    lines
}

/// The passages of a file, its title aside. A blank line ends one, unless indented code follows.
pub fn passages(file: &File) -> Vec<Passage> {
    let marker = if file.path.ends_with(".c") { "//" } else { ";" };
    let (mut passages, mut after_blank) = (Vec::<Passage>::new(), true);
    for span in lines(&file.text) {
        let line = file.text[span.clone()].trim_end();
        if line.is_empty() || span.start == 0 && line.starts_with(";;;") {
            after_blank = true;
            continue;
        }
        let comment = line.strip_prefix(marker).map(|it| it.trim_start_matches([';', '/']));
        let has_code = passages.last().is_some_and(|last| !last.code.is_empty());
        let continues = match comment {
            Some(_) => !after_blank && !has_code,
            None => !after_blank || has_code && line.starts_with([' ', '\t', ')', '}']),
        };
        if !continues {
            passages.push(Passage { at: span.start, ..Passage::default() });
        }
        match (passages.last_mut(), comment) {
            (Some(last), Some(text)) => {
                last.prose.push(text.strip_prefix(' ').unwrap_or(text).into())
            }
            (Some(last), None) if last.code.is_empty() => last.code = span,
            (Some(last), None) => last.code.end = span.end,
            (None, _) => {}
        }
        after_blank = false;
    }
    passages
}
