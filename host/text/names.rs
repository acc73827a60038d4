//! What code says about names, as far as that shows without running it.

use std::collections::HashSet;

use forsp_seed::{Heap, View};

use super::Code;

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

/// The first word that the top level of `code` runs. All before it only pushes values.
pub fn first_word(heap: &Heap, code: Code) -> Option<&str> {
    let mut forms = heap.items(code);
    loop {
        match heap.view(forms.next()?) {
            View::Atom("quote") => _ = forms.next(),
            View::Atom(word) => return Some(word),
            _ => {}
        }
    }
}

/// Whether `code` begins with `$token`, and so is to be handed the host's token.
pub fn takes_token(heap: &mut Heap, code: Code) -> bool {
    let opening = ["quote", "token", "pop"].map(|word| heap.atom(word));
    heap.items(code).take(3).eq(opening)
}

/// The names that the top level of `code` binds, each once.
pub fn top_level_names(heap: &Heap, code: Code) -> Vec<String> {
    let forms: Vec<View<'_>> = heap.items(code).map(|form| heap.view(form)).collect();
    let (mut names, mut seen, mut rest) = (Vec::new(), HashSet::new(), &forms[..]);
    while let Some((form, later)) = rest.split_first() {
        if let [View::Atom("quote"), View::Atom(name), View::Atom("pop"), ..] = *rest {
            names.extend(seen.insert(name).then(|| name.to_owned()));
        }
        rest = later.get(usize::from(*form == View::Atom("quote"))..).unwrap_or_default();
    }
    names
}

/// Whether `code` has `env`, or `push` or `pop` anywhere but as the end of a sigil.
pub fn uses_bare_names(heap: &mut Heap, code: Code) -> bool {
    let (push_or_pop, mut unseen) = (|it| matches!(it, View::Atom("push" | "pop")), vec![code]);
    let uses_env = uses_unbound(heap, code, "env");
    while let Some(rest) = unseen.pop() {
        let Some([form, later]) = heap.as_pair(rest) else { continue };
        let after = |rest| heap.as_pair(rest).unwrap_or_default()[1];
        match Vec::from_iter(heap.items(rest).take(3).map(|it| heap.view(it)))[..] {
            [View::Atom("quote"), name @ View::Atom(_), sigil]
                if !push_or_pop(name) && push_or_pop(sigil) =>
            {
                unseen.push(after(after(later)));
            }
            [View::Atom("quote"), View::Atom("quote"), ..] => unseen.push(after(later)),
            [first, ..] if push_or_pop(first) => return true,
            _ => unseen.extend([form, later]),
        }
    }
    uses_env
}
