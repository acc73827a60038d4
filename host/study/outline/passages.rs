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

/// The lines of a text, without their endings. There is always a last one, perhaps empty.
pub fn line_spans(text: &str) -> Vec<Range<usize>> {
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
    let (first, mut in_block) = (file.text.len() - file.text.trim_start().len(), false);
    let (mut passages, mut after_blank) = (Vec::<Passage>::new(), true);
    for span in line_spans(&file.text) {
        let line = file.text[span.clone()].trim_end();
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
