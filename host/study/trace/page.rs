//! A trace as one web page. As in a debugger, each moment is the one just before its word runs.

use std::collections::HashMap;

use itertools::Itertools;
use serde_json::{Value as Json, json};

use crate::read::{Mapped, tokens_with};
use crate::study::{Step, Tracer, class_name, own_bindings, render, sketch};
use crate::system::Result;

/// The most that a moment keeps: values of the stack, bindings, characters of a value, and
/// characters of new output.
const STACK: usize = 32;
const BINDINGS: usize = 32;
const VALUE: usize = 120;
const OUTPUT: usize = 10_000;

/// The part of a moment that holds the stack and the bindings.
const STATE: usize = 0;

/// Runs the trace. Gives the page, and how the program ended.
pub fn trace_page(tracer: &mut Tracer<'_>, name: &str) -> (Result<String>, Result) {
    let mut recording = Recording::default();
    let mut run = || {
        while let Some(step) = tracer.seek()? {
            recording.record(tracer, Some(step));
            tracer.take()?;
        }
        Ok(())
    };
    let ending: Result = run();
    recording.record(tracer, None);
    // Within a word that is stepped over, the stack and the bindings are that word's own business.
    let is_inside = (ending.is_err() || tracer.cut.is_some()) && !tracer.is_in_sight();
    if let (true, [.., before, last]) = (is_inside, &mut recording.moments[..]) {
        last[STATE] = before[STATE].clone();
    }
    let (failed, last_words) = match &ending {
        Err(error) if error.problem().is_quiet() => (error.status() != 0, error.message()),
        Err(error) => (true, error.to_string()),
        Ok(()) => (false, tracer.cut.clone().unwrap_or("The program has ended.".into())),
    };
    let Recording { listings, texts, moments } = recording;
    let data = json!({
        "sources": Json::from_iter(listings.into_iter().map(|it| it.1)),
        "texts": Json::from_iter(texts.into_iter().sorted_by_key(|it| it.1).map(|it| it.0)),
        "moments": moments,
    });
    // Without `<`, nothing in the data can end the script element that holds it.
    let data = data.to_string().replace('<', "\\u003c");
    let level = tracer.session.settings.level;
    let context = json!({
        "name": name, "level": level, "cut": tracer.cut, "failed": failed, "ending": last_words,
        "is_inside": is_inside, "data": data,
    });
    (render("trace.html", context), ending)
}

#[derive(Default)]
struct Recording {
    /// Each source that some step stands in: where its tokens begin, and what the page gets of it.
    listings: Vec<(Vec<usize>, Json)>,
    /// Each name and each sketch of a value is kept once, and known by its number.
    texts: HashMap<String, usize>,
    moments: Vec<Json>,
}

impl Recording {
    fn record(&mut self, tracer: &mut Tracer<'_>, step: Option<Step>) {
        let mut printed = tracer.session.world.output.take();
        let machine = &tracer.session.machine;
        let (viewer, env) = (tracer.session.viewer(), machine.here.env);
        let all = || machine.heap.items(env).filter_map(|binding| machine.heap.as_pair(binding));
        let bindings = own_bindings(viewer, env);
        let bindings = bindings.unwrap_or_else(|| all().take(BINDINGS + 1).collect());
        let mut text = |value| {
            let next = self.texts.len();
            *self.texts.entry(sketch(viewer, value, VALUE)).or_insert(next)
        };
        let stack = Vec::from_iter(machine.stack.iter().rev().take(STACK).map(|&it| text(it)));
        let pairs = Vec::from_iter(bindings.iter().take(BINDINGS).map(|pair| pair.map(&mut text)));

        if let Some((end, _)) = printed.char_indices().nth(OUTPUT) {
            printed.replace_range(end.., "…\n");
        }
        let place = step.and_then(|step| self.place(tracer, step));
        // `trace.js` names these parts.
        let state = (&stack, machine.stack.len() - stack.len(), pairs, bindings.len() > BINDINGS);
        let (depth, frames) = step.map(|step| (step.depth, tracer.frames_within(step))).unzip();
        self.moments.push(json!([state, place, depth, frames, tracer.lowest, printed]));
    }

    /// The source that holds `step`, and its first and last token there.
    fn place(&mut self, tracer: &Tracer<'_>, step: Step) -> Option<Json> {
        let (Mapped { name, text, has_literals, .. }, span) = tracer.written(step)?;
        let tokens = |text| tokens_with(text, *has_literals);
        let source =
            self.listings.iter().position(|it| it.1["name"] == *name).unwrap_or_else(|| {
                let pieces = tokens(text).map(|token| json!([class_name(token.class), token.text]));
                let json = json!({ "name": name, "tokens": Json::from_iter(pieces) });
                self.listings.push((tokens(text).map(|token| token.at).collect(), json));
                self.listings.len() - 1
            });
        let token = |at| self.listings[source].0.partition_point(|&start| start <= at) - 1;
        Some(json!([source, token(span.start), token(span.end - 1)]))
    }
}
