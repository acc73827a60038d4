//! A course for someone's own seed: the contract's steps, the prelude's examples, the evaluator, and
//! the compiler's fixed point. Each stage says what was wrong with the first program that fails.

mod steps;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use rayon::prelude::*;

use crate::bootstrap::{SAMPLE, sha256};
use crate::compile::Order;
use crate::engine::{Bench, Ending, Engine, Outcome, Replay, Text, timer};
use crate::errors::{Error, Problem};
use crate::library::{EVALUATOR, Kind, Library};
use crate::link::{Seed, link, link_compiler};
use crate::settings::Settings;
use crate::testing::Example;

/// How long a run may take unless the user says: a small program, a linked one, and the compiler.
const PATIENCE: [Duration; 3] =
    [Duration::from_secs(120), Duration::from_secs(20 * 60), Duration::from_secs(4 * 3600)];

/// Why a stage does not hold.
pub enum Failure {
    Mismatch(Box<Mismatch>),
    /// Something that is not the seed's fault.
    Error(Error),
}

#[derive(Default)]
pub struct Mismatch {
    /// The program's path in the repository, if it has one.
    pub file: Option<String>,
    pub program: String,
    pub input: String,
    pub expected: String,
    pub found: String,
    /// Whether the seed only ran out of time.
    pub is_late: bool,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Error(error)
    }
}

type Finding = Result<String, Failure>;

pub struct Course {
    seed: Seed,
    library: Arc<Library>,
    timeout: Option<Duration>,
    /// How many programs of the present stage have passed.
    pub passed: AtomicUsize,
}

/// The stages, each as in its heading in the manual.
pub fn titles() -> Vec<String> {
    let later = ["The prelude", "The evaluator", "The fixed point"];
    let titles = steps::titles().chain(later.map(String::from));
    titles.enumerate().map(|(index, title)| format!("{}. {title}", index + 1)).collect()
}

impl Course {
    pub fn new(seed: Seed, library: Arc<Library>, timeout: Option<Duration>) -> Course {
        Course { seed, library, timeout, passed: AtomicUsize::new(0) }
    }

    /// Goes through the stage at this index of [`titles`], and says what it showed.
    pub fn take(&self, stage: usize) -> Finding {
        self.passed.store(0, Ordering::Relaxed);
        let mut remark = "";
        match stage.checked_sub(steps::titles().count()) {
            None => remark = self.step(stage)?,
            Some(0) => self.examples(false)?,
            Some(1) => self.examples(true).and_then(|()| self.linked(SAMPLE, "", 1))?,
            Some(_) => return self.fixed_point(),
        }
        Ok(format!("{} programs{remark}", self.passed.load(Ordering::Relaxed)))
    }

    /// The examples in the doc comments of the evaluator's public words, or of the prelude's.
    fn examples(&self, of_the_evaluator: bool) -> Result<(), Failure> {
        let modules = self.library.modules.iter();
        let modules = modules.filter(|module| (module.prefix == EVALUATOR) == of_the_evaluator);
        let entries = modules.flat_map(|it| &it.entries).filter(|it| it.kind != Kind::Internal);
        let examples = entries.flat_map(|it| &it.examples).filter_map(|it| Example::parse(it));
        let failure = examples.collect::<Vec<_>>().par_iter().find_map_first(|example| {
            let showing = if example.verb == "=>" { "  stack print" } else { "" };
            self.linked(&format!("{}{showing}", example.code), example.input, 0).err()
        });
        failure.map_or(Ok(()), Err)
    }

    /// Links a program for a level, and compares the seed with ours.
    fn linked(&self, program: &str, input: &str, level: u8) -> Result<(), Failure> {
        let (bench, text) = (self.bench(input, 1), Text::new("example", program));
        let file = link(&Settings { level, ..bench.settings.clone() }, text.job())?;
        let expected = bench.run(&Engine::Level(0), &text, true)?;
        let shown = format!("{program}\n; as `forsp link --level {level}` writes it");
        let case = Mismatch { program: shown, input: input.into(), ..Mismatch::default() };
        self.judge(case, &expected, &bench.run_on(&self.seed, &file, true)?, false)
    }

    fn fixed_point(&self) -> Finding {
        let ours = Order::of_the_compiler(&self.library)?.translate(&mut timer(PATIENCE[1]))?;
        let found = self.bench("", 2).run_on(&self.seed, &link_compiler(&self.library)?, true)?;
        let theirs = found.text();
        let same = ours.split_inclusive('\n').zip(theirs.split_inclusive('\n'));
        let same = same.take_while(|(a, b)| a == b).count();
        let first_difference =
            |text: &str| String::from_iter(text.split_inclusive('\n').skip(same).take(3));
        let ending = Ending::Status(0, String::new());
        let expected = Outcome::new(first_difference(&ours), ending);
        let found = Outcome { output: first_difference(&theirs).into(), ..found };
        let shown =
            format!("; what `forsp link --compiler` writes; its output from line {} on", same + 1);
        self.judge(Mismatch { program: shown, ..Mismatch::default() }, &expected, &found, false)?;
        Ok(format!("the same {} bytes of C: sha256 {}", ours.len(), sha256(&ours)))
    }

    fn bench(&self, input: &str, size: usize) -> Bench {
        let settings = Settings { library: self.library.clone(), ..Settings::default() };
        let patience = self.timeout.unwrap_or(PATIENCE[size]);
        Bench { stdin: Replay::text(input), ..Bench::without_input(settings, patience) }
    }

    /// Counts a run that is as expected. For any other, it completes `case`, which says what was run.
    fn judge(
        &self,
        case: Mismatch,
        expected: &Outcome,
        found: &Outcome,
        is_wrong: bool,
    ) -> Result<(), Failure> {
        let is_wrong = is_wrong || found.contradicts(expected);
        if !is_wrong && !matches!(found.ending, Ending::Stopped(_)) {
            self.passed.fetch_add(1, Ordering::Relaxed);
            return Ok(());
        }
        Err(Failure::Mismatch(Box::new(Mismatch {
            expected: expected.to_string(),
            found: found.to_string(),
            is_late: !is_wrong && matches!(found.ending, Ending::Stopped(Problem::Time(_))),
            ..case
        })))
    }
}
