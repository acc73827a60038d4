//! A trace of the self-hosted evaluator: a line for each form that it handles, with its own stack,
//! and one wherever it enters or leaves a closure.
//!
//! Each round of `compute` begins by naming its `code`, its `stack` and its `env`. The trace runs the
//! seed from one such moment to the next, and reads those names.

use forsp_seed::{Form, Value, View};

use super::sketch::{first_form, sketch, stack_line};
use super::text::{STACK, VALUE, event, heading, line, printed};
use crate::capture::Capture;
use crate::errors::Error;
use crate::library::stem;
use crate::session::Session;
use crate::settings::Watch;

/// The most steps of the seed between two forms.
const UNSEEN_STEPS: u64 = 200_000_000;

/// The address at which a round of the lowest evaluator has its names, if there is such an evaluator.
pub fn probe(session: &Session) -> Option<usize> {
    let heap = &session.machine.heap;
    let is_round = |sites: &[forsp_seed::Site]| {
        let names = sites.iter().map(|site| match site.form {
            Form::Pop(name) => heap.view(name),
            _ => View::Nil,
        });
        let is_in_core =
            || session.sources.find(sites[0].offset).is_some_and(|it| stem(&it.0.name) == "core");
        names.eq(["code", "stack", "env"].map(View::Atom)) && is_in_core()
    };
    // Sources without this word have a second loop for the top level, which this would not see.
    let has_one_loop = session.settings.library.entries().any(|it| it.name == "load-modules");
    let start = session.machine.sites().windows(3).position(is_round);
    start.filter(|_| session.settings.level > 0 && has_one_loop).map(|start| start + 3)
}

/// Hands the lines to `emit`, and says why it ended before the program did, if it did.
pub fn trace_forms(
    session: &mut Session,
    probe: usize,
    limit: u64,
    output: &Capture,
    watch: &mut Watch<'_>,
    emit: fn(&str) -> Result<(), Error>,
) -> Result<Option<String>, Error> {
    emit(&heading())?;
    let names = ["code", "stack", "env"].map(|name| session.machine.heap.atom(name));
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
        let mut stack: Vec<Value> =
            machine.heap.items(stack).filter(|_| matches!(arrived, Ok(true))).collect();
        stack.reverse();
        let stack = stack_line(&stack, STACK, |value| sketch(viewer, value, VALUE));
        emit(
            &(pending.take().map_or(String::new(), |(depth, form)| line(depth, &form, &stack))
                + &printed(output)),
        )?;
        if !arrived? {
            let is_over = session.advance(0)?;
            return Ok((!is_over)
                .then(|| format!("The trace is cut after stepping over {UNSEEN_STEPS} steps.")));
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
        if let Some((form, is_sigil)) = first_form(viewer, code, VALUE).filter(|_| !is_ending) {
            if count == limit {
                return Ok(Some(format!("The trace is cut after {limit} steps (--limit).")));
            }
            word.clone_from(&form);
            (pending, is_half_done, count) = (Some((depth, form)), is_sigil, count + 1);
        }
        rounds.push(machine.frames.len());
    }
}

/// Says whether the seed got to `address` again.
fn run_to(session: &mut Session, address: usize, watch: &mut Watch<'_>) -> Result<bool, Error> {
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
