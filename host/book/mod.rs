//! The library as a web site: a front page, a chapter for each file and each guide, and an index
//! of words.

mod guide;
mod kit;
mod order;
mod prose;

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

use serde_json::{Value as Json, json};

use crate::errors::Error;
use crate::library::{EVALUATOR, Kind, Library, VARIATIONS, stem};
use crate::outline::{Id, Index, Passage, Stage, part, passages, stages, title};
use crate::pages::{Pages, c_pieces, class_name};
use crate::settings::Settings;
use crate::testing::Example;
use crate::text::tokens::{Class, Token, tokens, tokens_with};

/// The pages of the book, each with its file's name.
pub fn book(library: &Arc<Library>) -> Result<Vec<(String, String)>, Error> {
    let (book, stages, templates) = (Book(Index::new(library)), stages(library), Pages::new()?);
    // Sources that are malformed, or too old to be linked, still make a book to read.
    let settings = Settings { library: library.clone(), ..Settings::default() };
    let script = kit::can_run(library).then(|| kit::script(&settings).ok()).flatten();
    let order = order::Order::new(&book);
    let render = |template, mut context: Json| {
        context["turns"] = order.turns(&context["chapter"]);
        let has_panels = template == "play.html" || context["has_panels"] == true;
        (context["can_run"], context["runs"]) =
            (script.is_some().into(), (script.is_some() && has_panels).into());
        templates.render(template, context)
    };
    let bricks = Json::from_iter(stages.iter().map(|it| book.stage(it, &order)));
    let front = json!({ "stages": bricks, "path": order.path });
    let mut pages = vec![
        ("index.html".into(), render("front.html", front)?),
        ("words.html".into(), render("words.html", book.words())?),
    ];
    for stage in &stages {
        for file in stage.files.clone() {
            pages.push((book.page_name(file), render("chapter.html", book.chapter(stage, file))?));
        }
    }
    for guide in guide::GUIDES.iter().filter(|it| it.place(library).is_some()) {
        pages.push((guide.page_name(), render("guide.html", book.guide(guide))?));
    }
    if let Some(script) = &script {
        let menus = json!({ "examples": Vec::from_iter(kit::examples().keys()), "languages": kit::languages() });
        pages.extend([
            ("play.html".into(), render("play.html", menus)?),
            ("kit.js".into(), script.clone()),
        ]);
    }
    Ok(pages)
}

/// Makes what the templates are given. Text comes as a list of pieces, each with a `text` and
/// perhaps a `class`, an `id`, an `href` and a `title`.
struct Book<'a>(Index<'a>);

impl Book<'_> {
    fn page_name(&self, file: usize) -> String {
        let name = stem(&self.0.library.files[file].path);
        format!("{file:02}-{}.html", name.replace(|c: char| !c.is_ascii_alphanumeric(), "-"))
    }

    fn href(&self, id: Id) -> String {
        format!("{}#w{id}", self.page_name(self.0.definitions[id].file))
    }

    /// A chapter as other pages mention it.
    fn mention(&self, at: usize) -> Option<Json> {
        let (file, href) = (self.0.library.files.get(at)?, self.page_name(at));
        Some(json!({ "title": title(file), "part": part(file), "path": file.path, "href": href }))
    }

    fn stage(&self, stage: &Stage<'_>, order: &order::Order) -> Json {
        let chapters =
            order.all.iter().filter(|it| it.0.is_some_and(|at| stage.files.contains(&at)));
        let chapters: Vec<Json> = chapters.map(|it| it.1.clone()).collect();
        let parts = Json::from_iter(chapters.chunk_by(|a, b| a["part"] == b["part"]));
        let files = &self.0.library.files[stage.files.clone()];
        let lines: usize = files.iter().map(|file| file.text.lines().count()).sum();
        let own =
            self.0.definitions.iter().enumerate().filter(|it| stage.files.contains(&it.1.file));
        let primitives = own.filter(|it| it.1.is_primitive()).map(|it| self.link(it.1.name, it.0));
        json!({
            "number": stage.number, "name": stage.name, "parts": parts, "lines": lines,
            "primitives": Json::from_iter(primitives),
        })
    }

    fn words(&self) -> Json {
        let documented = self.0.definitions.iter().enumerate();
        let documented =
            documented.filter_map(|(id, it)| Some((id, it.file, &it.entry.as_ref()?.0)));
        let mut documented: Vec<_> = documented.collect();
        documented.sort_by_key(|(_, _, entry)| entry.name.to_lowercase());
        let words = documented.into_iter().map(|(id, file, entry)| {
            let heading = entry.heading();
            json!({
                "name": entry.name, "effect": heading[entry.name.len()..].trim(),
                "kind": entry.kind.name(), "href": self.href(id),
                "needs": self.0.library.files[file].request(),
                "summary": self.sentences(file, entry.summary(), &heading.split(' ').collect()),
            })
        });
        json!({ "words": Json::from_iter(words) })
    }

    fn chapter(&self, stage: &Stage<'_>, at: usize) -> Json {
        let file = &self.0.library.files[at];
        let tokens: Vec<Token<'_>> = tokens(&file.text).collect();
        let passages = passages(file).into_iter().map(|it| self.passage(at, &it, &tokens));
        // The workshop leaves out the file's title and opening comment.
        let core = kit::core(self.0.library).filter(|_| file.path.starts_with(EVALUATOR));
        let core =
            core.map(|it| it.text.split_once("\n\n").map_or(&*it.text, |it| it.1).trim_end());
        json!({
            "core": core,
            "has_panels": core.is_some() || !file.entries().is_empty(),
            "stage": { "number": stage.number, "name": stage.name },
            "chapter": self.mention(at),
            "needs": file.request().filter(|_| file.path.starts_with(VARIATIONS) || !file.entries().is_empty()),
            "passages": Json::from_iter(passages),
        })
    }

    fn passage(&self, file: usize, passage: &Passage, tokens: &[Token<'_>]) -> Json {
        let tokens = &tokens[tokens.partition_point(|it| it.span().end <= passage.code.start)..];
        let tokens = &tokens[..tokens.partition_point(|it| it.at < passage.code.end)];
        let code = self.code(file, &passage.code, tokens);
        // In a comment, the name of one of the code's own values means that value.
        let mut locals: HashSet<&str> =
            tokens.iter().filter(|it| it.class == Class::Pop).map(Token::name).collect();
        let text = &self.0.library.files[file].text;
        locals.extend(prose::parameters(&text[passage.code.clone()]));
        locals.extend(passage.prose.iter().flat_map(|line| prose::parameters(line)));
        let documented = self.0.definitions.iter().enumerate().find_map(|(id, definition)| {
            let (entry, at) = definition.entry.as_ref()?;
            (definition.file == file && *at == passage.at).then_some((id, entry))
        });
        let Some((id, entry)) = documented else {
            let own = self.0.definitions.iter().filter(|it| it.file == file && it.entry.is_none());
            let own = own.filter(|it| passage.code.contains(&(it.code.end.max(1) - 1)));
            let mut helpers: Vec<&str> = own.map(|it| it.name).collect();
            helpers.dedup();
            let blocks = self.prose(file, &passage.prose, &locals);
            return json!({ "helpers": helpers.join("  "), "blocks": blocks, "code": code });
        };
        locals.extend(entry.inputs.split(' ').chain(entry.outputs.split(' ')));
        let examples = entry.examples.iter().filter_map(|line| Example::parse(line)).map(|it| {
            let header = kit::header_for(self.0.library, &self.0.library.files[file]);
            let job = json!({ "code": it.code, "input": it.input, "header": header, "internal": entry.kind == Kind::Internal });
            let job = (!kit::NEED_THE_HOST.contains(&&*entry.name)).then(|| job.to_string());
            json!({ "code": self.snippet(it.code, it.code), "input": it.input, "verb": it.verb, "result": it.result, "job": job })
        });
        let kind =
            if self.0.definitions[id].is_primitive() { "primitive" } else { entry.kind.name() };
        json!({
            "word": {
                "id": format!("w{id}"), "name": entry.name, "kind": kind,
                "effect": entry.heading()[entry.name.len()..].trim(),
            },
            "blocks": [{ "pieces": self.sentences(file, &entry.text, &locals) }],
            "code": code,
            "examples": Json::from_iter(examples),
        })
    }

    /// The code at `span`, which `tokens` cover if it is Forsp.
    fn code(&self, at: usize, span: &Range<usize>, tokens: &[Token<'_>]) -> Json {
        let file = &self.0.library.files[at];
        let text = &file.text[span.clone()];
        if text.is_empty() {
            return Json::Null;
        } else if file.is_like_c() {
            return c_pieces(text, &file.path)
                .map(|(class, text)| json!({ "text": text, "class": class }))
                .collect();
        } else if !file.is_forsp() {
            return json!([{ "text": text }]);
        }
        Json::from_iter(tokens.iter().map(|token| {
            let text = &file.text[token.at.max(span.start)..token.span().end.min(span.end)];
            let Some(&id) = self.0.meanings.get(&(at, token.at)) else {
                return json!({ "text": text, "class": class_name(token.class) });
            };
            let definition = &self.0.definitions[id];
            if (definition.file, definition.code.end) == (at, token.span().end) {
                // A documented word's anchor is on its heading.
                let anchor = definition.entry.is_none().then(|| format!("w{id}"));
                return json!({ "text": text, "class": "pop defined", "id": anchor });
            }
            let mut link = self.link(text, id);
            link["class"] = class_name(token.class).into();
            link
        }))
    }

    /// An example's code. Its words are the documented ones, unless the `whole` example binds them.
    fn snippet(&self, code: &str, whole: &str) -> Json {
        let own: Vec<&str> = tokens_with(whole, true)
            .filter(|it| it.class == Class::Pop)
            .map(|it| it.name())
            .collect();
        Json::from_iter(tokens_with(code, true).map(|token| {
            let is_use =
                matches!(token.class, Class::Word | Class::Push) && !own.contains(&token.name());
            let id = self.0.named(token.name()).first().copied();
            let id = id.filter(|&id| is_use && self.0.definitions[id].entry.is_some());
            let mut piece =
                id.map_or(json!({ "text": token.text }), |id| self.link(token.text, id));
            piece["class"] = class_name(token.class).into();
            piece
        }))
    }

    fn link(&self, text: &str, id: Id) -> Json {
        let entry = self.0.definitions[id].entry.as_ref();
        let title = entry.map(|(entry, _)| format!("{}\n{}", entry.heading(), entry.summary()));
        json!({ "text": text, "href": self.href(id), "title": title })
    }
}
