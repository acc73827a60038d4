//! A trace as lines: the depth, the word, and the stack that the word leaves.

use anstyle::{AnsiColor, Style};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::forms;
use crate::read::tokens_with;
use crate::run::Session;
use crate::study::{Step, Tracer, sketch, stack_line};
use crate::system::{Result, emit, printable};

/// The columns of a word with its indentation, of a stack, and of one value.
const WORD: usize = 28;
pub const STACK: usize = 64;
pub const VALUE: usize = 24;

/// The depth beyond which words are indented no further.
const DEEPEST: usize = 12;

const DIM: Style = Style::new().dimmed();
const OUTPUT: Style = AnsiColor::Green.on_default();

/// Writes the trace, and says why it ended before the program did, if it did. The program's
/// output must be kept in memory. With `enter` it shows the seed's steps, even above level 0.
pub fn trace_lines(session: &mut Session, enter: bool, limit: u64) -> Result<Option<String>> {
    let probe = if enter { None } else { forms::probe(session) };
    emit(&format!("{DIM}depth  {:WORD$}  stack, top last{DIM:#}\n", "word"))?;
    if let Some(probe) = probe {
        return forms::trace(session, probe, limit);
    }
    let mut tracer = Tracer::new(session, enter, limit);
    let ending = steps(&mut tracer);
    emit(&printed(tracer.session)).and(ending).map(|()| tracer.cut)
}

fn steps(tracer: &mut Tracer<'_>) -> Result {
    let mut shown: Option<String> = None;
    loop {
        let next = tracer.seek()?;
        // A word such as `map` goes on working between the calls that it makes, and after them.
        let stack = stack(tracer);
        let is_changed = shown.as_ref().is_some_and(|it| *it != stack);
        if let Some(call) = tracer.stepped_over().filter(|_| is_changed) {
            emit(&line(call.depth, &format!("… {}", word(tracer, call)), &stack))?;
        }
        emit(&printed(tracer.session))?;
        let Some(step) = next else { return Ok(()) };
        // A word that ends the run leaves no stack, but still has its line.
        let (taken, word) = (tracer.take(), word(tracer, step));
        let stack = shown.insert(if taken.is_ok() { self::stack(tracer) } else { String::new() });
        emit(&line(step.depth, &word, stack)).and(taken)?;
        emit(&printed(tracer.session))?;
    }
}

pub fn line(depth: usize, word: &str, stack: &str) -> String {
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
pub fn event(arrow: char, depth: usize, text: &str) -> String {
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
pub fn printed(session: &mut Session) -> String {
    let line = |line| format!("{OUTPUT}    >  {}{OUTPUT:#}\n", printable(line));
    session.world.output.take().lines().map(line).collect()
}
