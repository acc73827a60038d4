//! Help while an entry is typed: completion, and more lines while a list is open.

use std::sync::Mutex;

use forsp_seed::ends_token;
use itertools::Itertools;
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{
    Cmd, ConditionalEventHandler, Context, Event, EventContext, Helper, RepeatCount, Result,
};

use super::COMMANDS;
use crate::read::is_unfinished;

/// The lines so far of an entry with an open list. On a terminal that cannot edit, such as `TERM=dumb`,
/// the editor sees no keys, and drops these lines at Ctrl-D.
static OPEN: Mutex<Option<String>> = Mutex::new(None);

/// Leaves `lines` in [`OPEN`], and gives what was there.
pub fn swap_open_lines(lines: Option<&str>) -> Option<String> {
    std::mem::replace(&mut *OPEN.lock().ok()?, lines.map(String::from))
}

pub struct Typing {
    /// The names that are bound.
    pub names: Vec<String>,
    pub has_literals: bool,
}

impl Completer for Typing {
    type Candidate = Pair;

    fn complete(&self, line: &str, at: usize, _: &Context<'_>) -> Result<(usize, Vec<Pair>)> {
        if line.starts_with(":load ") {
            return FilenameCompleter::new().complete_path(line, at);
        }
        let typed = line[..at].rsplit(ends_token).next().unwrap_or_default();
        let start = at - typed.len();
        let commands = COMMANDS.iter().filter(|_| start == 0).map(|command| command.0);
        let names = self.names.iter().map(String::as_str).chain(commands);
        let pair = |name: &str| Pair { display: name.into(), replacement: name.into() };
        Ok((start, names.filter(|it| it.starts_with(typed)).sorted().dedup().map(pair).collect()))
    }
}

impl Validator for Typing {
    fn validate(&self, entry: &mut ValidationContext<'_>) -> Result<ValidationResult> {
        swap_open_lines(Some(entry.input()));
        let is_open = is_unfinished(entry.input(), self.has_literals);
        Ok(if is_open { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

/// Ctrl-D in an open list ends the entry, so that the reader says which list that is.
/// The flag says whether text literals are on.
pub struct EndInAList(pub bool);

impl ConditionalEventHandler for EndInAList {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, entry: &EventContext<'_>) -> Option<Cmd> {
        swap_open_lines(None);
        let is_at_the_end = entry.pos() == entry.line().len();
        (is_at_the_end && is_unfinished(entry.line(), self.0)).then_some(Cmd::AcceptLine)
    }
}

impl rustyline::hint::Hinter for Typing {
    type Hint = String;
}

impl rustyline::highlight::Highlighter for Typing {}

impl Helper for Typing {}
