//! Doc comments. They decide which words a module exports, and are the only reference text.
//! `0-seeds/linker.fp` reads them by the same rules, and a test holds the two together.
//!
//! ```text
//! ;; name ( inputs -- outputs ) [internal | special]
//! ;; Sentences.
//! ;;   code  [given  standard input]  =>  the stack, bottom first
//! ;;   code  prints  the output, with a space for each line ending
//! ;;   code  fails  part of the message
//! ```

use itertools::Itertools;

/// Who can use a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Public,
    /// Bound for later modules, and not for programs.
    Internal,
    /// Part of the language, with no binding.
    Special,
}

impl Kind {
    pub fn name(self) -> &'static str {
        ["public", "internal", "special"][self as usize]
    }
}

/// The doc comment of one word.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    /// Where it begins in its file.
    pub at: usize,
    pub name: String,
    pub kind: Kind,
    /// The stack effect, within its brackets.
    pub inputs: String,
    pub outputs: String,
    pub text: String,
    /// Each as written.
    pub examples: Vec<String>,
}

impl Entry {
    /// The name and the stack effect.
    pub fn heading(&self) -> String {
        format!("{} {}", self.name, self.effect())
    }

    pub fn effect(&self) -> String {
        let parts = ["(", &self.inputs, "--", &self.outputs, ")"];
        parts.into_iter().filter(|part| !part.is_empty()).join(" ")
    }

    /// The first sentence.
    pub fn summary(&self) -> &str {
        let ends = [". ", "? "].into_iter().flat_map(|stop| self.text.match_indices(stop));
        let outside_code = |&at: &usize| self.text[..at].matches('`').count().is_multiple_of(2);
        let end = ends.map(|(at, _)| at).filter(outside_code).min();
        end.map_or(&self.text, |end| &self.text[..=end])
    }

    fn from_header(header: &str, at: usize) -> Option<Entry> {
        let (name, rest) = header.split_once(" ( ")?;
        let (inputs, rest) = rest.split_once("--")?;
        let (outputs, kind) = rest.rsplit_once(')')?;
        let kinds = [("", Kind::Public), ("internal", Kind::Internal), ("special", Kind::Special)];
        let (_, kind) = kinds.into_iter().find(|it| it.0 == kind.trim())?;
        let (name, inputs, outputs) = (name.into(), spaced(inputs), spaced(outputs));
        Some(Entry { at, name, kind, inputs, outputs, ..Entry::default() })
    }
}

/// `text` with one space between words.
pub fn spaced(text: &str) -> String {
    text.split_whitespace().join(" ")
}

/// The doc comments of a file, in order.
pub fn entries(text: &str) -> Vec<Entry> {
    let (mut entries, mut open) = (Vec::new(), None::<Entry>);
    for line in text.split('\n').flat_map(|line| line.trim_end().split('\r')) {
        let at = line.as_ptr().addr() - text.as_ptr().addr();
        match (line.strip_prefix(";; "), &mut open) {
            (None, _) => entries.extend(open.take()),
            (Some(header), None) => open = Entry::from_header(header, at),
            (Some(it), Some(open)) if it.starts_with("  ") => open.examples.push(it.trim().into()),
            (Some(prose), Some(entry)) => entry.text = spaced(&format!("{} {prose}", entry.text)),
        }
    }
    entries.extend(open);
    entries
}
