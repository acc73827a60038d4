//! What the folders lack that an earlier release's `forsp extract` wrote, and what serves in its place.
//! They must go on working with `--sources`, as far as that release could. The compiler's plan asks
//! here whether it must do without interpreters.

use std::sync::Arc;

use itertools::Itertools;

use crate::read::{EVALUATOR, File, Sources};
use crate::system::Result;

/// The second release is the first whose compiler can make an interpreter that reads its program.
pub const INTERPRETER_START: &str = "3-compiler/runtime/12-start.c";
/// No release so far has these.
pub const MACHINE: &str = "2-libraries/machine.fp";
pub const PLAYGROUND: &str = "5-self/6-playground.fp";

impl Sources {
    pub fn has(&self, path: &str) -> bool {
        self.file(path).is_some()
    }

    /// The file at `path`, without which the sources cannot do `what`.
    pub fn require(&self, path: &str, what: &str) -> Result<&File> {
        let refusal = usage!("these sources {what}, since they have no `{path}`");
        self.file(path).ok_or(refusal.hint("`forsp extract` writes newer ones"))
    }

    /// These sources if they have `path`, or else ours. So our linker and our playground serve a
    /// folder from before they were Forsp.
    pub fn or_ours(self: &Arc<Sources>, path: &str) -> Arc<Sources> {
        if self.has(path) { self.clone() } else { Sources::embedded() }
    }

    /// Whether `compute` runs the top level too. The first release has a second loop for that, which
    /// a trace of `compute` would not see.
    pub fn has_one_loop(&self) -> bool {
        self.entries().any(|it| it.name == "load-modules")
    }

    /// A file of the evaluator that the user has changed. Sources that lack one of our files are
    /// older than ours, and differ by nobody's choice.
    pub fn changed_evaluator(&self) -> Option<&File> {
        let ours = Sources::embedded();
        let is_changed = |it: &&File| ours.file(&it.path).is_some_and(|ours| ours.text != it.text);
        let changed = self.under(EVALUATOR).find(is_changed);
        changed.filter(|_| ours.files.iter().all(|it| self.has(&it.path)))
    }
}

/// The first release's runtime takes all that a program reads first as one input.
pub fn as_one_input(inputs: &[String]) -> Vec<String> {
    vec![inputs.iter().filter(|it| !it.is_empty()).join("\n")]
}
