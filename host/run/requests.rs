//! What the prelude may ask of the host: input and output, spellings, and Unicode's tables.
//!
//! A request is a printed list `(token name arguments…)`. Its answer, if it has one, is what the
//! next `read` gives. A text is a list of Unicode numbers.

use std::{fs::OpenOptions, io::Write, path::Path};

use forsp_seed::{Heap, Value, View};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::read::{Entry, Input, SourceMap, Sources, Viewer, stem, values};
use crate::run::{Reply, World, hints};
use crate::system::{Error, Problem, Result, disk};

/// The most characters in the message of `fail`.
const MESSAGE: usize = 1000;

impl World {
    pub(super) fn serve(&mut self, heap: &Heap, request: Value) -> Result<Option<Reply>> {
        let viewer = self.viewer(heap);
        let mut parts = heap.items(request);
        let [name, first, second] = [(); 3].map(|()| parts.next().unwrap_or_default());
        let View::Atom(name) = heap.view(name) else {
            return Err(hints::expected(viewer, "request", name));
        };
        match (name, viewer.view(first)) {
            ("fail", _) => Err(failed!("{}", message(viewer, first))),
            ("raise", _) => Err(raised(&self.settings.sources, viewer, request)),
            ("exit", View::Number(status @ 0..=255)) => Err(Problem::Exit(status as u8).into()),
            ("exit", _) => Err(hints::expected(viewer, "status from 0 to 255", first)),

            ("write", _) => self.write(heap, first).map(|()| None),
            ("write-text", _) => self.output.add(&string(viewer, first)?).map(|()| None),
            ("read-char", _) => {
                let next = self.next_char(|_| true)?;
                reply(move |heap| Ok(next.map_or(Value::NIL, |c| heap.number(c as i64))))
            }
            ("read-line", _) => match self.next_line(heap.limit)? {
                Some(line) => reply_text(line),
                None => reply(|_| Ok(Value::TRUE)),
            },

            ("spelling", View::Atom(spelling)) => reply_text(spelling.into()),
            ("spelling", View::Number(it)) if self.spells_numbers => reply_text(it.to_string()),
            ("spelling", _) => Err(hints::expected(viewer, "name", first)),
            ("digits", View::Number(number)) => reply_text(number.to_string()),
            ("digits", _) => Err(hints::expected(viewer, "number", first)),
            ("intern", _) => {
                let spelling = string(viewer, first)?;
                reply(move |heap| Ok(heap.atom(&spelling)))
            }

            ("nfd", _) => reply_text(string(viewer, first)?.nfd().collect()),
            ("nfkd", _) => reply_text(string(viewer, first)?.nfkd().collect()),
            ("graphemes", _) => {
                let whole = string(viewer, first)?;
                reply(move |heap| values::list(heap, whole.graphemes(true), values::text))
            }

            ("read-file" | "write-file" | "append-file", _) if !self.settings.allow_files => {
                Err(Problem::Io("a program needs --allow-files to use files".into()).into())
            }
            ("read-file", _) => reply_text(read_file(&string(viewer, first)?, heap.limit)?),
            ("write-file" | "append-file", _) => {
                let (contents, path) = (string(viewer, first)?, string(viewer, second)?);
                self.output.flush()?;
                write_file(path, &contents, name == "append-file").map(|()| None)
            }

            ("library", _) => {
                let sources = self.settings.sources.clone();
                reply(move |heap| modules(heap, &sources))
            }
            ("new-mark", _) => {
                let stand_in = self.stand_in;
                reply(move |heap| Ok(heap.cons(stand_in, Value::NIL)))
            }
            _ => Err(hints::expected(viewer, "request", request)),
        }
    }

    /// The next line without its ending, which may be of any of the three kinds.
    fn next_line(&mut self, limit: usize) -> Result<Option<String>> {
        let mut line = String::new();
        loop {
            match self.next_char(|_| true)? {
                None if line.is_empty() => return Ok(None),
                None | Some('\n') => return Ok(Some(line)),
                Some('\r') => return self.next_char(|c| c == '\n').map(|_| Some(line)),
                Some(_) if line.len() > values::most_text(limit) => Err(Problem::Memory(limit))?,
                Some(c) => line.push(c),
            }
        }
    }
}

fn reply(build: impl FnOnce(&mut Heap) -> values::Built + 'static) -> Result<Option<Reply>> {
    Ok(Some(Box::new(build)))
}

fn reply_text(characters: String) -> Result<Option<Reply>> {
    reply(move |heap| values::text(heap, &characters))
}

/// A Forsp text as a string.
fn string(viewer: Viewer<'_>, text: Value) -> Result<String> {
    let (mut string, mut rest) = (String::new(), text);
    while let View::Pair(first, later) = viewer.view(rest) {
        let c = viewer.heap.as_number(first).and_then(|it| char::from_u32(it.try_into().ok()?));
        string.push(c.ok_or_else(|| hints::expected(viewer, "character", first))?);
        rest = later;
    }
    let improper = || hints::expected(viewer, "list of characters", text);
    if rest == Value::NIL { Ok(string) } else { Err(improper()) }
}

/// The message of `fail`: a list goes without its brackets.
fn message(viewer: Viewer<'_>, value: Value) -> String {
    let shown = viewer.cut(value, MESSAGE);
    match (viewer.view(value), shown.strip_prefix('(')) {
        (View::Pair(..), Some(inner)) => inner.strip_suffix(')').unwrap_or(inner).into(),
        _ => shown,
    }
}

/// The error for `(raise kind . details)`.
fn raised(sources: &Sources, viewer: Viewer<'_>, request: Value) -> Error {
    let split = |list| viewer.heap.as_pair(list).unwrap_or_default();
    let [kind, details] = split(split(request)[1]);
    let [first, rest] = split(details);
    match viewer.view(kind) {
        View::Atom("underflow") => Problem::Underflow.into(),
        View::Atom("lone-quote") => Problem::LoneQuote.into(),
        View::Atom("expected") => hints::expected(viewer, &viewer.brief(first), split(rest)[0]),
        View::Atom("unbound") => hints::unbound(sources, viewer, first, rest),
        _ => hints::expected(viewer, "request", request),
    }
}

fn read_file(path: &str, limit: usize) -> Result<String> {
    let contents = Input::open(Path::new(path))
        .and_then(|mut it| Ok(it.rest(values::most_text(limit), limit)?.to_owned()));
    contents.map_err(Error::in_the_program)
}

fn write_file(path: String, contents: &str, append: bool) -> Result {
    let written = match append {
        true => (OpenOptions::new().create(true).append(true).open(&path))
            .and_then(|mut file| file.write_all(contents.as_bytes())),
        false => disk::replace(Path::new(&path), contents.as_bytes(), disk::DATA),
    };
    let refusal = |cause| Problem::Io(format!("cannot write `{path}`: {}", Problem::cause(&cause)));
    Ok(written.map_err(refusal)?)
}

/// The modules of the boot, as a list of `(name code . entries)`.
fn modules(heap: &mut Heap, sources: &Sources) -> values::Built {
    let modules = sources.boot().iter().map(|it| (it, sources.code(&it.prefix)));
    values::list(heap, modules, |heap, (module, mut files)| {
        let charged = heap.charged;
        let code = SourceMap::default().code(&mut files, heap)?;
        heap.charged = charged;
        let entries = values::list(heap, module.entries.iter(), entry)?;
        let (name, rest) = (heap.atom(stem(&module.prefix)), heap.cons(code, entries));
        Ok(heap.cons(name, rest))
    })
}

/// A doc comment as `(name kind inputs outputs heading summary)`.
fn entry(heap: &mut Heap, entry: &Entry) -> values::Built {
    let mut words =
        |side: &str| values::list(heap, side.split_whitespace(), |heap, it| Ok(heap.atom(it)));
    let (inputs, outputs) = (words(&entry.inputs)?, words(&entry.outputs)?);
    let [name, kind, heading, summary] =
        [&entry.name, entry.kind.name(), &entry.heading(), entry.summary()].map(|it| heap.atom(it));
    values::list(heap, [name, kind, inputs, outputs, heading, summary].into_iter(), |_, it| Ok(it))
}
