//! From the ten primitives to the level asked for.

use forsp_seed::{Machine, Value};

use crate::read::{Assembly, Kind, takes_token};
use crate::run::{Session, tower};
use crate::system::{Problem, Result};

/// The most steps that loading a module may take. Ours take a few hundred.
const MODULE_STEPS: u64 = 100_000_000;

impl Session {
    /// Runs each module where it sees the documented words of those before it, and nothing else.
    pub fn boot(&mut self) -> Result {
        let sources = self.settings.sources.clone();
        let wanted = self.settings.prelude || self.settings.level > 0;
        for module in sources.boot().iter().filter(|_| wanted) {
            let (code, first) = (self.module(&module.prefix)?, self.machine.sites().len());
            if takes_token(&self.machine.heap, code) {
                self.machine.stack.push(self.world.token);
            }
            self.start(code);
            if module.entries.iter().any(|it| it.name == "+") {
                self.meter.arithmetic = first..self.machine.sites().len();
            }
            if !self.advance(MODULE_STEPS)? {
                let error = failed!("loading the module `{}` does not end", module.prefix);
                return Err(self.locate(error));
            }
            for entry in module.entries.iter().filter(|entry| entry.kind != Kind::Special) {
                let undefined = || Problem::Undefined(entry.name.clone());
                let value = self.lookup(&entry.name).ok_or_else(undefined)?;
                self.machine.kept.push(value);
                self.levels.words.push((self.machine.heap.atom(&entry.name), entry.kind));
            }
            self.machine.stack.clear();
            self.expose(true);
            self.machine.handler = self.lookup("unbound-word").unwrap_or(Value::NIL);
        }
        Ok(())
    }

    /// Stacks the evaluators, and makes the first code of the session the thing to run.
    pub fn begin(&mut self, first: Assembly) -> Result {
        let (level, prelude) = (self.settings.level, self.settings.prelude);
        if level == 0 && prelude {
            let parts = self.lookup("evaluator-parts");
            self.machine.stack.extend(parts.filter(|_| first.lends));
            self.expose(first.internal);
        }
        self.machine.kept = vec![first.code];
        for opening in tower::openings(&first, level, prelude) {
            self.run_words(opening)?;
            self.levels.built += 1;
        }
        self.machine.library_end = self.machine.sites().len();
        self.steps_left = self.settings.max_steps.unwrap_or(u64::MAX);
        let code = self.machine.kept.pop().unwrap_or_default();
        self.start(code);
        self.levels.is_guest = first.internal;
        if first.internal {
            self.machine.library_end = self.machine.sites().len();
        }
        Ok(())
    }

    fn lookup(&mut self, name: &str) -> Option<Value> {
        let name = self.machine.heap.atom(name);
        self.machine.heap.lookup(self.machine.here.env, name)
    }

    /// Makes the documented words, whose values are in `kept`, the whole environment. The oldest,
    /// which are the most used, come first.
    fn expose(&mut self, internal: bool) {
        let Machine { heap, kept, here, .. } = &mut self.machine;
        let words =
            self.levels.words.iter().zip(kept).filter(|it| internal || it.0.1 == Kind::Public);
        here.env = words.rfold(Value::NIL, |env, (it, value)| heap.bind(env, it.0, *value));
    }
}
