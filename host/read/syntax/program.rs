//! Which part of a source is the program.
//!
//! A source whose first form is a list is a program in the original's sense, that list and then data
//! for `read`, if the list mentions `read` or nothing but lists follows it. Any other source is code
//! from start to end.

use forsp_seed::{Heap, Reader, Value};

use crate::read::{Class, Input, SourceMap, mentions, tokens};
use crate::system::{Output, Result};

/// A list of forms that knows its positions. It must be loaded before the machine runs again.
pub type Code = Value;

/// Forms, each with its position.
pub type Forms = Vec<(Value, u32)>;

impl SourceMap {
    /// Reads a program, and leaves `input` at the data that follows it. If the program is one list,
    /// it also says where that opens.
    pub fn program(&mut self, input: &mut Input, heap: &mut Heap) -> Result<(Code, Option<usize>)> {
        let (base, mut forms) = (self.next_base(), Forms::new());
        let after_first = self.read(input, heap, &mut forms)?;
        // What follows is data, in which a `"` is an ordinary character.
        input.has_literals = false;
        if forms.is_empty() || !forms.iter().all(|it| is_list(heap, it.0)) {
            return Ok((heap.list_at(&forms), None));
        }
        input.at = after_first;
        Ok((forms[0].0, Some((forms[0].1 - base) as usize)))
    }

    /// Reads inputs that are code from start to end, as one list.
    pub fn code(&mut self, inputs: &mut [Input], heap: &mut Heap) -> Result<Code> {
        let mut forms = Forms::new();
        for input in inputs {
            input.is_all_code = true;
            self.read(input, heap, &mut forms)?;
        }
        Ok(heap.list_at(&forms))
    }

    /// Adds forms to `forms`, up to an error or to where data begins. Says where the first form ends.
    pub fn read(&mut self, input: &mut Input, heap: &mut Heap, forms: &mut Forms) -> Result<usize> {
        let (base, mut reader, mut after_first) = (self.next_base(), Reader::default(), None);
        input.skip_shebang(heap.limit)?;
        let ending = loop {
            let form = match input.form(&mut reader, heap, base, &mut Output::default()) {
                Ok(Some(form)) => form,
                end => break end.map(drop),
            };
            forms.push(form);
            let may_take_data = after_first.is_none() && !input.is_all_code;
            after_first.get_or_insert(input.at);
            if may_take_data && is_list(heap, form.0) && mentions(heap, form.0, &["read"]) {
                break Ok(());
            }
        };
        self.add(input, heap);
        ending.map(|()| after_first.unwrap_or_default())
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
