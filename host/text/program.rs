//! Which part of a text is the program.
//!
//! A text whose first form is a list is a program in the original's sense, that list and then data
//! for `read`, if the list mentions `read` or nothing but lists follows it. Any other text is code
//! from start to end.

use std::borrow::BorrowMut;
use std::io;

use forsp_seed::{Heap, Reader, Value};

use super::tokens::{Class, tokens};
use super::{Input, Sources, mentions, skip_shebang};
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

/// Also says where the outer list opens, if the program is one.
pub fn read_program_in_list(
    input: &mut Input,
    heap: &mut Heap,
    sources: &mut Sources,
) -> Result<(Code, Option<usize>), Error> {
    let (mut reader, base) = (Reader::default(), sources.next_base());
    skip_shebang(input, heap.limit)?;
    let first = input.form(&mut reader, heap, base, &mut io::sink())?;
    let (mut forms, after_first) = (Vec::from_iter(first), input.at);
    let list = first.map(|(form, _)| form).filter(|&form| is_list(heap, form));
    if !list.is_some_and(|list| input.has_data && mentions(heap, list, "read")) {
        read_forms(input, &mut reader, heap, base, &mut forms)?;
    }
    record(input, heap, sources);
    // What follows is data, in which a `"` is an ordinary character.
    input.has_literals = false;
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
    inputs: impl IntoIterator<Item = impl BorrowMut<Input>>,
    heap: &mut Heap,
    sources: &mut Sources,
) -> Result<Code, Error> {
    let mut forms = Vec::new();
    for mut input in inputs {
        let input = input.borrow_mut();
        skip_shebang(input, heap.limit)?;
        read_forms(input, &mut Reader::default(), heap, sources.next_base(), &mut forms)?;
        record(input, heap, sources);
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
    sources.add(&input.name, input.arrived(), input.has_literals);
}

fn is_list(heap: &Heap, form: Value) -> bool {
    form == Value::NIL || heap.as_pair(form).is_some()
}

/// Whether a text begins with a list and a name for it, as a library may and a list with data does not.
pub fn begins_with_a_definition(text: &str) -> bool {
    let mut outside = tokens(text).filter(|it| it.is_code() && it.depth == 0).map(|it| it.text);
    let opening = Vec::from_iter(outside.by_ref().take(2));
    opening == ["(", ")"] && outside.find(|&it| it != "rec").is_some_and(|it| it.starts_with('$'))
}

/// Whether a text looks like a variation: it uses the machine, and ends by pushing a closure.
pub fn is_a_variation(text: &str) -> bool {
    let last = tokens(text).filter(|it| it.is_code()).last();
    tokens(text).any(|it| it.library() == Some("machine"))
        && last.is_some_and(|it| matches!(it.class, Class::Close | Class::Push))
}
