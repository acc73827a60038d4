//! The stages on our own seed, up to the compiler's fixed point, each checked against the one below.

use std::{sync::Arc, time::Duration};

use itertools::Itertools;

use super::{SAMPLE, common_lines, compiler_in_c};
use crate::read::{COMPILER, EVALUATOR, PRELUDE, Settings, Sources};
use crate::run::Session;
use crate::system::{Deadline, Result};
use crate::targets::{CCompiler, Executable, Order, sha256};
use crate::verify::{Engine, Runner, SUCCESS, Script, Test, failures};

const THE_TEN: &str = "car cdr cons cswap eq pop print push read tag";

/// Longer than any check of sound sources takes.
const PATIENCE: Duration = Duration::from_secs(300);

/// Checks each stage within a call of `stage`, which is given its name. A check that holds gives the
/// stage's size and what it has shown.
pub fn climb(sources: &Arc<Sources>, stage: fn(&str, &mut Check<'_>) -> Result) -> Result {
    let settings = Settings { max_steps: Some(1 << 32), ..Settings::of(sources) };
    let (runner, tests) = (Runner::new(settings, PATIENCE, ""), Test::of_the_boot(sources));
    let examples_at = |level| {
        let failures = failures(&tests, &runner, &Engine::Level(level))?;
        require(failures.is_empty(), failures.join("\n"))
    };
    let (mut first, mut second) = (String::new(), String::new());

    stage("seed", &mut || {
        let session = Session::new(&runner.settings);
        let names = session.viewer().bound_in(session.state().0).sorted().join(" ");
        require(names == THE_TEN, format!("the seed knows {names}"))?;
        Ok([format!("{} primitives", names.split(' ').count()), names])
    })?;
    stage("prelude", &mut || {
        examples_at(0)?;
        Ok([lines_in(sources, PRELUDE), format!("{} examples hold on the seed", tests.len())])
    })?;
    stage("evaluator", &mut || {
        examples_at(1)?;
        let run = |level| runner.run(&Engine::Level(level), &Script::new("<sample>", SAMPLE));
        let (seed, tower) = (run(0)?, run(2)?);
        require(seed.ending == SUCCESS, format!("the seed gives {seed}"))?;
        require(seed == tower, format!("the seed gives\n{seed}but level 2 gives\n{tower}"))?;
        Ok([lines_in(sources, EVALUATOR), "they hold self-hosted too, and it runs itself".into()])
    })?;
    stage("compiler", &mut || {
        first = compiler_in_c(sources, PATIENCE)?;
        Ok([lines_in(sources, COMPILER), "the seed runs it on its own source".into()])
    })?;
    stage("itself", &mut || {
        let bytes = CCompiler::chosen()?.compile(&first, Deadline::NONE)?;
        let order = Box::new(std::io::Cursor::new(Order::of_the_compiler(sources)?.written()));
        let compiler = Executable { bytes, ..Executable::default() };
        let ran = compiler.capture(order, 1 << 30, Deadline::after(PATIENCE))?;
        require(ran.status? == 0, format!("the compiled compiler says: {}", ran.stderr))?;
        second = String::from_utf8_lossy(&ran.stdout).into();
        let size = format!("{} lines of C", first.lines().count());
        Ok([size, "built with cc, it compiles that source again".into()])
    })?;
    stage("fixed point", &mut || {
        let line = common_lines(&first, &second) + 1;
        require(first == second, format!("the two C files differ from line {line} on"))?;
        let finding = format!("the two C files are the same: sha256 {}", sha256(&first));
        Ok([format!("{} bytes", first.len()), finding])
    })
}

pub type Check<'a> = dyn FnMut() -> Result<[String; 2]> + 'a;

/// The lines of Forsp in a folder, comments and blank lines aside.
fn lines_in(sources: &Sources, folder: &str) -> String {
    let lines = sources.under(folder).filter(|it| it.is_forsp()).flat_map(|it| it.text.lines());
    let code = lines.map(str::trim).filter(|it| !it.is_empty() && !it.starts_with(';'));
    format!("{} lines of code", code.count())
}

fn require(holds: bool, otherwise: String) -> Result {
    if holds { Ok(()) } else { Err(failed!("{}", otherwise.trim_end())) }
}
