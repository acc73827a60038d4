//! An error laid out for a person.

use std::io::Write;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::system::{Error, stderr};

impl Error {
    /// Writes the report to standard error, in colour if that is a terminal.
    pub(crate) fn report(&self) {
        if !self.problem().is_quiet() {
            // There is nowhere left to report a failure of this write.
            _ = writeln!(stderr().styled(), "{}", self.styled().trim_end());
        }
    }

    /// The report with colours, and a blank line after it, for a list of reports.
    pub(crate) fn styled(&self) -> String {
        self.render(&Renderer::styled()) + "\n\n"
    }

    /// The report up to its position, as it is written. Every engine writes this much.
    pub(crate) fn headline(&self) -> String {
        format!("{}\n", Error::from(self.problem().clone()))
    }

    pub(super) fn render(&self, renderer: &Renderer) -> String {
        let title = Level::ERROR.primary_title(self.message());
        let snippet = self.0.marks.iter().map(|(place, label)| {
            let word = AnnotationKind::Primary.span(place.span.clone()).label(printable(label));
            let line = Snippet::source(&place.excerpt).path(&place.name);
            line.line_start(place.line).annotation(word)
        });
        let notes = self.0.notes.iter().map(|note| Level::NOTE.message(printable(note)));
        let hints = self.0.hint.iter().map(|hint| Level::HELP.message(printable(hint)));
        let group = title.elements(snippet).elements(notes.chain(hints));
        let report = renderer.clone().term_width(240).render(&[group]);
        let Some(place) = self.place() else { return report };
        // The renderer counts the column in the excerpt, which may have lost its beginning.
        let counted = place.excerpt[..place.span.start].chars().count() + 1;
        let heading = |column| format!(":{}:{column}\n", place.line);
        report.replacen(&heading(counted), &heading(place.column), 1)
    }
}

/// `text` with no character that would act on a terminal or reorder a line, line feeds aside.
pub fn printable(text: &str) -> String {
    let safe = |c: char| match c {
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER.into(),
        '\n' | ' '..='~' | '\u{a0}'.. => c.to_string(),
        _ => c.escape_default().to_string(),
    };
    text.chars().map(safe).collect()
}
