//! Which part of a source is the program.
//!
//! A source whose first form is a list is a program in the original's sense, that list and then data
//! for `read`, if the list mentions `read` or nothing but lists follows it. Any other source is code
//! from start to end.

use std::borrow::BorrowMut;
use std::io;

use forsp_seed::{Heap, Reader, Value};
use itertools::Itertools;

use crate::read::{Class, Input, SourceMap, mentions, tokens};
use crate::system::Result;

/// A list of forms that knows its positions. It must be loaded before the machine runs again.
pub type Code = Value;

/// Forms, each with its position.
pub type Forms = Vec<(Value, u32)>;

impl SourceMap {
    /// Reads a program, and leaves `input` at the data that follows it. If the program is one list,
    /// it also says where that opens.
    pub fn read_program(
        &mut self,
        input: &mut Input,
        heap: &mut Heap,
    ) -> Result<(Code, Option<usize>)> {
        let (base, mut forms, mut reader) = (self.next_base(), Vec::new(), Reader::default());
        input.skip_shebang(heap.limit)?;
        forms.extend(input.form(&mut reader, heap, base, &mut io::sink())?);
        let list = forms.first().map(|it| it.0).filter(|&form| is_list(heap, form));
        let after_first = input.at;
        match list {
            Some(list) if !input.is_all_code && mentions(heap, list, &["read"]) => {
                self.add(input, heap)
            }
            _ => self.read_on(input, reader, heap, &mut forms)?,
        }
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
        &mut self,
        inputs: impl IntoIterator<Item = impl BorrowMut<Input>>,
        heap: &mut Heap,
    ) -> Result<Code> {
        let mut forms = Vec::new();
        inputs
            .into_iter()
            .try_for_each(|mut it| self.read_forms(it.borrow_mut(), heap, &mut forms))?;
        Ok(heap.list_at(&forms))
    }

    /// Adds the rest of `input` to `forms`, each with its position. It stops at an error.
    pub fn read_forms(&mut self, input: &mut Input, heap: &mut Heap, forms: &mut Forms) -> Result {
        input.skip_shebang(heap.limit)?;
        self.read_on(input, Reader::default(), heap, forms)
    }

    /// The same, with a reader that may hold the rest of a `$x` or `^x`.
    fn read_on(
        &mut self,
        input: &mut Input,
        mut reader: Reader,
        heap: &mut Heap,
        forms: &mut Forms,
    ) -> Result {
        let base = self.next_base();
        let read = || input.form(&mut reader, heap, base, &mut io::sink()).transpose();
        let ending = std::iter::from_fn(read).process_results(|it| forms.extend(it));
        self.add(input, heap);
        ending
    }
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
