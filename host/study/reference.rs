//! The reference as text for a terminal: the list of words, one word's entry, and its source.

use std::{collections::BTreeSet, ops::Range};

use anstyle::{AnsiColor, Style};
use itertools::Itertools;

use crate::read::{COMMON, Class, Entry, File, Kind, tokens, tokens_with};
use crate::run::hints;
use crate::study::{Id, Index, Stage, class_name, part, stages, title};
use crate::system::{Result, line_breaks, printable};

const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

/// The columns that prose is wrapped to, and the one where the summaries of `words` begin.
const WIDTH: usize = 80;
const SUMMARY: usize = 44;

/// Every documented word, by stage and file; or if there are files of the user's, their words.
pub fn words(index: &Index) -> String {
    if !index.named_files.is_empty() {
        return index.named_files.clone().map(|at| own_words(index, at)).join("\n");
    }
    let of_file = |file: &File| {
        let entries: String = file.entries().iter().map(summary).collect();
        let part = part(file).filter(|_| !title(file).contains(": "));
        let part = part.map(|part| format!("{}: ", capitalised(part))).unwrap_or_default();
        let needs = file.request().map(|it| format!(" ({it})")).unwrap_or_default();
        let heading = printable(&(part + title(file) + &needs));
        (file.is_forsp() && !entries.is_empty()).then(|| format!("\n  {heading}\n{entries}"))
    };
    let of_stage = |Stage { number, name, files }| {
        let lines: String = index.files[files].iter().filter_map(of_file).collect();
        (!lines.is_empty()).then(|| format!("{BOLD}Stage {number}: {name}{BOLD:#}\n{lines}"))
    };
    stages(&index.sources).into_iter().filter_map(of_stage).join("\n")
}

/// What one of the user's files exports.
fn own_words(index: &Index, at: usize) -> String {
    let (file, names) = (&index.files[at], index.definitions.iter().filter(|it| it.file == at));
    let names = wrap(&names.map(|it| &it.name).join(" "), "    ", "    ") + "\n";
    let lines = file.entries().iter().map(summary).reduce(|a, b| a + &b).unwrap_or(names);
    format!("{BOLD}{}{BOLD:#}\n{lines}", printable(&file.path))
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
    format!("{BOLD}{}{BOLD:#} {}", printable(&entry.name), printable(&entry.effect()))
}

/// The doc comment of `word`.
pub fn doc(index: &Index, word: &str) -> Result<String> {
    let (ids, mut entries) = (find(index, word)?, Vec::new());
    for &id in &ids {
        let (word, file) = (&index.definitions[id], index.file_of(id));
        let Some(entry) = &word.entry else { continue };
        let role = match entry.kind {
            Kind::Special => "A special form, described in",
            _ if word.is_primitive => "A primitive of the seed, described in",
            Kind::Internal => "For the kit's own use, and not bound in programs. Defined in",
            Kind::Public => "Defined in",
        };
        let examples = entry.examples.iter().map(|it| format!("    {}\n", printable(it))).join("");
        let needs = file.request().map(|it| format!("Needs `{it}`. ")).unwrap_or_default();
        let origin = format!("{needs}{role} {}:{}", file.path, line_of(file, entry.at));
        let [prose, origin] = [&entry.text, &origin].map(|it| wrap(it, "  ", "  "));
        entries
            .push(heading(entry) + &format!("\n\n{prose}\n\n{examples}\n{DIM}{origin}{DIM:#}\n"));
    }
    let file = index.file_of(ids[0]);
    let error = match file.is_own || file.module() == COMMON {
        true => usage!("`{word}` has no doc comment in {}", file.path),
        false => usage!("`{word}` is private to {}, and programs cannot use it", file.path),
    };
    let error = error.hint("`source` shows its definition");
    if entries.is_empty() { Err(error) } else { Ok(entries.join("\n")) }
}

/// The definitions of `word` as they are written, each with what it rests on; and then the opening
/// comments that explain them.
pub fn source(index: &Index, word: &str) -> Result<String> {
    let mut ids = find(index, word)?;
    // A documented word brings along its namesakes in the same module, and hides all others.
    if let (Some(_), first) = (&index.definitions[ids[0]].entry, index.file_of(ids[0])) {
        ids.retain(|&id| index.file_of(id).module() == first.module());
        // In reading order, which puts a word before any wrapper of it.
        ids.sort_unstable();
    }
    let passages: Vec<Range<Id>> = ids.iter().map(|&id| with_helpers(index, id)).collect();
    let is_new =
        |it: &&Range<Id>| !passages.iter().any(|p| p.contains(&it.end) && p.start <= it.start);
    let listings = passages.iter().filter(is_new).map(|it| listing(index, it.clone()));
    // The work is done in the word's own file, and for a documented word in those of its helpers.
    let words = ids.iter().map(|&id| &index.definitions[id]);
    let uses = words.clone().filter(|it| it.entry.is_some()).flat_map(|it| &it.uses);
    let helpers = uses.map(|&id| &index.definitions[id]).filter(|it| it.entry.is_none());
    let files = BTreeSet::from_iter(words.chain(helpers).map(|it| it.file));
    let openings = files.into_iter().filter_map(|file| opening(&index.files[file]));
    Ok(listings.chain(openings).join("\n"))
}

/// A file's title and the comment below it, if it has both.
fn opening(file: &File) -> Option<String> {
    let span = lines_around(&file.text, 0..0);
    let comment = &file.text[span.clone()];
    let is_opening = comment.starts_with(";;;") && !comment.contains("\n;; ");
    (is_opening && comment.lines().count() > 1).then(|| excerpt(file, span))
}

/// Whole lines of a file, numbered, below their position.
fn excerpt(file: &File, span: Range<usize>) -> String {
    let has_literals = tokens(&file.text).any(|it| it.class == Class::Text);
    let (first, code) = (line_of(file, span.start), painted(&file.text[span], has_literals));
    let lines = (first..).zip(code.lines()).map(|(n, line)| format!("{DIM}{n:4}{DIM:#}  {line}\n"));
    format!("{BOLD}{}:{first}{BOLD:#}\n\n{}", printable(&file.path), String::from_iter(lines))
}

/// The definitions of `word`, of which there is at least one. The user's own hide the kit's,
/// unless they are private to a library that was not named.
fn find(index: &Index, word: &str) -> Result<Vec<Id>> {
    let sigil = word.get(..1).filter(|first| ["$", "^", "'"].contains(first));
    let ids = index.named(sigil.unwrap_or(word));
    if !ids.is_empty() {
        let is_named = |id: Id| index.named_files.contains(&index.definitions[id].file);
        return Ok(ids
            .into_iter()
            .max_set_by_key(|id| (is_named(*id), index.imported.contains(id))));
    }
    let documented = index.definitions.iter().filter(|it| it.entry.is_some()).map(|it| &*it.name);
    let error = usage!("there is no word `{word}`");
    let error = error.hint("`forsp words` lists them all, and so does `:words` in the REPL");
    Err(error.with_hint(hints::nearest(word, documented)))
}

/// `id`, and the helpers of its own that stand just before it with no blank line between.
fn with_helpers(index: &Index, id: Id) -> Range<Id> {
    let joins_next = |before: Id| {
        let [helper, next] = [before, before + 1].map(|id| &index.definitions[id]);
        let is_used = index.definitions[before + 1..=id].iter().any(|it| it.uses.contains(&before));
        let between = || &index.files[helper.file].text[helper.code.end..next.code.start];
        let has_gap =
            || between().split('\n').skip(1).tuple_windows().any(|(it, _)| it.trim().is_empty());
        is_used && helper.file == next.file && helper.entry.is_none() && !has_gap()
    };
    (0..id).rev().take_while(|&before| joins_next(before)).last().unwrap_or(id)..id + 1
}

fn listing(index: &Index, ids: Range<Id>) -> String {
    let definitions = &index.definitions[ids.clone()];
    let (first, word) = (&definitions[0], &definitions[definitions.len() - 1]);
    let file = &index.files[word.file];
    let uses = definitions.iter().flat_map(|it| &it.uses).filter(|id| !ids.contains(id));
    let names = |label: &str, ids: Vec<Id>, none: &str| {
        let names = ids.iter().map(|&id| &index.definitions[id].name).join(" ");
        wrap(if ids.is_empty() { none } else { &names }, label, "          ")
    };
    let rests = if word.is_primitive {
        "One of the ten primitives, written in Rust in the seed.".into()
    } else if word.code.is_empty() && word.uses.is_empty() {
        "A special form, which has no definition.".into()
    } else {
        let uses = names("uses      ", uses.copied().unique().collect(), "no other word");
        uses + "\n" + &names("rests on  ", index.foundation(ids.end - 1), "no primitive")
    };
    let span = lines_around(&file.text, first.code.start..word.code.end);
    format!("{}\n{rests}\n", excerpt(file, span))
}

/// The whole lines that hold `span`, and the comment lines that touch them from above. An empty
/// span stands at a comment, and gives all of that.
fn lines_around(text: &str, span: Range<usize>) -> Range<usize> {
    let start = text[..span.start].rfind('\n').map_or(0, |it| it + 1);
    let is_comment = |line: &&str| line.starts_with(';');
    let above = text[..start].split_inclusive('\n').rev().take_while(is_comment).map(str::len);
    let mut below = text[span.end..].split_inclusive('\n');
    let first = below.next().into_iter();
    let below = first.chain(below.take_while(|it| span.is_empty() && is_comment(it))).map(str::len);
    start - above.sum::<usize>()..span.end + below.sum::<usize>()
}

fn painted(code: &str, has_literals: bool) -> String {
    let painted = tokens_with(code, has_literals).map(|token| {
        let style = match class_name(token.class) {
            "comment" => DIM,
            "pop" => AnsiColor::Magenta.on_default(),
            "push" => AnsiColor::Cyan.on_default(),
            "data" => AnsiColor::Green.on_default(),
            _ => Style::new(),
        };
        format!("{style}{}{style:#}", printable(&token.text.replace('\t', "  ")))
    });
    painted.collect()
}

fn line_of(file: &File, at: usize) -> usize {
    line_breaks(&file.text[..at]) + 1
}

fn wrap(text: &str, first: &str, later: &str) -> String {
    let options = textwrap::Options::new(WIDTH).initial_indent(first).subsequent_indent(later);
    textwrap::fill(&printable(text), options.word_splitter(textwrap::WordSplitter::NoHyphenation))
}
