//! An error laid out for a person.

use std::io::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::Error;
use crate::text::printable;

impl Error {
    /// Writes the report to standard error, in colour if that is a terminal.
    pub(crate) fn report(&self) {
        if !self.problem().is_quiet() {
            // There is nowhere left to report a failure of this write.
            _ = writeln!(anstream::stderr(), "{}", self.render(&Renderer::styled()));
        }
    }

    pub(super) fn render(&self, renderer: &Renderer) -> String {
        let mut group = Group::with_title(Level::ERROR.primary_title(self.message()));
        if let Some((place, label)) = &self.0.mark {
            let word = AnnotationKind::Primary.span(place.span.clone()).label(printable(label));
            group = group
                .element(Origin::path(&place.name).line(place.line).char_column(place.column))
                .element(Snippet::source(&place.excerpt).line_start(place.line).annotation(word));
        }
        let notes = self.0.notes.iter().map(|note| Level::NOTE.message(printable(note)));
        let hints = self.0.hints.iter().map(|hint| Level::HELP.message(printable(hint)));
        renderer.clone().term_width(240).render(&[group.elements(notes.chain(hints))])
    }
}
