//! What may stand before the code of a text: a `#!` line, comments, `#use NAME` and `#with NAME`.

use std::io;

use forsp_seed::{ends_token, is_blank};

use super::Input;
use crate::errors::{Error, Place, Problem};

pub const USE: &str = "#use";
pub const WITH: &str = "#with";

/// The library that also turns on text literals.
pub const TEXT: &str = "text";

/// What ends a name in quotes, which has no escapes.
const ENDS: [char; 3] = ['"', '\n', '\r'];

/// A `#use` or a `#with`: the name, and where it stands if that is in a text.
#[derive(Clone)]
pub struct Use {
    pub name: String,
    pub place: Option<Place>,
    pub is_variation: bool,
}

/// Moves past a first line that begins with `#!`.
pub fn skip_shebang(input: &mut Input, limit: usize) -> Result<(), Error> {
    if input.at == 0 && take_exactly(input, "#!", limit)? {
        take_while(input, limit, |c| !matches!(c, '\n' | '\r'))?;
    }
    Ok(())
}

/// Moves past the last `#use` or `#with`, and turns on text literals if one asks for them.
pub fn read_header(input: &mut Input, limit: usize) -> Result<Vec<Use>, Error> {
    skip_shebang(input, limit)?;
    let mut uses = Vec::new();
    loop {
        let (before, mut in_comment) = (input.at, false);
        take_while(input, limit, |c| {
            in_comment = c == ';' || in_comment && c != '\n' && c != '\r';
            in_comment || is_blank(c)
        })?;
        let start = input.at;
        let is_variation = take_exactly(input, WITH, limit)?;
        if !is_variation && !take_exactly(input, USE, limit)?
            || !input.peek(&mut io::sink(), limit)?.is_none_or(ends_token)
        {
            input.at = before;
            return Ok(uses);
        }
        take_while(input, limit, |c| is_blank(c) && !matches!(c, '\n' | '\r'))?;
        let at = input.at;
        let is_quoted = take_exactly(input, "\"", limit)?;
        take_while(input, limit, |c| if is_quoted { !ENDS.contains(&c) } else { !ends_token(c) })?;
        let is_closed = !is_quoted || take_exactly(input, "\"", limit)?;
        let place = Place::of(&input.name, input.arrived(), at, name_length);
        let name = unquoted(&input.arrived()[at..input.at]).to_owned();
        if !is_closed {
            let problem = Problem::Failed("this name is never closed".into());
            return Err(Error::from(problem).at(place, "a `\"` must follow on this line"));
        } else if name.is_empty() {
            let (word, kind) = if is_variation { (WITH, "variation") } else { (USE, "library") };
            let label = format!("a {kind}'s name or a .fp file must follow on this line");
            return Err(Error::from(Problem::LoneSigil(word.into())).at(input.place(start), label));
        }
        input.has_literals |= name == TEXT && !is_variation;
        input.rewritten.push((start..input.at, String::new()));
        uses.push(Use { name, place: Some(place), is_variation });
    }
}

/// The bytes in the name that `text` begins with, its quotes included.
pub fn name_length(text: &str) -> usize {
    let Some(rest) = text.strip_prefix('"') else {
        return text.find(ends_token).unwrap_or(text.len());
    };
    rest.find(ENDS).map_or(text.len(), |end| 1 + end + usize::from(rest[end..].starts_with('"')))
}

pub fn unquoted(name: &str) -> &str {
    name.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(name)
}

fn take_while(
    input: &mut Input,
    limit: usize,
    mut wanted: impl FnMut(char) -> bool,
) -> Result<(), Error> {
    while let Some(c) = input.peek(&mut io::sink(), limit)?.filter(|&c| wanted(c)) {
        input.at += c.len_utf8();
    }
    Ok(())
}

/// Moves past `text` if that comes next, and looks no further than it must.
fn take_exactly(input: &mut Input, text: &str, limit: usize) -> Result<bool, Error> {
    let start = input.at;
    for wanted in text.chars() {
        if input.peek(&mut io::sink(), limit)? != Some(wanted) {
            input.at = start;
            return Ok(false);
        }
        input.at += 1;
    }
    Ok(true)
}
