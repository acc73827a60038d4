//! `kit.js`, with which the book's pages run programs: `minimal.js`, and files that were linked with
//! a gap for the program.

use include_dir::{Dir, include_dir};
use serde_json::{Map, Value as Json, json};

use crate::diagnosis::hints::for_name;
use crate::errors::{Error, Problem};
use crate::job::{Job, Language};
use crate::library::{
    EVALUATOR, FRONT_END, File, GUESTS, Kind, LANGUAGES, LIBRARIES, Library, PLAYGROUND, REQUESTS,
    SCHEME, stem,
};
use crate::link::link_with;
use crate::pages::GENERATOR;
use crate::settings::Settings;
use crate::text::tokens::{Class, tokens};
use crate::text::{Input, section};

static EXAMPLES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/examples");

const SEED: &str = "0-seeds/minimal.js";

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

/// Whether the sources have what it takes.
pub fn can_run(library: &Library) -> bool {
    [SEED, REQUESTS].iter().all(|path| library.files.iter().any(|file| file.path == *path))
}

/// The file with `eval` and `compute`.
pub fn core(library: &Library) -> Option<&File> {
    library.files.iter().find(|file| file.path.starts_with(EVALUATOR) && stem(&file.path) == "core")
}

/// What stands before the examples in a file: the line that loads it, and a library's own `#use` lines.
pub fn header_for(library: &Library, file: &File) -> String {
    let uses = tokens(&file.text)
        .filter_map(|it| it.library())
        .filter(|_| file.path.starts_with(LIBRARIES));
    let uses = Vec::from_iter(uses);
    let wanted = library.bundled().filter(|it| uses.contains(&stem(&it.path))).chain([file]);
    wanted.filter_map(File::request).map(|line| line + " ").collect()
}

/// The front end, linked. Ours serves for sources that have none.
fn front_end(settings: &Settings) -> Result<String, Error> {
    let library = settings
        .library
        .file(PLAYGROUND)
        .map_or_else(Library::embedded, |_| settings.library.clone());
    let is_part =
        |it: &&File| FRONT_END.iter().chain([&PLAYGROUND]).any(|p| it.path.starts_with(p));
    let code = String::from_iter(library.files.iter().filter(is_part).map(code_of));
    let text = Input::text("<front end>", &(include_str!("read-ahead.fp").to_owned() + &code));
    let job = text.without_data().into();
    // As an internal program it stays on the seed, although it mentions `env`.
    link_with(&Settings { library, ..settings.clone() }, job, |it| it.internal = true)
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
    let words = file.entries().into_iter().filter(|it| it.kind == Kind::Public);
    let lines = Vec::from_iter(uses.chain(words.map(|it| format!(";; {} ( -- )", it.name))));
    json!({ "text": format!("{}\n#ahead @{}", lines.join("\n\n"), file.path), "forms": code_of(file) })
}

pub fn languages() -> Vec<&'static str> {
    ["forsp"].into_iter().chain(LANGUAGES.map(|it| it.0)).chain([SCHEME.0]).collect()
}

/// The programs of `examples/` that are one file, each as the fields of a link.
pub fn examples() -> Map<String, Json> {
    let files = EXAMPLES.files().chain(EXAMPLES.get_dir("guests").into_iter().flat_map(Dir::files));
    let examples = files.filter_map(|file| {
        let (name, code) = (file.path().file_name()?.to_str()?, file.contents_utf8()?);
        let language = match Language::of_file(name) {
            Language::Embedded(language) => language,
            Language::Scheme => SCHEME.0,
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

pub fn script(settings: &Settings) -> Result<String, Error> {
    let library = &settings.library;
    let words_of = |name| {
        let entries = library.folder(name).flat_map(File::entries);
        Vec::from_iter(entries.filter(|it| it.kind == Kind::Public).map(|it| it.name))
    };
    let extensions: Vec<_> = library.extensions().map(|name| (name, words_of(name))).collect();
    let (character, number) = (GAP_CHARACTER.to_string(), u32::from(GAP_CHARACTER).to_string());
    let mut frames = Vec::new();
    for level in [0, 1] {
        let mut frame = |name: &str, language, gap: &str, written: &str| {
            let job = Job { language, ..Input::text(PROGRAM, gap).into() };
            let file = link_with(&Settings { level, ..settings.clone() }, job, |program| {
                program.internal |= name == "internal";
                program.lends |= name == "machine";
            })?;
            let lost = || Problem::Failed(format!("the linked `{name}` has no gap"));
            let (head, tail) = around(&file, written).ok_or_else(lost)?;
            frames.push((format!("{name} {level}"), head, tail));
            Ok::<(), Error>(())
        };
        for name in ["forsp", "internal", "machine"] {
            frame(name, Language::Forsp, GAP, GAP)?;
        }
        for name in &languages()[1..] {
            frame(name, Language::named(name.as_ref())?, &character, &number)?;
        }
        for (name, words) in &extensions {
            let gap = format!("{GAP} {}", words.join(" "));
            frame(name, Language::Forsp, &gap, &gap)?;
        }
    }
    // They all begin with the library, which is sent once.
    let shared = frames.iter().fold(&frames[0].1[..], |shared, (_, head, _)| {
        let same = shared.chars().zip(head.chars()).take_while(|(a, b)| a == b);
        &shared[..same.map(|(c, _)| c.len_utf8()).sum()]
    });
    let files = library.files.iter().filter(|file| file.request().is_some());
    let entries = library.files.iter().filter(|it| !it.path.starts_with(GUESTS));
    let words = entries.flat_map(File::entries).filter(|it| it.kind == Kind::Public);
    let names = words.map(|it| it.name).chain(SLIPS.split(' ').map(String::from));
    let hints = names.map(|it| (it.clone(), json!(for_name(library, &it, std::iter::empty()))));
    let seed = library.files.iter().find(|file| file.path == SEED).map_or("", |file| &file.text);
    let exports = "const SEED = { Seed, ForspError, run, show, car, cdr, tag };";
    let kit = json!({
        "worker": format!("{seed}\n{exports}\n{{\n{WORKER}}}"),
        "library": shared,
        "frames": Map::from_iter(frames.iter().map(|(name, head, tail)| (name.clone(), json!([head[shared.len()..], tail])))),
        "front": front_end(settings)?,
        "files": Map::from_iter(files.map(|file| (file.path.clone(), served(file)))),
        "hints": Map::from_iter(hints),
        "extensions": Map::from_iter(extensions.iter().map(|(name, words)| (name.to_string(), json!(words)))),
        "core": core(library).map(|file| section(&file.path, &file.text)),
        "examples": examples(),
    });
    Ok(format!("// {GENERATOR}\n\"use strict\";\nconst KIT = {kit};\n{SCRIPTS}"))
}
