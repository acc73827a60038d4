//! Random programs, with loads, input and a small memory limit, do the same on every engine.

use proptest::prelude::*;

use crate::common::random::{compare_many, job};
use crate::common::{Folder, feed};

/// A message up to its position, notes and hints, which only some engines give.
fn headline(report: &str) -> Vec<&str> {
    let lines = report.lines().skip_while(|line| !line.starts_with("error: "));
    lines.take_while(|line| !line.trim_start().starts_with(['|', '-'])).collect()
}

fn agree(cases: u32, engines: &[&str]) {
    compare_many(cases, job(), |(loads, program, input)| {
        let folder = Folder::with(&[("main.fp", program)]);
        let mut args = vec!["main.fp".to_owned()];
        for (n, load) in loads.iter().enumerate() {
            folder.write(&format!("{n}.fp"), load);
            args.extend(["--load".into(), format!("{n}.fp")]);
        }
        let run = |flags: &str| {
            let mut command = folder.command(&flags.split(' ').collect::<Vec<_>>());
            feed(command.args(&args).env("CC", "cc -O0"), &input)
        };
        let seed = run("--max-memory 1M --max-steps 20000000");
        if seed.stderr.contains("(--max-") {
            return Ok(false);
        }
        for engine in engines {
            let ran = run(&format!("--max-memory 2M {engine}"));
            prop_assert_eq!(
                (&ran.stdout, headline(&ran.stderr), ran.status),
                (&seed.stdout, headline(&seed.stderr), seed.status),
                "{}",
                engine
            );
        }
        Ok(true)
    });
}

/// One build of the evaluator serves all of these, where `--compile` alone would run `cc` for each.
#[test]
fn a_few_on_the_compiled_evaluator() {
    agree(20, &["--level 1 --compile"]);
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn hundreds_compiled() {
    agree(300, &["--compile", "--level 1 --compile"]);
}
