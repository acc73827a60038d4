//! A trace of the self-hosted evaluator: a line for each form that it handles, with its own stack,
//! and one wherever it enters or leaves a closure.
//!
//! Each round of `compute` begins by naming its code, its stack and its environment, in that order.
//! The trace runs the seed from one such moment to the next, and reads those names.

use forsp_seed::Form;
use forsp_seed::Value;
use forsp_seed::View;

use crate::read::{Settings, first_form};
use crate::run::Session;
use crate::study::{
    Index, STACK, UNSEEN_STEPS, VALUE, cut_by_limit, cut_by_unseen_steps, event, line, printed,
    sigil_text, sketch, stack_line,
};
use crate::system::{Capture, Result, Watch, emit, note};

/// The address at which a round of the lowest evaluator has its names, and those names. They are the
/// last three in the first row of `$name`s in `compute`, whatever they are called.
pub fn probe(session: &Session) -> Option<(usize, [Value; 3])> {
    let (Settings { sources, level, .. }, sites) = (&session.settings, session.machine.sites());
    let index = (*level > 0 && sources.has_one_loop()).then(|| Index::new(sources, &[]))?;
    let round = index.core().and_then(|core| {
        let (path, span) = (&index.file_of(core).path, &index.definitions[core].code);
        let is_within = |offset| {
            session
                .positions
                .find(offset)
                .is_some_and(|it| it.0.name == *path && span.contains(&it.1))
        };
        sites.windows(4).enumerate().find_map(|(at, four)| {
            match [0, 1, 2, 3].map(|it| four[it].form) {
                [.., Form::Pop(_)] => None,
                [Form::Pop(code), Form::Pop(stack), Form::Pop(env), _]
                    if is_within(four[0].offset) =>
                {
                    Some((at + 3, [code, stack, env]))
                }
                _ => None,
            }
        })
    });
    if round.is_none() {
        note("`compute` does not begin by naming its three inputs, so these are the seed's steps");
    }
    round
}

/// Writes the lines, and says why it ended before the program did, if it did.
pub fn trace(
    session: &mut Session,
    (probe, names): (usize, [Value; 3]),
    limit: u64,
    output: &Capture,
    watch: &mut Watch,
) -> Result<Option<String>> {
    // How many of the seed's calls waited in each round that has not ended, and the form in hand.
    let (mut rounds, mut pending) = (Vec::<usize>::new(), None::<(usize, String)>);
    let (mut count, mut is_half_done) = (0, false);
    // The words whose closures are running, the last form, and whether that ends its body.
    let (mut entered, mut word, mut is_last) = (Vec::<String>::new(), String::new(), false);
    loop {
        let arrived = run_to(session, probe, watch);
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
        emit(&(shown.unwrap_or_default() + &printed(output)))?;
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
        if let Some((sigil, form, _)) =
            first_form(|it| viewer.view(it), code).filter(|_| !is_ending)
        {
            if count == limit {
                return Ok(Some(cut_by_limit(limit)));
            }
            word = sigil_text(sigil).to_owned() + &sketch(viewer, form, VALUE);
            (pending, is_half_done, count) =
                (Some((depth, word.clone())), sigil.primitive().is_some(), count + 1);
        }
        rounds.push(machine.frames.len());
    }
}

/// Says whether the seed got to `address` again.
fn run_to(session: &mut Session, address: usize, watch: &mut Watch) -> Result<bool> {
    for _ in 0..UNSEEN_STEPS {
        watch()?;
        if session.advance(1)? {
            break;
        } else if session.machine.here.address() == address {
            return Ok(true);
        }
    }
    Ok(false)
}
