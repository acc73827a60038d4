//! Fills in the files of `templates/`. They escape whatever they are given.

mod highlight;

use include_dir::{Dir, include_dir};
use minijinja::Environment;
use minijinja::value::Serde;

use crate::system::{Error, Result};

pub use highlight::*;

static TEMPLATES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/host/study/pages/templates");

/// What stands near the beginning of each file.
pub const GENERATOR: &str = r#"<meta name="generator" content="forsp">"#;

pub struct Pages(Environment<'static>);

impl Pages {
    pub fn new() -> Result<Pages> {
        let mut templates = Environment::new();
        for (name, text) in
            TEMPLATES.files().filter_map(|it| it.path().to_str().zip(it.contents_utf8()))
        {
            templates.add_template(name, text).map_err(broken)?;
        }
        Ok(Pages(templates))
    }

    pub fn render(&self, template: &str, context: serde_json::Value) -> Result<String> {
        self.0.get_template(template).and_then(|it| it.render(Serde(context))).map_err(broken)
    }
}

fn broken(cause: minijinja::Error) -> Error {
    Error::failed(format!("cannot make the page: {cause}"))
}

/// Whether a file that begins with these bytes was made from the templates.
pub fn is_page(beginning: &[u8]) -> bool {
    String::from_utf8_lossy(beginning).contains(GENERATOR)
}
