//! Follows the scopes of code without running it.

use std::collections::{HashMap, HashSet};

use forsp_seed::{Heap, Value, View};

use crate::text::Code;

/// A slip, with the name that it is about and that name's position.
pub enum Slip {
    Unbound(Value, u32),
    /// A binding that hides an outer one, and is never used.
    Futile(Value, u32),
}

struct Binding {
    name: Value,
    offset: u32,
    /// How many bodies lie around it.
    depth: usize,
    /// The binding that it hides, as a position among all those in scope.
    hidden: Option<usize>,
    is_used: bool,
}

/// A body in hand.
struct Body {
    rest: Code,
    /// Where its own bindings begin.
    first: usize,
    /// Whether a name that was computed may be bound here.
    is_open: bool,
}

/// The slips in `code`, which starts with the names that `is_given` accepts.
pub fn slips(heap: &mut Heap, code: Code, is_given: impl Fn(&str) -> bool) -> Vec<Slip> {
    let [quote, push, pop, env] = ["quote", "push", "pop", "env"].map(|it| heap.atom(it));
    let (mut bindings, mut newest) = (Vec::<Binding>::new(), HashMap::<Value, usize>::new());
    let (mut bodies, mut slips) = (vec![Body { rest: code, first: 0, is_open: false }], Vec::new());
    // The bindings before this one may be reached by a name that is computed.
    let mut reachable = 0;
    while let Some(depth) = bodies.len().checked_sub(1) {
        let Body { rest, first, is_open } = bodies[depth];
        let Some([form, later]) = heap.as_pair(rest) else {
            for (at, binding) in bindings.drain(first..).enumerate().rev().collect::<Vec<_>>() {
                let hides = binding
                    .hidden
                    .and_then(|it| bindings.get(it))
                    .is_some_and(|it| it.offset != 0 && it.depth < depth);
                if hides && !binding.is_used && first + at >= reachable {
                    slips.push(Slip::Futile(binding.name, binding.offset));
                }
                match binding.hidden {
                    Some(hidden) => newest.insert(binding.name, hidden),
                    None => newest.remove(&binding.name),
                };
            }
            reachable = reachable.min(first);
            bodies.pop();
            continue;
        };
        let (offset, ahead) = (heap.offset_of(rest), Vec::from_iter(heap.items(later).take(2)));
        let after = |count| (0..count).fold(later, |it, _| heap.as_pair(it).unwrap_or_default()[1]);
        let (name, taken) = match ahead[..] {
            // Under another name or meaning, these two could bind anything anywhere.
            [name, sigil]
                if form == quote
                    && (name == pop && sigil == push
                        || [push, pop].contains(&name) && sigil == pop) =>
            {
                return Vec::new();
            }
            [name, sigil] if form == quote && sigil == pop => {
                let is_used = matches!(heap.view(name), View::Atom(it) if it.starts_with('_'));
                let hidden = newest.insert(name, bindings.len());
                bindings.push(Binding { name, offset, depth, hidden, is_used });
                (None, 2)
            }
            [name, sigil] if form == quote && sigil == push => (Some(name), 2),
            _ if form == quote => (None, 1),
            _ => (Some(form), 0),
        };
        bodies[depth].rest = after(taken);
        match name.map(|name| (name, heap.view(name), newest.get(&name))) {
            Some((_, View::Pair(..), _)) if taken == 0 => {
                bodies.push(Body { rest: form, first: bindings.len(), is_open })
            }
            Some((_, View::Atom(_), Some(&at))) => bindings[at].is_used = true,
            Some((name, ..)) if name == push || name == env && taken == 0 => {
                reachable = bindings.len()
            }
            Some((name, ..)) if name == pop => bodies[depth].is_open = true,
            Some((name, View::Atom(it), _)) if !is_open && !is_given(it) => {
                slips.push(Slip::Unbound(name, offset))
            }
            _ => {}
        }
    }
    slips
}

/// The names that a `$name` binds anywhere in `code`.
pub fn bound_names(heap: &mut Heap, code: Code) -> HashSet<Value> {
    let (pop, mut names, mut unseen) = (heap.atom("pop"), HashSet::new(), vec![code]);
    while let Some(rest) = unseen.pop() {
        let Some([form, later]) = heap.as_pair(rest) else { continue };
        names.extend(heap.items(later).next().filter(|&it| it == pop).map(|_| form));
        unseen.extend([form, later]);
    }
    names
}
