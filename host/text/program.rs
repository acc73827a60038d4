//! Which part of a text is the program.
//!
//! A text whose first form is a list is a program in the original's sense, that list and then data
//! for `read`, if the list mentions `read` or nothing but lists follows it. Any other text is code
//! from start to end.

use std::io;

use forsp_seed::{Heap, Reader, Value};

use super::{Input, Sources};
use crate::errors::Error;

/// A list of forms that knows its positions. It must be loaded before the machine runs again.
pub type Code = Value;

/// Reads the program, and leaves `input` at the data that follows it.
pub fn read_program(
    input: &mut Input,
    heap: &mut Heap,
    sources: &mut Sources,
) -> Result<Code, Error> {
    Ok(read_program_in_list(input, heap, sources)?.0)
}

/// The text of the program as it is written, but for the brackets of an outer list.
pub fn program_text(input: &mut Input, heap: &mut Heap) -> Result<String, Error> {
    let (_, opening) = read_program_in_list(input, heap, &mut Sources::default())?;
    let text = &input.arrived()[..input.at];
    Ok(opening
        .map_or(text.into(), |at| format!("{} {}", &text[..at], &text[at + 1..text.len() - 1])))
}

/// Also says where the outer list opens, if the program is one.
fn read_program_in_list(
    input: &mut Input,
    heap: &mut Heap,
    sources: &mut Sources,
) -> Result<(Code, Option<usize>), Error> {
    let (mut reader, base) = (Reader::default(), sources.next_base());
    skip_shebang(input, heap.limit)?;
    let first = input.form(&mut reader, heap, base, &mut io::sink())?;
    let (mut forms, after_first) = (Vec::from_iter(first), input.at);
    let list = first.map(|(form, _)| form).filter(|&form| is_list(heap, form));
    if !list.is_some_and(|list| mentions(heap, list, "read")) {
        read_forms(input, &mut reader, heap, base, &mut forms)?;
    }
    record(input, heap, sources);
    match list {
        Some(list) if forms.iter().all(|&(form, _)| is_list(heap, form)) => {
            input.at = after_first;
            Ok((list, Some((forms[0].1 - base) as usize)))
        }
        _ => Ok((heap.list_at(&forms), None)),
    }
}

/// Reads inputs that are code from start to end, as one list.
pub fn read_all(
    inputs: impl IntoIterator<Item = Input>,
    heap: &mut Heap,
    sources: &mut Sources,
) -> Result<Code, Error> {
    let mut forms = Vec::new();
    for mut input in inputs {
        skip_shebang(&mut input, heap.limit)?;
        read_forms(&mut input, &mut Reader::default(), heap, sources.next_base(), &mut forms)?;
        record(&input, heap, sources);
    }
    Ok(heap.list_at(&forms))
}

fn read_forms(
    input: &mut Input,
    reader: &mut Reader,
    heap: &mut Heap,
    base: u32,
    forms: &mut Vec<(Value, u32)>,
) -> Result<(), Error> {
    while let Some(form) = input.form(reader, heap, base, &mut io::sink())? {
        forms.push(form);
    }
    Ok(())
}

fn record(input: &Input, heap: &mut Heap, sources: &mut Sources) {
    heap.charged += input.arrived().len();
    sources.add(&input.name, input.arrived());
}

/// Moves past a first line that begins with `#!`.
pub fn skip_shebang(input: &mut Input, limit: usize) -> Result<(), Error> {
    for expected in ['#', '!'] {
        if input.peek(&mut io::sink(), limit)? != Some(expected) {
            input.at = 0;
            return Ok(());
        }
        input.at += 1;
    }
    while let Some(c) = input.peek(&mut io::sink(), limit)?.filter(|c| !matches!(c, '\n' | '\r')) {
        input.at += c.len_utf8();
    }
    Ok(())
}

fn is_list(heap: &Heap, form: Value) -> bool {
    form == Value::NIL || heap.as_pair(form).is_some()
}

/// Whether the atom `word` stands anywhere in `code`.
pub fn mentions(heap: &mut Heap, code: Code, word: &str) -> bool {
    let (word, mut unseen) = (heap.atom(word), vec![code]);
    while let Some(form) = unseen.pop() {
        if form == word {
            return true;
        }
        unseen.extend(heap.as_pair(form).into_iter().flatten());
    }
    false
}

/// Whether `code` has the atom `word` somewhere that no `$word` of its own is in scope.
pub fn uses_unbound(heap: &mut Heap, code: Code, word: &str) -> bool {
    let [word, quote, pop] = [word, "quote", "pop"].map(|it| heap.atom(it));
    let mut unseen = vec![code];
    while let Some(rest) = unseen.pop() {
        match heap.as_pair(rest) {
            _ if heap.items(rest).take(3).eq([quote, word, pop]) => {}
            Some([form, _]) if form == word => return true,
            Some([form, later]) => unseen.extend([form, later]),
            None => {}
        }
    }
    false
}

/// Whether `code` begins with `$token`, and so is to be handed the host's token.
pub fn takes_token(heap: &mut Heap, code: Code) -> bool {
    let opening = ["quote", "token", "pop"].map(|word| heap.atom(word));
    heap.items(code).take(3).eq(opening)
}
