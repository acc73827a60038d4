//! Runs a session a step at a time, and stops only in the code that is being followed.
//!
//! That is the program's code at level 0. Above it the seed sees nothing but the evaluator, so it
//! is the files that define `eval` and `compute`. The rest of the library is stepped over.

use std::cell::OnceCell;
use std::ops::Range;

use forsp_seed::Form;

use crate::errors::Error;
use crate::library::{EVALUATOR, GUESTS, LIBRARIES};
use crate::outline::Index;
use crate::session::Session;
use crate::settings::Watch;
use crate::text::Source;
use crate::text::tokens::{Class, forms_length, tokens_with};

/// The most steps of the seed that one trace steps over.
const UNSEEN_STEPS: u64 = 200_000_000;

/// A form of the followed code.
#[derive(Clone, Copy)]
pub struct Step {
    /// How many followed bodies wait for a call to end.
    pub depth: usize,
    pub address: usize,
}

pub struct Tracer<'a> {
    pub session: &'a mut Session,
    /// Why the trace ended before the program did.
    pub cut: Option<String>,
    /// The fewest frames that the machine has had since the last followed step was taken.
    pub fewest_frames: usize,
    watch: &'a mut Watch<'a>,
    /// For each address, whether it is followed.
    followed: Vec<bool>,
    /// For each address, the length of its text. A long list is slow to measure.
    lengths: Vec<OnceCell<usize>>,
    /// The positions of the followed frames among all the machine's frames.
    waiting: Vec<usize>,
    /// Whether the seed's last step ended a body.
    returned: bool,
    ended: bool,
    limit: u64,
    steps: u64,
    unseen_steps: u64,
}

impl<'a> Tracer<'a> {
    /// Follows the code that `session` is about to run, and at level 0 with `enter` the whole library too.
    pub fn new(
        session: &'a mut Session,
        enter: bool,
        limit: u64,
        watch: &'a mut Watch<'a>,
    ) -> Self {
        let files = if session.settings.level > 0 { evaluator_files(session) } else { Vec::new() };
        let followed = session.machine.sites().iter().enumerate().map(|(address, site)| {
            session.sources.find(site.offset).is_some_and(|(source, _)| match &source.name {
                name if session.settings.level > 0 => files.contains(name),
                _ if enter => true,
                name if name.starts_with(LIBRARIES) => false,
                name => session.scene().is_own(address) || name.starts_with(GUESTS),
            })
        });
        Tracer {
            followed: followed.collect(),
            lengths: vec![OnceCell::new(); session.machine.sites().len()],
            session,
            cut: None,
            fewest_frames: 0,
            watch,
            waiting: Vec::new(),
            returned: false,
            ended: false,
            limit,
            steps: 0,
            unseen_steps: 0,
        }
    }

    /// Runs up to the next followed step, unless the trace ends first.
    pub fn seek(&mut self) -> Result<Option<Step>, Error> {
        self.ended = self.ended || self.session.advance(0)?;
        while self.is_stepping_over() {
            self.advance()?;
        }
        if !self.ended && self.steps == self.limit {
            self.cut = Some(format!("The trace is cut after {} steps (--limit).", self.limit));
        }
        let step = Step { depth: self.waiting.len(), address: self.session.machine.here.address() };
        Ok((!self.ended && self.cut.is_none()).then_some(step))
    }

    /// Takes the step that `seek` gave. A word that is stepped over runs until it returns, or calls
    /// followed code.
    pub fn take(&mut self) -> Result<(), Error> {
        let frames = self.session.machine.frames.len();
        (self.steps, self.fewest_frames) = (self.steps + 1, usize::MAX);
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
        self.followed[step.address].then_some(step)
    }

    /// The source that holds `step`, and where the step is written there.
    pub fn written(&self, step: Step) -> Option<(&Source, Range<usize>)> {
        let site = self.session.machine.sites()[step.address];
        let (source, at) = self.session.sources.find(site.offset)?;
        let text = &source.text[at..];
        let forms = match (tokens_with(text, source.has_literals).next()?.class, site.form) {
            (Class::Quote, Form::Push(_) | Form::Pop(_)) => 3,
            (Class::Quote, Form::Datum) => 2,
            _ => 1,
        };
        let length = self.lengths[step.address]
            .get_or_init(|| forms_length(text, forms, source.has_literals));
        Some((source, at..at + length))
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
        self.followed[self.session.machine.here.address()]
    }

    fn is_stepping_over(&self) -> bool {
        !self.ended && self.cut.is_none() && !self.is_in_sight()
    }

    /// One step of the seed.
    fn advance(&mut self) -> Result<(), Error> {
        let (before, is_followed) = (self.session.machine.frames.len(), self.is_in_sight());
        (self.watch)()?;
        self.ended = self.session.advance(1)?;
        let after = self.session.machine.frames.len();
        self.waiting.extend((after > before && is_followed).then_some(before));
        while self.waiting.pop_if(|frame| *frame >= after).is_some() {}
        (self.returned, self.fewest_frames) = (after < before, self.fewest_frames.min(after));
        self.unseen_steps += u64::from(!is_followed);
        if self.unseen_steps == UNSEEN_STEPS {
            self.cut = Some(format!("The trace is cut after stepping over {UNSEEN_STEPS} steps."));
        }
        Ok(())
    }
}

/// The paths of the evaluator's files that define `eval` or `compute`.
fn evaluator_files(session: &Session) -> Vec<String> {
    let index = Index::new(&session.settings.library);
    let ids = [index.named("eval"), index.named("compute")].concat();
    let paths = ids.iter().map(|&id| &index.library.files[index.definitions[id].file].path);
    paths.filter(|path| path.starts_with(EVALUATOR)).cloned().collect()
}
