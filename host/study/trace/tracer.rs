//! Runs a session a step at a time, and stops only in the code that is being followed.
//!
//! That is the program's code at level 0. Above it the seed sees nothing but the evaluator, so it
//! is the files that define `eval` and `compute`. The rest of the kit is stepped over.

use std::{cell::OnceCell, ops::Range};

use forsp_seed::Form;

use crate::read::{
    Class, EVALUATOR, GUESTS, LIBRARIES, Mapped, Settings, forms_length, tokens_with,
};
use crate::run::Session;
use crate::study::Index;
use crate::system::Result;

/// The most steps of the seed that one trace steps over.
pub const UNSEEN_STEPS: u64 = 200_000_000;

/// A form of the followed code.
#[derive(Clone, Copy)]
pub struct Step {
    /// How many followed bodies wait for a call to end.
    pub depth: usize,
    pub address: usize,
}

pub fn cut_by_limit(limit: u64) -> String {
    format!("The trace is cut after {limit} steps (--limit).")
}

pub fn cut_by_unseen_steps() -> String {
    format!("The trace is cut after stepping over {UNSEEN_STEPS} steps.")
}

pub struct Tracer<'a> {
    pub session: &'a mut Session,
    /// Why the trace ended before the program did.
    pub cut: Option<String>,
    /// The fewest frames that the machine has had since the last followed step was taken.
    pub lowest: usize,
    /// For each address, whether it is followed, and the length of its source. A long list is slow to measure.
    sites: Vec<(bool, OnceCell<usize>)>,
    /// The positions of the followed frames among all the machine's frames.
    waiting: Vec<usize>,
    /// Whether the seed's last step ended a body.
    returned: bool,
    ended: bool,
    limit: u64,
    steps: u64,
    unseen: u64,
}

impl<'a> Tracer<'a> {
    /// Follows the code that `session` is about to run, and at level 0 with `enter` the kit's too.
    pub fn new(session: &'a mut Session, enter: bool, limit: u64) -> Self {
        let files = (session.settings.level > 0).then(|| evaluator_files(&session.settings));
        let sites = Vec::from_iter(session.machine.sites().iter().enumerate().map(|(at, site)| {
            let name = session.positions.find(site.offset).map(|it| &it.0.name);
            let is_followed = name.is_some_and(|name| match &files {
                Some(files) => files.contains(name),
                None if enter || name.starts_with(GUESTS) => true,
                None => session.is_own(at) && !name.starts_with(LIBRARIES),
            });
            (is_followed, OnceCell::new())
        }));
        let (cut, lowest, waiting, returned, ended, steps, unseen) = Default::default();
        Tracer { session, cut, lowest, sites, waiting, returned, ended, limit, steps, unseen }
    }

    /// Runs up to the next followed step, unless the trace ends first.
    pub fn seek(&mut self) -> Result<Option<Step>> {
        self.ended = self.ended || self.session.advance(0)?;
        while self.is_stepping_over() {
            self.advance()?;
        }
        if !self.ended && self.steps == self.limit {
            self.cut = Some(cut_by_limit(self.limit));
        }
        let step = Step { depth: self.waiting.len(), address: self.session.machine.here.address() };
        Ok((!self.ended && self.cut.is_none()).then_some(step))
    }

    /// Takes the step that `seek` gave. A word that is stepped over runs until it returns, or calls
    /// followed code.
    pub fn take(&mut self) -> Result {
        let frames = self.session.machine.frames.len();
        (self.steps, self.lowest) = (self.steps + 1, usize::MAX);
        self.advance()?;
        while self.is_stepping_over() && self.session.machine.frames.len() >= frames {
            self.advance()?;
        }
        Ok(())
    }

    /// After `seek`, the call of the word that it has just been stepping over.
    pub fn stepped_over(&self) -> Option<Step> {
        let (machine, depth) = (&self.session.machine, self.waiting.len());
        let step = if self.returned {
            Step { depth, address: machine.here.address().saturating_sub(1) }
        } else {
            let address = machine.here.caller as usize;
            let waits =
                self.waiting.last().is_some_and(|&it| machine.frames[it].address() == address + 1);
            Step { depth: depth - usize::from(waits), address }
        };
        self.sites[step.address].0.then_some(step)
    }

    /// The source that holds `step`, and where the step is written there.
    pub fn written(&self, step: Step) -> Option<(&Mapped, Range<usize>)> {
        let site = self.session.machine.sites()[step.address];
        let (source, at) = self.session.positions.find(site.offset)?;
        let text = &source.text[at..];
        let forms = match (tokens_with(text, source.has_literals).next()?.class, site.form) {
            (Class::Quote, Form::Push(_) | Form::Pop(_)) => 3,
            (Class::Quote, Form::Datum) => 2,
            _ => 1,
        };
        let measure = || forms_length(text, forms, source.has_literals);
        Some((source, at..at + self.sites[step.address].1.get_or_init(measure)))
    }

    /// Before `step` is taken: the call that it makes, if any, lasts while there are this many
    /// frames. A tail call adds none.
    pub fn frames_within(&self, step: Step) -> usize {
        let (frames, sites) = (self.session.machine.frames.len(), self.session.machine.sites());
        let is_tail = !matches!(sites[step.address].form, Form::Thunk(_))
            && sites.get(step.address + 1).is_some_and(|it| it.form == Form::Return);
        frames + usize::from(!is_tail)
    }

    /// Whether the machine stands in code that is followed.
    pub fn is_in_sight(&self) -> bool {
        self.sites[self.session.machine.here.address()].0
    }

    fn is_stepping_over(&self) -> bool {
        !self.ended && self.cut.is_none() && !self.is_in_sight()
    }

    /// One step of the seed.
    fn advance(&mut self) -> Result {
        let (before, is_followed) = (self.session.machine.frames.len(), self.is_in_sight());
        self.ended = self.session.advance(1)?;
        let after = self.session.machine.frames.len();
        self.waiting.extend((after > before && is_followed).then_some(before));
        while self.waiting.pop_if(|frame| *frame >= after).is_some() {}
        (self.returned, self.lowest) = (after < before, self.lowest.min(after));
        self.unseen += u64::from(!is_followed);
        if self.unseen == UNSEEN_STEPS {
            self.cut = Some(cut_by_unseen_steps());
        }
        Ok(())
    }
}

/// The paths of the evaluator's files that define `eval` or `compute`.
fn evaluator_files(settings: &Settings) -> Vec<String> {
    let index = Index::new(&settings.sources, &[]);
    let files =
        ["eval", "compute"].iter().flat_map(|it| index.named(it)).map(|id| index.file_of(id));
    files.filter(|it| it.module() == EVALUATOR).map(|it| it.path.clone()).collect()
}
