//! A trace as lines: the depth, the word, and the stack that the word leaves.

use anstyle::{AnsiColor, Style};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::sketch::{sketch, stack_line};
use super::tracer::{Step, Tracer};
use crate::capture::Capture;
use crate::errors::{Error, printable};
use crate::text::tokens::tokens_with;

/// The columns of a word with its indentation, of a stack, and of one value.
const WORD: usize = 28;
pub(super) const STACK: usize = 64;
pub(super) const VALUE: usize = 24;

/// The depth beyond which words are indented no further.
const DEEPEST: usize = 12;

const DIM: Style = Style::new().dimmed();
const OUTPUT: Style = AnsiColor::Green.on_default();

/// Runs the trace and hands its lines to `emit`. `output` is where the program prints.
pub fn trace_text(
    tracer: &mut Tracer<'_>,
    output: &Capture,
    emit: fn(&str) -> Result<(), Error>,
) -> Result<(), Error> {
    emit(&heading())?;
    let ending = steps(tracer, output, emit);
    emit(&printed(output)).and(ending)
}

fn steps(
    tracer: &mut Tracer<'_>,
    output: &Capture,
    emit: fn(&str) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut shown: Option<String> = None;
    loop {
        let next = tracer.seek()?;
        // A word such as `map` goes on working between the calls that it makes, and after them.
        let stack = stack(tracer);
        if let Some(call) =
            tracer.stepped_over().filter(|_| shown.as_ref().is_some_and(|it| *it != stack))
        {
            emit(&line(call.depth, &format!("… {}", word(tracer, call)), &stack))?;
        }
        emit(&printed(output))?;
        let Some(step) = next else { return Ok(()) };
        // A word that ends the run leaves no stack, but still has its line.
        tracer
            .take()
            .or_else(|error| emit(&line(step.depth, &word(tracer, step), "")).and(Err(error)))?;
        let stack = shown.insert(self::stack(tracer));
        emit(&(line(step.depth, &word(tracer, step), stack) + &printed(output)))?;
    }
}

pub(super) fn heading() -> String {
    format!("{DIM}depth  {:WORD$}  stack, top last{DIM:#}\n", "word")
}

pub(super) fn line(depth: usize, word: &str, stack: &str) -> String {
    let mut word = " ".repeat(depth.min(DEEPEST)) + word;
    if word.width() > WORD {
        let mut used = 0;
        word.retain(|c| {
            used += c.width().unwrap_or(0);
            used < WORD
        });
        word.push('…');
    }
    let gap = " ".repeat(WORD.saturating_sub(word.width()));
    format!("{DIM}{depth:5}{DIM:#}  {word}{gap}  {stack}").trim_end().to_owned() + "\n"
}

/// A line that is no step: a closure is entered or left.
pub(super) fn event(arrow: char, depth: usize, text: &str) -> String {
    format!("{DIM}    {arrow}  {}{text}{DIM:#}\n", " ".repeat(depth.min(DEEPEST)))
}

/// The beginning of a step as it is written, without comments and on one line.
fn word(tracer: &Tracer<'_>, step: Step) -> String {
    let Some((source, span)) = tracer.written(step) else { return String::new() };
    let tokens = tokens_with(&source.text[span], source.has_literals).take(4 * WORD);
    let mut pieces: Vec<&str> = tokens.map(|it| if it.is_code() { it.text } else { " " }).collect();
    pieces.dedup_by(|a, b| [*a, *b] == [" "; 2]);
    printable(pieces.concat().trim())
}

fn stack(tracer: &Tracer<'_>) -> String {
    let viewer = tracer.session.viewer();
    stack_line(&tracer.session.machine.stack, STACK, |value| sketch(viewer, value, VALUE))
}

/// What the program has printed since the last call, set apart from the steps.
pub(super) fn printed(output: &Capture) -> String {
    let line = |line| format!("{OUTPUT}    >  {}{OUTPUT:#}\n", printable(line));
    output.take().lines().map(line).collect()
}
