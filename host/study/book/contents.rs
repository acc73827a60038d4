//! The two ways through the book: its main path, and the order of the sources.

use serde_json::{Value as Json, json};

use super::{Book, guide};

/// A line for each chapter of the main path: its file, and what it teaches.
const PATH: &str = include_str!("path.txt");

/// Chapters, as other pages mention them.
pub struct Contents {
    /// Each with the file that it shows or introduces.
    pub all: Vec<(Option<usize>, Json)>,
    /// Those of the main path that the sources have.
    pub path: Vec<Json>,
}

impl Contents {
    pub(super) fn new(book: &Book) -> Contents {
        let sources = &book.0.sources;
        let guides = guide::GUIDES.iter().filter_map(|it| Some((it.place(sources)?, it.mention())));
        let files = (0..sources.files.len()).filter_map(|at| Some((Some(at), book.mention(at)?)));
        let mut all = Vec::from_iter(guides.chain(files));
        all.sort_by_key(|it| it.0);
        let path = PATH.lines().filter_map(|line| {
            let (path, lesson) = line.split_once(' ')?;
            let mut chapter = all.iter().find(|it| it.1["path"] == path)?.1.clone();
            chapter["lesson"] = lesson.trim().into();
            Some(chapter)
        });
        Contents { path: path.collect(), all }
    }

    /// A chapter's number and its neighbours, on each way that passes through it.
    pub fn turns(&self, chapter: &Json) -> Json {
        let on = |way: Vec<&Json>| {
            let at = way.iter().position(|it| it["path"] == chapter["path"])?;
            let (previous, next) = (way[..at].last(), way.get(at + 1));
            let (number, count) = (at + 1, way.len());
            Some(json!({ "number": number, "count": count, "previous": previous, "next": next }))
        };
        json!({
            "path": on(self.path.iter().collect()),
            "sources": on(self.all.iter().map(|it| &it.1).collect()),
        })
    }
}
