//! Code as it was written. The reader turns `$x` into `quote x pop`; this is the one place that
//! turns it back.

use forsp_seed::{Heap, Value, View};
use itertools::Itertools;

use crate::read::{Code, Viewer};
use crate::system::{Problem, Result};

/// What stands before a form: `'`, `^`, `$` or nothing.
pub type Sigil = &'static str;

/// The primitive that a sigil calls, if it calls one.
pub fn primitive_of(sigil: Sigil) -> Option<&'static str> {
    (sigil == "^").then_some("push").or((sigil == "$").then_some("pop"))
}

impl Viewer<'_> {
    /// The first form of `code` with its sigil, and the code after it.
    pub fn first_form(self, code: Code) -> Option<(Sigil, Value, Code)> {
        let view = |value| self.view(value);
        let View::Pair(first, rest) = view(code) else { return None };
        let (View::Atom("quote"), View::Pair(quoted, rest)) = (view(first), view(rest)) else {
            return Some(("", first, rest));
        };
        let is = |word, it| matches!(view(quoted), View::Atom(_)) && view(it) == View::Atom(word);
        Some(match view(rest) {
            View::Pair(next, later) if is("push", next) => ("^", quoted, later),
            View::Pair(next, later) if is("pop", next) => ("$", quoted, later),
            _ => ("'", quoted, rest),
        })
    }
}

/// The forms at the top level of `code`, each with its position.
pub fn forms(heap: &Heap, mut code: Code) -> impl Iterator<Item = (Sigil, View<'_>, u32)> {
    std::iter::from_fn(move || {
        let (sigil, form, rest) = Viewer { heap, stand_in: None }.first_form(code)?;
        Some((sigil, heap.view(form), heap.offset_of(std::mem::replace(&mut code, rest))))
    })
}

/// Whether one of the atoms `words` stands anywhere in `code`.
pub fn mentions(heap: &Heap, code: Code, words: &[impl AsRef<str>]) -> bool {
    let mut unseen = vec![code];
    while let Some(form) = unseen.pop() {
        match heap.view(form) {
            View::Atom(atom) if words.iter().any(|it| it.as_ref() == atom) => return true,
            View::Pair(first, rest) => unseen.extend([rest, first]),
            _ => {}
        }
    }
    false
}

/// The first word that the top level of `code` runs. All before it only pushes values.
pub fn first_word(heap: &Heap, code: Code) -> Option<&str> {
    forms(heap, code).find_map(|form| match form {
        ("", View::Atom(word), _) => Some(word),
        (sigil, ..) => primitive_of(sigil),
    })
}

/// Fails if `code` ends in a `quote`, which would take whatever is put after it.
pub fn check_is_whole(heap: &Heap, code: Code) -> Result {
    let is_open = matches!(forms(heap, code).last(), Some(("", View::Atom("quote"), _)));
    if is_open { Err(Problem::LoneQuote.into()) } else { Ok(()) }
}

/// Whether `code` begins with `$token`, and so is to be handed the host's token.
pub fn takes_token(heap: &Heap, code: Code) -> bool {
    matches!(forms(heap, code).next(), Some(("$", View::Atom("token"), _)))
}

/// The names that the top level of `code` binds, each once.
pub fn top_level_names(heap: &Heap, code: Code) -> Vec<String> {
    let names = forms(heap, code).filter_map(|form| match form {
        ("$", View::Atom(name), _) => Some(name),
        _ => None,
    });
    names.unique().map(String::from).collect()
}
