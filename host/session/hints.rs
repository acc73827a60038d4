//! Guesses at what was meant by a name that is not bound.

use forsp_seed::{Form, Site, Value, View};

use crate::errors::{Error, Problem};
use crate::library::{File, GUESTS, Library};
use crate::text::{Place, Viewer};

/// What word processors and web pages turn `'` into.
const CURLY_QUOTES: [char; 6] = ['‘', '’', '‛', '′', '´', '`'];

/// The error for `name`, which `env` does not bind.
pub fn unbound(viewer: Viewer<'_>, name: Value, env: Value) -> Error {
    let name = viewer.brief(name);
    let hint = match name.chars().next() {
        Some(c) if CURLY_QUOTES.contains(&c) => {
            Some(format!("{c} is a curly quote; Forsp quotes with the straight one, '"))
        }
        Some('"' | '“' | '”') => {
            Some("Forsp has no strings; quote a list of words: '(a b)".into())
        }
        _ if name == "t" => Some("true is the atom `t`, which needs a quote: 't".into()),
        _ if name == "=" || name == "==" => Some("`eq` compares atoms and numbers".into()),
        _ => nearest(viewer, &name, env).map(|near| format!("did you mean `{near}`?")),
    };
    Error::from(Problem::Unbound(name)).with_hint(hint)
}

/// A hint for a run that failed with what looks like code at `place`, after the program's end.
pub fn code_as_data(place: &Place) -> String {
    format!(
        "a first list that mentions `read` is the whole program, so the text from {place} on was \
         data; if it is code, put all of the file in one list"
    )
}

/// The bound name that is fewest slips away, if it is near enough.
fn nearest<'a>(viewer: Viewer<'a>, name: &str, env: Value) -> Option<&'a str> {
    let (lower, most) = (name.to_lowercase(), name.chars().count() / 3);
    let bound = viewer.heap.items(env).filter_map(|binding| {
        match viewer.view(viewer.heap.as_pair(binding)?[0]) {
            View::Atom(bound) if bound.len() <= 2 * name.len() + 2 => Some(bound),
            _ => None,
        }
    });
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
    let binding = address + sites[address..].iter().position(|it| it.form == Form::Pop(atom))?;
    let ends_body_around =
        |end: usize| sites[..address].iter().any(|site| site.form == Form::Thunk(end as u32));
    Some(if ends_body_around(binding) || ends_body_around(binding - 1) {
        format!("a word can call itself only through `rec`: (${name} …) rec ${name}")
    } else {
        format!("`${name}` comes later; code sees only the bindings made before it")
    })
}
