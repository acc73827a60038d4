//! From a stopped machine to an error that points at the program's own code.

pub mod hints;

use forsp_seed::{Fault, Form, Machine, Site, View};

use crate::errors::{Error, Place, Problem};
use crate::library::{File, VARIATIONS};
use crate::settings::Settings;
use crate::text::{Sources, Viewer};
use hints::expected;

/// The most values of the stack, and the most calls, that a report shows.
const SHOWN: usize = 6;

/// The library that runs a program on the machine.
const VARIED: &str = "2-libraries/varied.fp";

/// The runtime says the same.
const NO_POSITION: &str = "to see where, run the program without --level and --compile";

/// A machine that has stopped, and what is known of its code.
pub struct Scene<'a> {
    pub machine: &'a Machine,
    pub viewer: Viewer<'a>,
    pub sources: &'a Sources,
    pub settings: &'a Settings,
    /// Whether an evaluator is running the program.
    pub is_self_hosted: bool,
    /// Whether the code is a guest's, whose positions would mean nothing to its program's author.
    pub is_guest: bool,
}

impl Scene<'_> {
    /// The error for a fault. `ending` is why the outside world ended the run, if it did.
    pub fn explain(&self, fault: Fault, ending: Option<Error>) -> Error {
        let viewer = self.viewer;
        self.locate(match fault {
            Fault::Underflow => Problem::Underflow.into(),
            Fault::LoneQuote => Problem::LoneQuote.into(),
            Fault::NotAPair(found) => expected(viewer, "pair", found),
            Fault::NotAName(found) => expected(viewer, "name", found),
            Fault::Unbound(name) => {
                hints::unbound(&self.settings.library, viewer, name, self.machine.here.env)
            }
            _ if ending.as_ref().is_some_and(|it| matches!(it.problem(), Problem::Steps(_))) => {
                Problem::Steps(self.settings.max_steps.unwrap_or(u64::MAX)).into()
            }
            Fault::Memory | Fault::Syntax(..) | Fault::Host => {
                ending.unwrap_or_else(|| Problem::Memory(self.settings.max_memory).into())
            }
        })
    }

    /// Adds what the seed knows of the moment: the word, the stack and the calls. Above level 0 the
    /// seed knows only where the evaluator is, so a note says how to learn more.
    pub fn locate(&self, error: Error) -> Error {
        if error.is_placed() || error.status() == 2 {
            return error;
        } else if let Some(place) = self.misspelling_in_the_library(error.problem()) {
            return error.at(place, "not bound here");
        } else if self.is_self_hosted {
            let would_help = !self.is_guest && !error.problem().is_limit();
            return error.with_notes(would_help.then(|| NO_POSITION.into()));
        }
        let mut calls = self.calls();
        let here = self.machine.here.address();
        let source = |address: usize| self.sources.find(self.machine.sites()[address].offset);
        let is_in = |address, path| source(address).is_some_and(|it| it.0.name.starts_with(path));
        let is_the_programs = error.problem().is_limit()
            || matches!(
                error.problem(),
                Problem::EndOfInput | Problem::FilesForbidden | Problem::FileFailed(..)
            );
        if is_the_programs && self.machine.frames.iter().any(|it| is_in(it.address() - 1, VARIED)) {
            return error;
        }
        calls.retain(|call| !is_in(call.0, VARIATIONS));
        let own = self.is_own(here) && source(here).is_some();
        let Some(address) = own.then_some(here).or(calls.first().map(|call| call.0)) else {
            return error;
        };
        if !own {
            calls[0].1 -= 1;
        }
        let Some(place) = self.sources.place(self.machine.sites()[address].offset) else {
            return error;
        };
        // The host's own words stand for a variation as a whole.
        let is_the_hosts = |address: usize| {
            let form = self.machine.sites()[address].form;
            matches!(form, Form::Word(word) if ["#check", "#look"].contains(&&*self.viewer.brief(word)))
        };
        if is_the_hosts(address) {
            return error.at(place, "in this variation");
        }
        let word = place.word();
        let (label, hint) = match error.problem() {
            Problem::Unbound(name) if word.trim_start_matches('^') == name => (
                "not bound here".into(),
                hints::bound_too_late(self.machine.sites(), address, name)
                    .or_else(|| hints::of_an_extension(&self.settings.library, name)),
            ),
            problem if problem.is_limit() => ("stopped here".into(), None),
            _ => (format!("in `{word}`"), self.stack_effect(address).filter(|_| !error.has_hint())),
        };
        let midway = !own && !matches!(error.problem(), Problem::Unbound(_));
        let notes =
            [self.stack_note(midway.then_some(word))].into_iter().chain(self.calls_note(&calls));
        error.at(place, label).with_notes(notes).with_hint(hint)
    }

    /// Where changed sources use a name that they bind nowhere, if that is the name that is missing.
    fn misspelling_in_the_library(&self, problem: &Problem) -> Option<Place> {
        let Problem::Unbound(missing) = problem else { return None };
        let is_it = |name| self.machine.heap.view(name) == View::Atom(missing);
        let library = &self.settings.library;
        let place = |site: &Site| {
            self.sources
                .place(site.offset)
                .filter(|it| library.files.iter().any(|file| file.path == it.name))
        };
        let sites = || self.machine.sites().iter();
        let is_bound = sites().any(|site| {
            matches!(site.form, Form::Pop(name) if is_it(name)) && place(site).is_some()
        });
        let mut uses = sites()
            .filter(|site| matches!(site.form, Form::Word(name) | Form::Push(name) if is_it(name)));
        let is_known = is_bound || library.entries().any(|entry| entry.name == *missing);
        uses.find_map(place).filter(|_| !is_known)
    }

    /// Whether the code at `address` is the program's and not the library's.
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
            let place = self.sources.place(self.machine.sites()[address].offset)?;
            let repeats = if times > 1 { format!(" ({times} times)") } else { String::new() };
            Some(format!("called from `{}` at {place}{repeats}", place.word()))
        });
        let mut lines: Vec<String> = lines.collect();
        lines.extend(Some(calls.count()).filter(|&n| n > 0).map(|n| format!("and {n} more")));
        (!lines.is_empty()).then(|| lines.join("\n"))
    }

    /// The stack as it is now, which may be part of the way through a word of the library.
    fn stack_note(&self, inside: Option<&str>) -> String {
        let when = inside.map(|word| format!(" midway through `{word}`")).unwrap_or_default();
        let stack = &self.machine.stack;
        let (hidden, top) = stack.split_at(stack.len().saturating_sub(SHOWN));
        let top = top.iter().map(|&it| self.viewer.cut(it, 30)).collect::<Vec<_>>().join(" ");
        match hidden.len() {
            _ if stack.is_empty() => format!("the stack{when} is empty"),
            0 => format!("the stack{when}, top last: {top}"),
            hidden => format!("the stack{when}, top last: ({hidden} more) {top}"),
        }
    }

    /// How to use the library's word at `address`, unless the program binds that name anywhere.
    fn stack_effect(&self, address: usize) -> Option<String> {
        let sites = self.machine.sites();
        let Form::Word(word) = sites[address].form else { return None };
        let mut own = (0..sites.len()).filter(|&it| self.is_own(it) && sites[it].offset != 0);
        let (name, library) = (self.viewer.brief(word), &self.settings.library);
        let mut entries =
            library.entries().cloned().chain(library.bundled().flat_map(File::entries));
        let entry = entries.find(|entry| entry.name == name)?;
        let helps = name != "fail" && own.all(|it| sites[it].form != Form::Pop(word));
        helps.then(|| format!("{}: {}", entry.heading(), entry.summary()))
    }
}
