//! The pages of the manual that are chapters of the book too.

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd, html};
use serde_json::{Value as Json, json};

use super::Book;
use crate::read::{COMPILER, Sources};

pub struct Guide {
    pub name: &'static str,
    text: &'static str,
    /// The folder of the sources that it introduces. Its programs run in the page if there is none.
    folder: Option<&'static str>,
}

pub const GUIDES: [Guide; 2] = [
    Guide { name: "tutorial", text: include_str!("../../../docs/tutorial.md"), folder: None },
    Guide { name: "passes", text: include_str!("../../../docs/passes.md"), folder: Some(COMPILER) },
];

impl Guide {
    /// If it belongs in a book of these sources, the file that it introduces, if any.
    pub fn place(&self, sources: &Sources) -> Option<Option<usize>> {
        let Some(folder) = self.folder else { return Some(None) };
        sources.files.iter().position(|it| it.is_forsp() && it.path.starts_with(folder)).map(Some)
    }

    pub fn mention(&self) -> Json {
        let title = self.text.lines().next().unwrap_or_default().trim_start_matches("# ");
        json!({ "title": title, "path": format!("docs/{}.md", self.name), "href": format!("{}.html", self.name) })
    }
}

impl Book {
    /// A guide as blocks of code, each with the `html` that stands before it.
    pub(super) fn guide(&self, guide: &Guide) -> Json {
        let body = guide.text.split_once('\n').unwrap_or_default().1;
        let mut events = Parser::new_ext(body, Options::ENABLE_TABLES);
        let (mut blocks, mut prose, mut is_linked) = (Vec::new(), Vec::new(), false);
        let written = |prose: &mut Vec<Event<'_>>| {
            let mut text = String::new();
            html::push_html(&mut text, prose.drain(..));
            text
        };
        while let Some(mut event) = events.next() {
            match &mut event {
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(kind))) => {
                    let texts = events.by_ref().map_while(|it| match it {
                        Event::Text(text) => Some(text.into_string()),
                        _ => None,
                    });
                    let mut block = self.block(guide, kind, texts.collect::<String>().trim_end());
                    block["html"] = written(&mut prose).into();
                    blocks.push(block);
                }
                // A link to what the book does not hold leaves only its text.
                Event::Start(Tag::Link { dest_url, .. }) => {
                    let path = dest_url.trim_start_matches("../forsp-src/");
                    let file = self.0.files.iter().position(|it| it.path == path);
                    is_linked = file.is_some();
                    *dest_url = file.map(|it| self.page_name(it)).unwrap_or_default().into();
                    prose.extend(is_linked.then_some(event));
                }
                Event::End(TagEnd::Link) if !is_linked => {}
                _ => prose.push(event),
            }
        }
        blocks.push(json!({ "html": written(&mut prose) }));
        json!({ "chapter": guide.mention(), "blocks": blocks, "has_panels": guide.folder.is_none() })
    }

    /// `tests/docs.rs` lists the kinds of block. One of Forsp can be run: of a session in the REPL,
    /// that is the entries; a file gets the input that the guide pipes into it.
    fn block(&self, guide: &Guide, kind: &str, text: &str) -> Json {
        let (kind, file) = kind.split_once(" file=").unwrap_or((kind, ""));
        let prompt = if kind == "repl" { "forsp> " } else { "$ " };
        let (mut lines, mut entries) = (Vec::new(), Vec::new());
        for line in text.lines() {
            let typed = line.strip_prefix(prompt);
            let code = typed.filter(|_| kind == "repl").map(|it| it.trim_start_matches(":trace "));
            entries.extend(code.filter(|it| !it.starts_with(':')));
            lines.push(match typed {
                Some(typed) if code.is_some() => {
                    json!({ "prompt": prompt, "code": self.snippet(typed, text) })
                }
                Some(typed) => json!({ "prompt": prompt, "code": [{ "text": typed }] }),
                None => json!({ "answer": line }),
            });
        }
        let (code, pipe) = (entries.join("\n"), format!("' | forsp {file}"));
        let code = if kind == "forsp" { text } else { &code };
        let input =
            guide.text.lines().find_map(|it| it.strip_prefix("$ echo '")?.strip_suffix(&pipe));
        let job = json!({ "code": code, "input": input.unwrap_or_default(), "header": "", "internal": false });
        json!({
            "file": file,
            "lines": if kind == "forsp" { json!([{ "code": self.snippet(text, text) }]) } else { json!(lines) },
            "job": (guide.folder.is_none() && !code.is_empty()).then(|| job.to_string()),
        })
    }
}
