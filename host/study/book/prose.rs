//! A comment as prose, in which the names of words and files are links.

use std::collections::HashSet;

use serde_json::{Value as Json, json};

use super::Book;
use crate::read::{GUESTS, Kind, NATIVE, stem, tokens};

impl Book {
    /// Paragraphs, and the diagrams that indented lines make.
    pub(super) fn prose(&self, file: usize, lines: &[String], locals: &HashSet<&str>) -> Json {
        let is_diagram = |line: &String| line.starts_with("  ");
        let paragraphs = lines.split(String::is_empty);
        let blocks = paragraphs.flat_map(|it| it.chunk_by(|a, b| is_diagram(a) == is_diagram(b)));
        Json::from_iter(blocks.map(|lines| {
            let text = lines.join("\n");
            if is_diagram(&lines[0]) {
                return json!({ "diagram": textwrap::dedent(&text) });
            }
            if text.starts_with("---- ") {
                return json!({ "heading": text.trim_matches(['-', ' ']) });
            }
            // A helper's comment opens with its stack effect.
            let end = text.find(" )").filter(|_| text.starts_with("( ")).map_or(0, |end| end + 2);
            json!({ "effect": text[..end], "pieces": self.sentences(file, &text[end..], locals) })
        }))
    }

    /// Prose in which backquotes mark code, and the names of words and files are links.
    pub(super) fn sentences(&self, file: usize, text: &str, locals: &HashSet<&str>) -> Json {
        let pieces = text.split('`').enumerate().map(|(count, text)| {
            if count % 2 == 0 {
                return json!({ "text": text });
            }
            let href = self.target(file, text).filter(|_| !locals.contains(text));
            json!({ "text": text, "href": href, "is_code": true })
        });
        Json::from_iter(pieces)
    }

    /// Where a name in the comments of `file` leads: to the nearest word that it can mean, or else
    /// to the nearest file.
    fn target(&self, file: usize, name: &str) -> Option<String> {
        let (here, mut words) = (&self.0.files[file], self.0.named(name));
        let is_far = |other: usize| (self.0.files[other].module() != here.module(), other != file);
        words.retain(|&id| {
            let (word, there) = (&self.0.definitions[id], self.0.file_of(id));
            let kind = word.entry.as_ref().map(|it| it.kind);
            let is_used = || tokens(&here.text).any(|it| it.library() == Some(stem(&there.path)));
            // Comments on a seed, the runtime or a guest speak mostly of their own language's names.
            match here.module() {
                _ if !here.is_forsp() => word.is_primitive || kind == Some(Kind::Special),
                NATIVE => word.file == file,
                module if module == there.module() => true,
                module if module.starts_with(GUESTS) => false,
                _ => kind.is_some() && (there.request().is_none() || is_used()),
            }
        });
        let word = words.into_iter().min_by_key(|&id| is_far(self.0.definitions[id].file));
        let files = self.0.files.iter().enumerate();
        let files = files.filter(|it| name.contains('.') && stem(&it.1.path) == stem(name));
        let file = files.map(|it| it.0).min_by_key(|&other| is_far(other));
        word.map(|id| self.href(id)).or(file.map(|file| self.page_name(file)))
    }
}

/// The names in each stack effect that a text holds, such as `( list onto -- list )`.
pub(super) fn parameters(text: &str) -> impl Iterator<Item = &str> {
    let effects = text.split("( ").skip(1).filter_map(|it| Some(it.split_once(" )")?.0));
    effects.filter(|it| it.contains("--")).flat_map(str::split_whitespace)
}
