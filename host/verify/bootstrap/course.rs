//! A course for someone's own seed: the contract's steps, the prelude's examples, the evaluator, and
//! the compiler's fixed point. Each stage says what was wrong with the first program that fails.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{sync::Arc, time::Duration};

use itertools::Itertools;
use rayon::prelude::*;

use super::{SAMPLE, common_lines, compiler_in_c, steps};
use crate::read::{EVALUATOR, File, Kind, PRELUDE, Settings, Sources};
use crate::system::{Error, Problem, Result, printable};
use crate::targets::{Seed, link, run_linker, sha256};
use crate::verify::{Ending, Engine, Example, Outcome, Runner, SUCCESS, Script};

/// How long a run may take unless the user says: a small program, a linked one, and the compiler.
const PATIENCE: [u64; 3] = [120, 20 * 60, 4 * 3600];

const MAYBE_SLOW: &str = "It may only be slow: give it longer with --timeout.\n";

/// The most lines that are shown of one part of a mismatch.
const LINES: usize = 30;

pub struct Course {
    pub seed: Seed,
    pub sources: Arc<Sources>,
    pub timeout: Option<Duration>,
    /// How many programs of the present stage have passed.
    pub passed: AtomicUsize,
}

/// What was run.
#[derive(Clone)]
pub struct Case {
    /// The program's path in the repository, or nothing.
    pub path: String,
    pub program: String,
    pub input: String,
}

impl Course {
    /// The stages, each as in its heading in the manual.
    pub fn titles() -> Vec<String> {
        let later = ["The prelude", "The evaluator", "The fixed point"].map(String::from);
        let titles = (1..).zip(steps::titles().chain(later));
        titles.map(|(at, title)| format!("{at}. {title}")).collect()
    }

    /// Goes through the stage at this index of the titles, and says what it showed.
    pub fn take(&self, stage: usize) -> Result<String> {
        self.passed.store(0, Ordering::Relaxed);
        let mut remark = "";
        match stage.checked_sub(steps::titles().count()) {
            None => remark = self.step(stage)?,
            Some(0) => self.examples(PRELUDE)?,
            Some(1) => self.examples(EVALUATOR).and_then(|()| self.linked(SAMPLE, "", 1))?,
            Some(_) => return self.fixed_point(),
        }
        Ok(format!("{} programs{remark}", self.passed.load(Ordering::Relaxed)))
    }

    /// The examples in the doc comments of a folder's public words.
    fn examples(&self, folder: &str) -> Result {
        let entries = self.sources.under(folder).flat_map(File::entries);
        let entries = Vec::from_iter(entries.filter(|it| it.kind != Kind::Internal));
        let examples =
            entries.par_iter().flat_map(|it| &it.examples).flat_map(|it| Example::parse(it));
        let failure = examples.find_map_first(|Example { code, input, verb, .. }| {
            let showing = if verb == "=>" { "  stack print" } else { "" };
            self.linked(&format!("{code}{showing}"), input, 0).err()
        });
        failure.map_or(Ok(()), Err)
    }

    /// Links a program for a level, and compares the seed with ours.
    fn linked(&self, program: &str, input: &str, level: u8) -> Result {
        let (runner, script) = (self.runner(input, 1), Script::new("example", program));
        let file = link(&Settings { level, ..runner.settings.clone() }, script.job(), |_| {})?;
        let program = format!("{program}\n; as `forsp link --level {level}` writes it");
        let case = Case { path: String::new(), program, input: input.into() };
        let expected = runner.run(&Engine::Level(0), &script)?;
        self.judge(&case, expected, runner.run_on(&self.seed, &file)?)
    }

    fn fixed_point(&self) -> Result<String> {
        let ours = compiler_in_c(&self.sources, Duration::from_secs(PATIENCE[1]))?;
        let mut found =
            self.runner("", 2).run_on(&self.seed, &run_linker(&self.sources, "compiler")?)?;
        let same = common_lines(&ours, &found.printed());
        let difference = |c: &str| String::from_iter(c.split_inclusive('\n').skip(same).take(3));
        found.output = difference(&found.printed()).into();
        let program =
            format!("; what `forsp link --compiler` writes; its output from line {} on", same + 1);
        let case = Case { path: String::new(), program, input: String::new() };
        self.judge(&case, Outcome::new(difference(&ours), SUCCESS), found)?;
        Ok(format!("the same {} bytes of C: sha256 {}", ours.len(), sha256(&ours)))
    }

    pub(super) fn runner(&self, input: &str, size: usize) -> Runner {
        let patience = self.timeout.unwrap_or(Duration::from_secs(PATIENCE[size]));
        Runner::new(Settings::of(&self.sources), patience, input)
    }

    /// Counts a run that is as expected, and fails for any other.
    pub(super) fn judge(&self, case: &Case, expected: Outcome, found: Outcome) -> Result {
        let is_wrong = found.contradicts(&expected);
        let is_late = !is_wrong && matches!(found.ending, Ending::Stopped(Problem::Time(_)));
        if is_wrong || found.is_stopped() {
            let advice = if is_late { MAYBE_SLOW } else { "" };
            return Err(case.mismatch(&expected.to_string(), &found.to_string(), advice));
        }
        self.passed.fetch_add(1, Ordering::Relaxed);
        Ok(())
    }
}

impl Case {
    pub fn mismatch(&self, expected: &str, found: &str, advice: &str) -> Error {
        let heading = ["The program", &self.path].iter().filter(|it| !it.is_empty()).join(", ");
        let labels = [&heading, "Its input", "Expected", "Your seed gave"];
        let parts = labels.into_iter().zip([&*self.program, &self.input, expected, found]);
        let parts = parts.filter(|it| !it.1.is_empty()).map(|(label, part)| {
            let cut = part.lines().nth(LINES).map(|_| "…");
            let line =
                |it: &str| format!("    {}\n", printable(&String::from_iter(it.chars().take(200))));
            let lines = part.split_terminator('\n').take(LINES).chain(cut).map(line);
            format!("\n{label}:\n{}", String::from_iter(lines))
        });
        Problem::Mismatch(String::from_iter(parts) + "\n" + advice).into()
    }
}
