//! Fills in the templates beside this file. They escape whatever they are given.

mod highlight;

pub use highlight::{c_pieces, class_name};
use minijinja::Environment;
use minijinja::value::Serde;

use crate::errors::{Error, Problem};

const TEMPLATES: [(&str, &str); 16] = [
    ("play.html", include_str!("play.html")),
    ("panels.html", include_str!("panels.html")),
    ("panels.css", include_str!("panels.css")),
    ("base.html", include_str!("base.html")),
    ("base.css", include_str!("base.css")),
    ("book.html", include_str!("book.html")),
    ("pieces.html", include_str!("pieces.html")),
    ("book.css", include_str!("book.css")),
    ("front.html", include_str!("front.html")),
    ("chapter.html", include_str!("chapter.html")),
    ("guide.html", include_str!("guide.html")),
    ("turns.html", include_str!("turns.html")),
    ("words.html", include_str!("words.html")),
    ("trace.html", include_str!("trace.html")),
    ("trace.css", include_str!("trace.css")),
    ("trace.js", include_str!("trace.js")),
];

/// What stands near the beginning of each file.
pub const GENERATOR: &str = r#"<meta name="generator" content="forsp">"#;

pub struct Pages(Environment<'static>);

impl Pages {
    pub fn new() -> Result<Pages, Error> {
        let mut templates = Environment::new();
        for (name, text) in TEMPLATES {
            templates.add_template(name, text).map_err(broken)?;
        }
        Ok(Pages(templates))
    }

    pub fn render(&self, template: &str, context: serde_json::Value) -> Result<String, Error> {
        self.0.get_template(template).and_then(|it| it.render(Serde(context))).map_err(broken)
    }
}

fn broken(cause: minijinja::Error) -> Error {
    Problem::Failed(format!("cannot make the page: {cause}")).into()
}

/// Whether a file that begins with these bytes was made from the templates.
pub fn is_page(beginning: &[u8]) -> bool {
    String::from_utf8_lossy(beginning).contains(GENERATOR)
}
