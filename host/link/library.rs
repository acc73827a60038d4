//! The library's part of a linked file.
//!
//! Each module is the body of a closure that ends by pushing its documented words, so its helpers
//! stay inside. The whole library is wrapped in the same way, to keep its internal words inside.

use forsp_seed::{Machine, ends_token};

use super::BUSIEST;
use crate::errors::{Error, Problem};
use crate::library::{Entry, Kind, Library, Module, REQUESTS};
use crate::text::{Sources, plain, read_all, section, takes_token};

/// Code that binds the library's words. The oldest are the most used, so they are bound last.
pub fn words(library: &Library, internal: bool) -> Result<String, Error> {
    let Some(requests) = library.code(REQUESTS).next() else {
        let why = format!("these sources cannot be linked, since they have no `{REQUESTS}`");
        let hint = "`forsp extract` writes newer ones";
        return Err(Error::from(Problem::Usage(why)).with_hint(Some(hint.into())));
    };
    let mut requests = Some(section(REQUESTS, requests.arrived()));
    let (heap, mut body) = (&mut Machine::new(usize::MAX).heap, String::new());
    let mut known: Vec<&str> = Vec::new();
    for module in &library.modules {
        let code = read_all(library.code(&module.prefix), heap, &mut Sources::default())?;
        let mut text = text_of(library, module);
        if takes_token(heap, code) {
            if let Some(requests) = requests.take() {
                let requests = format!("^token ^library{requests}");
                body += &wrapped(&requests, &["ask-seed", "set-handler"]);
            }
            text = format!("^ask-seed $print  () $read  ^token{text}");
        }
        // Of two words with one name, the older counts.
        let new = names(module.entries.iter(), true).filter(|name| !known.contains(name));
        let new: Vec<&str> = new.collect();
        body += &wrapped(&text, &new);
        body += if new.contains(&"unbound-word") { "^unbound-word set-handler\n" } else { "" };
        known.extend(new);
        body.extend(known.contains(&"ifelse").then_some(BUSIEST));
    }
    let visible: Vec<&str> = names(library.entries(), internal).collect();
    let library = format!(
        "\n; The sources again, as data for `library`.\n'({}\n) $library\n",
        as_data(library)
    );
    Ok(wrapped(&(library + &body), &visible) + BUSIEST)
}

fn names<'a>(
    entries: impl Iterator<Item = &'a Entry>,
    internal: bool,
) -> impl Iterator<Item = &'a str> {
    let is_wanted =
        move |it: &&Entry| it.kind == Kind::Public || internal && it.kind == Kind::Internal;
    entries.filter(is_wanted).map(|entry| &*entry.name)
}

/// Code that runs `text` and keeps only these of its bindings. `force` serves as a passing name,
/// since the library binds it anyway.
fn wrapped(text: &str, names: &[&str]) -> String {
    let pushes: Vec<String> = names.iter().map(|name| format!("^{name}")).collect();
    let pops: Vec<String> = names.iter().rev().map(|name| format!("${name}")).collect();
    let call = if names.contains(&"force") { "$force force" } else { "$module module" };
    let ending = format!("{} ) {call} {}", pushes.join(" "), pops.join(" "));
    format!("\n( {text}\n{}\n", fill(&ending))
}

fn fill(words: &str) -> String {
    let options = textwrap::Options::new(100).break_words(false);
    textwrap::fill(words, options.word_splitter(textwrap::WordSplitter::NoHyphenation))
}

fn text_of(library: &Library, module: &Module) -> String {
    library.code(&module.prefix).map(|it| section(&it.name, it.arrived())).collect()
}

/// What the request `library` answers.
fn as_data(library: &Library) -> String {
    let module = |module: &Module| {
        let text = plain(&text_of(library, module));
        let code = text.lines().filter(|it| !it.trim().is_empty() && !it.trim().starts_with(';'));
        let code: String = code.flat_map(|line| [line, "\n"]).collect();
        let entries: String = module.entries.iter().map(entry_as_data).collect();
        format!("\n({} (\n{code})\n{entries})", atom(&module.name))
    };
    library.modules.iter().map(module).collect()
}

fn entry_as_data(entry: &Entry) -> String {
    let side = |side: &str| side.split_whitespace().map(atom).collect::<Vec<_>>().join(" ");
    let (name, kind) = (atom(&entry.name), entry.kind.name());
    let (inputs, outputs) = (side(&entry.inputs), side(&entry.outputs));
    let (heading, summary) = (atom(&entry.heading()), atom(entry.summary()));
    format!("({name} {kind} ({inputs}) ({outputs}) {heading} {summary})\n")
}

/// An atom as it is written, or if no text reads as it, in the form that `requests.fp` gives.
fn atom(spelling: &str) -> String {
    let digits = spelling.trim_start_matches(['+', '-']);
    let is_number = !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit());
    if !spelling.is_empty() && !spelling.contains(ends_token) && !is_number {
        return spelling.into();
    }
    let characters: String = spelling.chars().map(|c| format!(" {}", u32::from(c))).collect();
    format!("({{spelled}}{characters})")
}
