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

impl Course {
    /// Runs the programs of a step in order, and says what it had to leave out.
    pub(super) fn step(&self, index: usize) -> Result<&'static str> {
        let files = STEPS.dirs().nth(index).into_iter().flat_map(Dir::files);
        let mut cases = files.filter_map(|file| {
            let (path, program) =
                (format!("course/{}", file.path().display()), file.contents_utf8()?);
            let input = Expectations::of(program).unwrap_or_default().input;
            path.ends_with(".fp").then(|| Case { path, program: program.into(), input })
        });
        let mut remark = "";
        while let Some(case) = cases.next() {
            let mut partner = |ending| case.path.ends_with(ending).then(|| cases.next()).flatten();
            if let Some(next) = partner("-baseline.fp") {
                remark = self.constant_space(&case, &next)?;
            } else if let Some(next) = partner("-spellings.fp") {
                self.unreadable(&case, &next)?;
            } else {
                self.trial(&self.seed, &case)?;
            }
        }
        Ok(remark)
    }

    /// Holds a run to the program's expectations, and gives what it wrote to standard error.
    fn trial(&self, seed: &Seed, case: &Case) -> Result<String> {
        let mut wanted = Expectations::of(&case.program).unwrap_or_default();
        case.path.ends_with("-no-newline.fp").then(|| wanted.output.pop());
        let found = self.runner(&case.input, 0).run_on(seed, &case.program)?;
        let complaint = match wanted.message.as_deref() {
            None => String::new(),
            Some("") => "any message on standard error".into(),
            Some(part) => format!("a message with `{part}` in it on standard error"),
        };
        let expected = Outcome::new(wanted.output, Ending::Status(wanted.status, complaint));
        let said =
            if let Ending::InOwnWords(_, it) = &found.ending { Some(it.clone()) } else { None };
        let message = said.as_ref().zip(wanted.message);
        if message.is_some_and(|(said, part)| said.is_empty() || !said.contains(&part)) {
            return Err(case.mismatch(&expected.to_string(), &found.to_string(), ""));
        }
        self.judge(case, expected, found).map(|()| said.unwrap_or_default())
    }

    /// Where calls wait on the heap, a seed without tail calls still ends. Only its size tells. Both
    /// programs make as much garbage, so a seed needs no collector to pass.
    fn constant_space(&self, baseline: &Case, case: &Case) -> Result<&'static str> {
        // The seed is started through `report_peak`.
        let (mut seed, forsp) = (self.seed.clone(), std::env::current_exe().ok());
        let forsp = forsp.as_deref().and_then(Path::to_str);
        let words = forsp.into_iter().flat_map(|it| [it, "bootstrap", "--peak-of"]);
        seed.words.splice(..0, words.map(String::from));
        let last_number = |said: String| forsp.and(said.lines().last())?.parse::<u64>().ok();
        let peak = |case| self.trial(&seed, case).map(last_number);
        let (Some(before), Some(after)) = (peak(baseline)?, peak(case)?) else {
            return Ok("; skipped the check of memory, which this system does not report");
        };
        let expected = format!("about {} MB of memory, as for {}", before >> 20, baseline.path);
        let mismatch = case.mismatch(&expected, &format!("{} MB", after >> 20), "");
        if after <= before + before / 2 + (8 << 20) { Ok("") } else { Err(mismatch) }
    }

    /// What the seed prints for its hidden atoms must not read back as them. It is free to print
    /// nothing, or something that is no form, so only the answer `t` counts against it.
    fn unreadable(&self, spellings: &Case, case: &Case) -> Result {
        let run = |it: &Case| self.runner(&it.input, 0).run_on(&self.seed, &it.program);
        for line in run(spellings)?.printed().split_inclusive('\n').take(2) {
            let case = Case { input: line.into(), ..case.clone() };
            let found = run(&case)?;
            if found.printed().lines().any(|answer| answer == "t") {
                return Err(case.mismatch("no `t`", &found.to_string(), ""));
            }
        }
        self.trial(&self.seed, case).map(drop)
    }
}
