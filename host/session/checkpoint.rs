//! A way back to the stack and bindings of an earlier moment.
//!
//! Nothing in the heap ever changes, so keeping the roots is enough. Above level 0 the program's
//! stack and bindings are values on the seed's stack, so the same serves there.

use super::Session;
use crate::errors::Error;

impl Session {
    /// Runs `action` with a fresh allowance of steps, and undoes its work if it fails.
    pub fn attempt(
        &mut self,
        action: impl FnOnce(&mut Session) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.steps_left = self.settings.max_steps.unwrap_or(u64::MAX);
        self.machine.kept = [&self.machine.stack[..], &[self.machine.here.env]].concat();
        let ending = action(self);
        let machine = &mut self.machine;
        let mut kept = std::mem::take(&mut machine.kept);
        if ending.is_err() {
            machine.here.env = kept.pop().unwrap_or_default();
            (machine.stack, machine.frames) = (kept, Vec::new());
            // The reader does not collect, and would find no room after a run that used it all.
            machine.collect(true);
        }
        ending
    }
}
