//! Fills in the files of `templates/`. They escape whatever they are given.

mod highlight;

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use minijinja::Environment;
use minijinja::value::Serde;

use crate::system::{Error, Result};

pub use highlight::*;

static TEMPLATES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/host/study/pages/templates");

/// What stands near the beginning of each page, by which it is known as ours.
pub const GENERATOR: &str = r#"<meta name="generator" content="forsp">"#;

pub fn render(template: &str, context: serde_json::Value) -> Result<String> {
    static PAGES: LazyLock<Result<Environment<'static>>> = LazyLock::new(|| {
        let mut pages = Environment::new();
        let mut files =
            TEMPLATES.files().filter_map(|it| it.path().to_str().zip(it.contents_utf8()));
        files.try_for_each(|it| pages.add_template(it.0, it.1)).map(|()| pages).map_err(broken)
    });
    let template = PAGES.as_ref().map_err(Error::clone)?.get_template(template);
    template.and_then(|it| it.render(Serde(context))).map_err(broken)
}

fn broken(cause: minijinja::Error) -> Error {
    failed!("cannot make the page: {cause}")
}
