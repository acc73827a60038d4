//! From a stopped machine to an error that points at the program's own code.

use forsp_seed::{Fault, Form, Site, View};
use itertools::Itertools;

use crate::read::{CHECK, File, LIBRARIES, LOOK, VARIATIONS};
use crate::run::{Session, hints};
use crate::system::{Error, Place, Problem};

/// The most values of the stack, and the most calls, that a report shows.
const SHOWN: usize = 6;

/// The library that runs a program on the machine.
const VARIED: &str = "2-libraries/varied.fp";

/// The runtime says the same.
const NO_POSITION: &str = "to see where, run the program without --level and --compile";

impl Session {
    /// The error for a fault.
    pub(super) fn explain(&mut self, fault: Fault) -> Error {
        // A request that ended the run is still on the stack, and is no business of the program's.
        let (heap, token) = (&self.machine.heap, self.world.token);
        self.machine.stack.pop_if(|top| heap.items(*top).next() == Some(token));
        let (ending, viewer, settings) = (self.world.ending.take(), self.viewer(), &self.settings);
        let env = self.machine.here.env;
        self.locate(match (fault, ending) {
            (Fault::Underflow, _) => Problem::Underflow.into(),
            (Fault::LoneQuote, _) => Problem::LoneQuote.into(),
            (Fault::NotAPair(found), _) => hints::expected(viewer, "pair", found),
            (Fault::NotAName(found), _) => hints::expected(viewer, "name", found),
            (Fault::Unbound(name), _) => hints::unbound(&settings.sources, viewer, name, env),
            (_, Some(error)) if !matches!(error.problem(), Problem::Steps(_)) => error,
            (_, Some(_)) => Problem::Steps(settings.max_steps.unwrap_or(u64::MAX)).into(),
            (_, None) => Problem::Memory(settings.max_memory).into(),
        })
    }

    /// Adds what the seed knows of the moment: the word, the stack and the calls. Above level 0 the
    /// seed knows only where the evaluator is, so a note says how to learn more.
    pub fn locate(&self, error: Error) -> Error {
        if error.place().is_some() || error.status() == 2 {
            return error;
        } else if let Some(place) = self.misspelling_in_the_sources(error.problem()) {
            return error.at(place, "not bound here");
        } else if self.levels.built > 0 {
            let would_help = !self.levels.is_guest && !error.problem().is_limit();
            return error.with_notes(would_help.then(|| NO_POSITION.into()));
        }
        let (here, sites) = (self.machine.here.address(), self.machine.sites());
        let source = |address: usize| self.positions.find(sites[address].offset);
        let is_in = |address, path| source(address).is_some_and(|it| it.0.name.starts_with(path));
        let is_outside = error.problem().is_limit() || matches!(error.problem(), Problem::Io(_));
        if is_outside && self.machine.frames.iter().any(|it| is_in(it.address() - 1, VARIED)) {
            return error;
        }
        let mut calls =
            self.calls().into_iter().filter(|it| !is_in(it.0, VARIATIONS)).collect_vec();
        let own = self.is_own(here) && source(here).is_some();
        let Some(address) = own.then_some(here).or(calls.first().map(|it| it.0)) else {
            return error;
        };
        calls.iter_mut().take(usize::from(!own)).for_each(|it| it.1 -= 1);
        let Some(place) = self.positions.place(sites[address].offset) else { return error };
        let is_a_check = |word| matches!(self.viewer().view(word), View::Atom(CHECK | LOOK));
        if matches!(sites[address].form, Form::Word(word) if is_a_check(word)) {
            return error.at(place, "in this variation");
        }
        let word = place.word();
        let (label, hint) = match error.problem() {
            Problem::Unbound(name) if word.trim_start_matches('^') == name => {
                let hint = hints::bound_too_late(sites, address, name);
                ("not bound here", hint.or(hints::of_an_extension(&self.settings.sources, name)))
            }
            problem if problem.is_limit() => ("stopped here", None),
            _ => (&*format!("in `{word}`"), error.0.hint.clone().or(self.stack_effect(address))),
        };
        let midway = !own && !matches!(error.problem(), Problem::Unbound(_));
        let notes = [Some(self.stack_note(midway.then_some(word))), self.calls_note(&calls)];
        error.at(place, label).with_notes(notes.into_iter().flatten()).with_hint(hint)
    }

    /// Where changed sources use a name that they bind nowhere, if that is the name that is missing.
    fn misspelling_in_the_sources(&self, problem: &Problem) -> Option<Place> {
        let Problem::Unbound(missing) = problem else { return None };
        let is_it = |name| self.machine.heap.view(name) == View::Atom(missing);
        let sources = &self.settings.sources;
        let place = |it: &Site| self.positions.place(it.offset).filter(|it| sources.has(&it.name));
        let names_it =
            |form| matches!(form, Form::Word(it) | Form::Push(it) | Form::Pop(it) if is_it(it));
        let sites = self.machine.sites().iter().filter(|it| names_it(it.form));
        let found = Vec::from_iter(sites.filter_map(|it| Some((it.form, place(it)?))));
        let is_bound = found.iter().any(|it| matches!(it.0, Form::Pop(_)));
        let is_known = is_bound || sources.entries().any(|entry| entry.name == *missing);
        found.into_iter().next().filter(|_| !is_known).map(|it| it.1)
    }

    /// Whether the code at `address` is the program's and not the kit's.
    pub fn is_own(&self, address: usize) -> bool {
        address > 0 && self.machine.is_own(address)
    }

    /// The program's calls that led here, innermost first, each once with its number of times.
    fn calls(&self) -> Vec<(usize, usize)> {
        let (mut order, mut counts) = (Vec::new(), vec![0; self.machine.sites().len()]);
        let mut count = |address: usize| {
            order.extend(Some(address).filter(|_| address > 0 && counts[address] == 0));
            counts[address] += 1;
        };
        // A frame's `caller` is usually where the next frame waits; after a tail call it is not.
        let mut caller = self.machine.here.caller as usize;
        for frame in self.machine.frames.iter().rev() {
            let waiting = Some(frame.address() - 1).filter(|&address| self.is_own(address));
            if caller != waiting.unwrap_or(frame.caller as usize) {
                count(caller);
            }
            waiting.into_iter().for_each(&mut count);
            caller = frame.caller as usize;
        }
        count(caller);
        order.into_iter().map(|address| (address, counts[address])).collect()
    }

    fn calls_note(&self, calls: &[(usize, usize)]) -> Option<String> {
        let mut calls = calls.iter().filter(|(_, times)| *times > 0);
        let lines = calls.by_ref().take(SHOWN).filter_map(|&(address, times)| {
            let place = self.positions.place(self.machine.sites()[address].offset)?;
            let repeats = if times > 1 { format!(" ({times} times)") } else { String::new() };
            Some(format!("called from `{}` at {place}{repeats}", place.word()))
        });
        let mut lines = Vec::from_iter(lines);
        lines.extend(Some(calls.count()).filter(|&n| n > 0).map(|n| format!("and {n} more")));
        (!lines.is_empty()).then(|| lines.join("\n"))
    }

    /// The stack as it is now, which may be part of the way through a word of the kit.
    fn stack_note(&self, inside: Option<&str>) -> String {
        let when = inside.map(|word| format!(" midway through `{word}`")).unwrap_or_default();
        let stack = &self.machine.stack;
        let (hidden, top) = stack.split_at(stack.len().saturating_sub(SHOWN));
        let top = top.iter().map(|&it| self.viewer().cut(it, 30)).join(" ");
        match hidden.len() {
            _ if stack.is_empty() => format!("the stack{when} is empty"),
            0 => format!("the stack{when}, top last: {top}"),
            hidden => format!("the stack{when}, top last: ({hidden} more) {top}"),
        }
    }

    /// How to use the kit's word at `address`, unless the program binds that name anywhere.
    fn stack_effect(&self, address: usize) -> Option<String> {
        let sites = self.machine.sites();
        let Form::Word(word) = sites[address].form else { return None };
        let mut own = (0..sites.len()).filter(|&it| self.is_own(it) && sites[it].offset != 0);
        let (name, sources) = (self.viewer().brief(word), &self.settings.sources);
        let mut entries =
            sources.entries().cloned().chain(sources.bundled(LIBRARIES).flat_map(File::entries));
        let entry = entries.find(|entry| entry.name == name)?;
        let helps = name != "fail" && own.all(|it| sites[it].form != Form::Pop(word));
        helps.then(|| format!("{}: {}", entry.heading(), entry.summary()))
    }
}
