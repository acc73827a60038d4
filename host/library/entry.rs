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

/// Who can use a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Public,
    /// Bound for later modules, and not for programs.
    Internal,
    /// Part of the language, with no binding.
    Special,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Kind::Public => "public",
            Kind::Internal => "internal",
            Kind::Special => "special",
        }
    }
}

/// The doc comment of one word.
#[derive(Clone, Debug)]
pub struct Entry {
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
        let parts = [&self.name, "(", &self.inputs, "--", &self.outputs, ")"];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// The first sentence.
    pub fn summary(&self) -> &str {
        let ends = [". ", "? "].into_iter().flat_map(|stop| self.text.match_indices(stop));
        let outside_code = |&at: &usize| self.text[..at].matches('`').count().is_multiple_of(2);
        let end = ends.map(|(at, _)| at).filter(outside_code).min();
        end.map_or(&self.text, |end| &self.text[..=end])
    }

    fn from_header(header: &str) -> Option<Entry> {
        let (name, rest) = header.split_once(" ( ")?;
        let (inputs, rest) = rest.split_once("--")?;
        let (outputs, kind) = rest.rsplit_once(')')?;
        let kind = match kind.trim() {
            "" => Kind::Public,
            "internal" => Kind::Internal,
            "special" => Kind::Special,
            _ => return None,
        };
        let (name, inputs, outputs) = (name.into(), spaced(inputs), spaced(outputs));
        Some(Entry { name, kind, inputs, outputs, text: String::new(), examples: Vec::new() })
    }
}

fn spaced(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// The doc comments of a file, in order.
pub fn entries(text: &str) -> Vec<Entry> {
    let (mut entries, mut open) = (Vec::new(), None::<Entry>);
    for line in text.split('\n').flat_map(|line| line.trim_end().split('\r')) {
        match (line.strip_prefix(";; "), &mut open) {
            (None, _) => entries.extend(open.take()),
            (Some(header), None) => open = Entry::from_header(header),
            (Some(example), Some(entry)) if example.starts_with("  ") => {
                entry.examples.push(example.trim().into());
            }
            (Some(sentence), Some(entry)) => {
                entry.text = spaced(&format!("{} {sentence}", entry.text));
            }
        }
    }
    entries.extend(open);
    entries
}
