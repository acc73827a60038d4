//! Code as it was written. The reader turns `$x` into `quote x pop`; this is the one place that
//! turns it back.

use forsp_seed::Heap;
use forsp_seed::Value;
use forsp_seed::View;
use itertools::Itertools;

use crate::read::Code;
use crate::system::{Problem, Result};

/// What stands before a value in code.
#[derive(Clone, Copy, PartialEq)]
pub enum Sigil {
    None,
    Quote,
    Push,
    Pop,
}

impl Sigil {
    /// The primitive that it calls, if it calls one.
    pub fn primitive(self) -> Option<&'static str> {
        [(Sigil::Push, "push"), (Sigil::Pop, "pop")]
            .into_iter()
            .find(|it| it.0 == self)
            .map(|it| it.1)
    }
}

/// The first form of `code` with its sigil, and the code after it. `view` opens a value.
pub fn first_form<'a>(
    view: impl Fn(Value) -> View<'a>,
    code: Code,
) -> Option<(Sigil, Value, Code)> {
    let View::Pair(first, rest) = view(code) else { return None };
    let (View::Atom("quote"), View::Pair(quoted, rest)) = (view(first), view(rest)) else {
        return Some((Sigil::None, first, rest));
    };
    let is = |word, next| matches!(view(quoted), View::Atom(_)) && view(next) == View::Atom(word);
    Some(match view(rest) {
        View::Pair(next, later) if is("push", next) => (Sigil::Push, quoted, later),
        View::Pair(next, later) if is("pop", next) => (Sigil::Pop, quoted, later),
        _ => (Sigil::Quote, quoted, rest),
    })
}

/// The forms at the top level of `code`, each with its position.
pub fn forms(heap: &Heap, mut code: Code) -> impl Iterator<Item = (Sigil, View<'_>, u32)> {
    std::iter::from_fn(move || {
        let (sigil, form, rest) = first_form(|it| heap.view(it), code)?;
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
        (Sigil::None, View::Atom(word), _) => Some(word),
        (sigil, ..) => sigil.primitive(),
    })
}

/// Fails if `code` ends in a `quote`, which would take whatever is put after it.
pub fn check_is_whole(heap: &Heap, code: Code) -> Result {
    let is_open = matches!(forms(heap, code).last(), Some((Sigil::None, View::Atom("quote"), _)));
    if is_open { Err(Problem::LoneQuote.into()) } else { Ok(()) }
}

/// Whether `code` begins with `$token`, and so is to be handed the host's token.
pub fn takes_token(heap: &Heap, code: Code) -> bool {
    matches!(forms(heap, code).next(), Some((Sigil::Pop, View::Atom("token"), _)))
}

/// The names that the top level of `code` binds, each once.
pub fn top_level_names(heap: &Heap, code: Code) -> Vec<String> {
    let names = forms(heap, code).filter_map(|form| match form {
        (Sigil::Pop, View::Atom(name), _) => Some(name),
        _ => None,
    });
    names.unique().map(String::from).collect()
}
