//! The one walk over lexical scopes. It finds, without running code, which `$name` each name means.
//! The lint, the reference, the book and the loader of libraries all go by it.

use std::collections::HashMap;

use forsp_seed::{Heap, View};

use crate::read::{Code, Sigil, Viewer, mentions};

/// One atom in code.
pub struct Name<'a> {
    pub text: &'a str,
    pub sigil: Sigil,
    pub offset: u32,
    /// How many lists lie around it.
    pub depth: usize,
    /// Whether it is quoted, or within a quoted list.
    pub is_data: bool,
    /// The `$name` in scope that it means, or that it hides if it is a `$name` itself, as a position
    /// among all the names.
    pub binding: Option<usize>,
    /// For a `$name`, whether later code uses it, or could by way of `env` or a computed name.
    pub is_used: bool,
    /// Whether a bare `pop` before it may have bound a computed name.
    pub may_be_bound: bool,
}

/// A list in hand.
#[derive(Clone, Copy)]
struct Body {
    rest: Code,
    /// Where its own bindings begin, among those in scope.
    first: usize,
    is_data: bool,
    may_be_bound: bool,
}

/// The atoms of `code`, in order.
pub fn names(heap: &Heap, code: Code) -> Vec<Name<'_>> {
    let mut bodies = vec![Body { rest: code, first: 0, is_data: false, may_be_bound: false }];
    let (mut names, mut newest) = (Vec::<Name<'_>>::new(), HashMap::<&str, Option<usize>>::new());
    // The bindings in scope, and how many of those a computed name has been able to reach.
    let (mut scope, mut reached) = (Vec::<usize>::new(), 0);
    let viewer = Viewer { heap, stand_in: None };
    while let Some(body @ Body { rest, first, may_be_bound, .. }) = bodies.pop() {
        let Some((sigil, form, later)) = viewer.first_form(rest) else {
            newest.extend(scope.drain(first..).rev().map(|at| (names[at].text, names[at].binding)));
            reached = reached.min(first);
            continue;
        };
        let (depth, is_data) = (bodies.len(), body.is_data || sigil == "'");
        bodies.push(Body { rest: later, ..body });
        let View::Atom(text) = heap.view(form) else {
            // A `pop` of a literal, as in `$5`, binds no name that code could use.
            let pop = viewer.first_form(later).filter(|it| heap.view(it.1) == View::Atom("pop"));
            bodies[depth].rest =
                pop.filter(|it| sigil == "'" && it.0.is_empty()).map_or(later, |it| it.2);
            bodies.push(Body { rest: form, first: scope.len(), is_data, may_be_bound });
            continue;
        };
        let (binding, offset) = (newest.get(text).copied().flatten(), heap.offset_of(rest));
        match (sigil, text, binding) {
            ("$", ..) => {
                newest.insert(text, Some(names.len()));
                scope.push(names.len());
            }
            _ if is_data => {}
            (.., Some(binding)) => names[binding].is_used = true,
            (_, "push", _) | ("", "env", _) => {
                scope[reached..].iter().for_each(|&at| names[at].is_used = true);
                reached = scope.len();
            }
            (_, "pop", _) => bodies[depth].may_be_bound = true,
            _ => {}
        }
        let is_used = false;
        names.push(Name { text, sigil, offset, depth, is_data, binding, is_used, may_be_bound });
    }
    names
}

impl Name<'_> {
    /// Whether it needs a meaning from outside the code.
    pub fn is_free(&self) -> bool {
        self.sigil != "$" && self.binding.is_none()
    }
}

/// Whether `code` has one of the atoms `words` somewhere that no `$word` of its own is in scope.
pub fn uses_free(heap: &Heap, code: Code, words: &[&str]) -> bool {
    let is_it = |name: &Name<'_>| name.is_free() && words.contains(&name.text);
    mentions(heap, code, words) && names(heap, code).iter().any(is_it)
}

/// Whether `code` has `env`, or `push` or `pop` anywhere but as the end of a sigil.
pub fn computes_names(heap: &Heap, code: Code) -> bool {
    let is_it = |it: &Name| matches!(it.text, "push" | "pop") || it.text == "env" && it.is_free();
    names(heap, code).iter().any(is_it)
}
