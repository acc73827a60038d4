//! From the ten primitives to the level asked for.

use forsp_seed::{Machine, Value};

use super::Session;
use crate::errors::{Error, Problem};
use crate::job::{Assembly, LOWER_OPENING, Piece};
use crate::library::Kind;
use crate::settings::Watch;
use crate::text::{read_all, takes_token};

/// The most steps that loading a module may take. Ours take a few hundred.
const MODULE_STEPS: u64 = 100_000_000;

impl Session {
    /// Runs each module where it sees the documented words of those before it, and nothing else.
    pub(super) fn load_library(&mut self) -> Result<(), Error> {
        let library = self.settings.library.clone();
        let wanted = self.settings.prelude || self.settings.level > 0;
        for module in library.modules.iter().filter(|_| wanted) {
            let heap = &mut self.machine.heap;
            let code = read_all(library.code(&module.prefix), heap, &mut self.sources)?;
            if takes_token(heap, code) {
                self.machine.stack.push(self.world.token);
            }
            let first = self.machine.sites().len();
            self.start(code);
            if module.name == "arithmetic" {
                _ = self.meter.arithmetic.set(first..self.machine.sites().len());
            }
            if !self.advance(MODULE_STEPS)? {
                return Err(self
                    .scene()
                    .locate(Problem::EndlessModule(module.prefix.clone()).into()));
            }
            for entry in module.entries.iter().filter(|entry| entry.kind != Kind::Special) {
                let name = self.machine.heap.atom(&entry.name);
                let value = self.machine.heap.lookup(self.machine.here.env, name);
                let value = value.ok_or_else(|| Problem::Undefined(entry.name.clone()))?;
                self.machine.kept.push(value);
                self.words.push((name, entry.kind));
            }
            self.machine.stack.clear();
            self.expose(true);
            let handler = self.machine.heap.atom("unbound-word");
            let handler = self.machine.heap.lookup(self.machine.here.env, handler);
            self.machine.handler = handler.unwrap_or(Value::NIL);
        }
        Ok(())
    }

    /// Stacks the evaluators, and makes the first code of the session the thing to run.
    pub fn begin(&mut self, first: Assembly, watch: &mut Watch<'_>) -> Result<(), Error> {
        let (level, prelude) = (self.settings.level, self.settings.prelude);
        if level == 0 && prelude {
            let parts = self.machine.heap.atom("evaluator-parts");
            let parts = self.machine.heap.lookup(self.machine.here.env, parts);
            self.machine.stack.extend(parts.filter(|_| first.lends));
            self.expose(first.internal);
        }
        self.machine.kept = vec![first.code];
        for next in 1..=level {
            self.run_words(
                if next < level { LOWER_OPENING } else { first.opening(prelude) },
                watch,
            )?;
            self.built = next;
        }
        self.machine.library_end = self.machine.sites().len();
        self.steps_left = self.settings.max_steps.unwrap_or(u64::MAX);
        let code = self.machine.kept.pop().unwrap_or_default();
        self.start(code);
        self.is_guest = first.internal;
        if first.internal {
            self.machine.library_end = self.machine.sites().len();
        }
        Ok(())
    }

    /// Runs what [`Piece::words`] makes of these.
    pub(super) fn run_words(&mut self, words: &str, watch: &mut Watch<'_>) -> Result<(), Error> {
        let mut piece = Piece::default();
        piece.words(&mut self.machine.heap, words);
        let code = piece.code(&mut self.machine.heap);
        self.start(code);
        self.finish(watch)
    }

    /// Makes the documented words, whose values are in `kept`, the whole environment. The oldest,
    /// which are the most used, come first.
    fn expose(&mut self, internal: bool) {
        let Machine { heap, kept, here, .. } = &mut self.machine;
        let words = self.words.iter().zip(kept).filter(|(it, _)| internal || it.1 == Kind::Public);
        here.env = words.rfold(Value::NIL, |env, (it, value)| heap.bind(env, it.0, *value));
    }
}
