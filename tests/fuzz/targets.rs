//! What the fuzzer calls. It is compiled into the host, so that it can reach each parser.
//! `docs/architecture.md` says how to run it.

use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use crate::read::{File, Input, Job, LANGUAGES, Language, Settings, tokens};
use crate::run::Session;
use crate::study::{Index, c_pieces, passages, reference};
use crate::system::{Output, Result};
use crate::targets::link;
use crate::verify::{Comments, Script, check};

const MEMORY: usize = 8 << 20;

/// Any bytes, as a program and as its own input, must end in a result or a report. Their number
/// chooses the language, so that each guest's reader gets its turn.
pub fn run(bytes: &[u8]) {
    let guest = LANGUAGES.get(bytes.len() % (2 * LANGUAGES.len()));
    let max_steps = Some(if guest.is_some() { 1_000_000 } else { 20_000 });
    let settings = Settings { max_steps, max_memory: MEMORY, ..Settings::default() };
    let mut session = Session::new(&settings).with(piped(bytes), Output::kept(MEMORY));
    let language = guest.map_or(Language::Forsp, Language::Bundled);
    session.boot().unwrap();
    let program = session.assemble(Job { language, ..piped(bytes).into() });
    is_reported(program.and_then(|it| session.run(it)));
}

/// Any bytes, through all that reads a source without running it: the decoder, the header, text
/// literals, doc comments, test comments, the lint, the linker's rewriting, the index and the book.
pub fn read(bytes: &[u8]) {
    let Some(source) = is_reported(piped(bytes).rest(MEMORY, MEMORY).map(String::from)) else {
        return;
    };
    assert_eq!(String::from_iter(tokens(&source).map(|it| it.text)), source);
    assert_eq!(String::from_iter(c_pieces(&source, "a.rs").map(|it| it.1)), source);

    let (script, settings) = (Script::new("a.fp", &source), Settings::default());
    let Comments { headings, strays, .. } = Comments::of(&script);
    let slips = is_reported(check::program(&settings, script.job())).unwrap_or_default();
    [headings, strays, slips].concat().into_iter().for_each(|it| _ = is_reported::<()>(Err(it)));
    is_reported(link(&settings, script.job(), |_| {}));

    let file =
        File { is_own: true, ..File::new(Path::new("a.fp"), script.input().arrived().to_owned()) };
    let index = Index::new(&Arc::default(), &[file]);
    assert!(reference::words(&index).contains("a.fp"));
    for definition in index.definitions.iter().take(10) {
        is_reported(reference::source(&index, &definition.name));
        is_reported(reference::doc(&index, &definition.name));
    }
    let file = &index.files[0];
    assert!(passages(file).iter().all(|it| file.text.get(it.code.clone()).is_some()));
}

fn is_reported<T>(result: Result<T>) -> Option<T> {
    result.inspect_err(|error| assert!(error.to_string().starts_with("error"))).ok()
}

/// The bytes as a pipe gives them: in two parts, cut anywhere.
fn piped(bytes: &[u8]) -> Input {
    let cut = usize::from(bytes.last().copied().unwrap_or(0)).min(bytes.len());
    let [first, second] = [&bytes[..cut], &bytes[cut..]].map(|it| io::Cursor::new(it.to_vec()));
    Input::stream("a.fp", first.chain(second))
}

#[test]
fn the_targets_take_the_corpus_cut_short() {
    let files = crate::read::files_in(Path::new("tests/corpus"), &["fp"]).unwrap();
    for (number, path) in files.iter().enumerate().step_by(4) {
        let bytes = std::fs::read(path).unwrap();
        let bytes = &bytes[..bytes.len() - number % bytes.len()];
        run(bytes);
        read(bytes);
    }
}
