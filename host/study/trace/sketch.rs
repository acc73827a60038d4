//! Values in little space, as a programmer would have written them.
//!
//! `print` shows `CLOSURE<(quote x pop quote x push)>`. A sketch of the same is `{$x ^x}`.
//! An environment, which would fill any line with the prelude's words, is `ENV<n=5 x=1>`.

use std::fmt::{self, Write};

use forsp_seed::{Value, View};

use crate::read::{Limited, Viewer, limited};
use crate::system::printable;

/// The most bindings of its own that a list may have and still be taken for an environment.
const OWN_BINDINGS: usize = 1000;

/// At most `most` characters of `value`, on one line.
pub fn sketch(viewer: Viewer<'_>, value: Value, most: usize) -> String {
    one_line(&limited(most, |out| Sketch { viewer, out }.value(value)))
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

/// The names and values that `env` binds, newest first, down to where the prelude's begin. That is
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

/// Each method fails once the room is used up, which also bounds the recursion.
struct Sketch<'a> {
    viewer: Viewer<'a>,
    out: &'a mut Limited,
}

impl Sketch<'_> {
    fn value(&mut self, value: Value) -> fmt::Result {
        match (self.viewer.view(value), own_bindings(self.viewer, value)) {
            (_, Some(bindings)) => self.environment(&bindings),
            (View::Pair(..), _) => self.list("(", value, ")"),
            (View::Closure(body), _) => self.list("{", body, "}"),
            _ => self.viewer.print(value, self.out),
        }
    }

    fn after(&mut self, text: &str, value: Value) -> fmt::Result {
        self.out.write_str(text).and_then(|()| self.value(value))
    }

    fn environment(&mut self, bindings: &[[Value; 2]]) -> fmt::Result {
        self.out.write_str("ENV<")?;
        for (at, &[name, value]) in bindings.iter().enumerate() {
            self.after(if at == 0 { "" } else { " " }, name)?;
            self.after("=", value)?;
        }
        self.out.write_str(">")
    }

    fn list(&mut self, open: &str, mut rest: Value, close: &str) -> fmt::Result {
        let mut gap = "";
        self.out.write_str(open)?;
        while let Some((sigil, item, later)) = self.viewer.first_form(rest) {
            self.after(&[gap, sigil].concat(), item)?;
            (gap, rest) = (" ", later);
        }
        if rest != Value::NIL {
            self.after(" . ", rest)?;
        }
        self.out.write_str(close)
    }
}
