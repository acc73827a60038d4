//! Guesses at what was meant by a name that is not bound, or by a value of the wrong kind.

use forsp_seed::{Form, Site, Value, View};

use crate::read::{File, GUESTS, LIBRARIES, Sources, USE, VARIATIONS, Viewer, WITH};
use crate::system::{Error, Place, Problem};

/// What word processors and web pages turn `'` into.
const CURLY: &str = "‘’‛′´`";

/// How the closure prints that `Y` hands to a body as its first value.
const SELF_CLOSURE: &str = "CLOSURE<(quote x push x)>";

const QUOTED_TEXTS: &str = "in a quoted list, \"a\" and 'a each become two items, the first of them \
    `quote`; to make a list of texts, write \"a\" \"b\" 2 list";
const ATOM_FOR_TEXT: &str =
    "a text is a list of numbers; with `#use text` at the top, write it as \"…\"";
const UNNAMED_SELF: &str =
    "that is the word itself, which `rec` hands over first; name it: ($self $n …) rec";

/// The error for `name`, which `env` does not bind.
pub fn unbound(sources: &Sources, viewer: Viewer<'_>, name: Value, env: Value) -> Error {
    let name = viewer.brief(name);
    let hint = for_name(sources, &name, &Vec::from_iter(viewer.bound_in(env)));
    Error::from(Problem::Unbound(name)).with_hint(hint)
}

/// A hint for a name that is not among those that are `bound`.
pub fn for_name(sources: &Sources, name: &str, bound: &[&str]) -> Option<String> {
    let mut files = sources.bundled(LIBRARIES).chain(sources.bundled(VARIATIONS));
    let hint = match (name, name.chars().next()?) {
        (_, c) if CURLY.contains(c) => {
            &format!("{c} is a curly quote; Forsp quotes with the straight one, '")
        }
        (_, '"') => "`#use text` at the top of the file turns on text literals",
        (_, '“' | '”') => "a text needs straight quotes, \", and `#use text` at the top",
        (USE | WITH, _) => &format!("`{name}` must come before all code, at the top of the file"),
        ("t", _) => "true is the atom `t`, which needs a quote: 't",
        ("=" | "==", _) => "`eq` compares atoms and numbers",
        _ => {
            match files.find(|it| it.public_words().any(|it| it == name)).and_then(File::request) {
                Some(line) => &format!("`{line}` at the top of the file brings `{name}`"),
                None => return nearest(name, bound.iter().copied()),
            }
        }
    };
    Some(hint.into())
}

/// The error for a value that is not of the kind that a word wants.
pub fn expected(viewer: Viewer<'_>, kind: &str, found: Value) -> Error {
    let error = failed!("expected a {kind}, found {}", viewer.describe(found));
    match viewer.view(found) {
        View::Atom("quote") => error.hint(QUOTED_TEXTS),
        View::Atom(_) if kind.contains("character") => error.hint(ATOM_FOR_TEXT),
        _ if viewer.brief(found) == SELF_CLOSURE => error.hint(UNNAMED_SELF),
        _ => error,
    }
}

/// A hint for a run that failed with what looks like code at `place`, after the program's end.
pub fn code_as_data(place: &Place) -> String {
    let rule = "a first list that mentions `read` is the whole program";
    let advice = "if it is code, put all of the file in one list";
    format!("{rule}, so the text from {place} on was data; {advice}")
}

/// What to say of bare code that does not run its first list, at `place`.
pub fn idle_list(place: &Place) -> String {
    let rule = "data can follow only a first list that mentions `read` itself";
    let advice = "drop the brackets, and give the data on standard input";
    format!("the list at {place} never ran: {rule}; {advice}")
}

/// A hint with the bound name that is fewest slips away, if it is near enough.
pub fn nearest<'a>(name: &str, bound: impl Iterator<Item = &'a str>) -> Option<String> {
    let (lower, most) = (name.to_lowercase(), name.chars().count() / 3);
    let bound = bound.filter(|it| it.len() <= 2 * name.len() + 2);
    let distances = bound.map(|it| (strsim::osa_distance(&lower, &it.to_lowercase()), it));
    let (_, near) = distances.filter(|&(distance, _)| distance <= most).min_by_key(|it| it.0)?;
    Some(format!("did you mean `{near}`?"))
}

/// A hint for a word that only a whole program gets, since it needs an evaluator of its own.
pub fn of_an_extension(sources: &Sources, name: &str) -> Option<String> {
    let known = sources.under(GUESTS).flat_map(File::entries).any(|entry| entry.name == name);
    known.then(|| format!("`{name}` works only in a program for `forsp run`, with the prelude"))
}

/// A hint for the unbound name at `address`, if the code binds it only later.
pub fn bound_too_late(sites: &[Site], address: usize, name: &str) -> Option<String> {
    let (Form::Word(atom) | Form::Push(atom)) = sites[address].form else { return None };
    let binding = address
        + sites[address..].iter().position(|it| it.form == Form::Pop(atom) && it.offset != 0)?;
    let ends_here = |end| sites[..address].iter().any(|it| it.form == Form::Thunk(end as u32));
    Some(if ends_here(binding - 1) {
        format!(
            "`rec` hands a word to itself, so its body must begin by naming it: (${name} …) rec"
        )
    } else if ends_here(binding) {
        format!("a word can call itself only through `rec`: (${name} …) rec ${name}")
    } else {
        format!("`${name}` comes later; code sees only the bindings made before it")
    })
}
