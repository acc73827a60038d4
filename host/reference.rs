//! The reference as text for a terminal: the list of words, one word's entry, and its source.

use std::collections::BTreeSet;
use std::ops::Range;

use anstyle::{AnsiColor, Style};

use crate::errors::{Error, Place, Problem, printable};
use crate::library::{Entry, Kind, Library};
use crate::outline::{Definition, Id, Index, lines, part, stages, title};
use crate::text::tokens::{Class, tokens, tokens_with};
use crate::text::with_lf;

const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

/// The columns that prose is wrapped to, and the one where the summaries of `words` begin.
const WIDTH: usize = 80;
const SUMMARY: usize = 44;

/// Every documented word, by stage and file; or if there are files of the user's, their words.
pub fn words(library: &Library) -> String {
    if library.files.iter().any(|file| file.is_own) {
        return own_words(library);
    }
    let mut listings = Vec::new();
    for stage in stages(library) {
        let mut lines = String::new();
        for file in library.files[stage.files].iter().filter(|file| file.is_forsp()) {
            let entries: String = file.entries().iter().map(summary).collect();
            if !entries.is_empty() {
                let part = part(file).filter(|_| !title(file).contains(": "));
                let part = part.map(|part| format!("{}: ", capitalised(part))).unwrap_or_default();
                let needs = file.request().map(|it| format!(" ({it})")).unwrap_or_default();
                lines += &format!("\n  {}\n{entries}", printable(&(part + title(file) + &needs)));
            }
        }
        if !lines.is_empty() {
            listings.push(format!("{BOLD}Stage {}: {}{BOLD:#}\n{lines}", stage.number, stage.name));
        }
    }
    listings.join("\n")
}

/// What each of the user's files exports.
fn own_words(library: &Library) -> String {
    let index = Index::new(library);
    let files = library.files.iter().enumerate().filter(|(_, file)| file.is_own);
    let listings = files.map(|(at, file)| {
        let mut lines: String = file.entries().iter().map(summary).collect();
        if lines.is_empty() {
            let names = index.definitions.iter().filter(|it| it.file == at).map(|it| it.name);
            lines = wrap(&Vec::from_iter(names).join(" "), "    ", "    ") + "\n";
        }
        format!("{BOLD}{}{BOLD:#}\n{lines}", printable(&file.path))
    });
    listings.collect::<Vec<_>>().join("\n")
}

fn summary(entry: &Entry) -> String {
    let gap = " ".repeat(SUMMARY.saturating_sub(entry.heading().chars().count() + 6));
    let internal = if entry.kind == Kind::Internal { "(internal) " } else { "" };
    format!("    {}{gap}  {internal}{}\n", heading(entry), printable(entry.summary()))
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn heading(entry: &Entry) -> String {
    let (name, effect) = (printable(&entry.name), printable(&entry.heading()[entry.name.len()..]));
    format!("{BOLD}{name}{BOLD:#}{effect}")
}

/// The doc comment of `word`.
pub fn doc(library: &Library, word: &str) -> Result<String, Error> {
    let (index, mut entries) = (Index::new(library), Vec::new());
    let ids = find(&index, word)?;
    for &id in &ids {
        let definition = &index.definitions[id];
        let Some((entry, at)) = &definition.entry else { continue };
        let role = match entry.kind {
            Kind::Special => "A special form, described in",
            _ if definition.is_primitive() => "A primitive of the seed, described in",
            Kind::Internal => "For the library's own use, and not bound in programs. Defined in",
            Kind::Public => "Defined in",
        };
        let examples = entry.examples.iter().map(|it| format!("    {}\n", printable(it)));
        let examples: String = examples.collect();
        let needs = library.files[definition.file].request().map(|it| format!("Needs `{it}`. "));
        let origin = format!(
            "{}{role} {}",
            needs.unwrap_or_default(),
            position(&index, definition.file, *at)
        );
        entries.push(format!(
            "{}\n\n{}\n\n{examples}\n{DIM}{}{DIM:#}\n",
            heading(entry),
            wrap(&entry.text, "  ", "  "),
            wrap(&origin, "  ", "  "),
        ));
    }
    if entries.is_empty() {
        let file = &library.files[index.definitions[ids[0]].file];
        let problem = Problem::Usage(match file.is_own {
            true => format!("`{word}` has no doc comment in {}", file.path),
            false => format!("`{word}` is private to {}, and programs cannot use it", file.path),
        });
        return Err(Error::from(problem).with_hint(Some("`source` shows its definition".into())));
    }
    Ok(entries.join("\n"))
}

/// The definitions of `word` as they are written, each with what it rests on; and then the opening
/// comments that explain them.
pub fn source(library: &Library, word: &str) -> Result<String, Error> {
    let index = Index::new(library);
    let mut ids = find(&index, word)?;
    // A documented word brings along its namesakes in the same module, and hides all others.
    if index.definitions[ids[0]].entry.is_some() {
        let module = |id: Id| index.module(index.definitions[id].file);
        let documented = module(ids[0]);
        ids.retain(|&id| module(id) == documented);
        // In reading order, which puts a word before any wrapper of it.
        ids.sort_unstable();
    }
    let passages: Vec<Range<Id>> = ids.iter().map(|&id| with_helpers(&index, id)).collect();
    let is_repeat = |it: &Range<Id>| {
        passages.iter().any(|other| other.contains(&it.end) && other.start <= it.start)
    };
    let listings =
        passages.iter().filter(|it| !is_repeat(it)).map(|it| listing(&index, it.clone()));
    // The work is done in the word's own file, and for a documented word in those of its helpers.
    let words = ids.iter().map(|&id| &index.definitions[id]);
    let uses = words.clone().filter(|it| it.entry.is_some()).flat_map(|it| &it.uses);
    let helpers = uses.map(|&id| &index.definitions[id]).filter(|it| it.entry.is_none());
    let files = BTreeSet::from_iter(words.chain(helpers).map(|it| it.file));
    let openings = files.into_iter().filter_map(|file| opening(&index, file));
    Ok(listings.chain(openings).collect::<Vec<_>>().join("\n"))
}

/// A file's title and the comment below it, if it has both.
fn opening(index: &Index<'_>, file: usize) -> Option<String> {
    let text = &index.library.files[file].text;
    let span = lines_around(text, 0..0);
    let comment = &text[span.clone()];
    let is_opening = comment.starts_with(";;;") && !comment.contains("\n;; ");
    (is_opening && lines(comment).len() > 1).then(|| excerpt(index, file, span))
}

/// Whole lines of a file, numbered, below their position.
fn excerpt(index: &Index<'_>, file: usize, span: Range<usize>) -> String {
    let text: &str = &index.library.files[file].text;
    let code =
        painted(&with_lf(&text[span.clone()]), tokens(text).any(|it| it.class == Class::Text));
    let first_line = Place::new("", text, span.start).line;
    let lines =
        (first_line..).zip(code.lines()).map(|(n, line)| format!("{DIM}{n:4}{DIM:#}  {line}\n"));
    let position = printable(&position(index, file, span.start));
    format!("{BOLD}{position}{BOLD:#}\n\n{}", lines.collect::<String>())
}

/// The definitions of `word`, of which there is at least one.
fn find(index: &Index<'_>, word: &str) -> Result<Vec<Id>, Error> {
    let sigil = word.get(..1).filter(|first| ["$", "^", "'"].contains(first));
    let mut ids = index.named(sigil.unwrap_or(word));
    let is_own = |id: &Id| index.library.files[index.definitions[*id].file].is_own;
    if ids.iter().any(is_own) {
        ids.retain(is_own);
    }
    if !ids.is_empty() {
        return Ok(ids);
    }
    let documented = index.definitions.iter().filter(|it| it.entry.is_some());
    let distances =
        documented.map(|it| (strsim::osa_distance(&word.to_lowercase(), it.name), it.name));
    let hint = match distances.min_by_key(|it| it.0) {
        Some((distance, near)) if distance <= word.len() / 3 => format!("did you mean `{near}`?"),
        _ => "`forsp words` lists them all, and so does `:words` at the prompt".into(),
    };
    Err(Error::from(Problem::Usage(format!("the library has no word `{word}`")))
        .with_hint(Some(hint)))
}

/// `id`, and the helpers of its own that stand just before it with no blank line between.
fn with_helpers(index: &Index<'_>, id: Id) -> Range<Id> {
    let joins_next = |before: Id| {
        let [helper, next] = [before, before + 1].map(|id| &index.definitions[id]);
        let text = &index.library.files[helper.file].text;
        let is_used = index.definitions[before + 1..=id].iter().any(|it| it.uses.contains(&before));
        is_used
            && helper.file == next.file
            && helper.entry.is_none()
            && start_of_paragraph(text, next.code.start) < helper.code.end
    };
    (0..id).rev().take_while(|&before| joins_next(before)).last().unwrap_or(id)..id + 1
}

fn listing(index: &Index<'_>, ids: Range<Id>) -> String {
    let definitions = &index.definitions[ids.clone()];
    let (first, word) = (&definitions[0], &definitions[definitions.len() - 1]);
    let text: &str = &index.library.files[word.file].text;
    let span = lines_around(text, first.code.start..word.code.end);
    let mut uses: Vec<Id> = Vec::new();
    for id in definitions.iter().flat_map(|it| &it.uses).filter(|id| !ids.contains(id)) {
        uses.extend(Some(id).filter(|id| !uses.contains(id)));
    }
    let names = |label: &str, ids: &[Id], none: &str| {
        let names: Vec<&str> = ids.iter().map(|&id| index.definitions[id].name).collect();
        wrap(&if ids.is_empty() { none.into() } else { names.join(" ") }, label, "          ")
    };
    let rests = match word {
        Definition { code, .. } if !code.is_empty() => [
            names("uses      ", &uses, "no other word"),
            names("rests on  ", &index.foundation(ids.end - 1), "no primitive"),
        ]
        .join("\n"),
        _ if word.is_primitive() => {
            "One of the ten primitives, written in Rust in the seed.".into()
        }
        _ => "A special form, which has no definition.".into(),
    };
    format!("{}\n{rests}\n", excerpt(index, word.file, span))
}

/// The whole lines that hold `span`, and the comment lines that touch them from above. An empty
/// span stands at a comment, and gives all of that.
fn lines_around(text: &str, span: Range<usize>) -> Range<usize> {
    let lines = lines(text);
    let is_comment = |line: &&Range<usize>| text[line.start..].starts_with(';');
    let (above, rest) = lines.split_at(lines.partition_point(|line| line.end < span.start));
    let start = above.iter().rev().take_while(is_comment).last().or(rest.first());
    let end = match span.is_empty() {
        true => rest.iter().take_while(is_comment).last(),
        false => rest.iter().find(|line| line.end >= span.end),
    };
    start.map_or(span.start, |line| line.start)..end.map_or(span.end, |line| line.end)
}

/// Where the last blank line before `at` ends.
fn start_of_paragraph(text: &str, at: usize) -> usize {
    let lines = lines(&text[..at]);
    let blank =
        lines.iter().rev().skip(1).find(|line| text[line.start..line.end].trim().is_empty());
    blank.map_or(0, |line| line.end)
}

fn painted(code: &str, has_literals: bool) -> String {
    let painted = tokens_with(code, has_literals).map(|token| {
        let style = match token.class {
            Class::Comment => DIM,
            Class::Pop => AnsiColor::Magenta.on_default(),
            Class::Push => AnsiColor::Cyan.on_default(),
            Class::Quote | Class::Data | Class::Number | Class::Text => {
                AnsiColor::Green.on_default()
            }
            _ => Style::new(),
        };
        format!("{style}{}{style:#}", printable(&token.text.replace('\t', "  ")))
    });
    painted.collect()
}

fn position(index: &Index<'_>, file: usize, at: usize) -> String {
    let file = &index.library.files[file];
    format!("{}:{}", file.path, Place::new("", &file.text, at).line)
}

fn wrap(text: &str, first: &str, later: &str) -> String {
    let options = textwrap::Options::new(WIDTH).initial_indent(first).subsequent_indent(later);
    textwrap::fill(&printable(text), options.word_splitter(textwrap::WordSplitter::NoHyphenation))
}
