//! The contract's steps. Each is a folder of `course/`, whose files say with marks what they must do.
//! The ending of a file's name may ask for more, as `docs/own-seed.md` describes.

use include_dir::{Dir, File, include_dir};

use super::{Course, Failure, Mismatch};
use crate::engine::{Ending, Outcome};
use crate::link::Seed;
use crate::testing::Marks;

static STEPS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/course");

/// The folder `4-some-words` is the step "Some words".
pub fn titles() -> impl Iterator<Item = String> {
    STEPS.dirs().map(|folder| {
        let words = folder.path().to_string_lossy()[2..].replace('-', " ");
        words[..1].to_uppercase() + &words[1..]
    })
}

struct Trial {
    path: String,
    program: &'static str,
    marks: Marks,
}

impl Trial {
    fn of(file: &'static File<'static>) -> Option<Trial> {
        let (path, program) = (format!("course/{}", file.path().display()), file.contents_utf8()?);
        let mut marks = Marks::of(program).unwrap_or_default();
        if path.ends_with("-no-newline.fp") {
            marks.output.pop();
        }
        path.ends_with(".fp").then_some(Trial { path, program, marks })
    }

    /// A mismatch that so far says only what was run.
    fn case(&self, input: &str) -> Mismatch {
        let (file, program) = (Some(self.path.clone()), self.program.into());
        Mismatch { file, program, input: input.into(), ..Mismatch::default() }
    }

    fn failure(&self, input: &str, expected: String, found: String) -> Failure {
        Failure::Mismatch(Box::new(Mismatch { expected, found, ..self.case(input) }))
    }
}

impl Course {
    /// Runs the programs of a step in order, and says what it had to leave out.
    pub(super) fn step(&self, index: usize) -> Result<&'static str, Failure> {
        let files = STEPS.dirs().nth(index).into_iter().flat_map(Dir::files);
        let (mut trials, mut remark) = (files.filter_map(Trial::of), "");
        while let Some(trial) = trials.next() {
            if trial.path.ends_with("-baseline.fp")
                && let Some(next) = trials.next()
            {
                remark = self.constant_space(&trial, &next)?;
            } else if trial.path.ends_with("-spellings.fp")
                && let Some(next) = trials.next()
            {
                self.unreadable(&trial, &next)?;
            } else {
                self.trial(&self.seed, &trial)?;
            }
        }
        Ok(remark)
    }

    /// Holds a run to the program's marks, and gives what it wrote to standard error.
    fn trial(&self, seed: &Seed, trial: &Trial) -> Result<String, Failure> {
        let Marks { input, output, message, status, .. } = &trial.marks;
        let found = self.bench(input, 0).run_on(seed, trial.program, true)?;
        let said = if let Ending::InOwnWords(_, said) = &found.ending { Some(said) } else { None };
        let is_mute = said.zip(message.as_ref());
        let is_mute = is_mute.is_some_and(|(said, part)| said.is_empty() || !said.contains(part));
        let complaint = match message.as_deref() {
            None => String::new(),
            Some("") => "any message on standard error".into(),
            Some(part) => format!("a message with `{part}` in it on standard error"),
        };
        let expected = Outcome::new(output.clone(), Ending::Status(*status, complaint));
        self.judge(trial.case(input), &expected, &found, is_mute)?;
        Ok(said.cloned().unwrap_or_default())
    }

    /// Where calls wait on the heap, a seed without tail calls still ends. Only its size tells. Both
    /// programs make as much garbage, so a seed needs no collector to pass.
    fn constant_space(&self, baseline: &Trial, trial: &Trial) -> Result<&'static str, Failure> {
        let measured = self.measured_seed();
        let peak = |trial| -> Result<Option<u64>, Failure> {
            let said = self.trial(measured.as_ref().unwrap_or(&self.seed), trial)?;
            Ok(measured.as_ref().and(said.lines().last()).and_then(|line| line.parse().ok()))
        };
        let (Some(before), Some(after)) = (peak(baseline)?, peak(trial)?) else {
            return Ok("; skipped the check of memory, which this system does not report");
        };
        if after <= before + before / 2 + (8 << 20) {
            return Ok("");
        }
        let expected = format!("about {} MB of memory, as for {}", before >> 20, baseline.path);
        Err(trial.failure("", expected, format!("{} MB", after >> 20)))
    }

    /// The seed, started through [`crate::process::report_peak`].
    fn measured_seed(&self) -> Option<Seed> {
        let forsp = std::env::current_exe().ok()?;
        let forsp = shlex::try_quote(forsp.to_str()?).ok()?;
        format!("{forsp} bootstrap --peak-of {}", self.seed).parse().ok()
    }

    /// What the seed prints for its hidden atoms must not read back as them. It is free to print
    /// nothing, or something that is no form, so only the answer `t` counts against it.
    fn unreadable(&self, spellings: &Trial, trial: &Trial) -> Result<(), Failure> {
        let run =
            |it: &Trial, input: &str| self.bench(input, 0).run_on(&self.seed, it.program, true);
        for line in run(spellings, "")?.text().split_inclusive('\n').take(2) {
            let found = run(trial, line)?;
            if found.text().lines().any(|answer| answer == "t") {
                return Err(trial.failure(line, "no `t`".into(), found.to_string()));
            }
        }
        self.trial(&self.seed, trial).map(drop)
    }
}
