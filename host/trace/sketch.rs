//! Values in little space, as a programmer would have written them.
//!
//! `print` shows `CLOSURE<(quote x pop quote x push)>`. A sketch of the same is `{$x ^x}`.
//! An environment, which would fill any line with the library's words, is `ENV<n=5 x=1>`.

use forsp_seed::{Value, View};

use crate::errors::printable;
use crate::text::Viewer;

/// The most bindings of its own that a list may have and still be taken for an environment.
const OWN_BINDINGS: usize = 1000;

/// At most `most` characters of `value`, on one line.
pub fn sketch(viewer: Viewer<'_>, value: Value, most: usize) -> String {
    let mut sketch = Sketch { viewer, text: String::new(), room: most };
    let whole = sketch.value(value).is_some();
    one_line(&sketch.text) + if whole { "" } else { "…" }
}

/// The first form of `code` as it would be written, and whether that is a `^x` or a `$x`.
pub fn first_form(viewer: Viewer<'_>, code: Value, most: usize) -> Option<(String, bool)> {
    let (sigil, form, _) = Sketch { viewer, text: String::new(), room: 0 }.item(code)?;
    Some((format!("{sigil}{}", sketch(viewer, form, most)), matches!(sigil, "^" | "$")))
}

/// As many values from the top of `stack` as fit in about `most` characters, the top last.
pub fn stack_line(stack: &[Value], most: usize, show: impl Fn(Value) -> String) -> String {
    let mut used = 0;
    let fits = |shown: &String| {
        let is_top = used == 0;
        used += shown.chars().count() + 1;
        is_top || used <= most
    };
    let shown = stack.iter().rev().map(|&value| one_line(&show(value)));
    let mut shown: Vec<String> = shown.take_while(fits).collect();
    let hidden = stack.len() - shown.len();
    shown.extend((hidden > 0).then(|| format!("[{hidden} more]")));
    shown.reverse();
    shown.join(" ")
}

/// The names and values that `env` binds, newest first, down to where the library's begin. That is
/// at the ten primitives; a value without them is no environment.
pub fn own_bindings(viewer: Viewer<'_>, mut env: Value) -> Option<Vec<[Value; 2]>> {
    let (mut bindings, mut primitives) = (Vec::new(), 0);
    while primitives < 10 && bindings.len() < OWN_BINDINGS {
        let View::Pair(binding, older) = viewer.view(env) else { return None };
        let View::Pair(name, value) = viewer.view(binding) else { return None };
        primitives = match (viewer.view(name), viewer.view(value)) {
            (View::Atom(name), View::Primitive(own_name)) if name == own_name => primitives + 1,
            _ => 0,
        };
        bindings.push([name, value]);
        env = older;
    }
    (primitives == 10).then(|| bindings[..bindings.len() - 10].to_vec())
}

fn one_line(text: &str) -> String {
    printable(text).replace('\n', "\\n")
}

/// Each method gives `None` once the room is used up, which also bounds the recursion.
struct Sketch<'a> {
    viewer: Viewer<'a>,
    text: String,
    room: usize,
}

impl Sketch<'_> {
    fn put(&mut self, text: &str) -> Option<()> {
        for c in text.chars() {
            self.room = self.room.checked_sub(1)?;
            self.text.push(c);
        }
        Some(())
    }

    fn value(&mut self, value: Value) -> Option<()> {
        match self.viewer.view(value) {
            View::Pair(..) => match own_bindings(self.viewer, value) {
                Some(bindings) => self.environment(&bindings),
                None => self.list("(", value, ")"),
            },
            View::Closure(body) => self.list("{", body, "}"),
            _ => self.put(&self.viewer.cut(value, self.room + 1)),
        }
    }

    fn environment(&mut self, bindings: &[[Value; 2]]) -> Option<()> {
        self.put("ENV<")?;
        for (at, &[name, value]) in bindings.iter().enumerate() {
            self.put(if at == 0 { "" } else { " " })?;
            self.value(name)?;
            self.put("=")?;
            self.value(value)?;
        }
        self.put(">")
    }

    fn list(&mut self, open: &str, mut rest: Value, close: &str) -> Option<()> {
        let mut gap = "";
        self.put(open)?;
        while let Some((sigil, item, later)) = self.item(rest) {
            self.put(gap)?;
            self.put(sigil)?;
            self.value(item)?;
            (gap, rest) = (" ", later);
        }
        if rest != Value::NIL {
            self.put(" . ")?;
            self.value(rest)?;
        }
        self.put(close)
    }

    /// The first item of `list` with the sigil that it would be written with, and what follows.
    fn item(&self, list: Value) -> Option<(&'static str, Value, Value)> {
        let view = |value| self.viewer.view(value);
        let View::Pair(first, rest) = view(list) else { return None };
        let (View::Atom("quote"), View::Pair(quoted, rest)) = (view(first), view(rest)) else {
            return Some(("", first, rest));
        };
        Some(match (view(quoted), view(rest)) {
            (View::Atom(_), View::Pair(next, later)) => match view(next) {
                View::Atom("push") => ("^", quoted, later),
                View::Atom("pop") => ("$", quoted, later),
                _ => ("'", quoted, rest),
            },
            _ => ("'", quoted, rest),
        })
    }
}
