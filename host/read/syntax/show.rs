//! Values as a program sees them, whichever level it runs on.

use std::fmt::{self, Write};

use forsp_seed::{Heap, Value, View, print};

/// The most characters of a value in a message.
pub const BRIEF: usize = 60;

/// Opens up values. The self-hosted evaluator keeps its closures and primitives as stand-ins,
/// `(mark shown . rest)`, and a viewer sees each as the thing it stands in for.
#[derive(Clone, Copy)]
pub struct Viewer<'a> {
    pub heap: &'a Heap,
    /// The atom that is the car of every mark. Code that was only read has none.
    pub stand_in: Option<Value>,
}

impl<'a> Viewer<'a> {
    pub fn view(self, mut value: Value) -> View<'a> {
        while let Some(shown) = self.shown(value) {
            let is_list = matches!(self.heap.view(shown), View::Nil | View::Pair(..));
            if is_list && self.shown(shown).is_none() {
                return View::Closure(shown);
            }
            value = shown;
        }
        self.heap.view(value)
    }

    fn shown(self, value: Value) -> Option<Value> {
        // A `rest` that is itself a stand-in is no pair to the program, whatever its level.
        let rest = self.after_mark(value).filter(|&rest| self.after_mark(rest).is_none())?;
        Some(self.heap.as_pair(rest)?[0])
    }

    fn after_mark(self, value: Value) -> Option<Value> {
        let [mark, rest] = self.heap.as_pair(value)?;
        (self.stand_in? == self.heap.as_pair(mark)?[0]).then_some(rest)
    }

    /// The atoms that `env` binds, newest first.
    pub fn bound_in(self, env: Value) -> impl Iterator<Item = &'a str> {
        self.heap.items(env).filter_map(move |it| match self.view(self.heap.as_pair(it)?[0]) {
            View::Atom(name) => Some(name),
            _ => None,
        })
    }

    /// Writes all of `value`.
    pub fn print(self, value: Value, out: &mut impl Write) -> fmt::Result {
        print(value, |part| self.view(part), out)
    }

    /// At most `most` characters of `value`, however large or heavily shared it is.
    pub fn cut(self, value: Value, most: usize) -> String {
        limited(most, |out| self.print(value, out))
    }

    /// `value`, short enough for a message.
    pub fn brief(self, value: Value) -> String {
        self.cut(value, BRIEF)
    }

    /// `value` and its kind, for the middle of a sentence.
    pub fn describe(self, value: Value) -> String {
        match self.view(value) {
            View::Nil => "the empty list".into(),
            View::Atom(_) => format!("the atom `{}`", self.brief(value)),
            View::Number(number) => format!("the number {number}"),
            View::Pair(..) => format!("the list `{}`", self.brief(value)),
            View::Closure(body) => format!("the closure `{}`", self.brief(body)),
            View::Primitive(name) => format!("the primitive `{name}`"),
        }
    }
}

/// At most `most` characters of what `write` writes, which is stopped by an error after that many.
pub fn limited(most: usize, write: impl FnOnce(&mut Limited) -> fmt::Result) -> String {
    let mut out = Limited { text: String::new(), room: most };
    let is_whole = write(&mut out).is_ok();
    out.text + if is_whole { "" } else { "…" }
}

pub struct Limited {
    text: String,
    room: usize,
}

impl Write for Limited {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        for c in more.chars() {
            self.room = self.room.checked_sub(1).ok_or(fmt::Error)?;
            self.text.push(c);
        }
        Ok(())
    }
}
