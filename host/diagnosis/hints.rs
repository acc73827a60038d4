//! Guesses at what was meant by a name that is not bound, or by a value of the wrong kind.

use forsp_seed::{Form, Site, Value, View};

use crate::errors::{Error, Place, Problem};
use crate::library::{File, GUESTS, Kind, Library};
use crate::text::{USE, Viewer, WITH};

/// What word processors and web pages turn `'` into.
const CURLY_QUOTES: [char; 6] = ['‘', '’', '‛', '′', '´', '`'];

/// How the closure prints that `Y` hands to a body as its first value.
const SELF: &str = "CLOSURE<(quote x push x)>";

/// The error for `name`, which `env` does not bind.
pub fn unbound(library: &Library, viewer: Viewer<'_>, name: Value, env: Value) -> Error {
    let bound = viewer.heap.items(env).filter_map(|binding| {
        match viewer.view(viewer.heap.as_pair(binding)?[0]) {
            View::Atom(bound) => Some(bound),
            _ => None,
        }
    });
    let name = viewer.brief(name);
    Error::from(Problem::Unbound(name.clone())).with_hint(for_name(library, &name, bound))
}

/// A hint for a name that is not among those that are `bound`.
pub fn for_name<'a>(
    library: &Library,
    name: &str,
    bound: impl Iterator<Item = &'a str>,
) -> Option<String> {
    match name.chars().next() {
        Some(c) if CURLY_QUOTES.contains(&c) => {
            Some(format!("{c} is a curly quote; Forsp quotes with the straight one, '"))
        }
        Some('"') => Some("`#use text` at the top of the file turns on text literals".into()),
        Some('“' | '”') => {
            Some("a text needs straight quotes, \", and `#use text` at the top".into())
        }
        _ if name == USE || name == WITH => {
            Some(format!("`{name}` must come before all code, at the top of the file"))
        }
        _ if name == "t" => Some("true is the atom `t`, which needs a quote: 't".into()),
        _ if name == "=" || name == "==" => Some("`eq` compares atoms and numbers".into()),
        _ => of_a_library(library, name)
            .or_else(|| nearest(name, bound).map(|near| format!("did you mean `{near}`?"))),
    }
}

/// A hint for a word of a bundled library or variation.
pub fn of_a_library(library: &Library, name: &str) -> Option<String> {
    let has_it =
        |it: &&File| it.entries().iter().any(|it| it.name == name && it.kind == Kind::Public);
    let file = library.bundled().chain(library.variations()).find(has_it)?;
    Some(format!("`{}` at the top of the file brings `{name}`", file.request()?))
}

/// The error for a value that is not of the kind that a word wants.
pub fn expected(viewer: Viewer<'_>, kind: &str, found: Value) -> Error {
    let hint = wrong_value(viewer, kind, found);
    Error::from(Problem::Expected(kind.into(), viewer.describe(found))).with_hint(hint)
}

/// A hint for a value that is not of the kind that a word wants.
fn wrong_value(viewer: Viewer<'_>, kind: &str, found: Value) -> Option<String> {
    match viewer.view(found) {
        View::Atom("quote") => Some(
            "in a quoted list, \"a\" and 'a each become two items, the first of them `quote`; \
             to make a list of texts, write \"a\" \"b\" 2 list"
                .into(),
        ),
        View::Atom(_) if kind.ends_with("character") || kind.ends_with("characters") => Some(
            "a text is a list of numbers; with `#use text` at the top, write it as \"…\"".into(),
        ),
        _ if viewer.brief(found) == SELF => Some(
            "that is the word itself, which `rec` hands over first; name it: ($self $n …) rec"
                .into(),
        ),
        _ => None,
    }
}

/// A hint for a run that failed with what looks like code at `place`, after the program's end.
pub fn code_as_data(place: &Place) -> String {
    format!(
        "a first list that mentions `read` is the whole program, so the text from {place} on was \
         data; if it is code, put all of the file in one list"
    )
}

/// What to say of bare code that does not run its first list, at `place`.
pub fn idle_list(place: &Place) -> String {
    format!(
        "the list at {place} never ran: data can follow only a first list that mentions `read` \
         itself; drop the brackets, and give the data on standard input"
    )
}

/// The bound name that is fewest slips away, if it is near enough.
fn nearest<'a>(name: &str, bound: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let (lower, most) = (name.to_lowercase(), name.chars().count() / 3);
    let bound = bound.filter(|it| it.len() <= 2 * name.len() + 2);
    let distances = bound.map(|it| (strsim::osa_distance(&lower, &it.to_lowercase()), it));
    distances.filter(|&(distance, _)| distance <= most).min_by_key(|it| it.0).map(|it| it.1)
}

/// A hint for a word that only a whole program gets, since it needs an evaluator of its own.
pub fn of_an_extension(library: &Library, name: &str) -> Option<String> {
    let guests = library.files.iter().filter(|file| file.path.starts_with(GUESTS));
    let known = guests.flat_map(File::entries).any(|entry| entry.name == name);
    known.then(|| format!("`{name}` works only in a program for `forsp run`, with the prelude"))
}

/// A hint for the unbound name at `address`, if the code binds it only later.
pub fn bound_too_late(sites: &[Site], address: usize, name: &str) -> Option<String> {
    let (Form::Word(atom) | Form::Push(atom)) = sites[address].form else { return None };
    let binding = address
        + sites[address..].iter().position(|it| it.form == Form::Pop(atom) && it.offset != 0)?;
    let ends_body_around =
        |end: usize| sites[..address].iter().any(|site| site.form == Form::Thunk(end as u32));
    Some(if ends_body_around(binding - 1) {
        format!(
            "`rec` hands a word to itself, so its body must begin by naming it: (${name} …) rec"
        )
    } else if ends_body_around(binding) {
        format!("a word can call itself only through `rec`: (${name} …) rec ${name}")
    } else {
        format!("`${name}` comes later; code sees only the bindings made before it")
    })
}
