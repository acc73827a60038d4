//! From the ten primitives to the level asked for.

use forsp_seed::Value;

use super::{Session, Watch};
use crate::errors::{Error, Problem};
use crate::library::Kind;
use crate::text::read_all;

impl Session {
    /// Runs the library, then stacks the evaluators.
    pub fn boot(&mut self, watch: &mut Watch<'_>) -> Result<(), Error> {
        let (level, prelude) = (self.settings.level, self.settings.prelude);
        if prelude || level > 0 {
            self.load_library(watch)?;
        }
        for below in 1..=level {
            let env = match (below == level, prelude) {
                (false, _) => "library-env",
                (true, true) => "base-env",
                (true, false) => "seed-env",
            };
            let heap = &mut self.machine.heap;
            let forms = [heap.atom(env), heap.atom("quote"), Value::NIL];
            let code = heap.list_at(&forms.map(|form| (form, 0)));
            self.start(code);
            self.finish(watch)?;
            self.built = below;
        }
        self.machine.library_end = self.machine.sites().len();
        self.steps_left = self.settings.max_steps.unwrap_or(u64::MAX);
        Ok(())
    }

    /// Runs each module where it sees the documented words of those before it, and nothing else.
    fn load_library(&mut self, watch: &mut Watch<'_>) -> Result<(), Error> {
        let library = self.settings.library.clone();
        // The words so far. Their values are in `kept`, in the same order.
        let mut words = Vec::new();
        for module in &library.modules {
            let heap = &mut self.machine.heap;
            let code = read_all(library.code(&module.prefix), heap, &mut self.sources)?;
            let wants_token = ["quote", "token", "pop"].map(|word| heap.atom(word));
            if heap.items(code).take(3).eq(wants_token) {
                self.machine.stack.push(self.world.token);
            }
            self.start(code);
            self.finish(watch)?;
            for entry in module.entries.iter().filter(|entry| entry.kind != Kind::Special) {
                let name = self.machine.heap.atom(&entry.name);
                let value = self.machine.heap.lookup(self.machine.here.env, name);
                self.machine
                    .kept
                    .push(value.ok_or_else(|| Problem::Undefined(entry.name.clone()))?);
                words.push((name, entry.kind));
            }
            self.machine.stack.clear();
            self.expose(&words, |_| true);
        }
        let handler = self.machine.heap.atom("unbound-word");
        let handler = self.machine.heap.lookup(self.machine.here.env, handler);
        self.machine.handler = handler.unwrap_or(Value::NIL);
        if self.settings.level == 0 {
            self.expose(&words, |kind| kind == Kind::Public);
        }
        self.machine.kept.clear();
        Ok(())
    }

    /// Makes some of `words` the whole environment. The oldest, which are the most used, come first.
    fn expose(&mut self, words: &[(Value, Kind)], wanted: impl Fn(Kind) -> bool) {
        let bindings = words.iter().zip(&self.machine.kept).filter(|((_, kind), _)| wanted(*kind));
        self.machine.here.env = bindings.rfold(Value::NIL, |env, (&(name, _), &value)| {
            self.machine.heap.bind(env, name, value)
        });
    }
}
