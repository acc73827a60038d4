//! Cuts a source file into passages: a comment at the margin, and the code below it.

use std::ops::Range;

use crate::read::File;

#[derive(Default)]
pub struct Passage {
    /// Where it begins.
    pub at: usize,
    /// The lines of the comment, without their markers.
    pub prose: Vec<String>,
    /// Whole lines, or nothing.
    pub code: Range<usize>,
}

/// The passages of a file, its title aside. A blank line ends one, unless indented code follows.
pub fn passages(file: &File) -> Vec<Passage> {
    let (first, mut in_block) = (file.text.len() - file.text.trim_start().len(), false);
    let (mut passages, mut after_blank) = (Vec::<Passage>::new(), true);
    let mut at = 0;
    for whole in file.text.split('\n') {
        let span = at..at + whole.len();
        at = span.end + 1;
        let line = whole.trim_end();
        let comment = match file.is_like_c() {
            true => c_comment(line, &mut in_block),
            false => line.strip_prefix(';').map(|it| it.trim_start_matches(';')),
        };
        if line.is_empty() || span.start <= first && title_line(file).is_some() {
            after_blank = true;
            continue;
        }
        let has_code = passages.last().is_some_and(|last| !last.code.is_empty());
        let continues = match comment {
            Some(_) => !after_blank && !has_code,
            None => !after_blank || has_code && line.starts_with([' ', '\t', ')', '}']),
        };
        if !continues {
            passages.push(Passage { at: span.start, ..Passage::default() });
        }
        let Some(last) = passages.last_mut() else { continue };
        match comment {
            Some(text) => last.prose.push(text.strip_prefix(' ').unwrap_or(text).into()),
            None if last.code.is_empty() => last.code = span,
            None => last.code.end = span.end,
        }
        after_blank = false;
    }
    passages
}

/// The title that a file's first line of text gives: after `;;;`, or in C where a longer comment opens.
pub fn title_line(file: &File) -> Option<&str> {
    let first = file.text.trim_start().split(['\n', '\r']).next()?;
    let in_c = || first.strip_prefix("/*").filter(|rest| !rest.contains("*/"));
    first.strip_prefix(";;;").or_else(in_c).map(str::trim)
}

/// The text of a line of C that is all comment. `in_block` says whether a `/*` is still open.
fn c_comment<'a>(line: &'a str, in_block: &mut bool) -> Option<&'a str> {
    if !*in_block && !line.starts_with("/*") {
        return line.strip_prefix("//").map(|it| it.trim_start_matches(['/', '!']));
    }
    let (text, code) = line.split_once("*/").unwrap_or((line, ""));
    *in_block = text == line;
    let text = ["/**", "/*", " *"].iter().find_map(|it| text.strip_prefix(it)).unwrap_or(text);
    code.is_empty().then_some(text.trim_end())
}
