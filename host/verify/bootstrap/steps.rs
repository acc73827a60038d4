//! The contract's steps. Each is a folder of `course/`, whose files say in comments what they must do.
//! The ending of a file's name may ask for more, as `docs/own-seed.md` describes.

use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::system::Result;
use crate::targets::Seed;
use crate::verify::{Case, Course, Ending, Expectations, Outcome};

static STEPS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/course");

/// The folder `4-some-words` is the step "Some words".
pub fn titles() -> impl Iterator<Item = String> {
    STEPS.dirs().map(|folder| {
        let words = folder.path().to_string_lossy()[2..].replace('-', " ");
        words[..1].to_uppercase() + &words[1..]
    })
}

/// A program of a step, with its path in the repository.
type Trial = (String, &'static str);

impl Course {
    /// Runs the programs of a step in order, and says what it had to leave out.
    pub(super) fn step(&self, index: usize) -> Result<&'static str> {
        let files = STEPS.dirs().nth(index).into_iter().flat_map(Dir::files);
        let trials = files.filter_map(|it| {
            Some((format!("course/{}", it.path().display()), it.contents_utf8()?))
        });
        let (mut trials, mut remark) = (trials.filter(|it| it.0.ends_with(".fp")), "");
        while let Some(trial) = trials.next() {
            let mut partner = |ending| trial.0.ends_with(ending).then(|| trials.next()).flatten();
            if let Some(next) = partner("-baseline.fp") {
                remark = self.constant_space(&trial, &next)?;
            } else if let Some(next) = partner("-spellings.fp") {
                self.unreadable(&trial, &next)?;
            } else {
                self.trial(&self.seed, &trial)?;
            }
        }
        Ok(remark)
    }

    /// Holds a run to the program's expectations, and gives what it wrote to standard error.
    fn trial(&self, seed: &Seed, trial @ (path, program): &Trial) -> Result<String> {
        let Expectations { input, mut output, message, status, .. } =
            Expectations::of(program).unwrap_or_default();
        if path.ends_with("-no-newline.fp") {
            output.pop();
        }
        let found = self.runner(&input, 0).run_on(seed, program)?;
        let said = if let Ending::InOwnWords(_, said) = &found.ending { Some(said) } else { None };
        let is_mute = said.zip(message.as_ref());
        let is_mute = is_mute.is_some_and(|(said, part)| said.is_empty() || !said.contains(part));
        let complaint = match message.as_deref() {
            None => String::new(),
            Some("") => "any message on standard error".into(),
            Some(part) => format!("a message with `{part}` in it on standard error"),
        };
        let expected = Outcome::new(output, Ending::Status(status, complaint));
        self.judge(&case(trial, &input), &expected, &found, is_mute)?;
        Ok(said.cloned().unwrap_or_default())
    }

    /// Where calls wait on the heap, a seed without tail calls still ends. Only its size tells. Both
    /// programs make as much garbage, so a seed needs no collector to pass.
    fn constant_space(&self, baseline: &Trial, trial: &Trial) -> Result<&'static str> {
        // The seed is started through `report_peak`.
        let (mut seed, forsp) = (self.seed.clone(), std::env::current_exe().ok());
        let forsp = forsp.as_deref().and_then(Path::to_str);
        seed.words.splice(
            ..0,
            forsp.into_iter().flat_map(|it| [it, "bootstrap", "--peak-of"]).map(String::from),
        );
        let peak = |it| {
            self.trial(&seed, it).map(|said| forsp.and(said.lines().last())?.parse::<u64>().ok())
        };
        let (Some(before), Some(after)) = (peak(baseline)?, peak(trial)?) else {
            return Ok("; skipped the check of memory, which this system does not report");
        };
        if after <= before + before / 2 + (8 << 20) {
            return Ok("");
        }
        let expected = format!("about {} MB of memory, as for {}", before >> 20, baseline.0);
        Err(case(trial, "").mismatch(&expected, &format!("{} MB", after >> 20), ""))
    }

    /// What the seed prints for its hidden atoms must not read back as them. It is free to print
    /// nothing, or something that is no form, so only the answer `t` counts against it.
    fn unreadable(&self, spellings: &Trial, trial: &Trial) -> Result {
        let run = |it: &Trial, input: &str| self.runner(input, 0).run_on(&self.seed, it.1);
        for line in run(spellings, "")?.printed().split_inclusive('\n').take(2) {
            let found = run(trial, line)?;
            if found.printed().lines().any(|answer| answer == "t") {
                return Err(case(trial, line).mismatch("no `t`", &found.to_string(), ""));
            }
        }
        self.trial(&self.seed, trial).map(drop)
    }
}

fn case<'a>((path, program): &'a Trial, input: &'a str) -> Case<'a> {
    Case { path: Some(path), program, input }
}
