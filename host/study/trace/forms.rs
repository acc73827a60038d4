//! A trace of the self-hosted evaluator: a line for each form that it handles, with its own stack,
//! and one wherever it enters or leaves a closure.
//!
//! Each round of `compute` begins by naming its code, its stack and its environment, in that order.
//! The trace runs the seed from one such moment to the next, and reads those names.

use forsp_seed::{Form::Pop, Value, View};

use crate::read::{Settings, primitive_of};
use crate::run::Session;
use crate::study::{
    Index, STACK, UNSEEN_STEPS, VALUE, cut_by_limit, cut_by_unseen_steps, event, line, printed,
    sketch, stack_line,
};
use crate::system::{Result, emit, note};

/// The address at which a round of the lowest evaluator has its names, and those names.
type Probe = (usize, [Value; 3]);

/// `compute` has four `$name`s in a row, whatever they are called: itself, and then its three inputs.
pub fn probe(session: &Session) -> Option<Probe> {
    let (Settings { sources, level, .. }, sites) = (&session.settings, session.machine.sites());
    let index = (*level > 0 && sources.has_one_loop()).then(|| Index::new(sources, &[]))?;
    let core = index.core().map(|id| (&index.file_of(id).path, &index.definitions[id].code));
    let round = sites.windows(4).enumerate().find_map(|(at, four)| {
        let [Pop(_), Pop(code), Pop(stack), Pop(env)] = std::array::from_fn(|it| four[it].form)
        else {
            return None;
        };
        let ((source, offset), (path, span)) = (session.positions.find(four[0].offset)?, core?);
        (source.name == *path && span.contains(&offset)).then_some((at + 4, [code, stack, env]))
    });
    if round.is_none() {
        note("`compute` does not begin by naming its three inputs, so these are the seed's steps");
    }
    round
}

/// Writes the lines, and says why it ended before the program did, if it did.
pub fn trace(session: &mut Session, (probe, names): Probe, limit: u64) -> Result<Option<String>> {
    // How many of the seed's calls waited in each round that has not ended, and the form in hand.
    let (mut rounds, mut pending) = (Vec::<usize>::new(), None::<(usize, String)>);
    let (mut count, mut is_half_done, mut output) = (0, false, String::new());
    // The words whose closures are running, the last form, and whether that ends its body.
    let (mut entered, mut word, mut is_last) = (Vec::<String>::new(), String::new(), false);
    loop {
        let arrived = run_to(session, probe);
        output += &printed(session);
        let (machine, viewer) = (&session.machine, session.viewer());
        let [code, stack, env] =
            names.map(|name| machine.heap.lookup(machine.here.env, name).unwrap_or_default());
        let is_lone = matches!(viewer.view(code), View::Pair(_, Value::NIL));
        let was_last = std::mem::replace(&mut is_last, is_lone);
        if matches!(arrived, Ok(true)) && std::mem::take(&mut is_half_done) {
            continue;
        }
        // A form that ends the run leaves no stack, but still has its line.
        let mut stack =
            Vec::from_iter(machine.heap.items(stack).filter(|_| matches!(arrived, Ok(true))));
        stack.reverse();
        let stack = stack_line(&stack, STACK, |value| sketch(viewer, value, VALUE));
        let shown = pending.take().map(|(depth, form)| line(depth, &form, &stack));
        emit(&(shown.unwrap_or_default() + &std::mem::take(&mut output)))?;
        if !arrived? {
            return Ok((!session.advance(0)?).then(cut_by_unseen_steps));
        }
        rounds.retain(|&waiting| waiting < machine.frames.len());
        let (depth, env) = (rounds.len(), || sketch(viewer, env, 2 * VALUE));
        if depth < entered.len() {
            for (at, word) in entered.split_off(depth).iter().enumerate().rev() {
                let back = if at == 0 { format!(", back to {}", env()) } else { String::new() };
                emit(&event('←', depth + at + 1, &format!("leave {word}{back}")))?;
            }
        } else if depth > entered.len() || was_last && depth > 0 {
            let replaced = entered.drain(depth - 1..).next();
            let tail = replaced.map(|it| format!(" in place of {it},")).unwrap_or_default();
            emit(&event('→', depth, &format!("enter {word}{tail} with {}", env())))?;
            entered.push(word.clone());
        }
        let is_ending = rounds.is_empty() && viewer.brief(code) == "(quote quote)";
        if let Some((sigil, form, _)) = viewer.first_form(code).filter(|_| !is_ending) {
            if count == limit {
                return Ok(Some(cut_by_limit(limit)));
            }
            word = sigil.to_owned() + &sketch(viewer, form, VALUE);
            (pending, count) = (Some((depth, word.clone())), count + 1);
            is_half_done = primitive_of(sigil).is_some();
        }
        rounds.push(machine.frames.len());
    }
}

/// Says whether the seed got to `address` again.
fn run_to(session: &mut Session, address: usize) -> Result<bool> {
    for _ in 0..UNSEEN_STEPS {
        if session.advance(1)? {
            break;
        } else if session.machine.here.address() == address {
            return Ok(true);
        }
    }
    Ok(false)
}
