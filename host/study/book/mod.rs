//! The sources as a web site: a front page, a chapter for each file and each guide, and an index
//! of words.

mod contents;
mod guide;
mod kit;
mod prose;

use std::{collections::HashSet, ops::Range, sync::Arc};

use itertools::Itertools;
use serde_json::{Value as Json, json};

use crate::read::{
    Class, EVALUATOR, Entry, Kind, LANGUAGES, Sources, Token, VARIATIONS, stem, tokens, tokens_with,
};
use crate::study::{
    Id, Index, Passage, Stage, c_pieces, class_name, part, passages, render, stages, title,
};
use crate::system::Result;
use crate::verify::Example;

/// The pages of the book, each with its file's name.
pub fn book(sources: &Arc<Sources>) -> Result<Vec<(String, String)>> {
    let (book, stages) = (Book(Index::new(sources, &[])), stages(sources));
    // Sources that are malformed, or too old to be linked, still make a book to read.
    let script = kit::script(&book.0).ok();
    let contents = contents::Contents::new(&book);
    let mut pages = Vec::from_iter(script.clone().map(|it| ("kit.js".into(), it)));
    let mut add = |name: &str, template, mut context: Json| {
        context["turns"] = contents.turns(&context["chapter"]);
        context["can_run"] = script.is_some().into();
        context["runs"] = (script.is_some() && context["has_panels"] == true).into();
        render(template, context).map(|page| pages.push((name.into(), page)))
    };
    let bricks = Json::from_iter(stages.iter().map(|it| book.stage(it, &contents)));
    add("index.html", "front.html", json!({ "stages": bricks, "path": contents.path }))?;
    add("words.html", "words.html", book.words())?;
    for (stage, file) in stages.iter().flat_map(|it| it.files.clone().map(move |file| (it, file))) {
        add(&book.page_name(file), "chapter.html", book.chapter(stage, file))?;
    }
    for guide in guide::GUIDES.iter().filter(|it| it.place(sources).is_some()) {
        add(&format!("{}.html", guide.name), "guide.html", book.guide(guide))?;
    }
    if script.is_some() {
        let (examples, languages) =
            (kit::examples(), [&["forsp"][..], &LANGUAGES.map(|it| it.name)].concat());
        let menus = json!({ "examples": Vec::from_iter(examples.keys()), "languages": languages, "has_panels": true });
        add("play.html", "play.html", menus)?;
    }
    Ok(pages)
}

/// Makes what the templates are given. Text comes as a list of pieces, each with a `text` and
/// perhaps a `class`, an `id`, an `href` and a `title`.
struct Book(Index);

impl Book {
    fn page_name(&self, file: usize) -> String {
        let name = stem(&self.0.files[file].path);
        format!("{file:02}-{}.html", name.replace(|c: char| !c.is_ascii_alphanumeric(), "-"))
    }

    fn href(&self, id: Id) -> String {
        format!("{}#w{id}", self.page_name(self.0.definitions[id].file))
    }

    /// A chapter as other pages mention it.
    fn mention(&self, at: usize) -> Option<Json> {
        let (file, href) = (self.0.files.get(at)?, self.page_name(at));
        Some(json!({ "title": title(file), "part": part(file), "path": file.path, "href": href }))
    }

    fn stage(&self, stage: &Stage<'_>, contents: &contents::Contents) -> Json {
        let is_within = |it: &&(Option<usize>, _)| it.0.is_some_and(|at| stage.files.contains(&at));
        let chapters = Vec::from_iter(contents.all.iter().filter(is_within).map(|it| it.1.clone()));
        let parts = Json::from_iter(chapters.chunk_by(|a, b| a["part"] == b["part"]));
        let lines = self.0.files[stage.files.clone()].iter().flat_map(|it| it.text.lines()).count();
        let own = self.documented().filter(|it| stage.files.contains(&it.1));
        let primitives = own.filter(|it| self.0.definitions[it.0].is_primitive);
        json!({
            "number": stage.number, "name": stage.name, "parts": parts, "lines": lines,
            "primitives": Json::from_iter(primitives.map(|it| self.link(&it.2.name, it.0))),
        })
    }

    /// The documented words, each with its file and its doc comment.
    fn documented(&self) -> impl Iterator<Item = (Id, usize, &Entry)> {
        let all = self.0.definitions.iter().enumerate();
        all.filter_map(|(id, it)| Some((id, it.file, it.entry.as_ref()?)))
    }

    fn words(&self) -> Json {
        let sorted = self.documented().sorted_by_key(|it| (it.2.name.to_lowercase(), it.1));
        let words = sorted.map(|(id, file, entry)| {
            json!({
                "name": entry.name, "effect": entry.effect(), "kind": entry.kind.name(),
                "href": self.href(id), "needs": self.0.files[file].request(),
                "summary": self.sentences(file, entry.summary(), &entry.heading().split(' ').collect()),
            })
        });
        json!({ "words": Json::from_iter(words) })
    }

    fn chapter(&self, stage: &Stage<'_>, at: usize) -> Json {
        let file = &self.0.files[at];
        let tokens: Vec<Token<'_>> = tokens(&file.text).collect();
        let passages = passages(file).into_iter().map(|it| self.passage(at, &it, &tokens));
        // The workshop leaves out the file's title and opening comment.
        let core = (file.module() == EVALUATOR).then(|| self.0.core()).flatten();
        let core = core.map(|id| &*self.0.file_of(id).text);
        let core = core.map(|it| it.split_once("\n\n").map_or(it, |it| it.1).trim_end());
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
        let pops = tokens.iter().filter(|it| it.class == Class::Pop);
        let mut locals = HashSet::from_iter(pops.map(Token::name));
        let text = &self.0.files[file].text;
        locals.extend(prose::parameters(&text[passage.code.clone()]));
        locals.extend(passage.prose.iter().flat_map(|line| prose::parameters(line)));
        let documented = self.documented().find(|it| (it.1, it.2.at) == (file, passage.at));
        let Some((id, _, entry)) = documented else {
            let own = self.0.definitions.iter().filter(|it| it.file == file && it.entry.is_none());
            let own = own.filter(|it| passage.code.contains(&(it.code.end.max(1) - 1)));
            let helpers = own.map(|it| &it.name).dedup().join("  ");
            let blocks = self.prose(file, &passage.prose, &locals);
            return json!({ "helpers": helpers, "blocks": blocks, "code": code });
        };
        locals.extend(entry.inputs.split(' ').chain(entry.outputs.split(' ')));
        let examples = entry.examples.iter().filter_map(|line| Example::parse(line)).map(|it| {
            let header = kit::header_for(&self.0.sources, &self.0.files[file]);
            let job = json!({ "code": it.code, "input": it.input, "header": header, "internal": entry.kind == Kind::Internal });
            let job = (!kit::NEED_THE_HOST.contains(&&*entry.name)).then(|| job.to_string());
            json!({ "code": self.snippet(it.code, it.code), "input": it.input, "verb": it.verb, "result": it.result, "job": job })
        });
        let kind =
            if self.0.definitions[id].is_primitive { "primitive" } else { entry.kind.name() };
        json!({
            "word": { "id": format!("w{id}"), "name": entry.name, "kind": kind, "effect": entry.effect() },
            "blocks": [{ "pieces": self.sentences(file, &entry.text, &locals) }],
            "code": code,
            "examples": Json::from_iter(examples),
        })
    }

    /// The code at `span`, which `tokens` cover if it is Forsp.
    fn code(&self, at: usize, span: &Range<usize>, tokens: &[Token<'_>]) -> Json {
        let file = &self.0.files[at];
        let text = &file.text[span.clone()];
        if text.is_empty() {
            return Json::Null;
        } else if file.is_like_c() {
            let pieces = c_pieces(text, &file.path);
            return pieces.map(|(class, text)| json!({ "text": text, "class": class })).collect();
        } else if !file.is_forsp() {
            return json!([{ "text": text }]);
        }
        Json::from_iter(tokens.iter().map(|token| {
            let text = &file.text[token.at.max(span.start)..token.span().end.min(span.end)];
            match self.0.meanings.get(&(at, token.at)).map(|&id| (id, &self.0.definitions[id])) {
                Some((id, it)) if (it.file, it.code.end) == (at, token.span().end) => {
                    // A documented word's anchor is on its heading.
                    let anchor = it.entry.is_none().then(|| format!("w{id}"));
                    json!({ "text": text, "class": "pop defined", "id": anchor })
                }
                meaning => self.token(text, token.class, meaning.map(|it| it.0)),
            }
        }))
    }

    /// An example's code. Its words are the documented ones, unless the `whole` example binds them.
    fn snippet(&self, code: &str, whole: &str) -> Json {
        let pops = tokens_with(whole, true).filter(|it| it.class == Class::Pop);
        let own = Vec::from_iter(pops.map(|it| it.name()));
        Json::from_iter(tokens_with(code, true).map(|token| {
            let is_use =
                matches!(token.class, Class::Word | Class::Push) && !own.contains(&token.name());
            let word = self.documented().find(|it| is_use && it.2.name == token.name());
            self.token(token.text, token.class, word.map(|it| it.0))
        }))
    }

    fn token(&self, text: &str, class: Class, meaning: Option<Id>) -> Json {
        let mut piece = meaning.map_or(json!({ "text": text }), |id| self.link(text, id));
        piece["class"] = class_name(class).into();
        piece
    }

    fn link(&self, text: &str, id: Id) -> Json {
        let entry = self.0.definitions[id].entry.as_ref();
        let title = entry.map(|entry| format!("{}\n{}", entry.heading(), entry.summary()));
        json!({ "text": text, "href": self.href(id), "title": title })
    }
}
