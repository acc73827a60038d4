//! From values to text.

use std::fmt::{Result, Write};

use crate::{Value, View};

/// What remains to be written.
enum Task {
    Value(Value),
    /// The rest of a list whose `(` and first item are written.
    Rest(Value),
    Text(&'static str),
}

/// Writes `value`, opening it and its parts with `view`. It stops as soon as `out` refuses.
pub fn print<'a>(value: Value, view: impl Fn(Value) -> View<'a>, out: &mut impl Write) -> Result {
    let mut tasks = vec![Task::Value(value)];
    while let Some(task) = tasks.pop() {
        let mut then = |text, first, second| {
            tasks.extend([second, Task::Value(first)]);
            out.write_str(text)
        };
        match task {
            Task::Text(text) => out.write_str(text),
            Task::Value(value) => match view(value) {
                View::Nil => out.write_str("()"),
                View::Atom(spelling) => out.write_str(spelling),
                View::Number(number) => write!(out, "{number}"),
                View::Pair(car, cdr) => then("(", car, Task::Rest(cdr)),
                View::Closure(body) => then("CLOSURE<", body, Task::Text(">")),
                View::Primitive(name) => write!(out, "PRIM<{name}>"),
            },
            Task::Rest(rest) => match view(rest) {
                View::Nil => out.write_str(")"),
                View::Pair(car, cdr) => then(" ", car, Task::Rest(cdr)),
                _ => then(" . ", rest, Task::Text(")")),
            },
        }?;
    }
    Ok(())
}
