//! `kit.js`, with which the book's pages run programs: `minimal.js`, and files that were linked with
//! a gap for the program.

use std::sync::Arc;

use include_dir::{Dir, include_dir};
use serde_json::{Map, Value as Json, json};

use crate::read::{
    Class, File, GUESTS, Input, JS_SEED, Job, LANGUAGES, LIBRARIES, Language, PLAYGROUND, Settings,
    Sources, section, stem, tokens,
};
use crate::run::hints;
use crate::study::{GENERATOR, Index};
use crate::system::{Error, Result};
use crate::targets::link;

static EXAMPLES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/examples");

/// The files of `forsp-self` that find the program in a source, and what serves the playground with them.
const FRONT_END: [&str; 4] = ["5-self/1-", "5-self/2-", "5-self/3-", PLAYGROUND];

macro_rules! scripts {
    ($($name:literal)*) => { concat!($(include_str!(concat!("scripts/", $name, ".js"))),*) };
}
const SCRIPTS: &str = scripts!("editor" "runner" "panels" "playground");
const WORKER: &str = scripts!("values" "watch" "front" "explain" "worker");

/// The name of the program that has the gap.
const PROGRAM: &str = "<playground>";

/// What stands in the gap: a word, or for a guest a character, which is linked as its number.
const GAP: &str = "#gap";
const GAP_CHARACTER: char = char::MAX;

/// The words whose examples need more than a small seed has.
pub const NEED_THE_HOST: [&str; 6] =
    ["nfd", "nfkd", "graphemes", "read-file", "write-file", "append-file"];

/// Names, and first characters of names, for which there is a hint although no file documents them.
const SLIPS: &str = "#use #with t = == \" “ ” ‘ ’ ‛ ′ ´ `";

/// What stands before the examples in a file: the line that loads it, and a library's own `#use` lines.
pub fn header_for(sources: &Sources, file: &File) -> String {
    let uses = tokens(&file.text).filter_map(|it| it.library());
    let uses = Vec::from_iter(uses.filter(|_| file.path.starts_with(LIBRARIES)));
    let wanted = sources.bundled(LIBRARIES).filter(|it| uses.contains(&stem(&it.path)));
    wanted.chain([file]).filter_map(File::request).map(|line| line + " ").collect()
}

/// The front end, linked.
fn front_end(sources: &Arc<Sources>) -> Result<String> {
    let sources = sources.or_ours(PLAYGROUND);
    let code = String::from_iter(FRONT_END.iter().flat_map(|it| sources.under(it)).map(code_of));
    let mut input = Input::new("<front end>", &(include_str!("read-ahead.fp").to_owned() + &code));
    input.is_all_code = true;
    // As an internal program it stays on the seed, although it mentions `env`.
    link(&Settings::of(&sources), input.into(), |it| it.internal = true)
}

/// A file without its header and comments.
fn code_of(file: &File) -> String {
    let kept = tokens(&file.text).filter(|it| it.is_code() || it.class == Class::Blank);
    kept.map(|it| it.text).chain(["\n"]).collect()
}

/// A file for the front end, and for a library the forms that `read-ahead.fp` asks for.
fn served(file: &File) -> Json {
    if !file.path.starts_with(LIBRARIES) || tokens(&file.text).any(|it| it.class == Class::Text) {
        return json!({ "text": file.text });
    }
    let uses = tokens(&file.text).filter(|it| it.class == Class::Use).map(|it| it.text.into());
    let lines = Vec::from_iter(uses.chain(file.public_words().map(|it| format!(";; {it} ( -- )"))));
    json!({ "text": format!("{}\n#ahead @{}", lines.join("\n\n"), file.path), "forms": code_of(file) })
}

/// The programs of `examples/` that are one file, each as the fields of a link.
pub fn examples() -> Map<String, Json> {
    let files = EXAMPLES.files().chain(EXAMPLES.get_dir("guests").into_iter().flat_map(Dir::files));
    let examples = files.filter_map(|file| {
        let (name, code) = (file.path().file_name()?.to_str()?, file.contents_utf8()?);
        let language = match Language::of_file(name) {
            Language::Bundled(language) => language.name,
            _ => name.ends_with(".fp").then_some("forsp")?,
        };
        let input =
            if code.contains("#use input") { "The cat, the café\nand the cat.\n" } else { "" };
        Some((name.to_owned(), json!({ "code": code, "language": language, "input": input })))
    });
    examples.collect()
}

/// The text before the gap in a linked program, and the text after it.
fn around(file: &str, gap: &str) -> Option<(String, String)> {
    let banner = section(PROGRAM, "");
    let program = file.rfind(banner.trim_end())?;
    let start = program + file[program..].find(gap)?;
    Some((file[..start].into(), file[start + gap.len()..].into()))
}

pub fn script(index: &Index) -> Result<String> {
    let (sources, core) = (&index.sources, index.core().map(|id| index.file_of(id)));
    let seed = &sources.require(JS_SEED, "cannot run in a page")?.text;
    let extensions = Vec::from_iter(sources.extensions().map(|it| (stem(it.0), it.1)));
    let (character, number) = (GAP_CHARACTER.to_string(), u32::from(GAP_CHARACTER).to_string());
    let mut frames = Vec::new();
    for level in [0, 1] {
        let mut frame = |name: &str, language, gap: &str, written: &str| {
            let job = Job { language, ..Input::new(PROGRAM, gap).into() };
            let file = link(&Settings { level, ..Settings::of(sources) }, job, |program| {
                program.internal |= name == "internal";
                program.lends |= name == "machine";
            })?;
            let lost = || failed!("the linked `{name}` has no gap");
            let (head, tail) = around(&file, written).ok_or_else(lost)?;
            frames.push((format!("{name} {level}"), head, tail));
            Ok::<(), Error>(())
        };
        for name in ["forsp", "internal", "machine"] {
            frame(name, Language::Forsp, GAP, GAP)?;
        }
        for language in &LANGUAGES {
            frame(language.name, Language::Bundled(language), &character, &number)?;
        }
        for (name, words) in &extensions {
            let gap = format!("{GAP} {}", words.join(" "));
            frame(name, Language::Forsp, &gap, &gap)?;
        }
    }
    // They all begin with the prelude, which is sent once.
    let shared = frames.iter().fold(&frames[0].1[..], |shared, (_, head, _)| {
        let same = shared.chars().zip(head.chars()).take_while(|(a, b)| a == b);
        &shared[..same.map(|(c, _)| c.len_utf8()).sum()]
    });
    let files = sources.files.iter().filter(|file| file.request().is_some());
    let entries = sources.files.iter().filter(|it| !it.path.starts_with(GUESTS));
    let names = entries.flat_map(File::public_words).chain(SLIPS.split(' ').map(String::from));
    let hints = names.map(|it| (it.clone(), json!(hints::for_name(sources, &it, &[]))));
    let exports = "const SEED = { Seed, ForspError, run, show, car, cdr, tag };";
    let kit = json!({
        "worker": format!("{seed}\n{exports}\n{{\n{WORKER}}}"),
        "library": shared,
        "frames": Map::from_iter(frames.iter().map(|(name, head, tail)| (name.clone(), json!([head[shared.len()..], tail])))),
        "front": front_end(sources)?,
        "files": Map::from_iter(files.map(|file| (file.path.clone(), served(file)))),
        "hints": Map::from_iter(hints),
        "extensions": Map::from_iter(extensions.iter().map(|(name, words)| (name.to_string(), json!(words)))),
        "core": core.map(|file| section(&file.path, &file.text)),
        "examples": examples(),
    });
    Ok(format!("// {GENERATOR}\n\"use strict\";\nconst KIT = {kit};\n{SCRIPTS}"))
}
