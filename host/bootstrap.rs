//! The stages from the seed to the compiler's fixed point, each checked against the one below.

use std::io::Cursor;
use std::sync::Arc;
use std::time::Duration;

use sha2::{Digest, Sha256};

use crate::compile::{CCompiler, Executable, Order};
use crate::engine::{Bench, Ending, Engine, Text, timer};
use crate::errors::{Error, Problem};
use crate::library::{COMPILER, EVALUATOR, Library, PRELUDE};
use crate::session::Session;
use crate::settings::Settings;
use crate::testing::{Test, failures};
use crate::text::Input;

type Check = fn(&mut Climb) -> Result<Passed, Error>;

pub const STAGES: [(&str, Check); 6] = [
    ("seed", Climb::seed),
    ("prelude", Climb::prelude),
    ("evaluator", Climb::evaluator),
    ("compiler", Climb::compile_on_the_seed),
    ("itself", Climb::compile_with_itself),
    ("fixed point", Climb::compare),
];

const THE_TEN: [&str; 10] =
    ["car", "cdr", "cons", "cswap", "eq", "pop", "print", "push", "read", "tag"];

/// Run on a tower of evaluators. It uses closures, recursion, arithmetic, lists and reflection.
pub const SAMPLE: &str = "($self $n ^if (^n 0 eq) 1 (^n 1 - self ^n *) endif) rec $factorial
    '(3 5) ^factorial map  ^factorial  ^car  stack print";

/// Longer than any check of sound sources takes.
const PATIENCE: Duration = Duration::from_secs(300);

/// What a stage that holds has to show.
pub struct Passed {
    pub size: String,
    pub finding: String,
}

pub struct Climb {
    settings: Settings,
    /// The C that each generation of the compiler wrote for the compiler's source.
    generations: [String; 2],
}

impl Climb {
    pub fn new(library: Arc<Library>) -> Climb {
        let settings = Settings { library, max_steps: Some(1 << 32), ..Settings::default() };
        Climb { settings, generations: Default::default() }
    }

    fn seed(&mut self) -> Result<Passed, Error> {
        let settings = Settings { prelude: false, ..self.settings.clone() };
        let session = Session::new(settings, Input::text("", ""), Box::new(std::io::sink()))?;
        let (heap, viewer) = (&session.machine.heap, session.viewer());
        let bindings = heap.items(session.state().0).filter_map(|it| heap.as_pair(it));
        let mut names: Vec<String> = bindings.map(|[name, _]| viewer.brief(name)).collect();
        names.sort();
        require(names == THE_TEN, format!("the seed knows {}", names.join(" ")))?;
        Ok(Passed { size: format!("{} primitives", names.len()), finding: names.join(" ") })
    }

    fn prelude(&mut self) -> Result<Passed, Error> {
        let finding = format!("{} examples hold on the seed", self.examples_at(0)?);
        Ok(Passed { size: self.lines_in(PRELUDE), finding })
    }

    fn evaluator(&mut self) -> Result<Passed, Error> {
        self.examples_at(1)?;
        let bench = Bench::without_input(self.settings.clone(), PATIENCE);
        let sample = Text::new("<sample>", SAMPLE);
        let run = |level| bench.run(&Engine::Level(level), &sample, true);
        let (seed, tower) = (run(0)?, run(2)?);
        require(seed.ending == Ending::Status(0, String::new()), format!("the seed gives {seed}"))?;
        require(seed == tower, format!("the seed gives\n{seed}but level 2 gives\n{tower}"))?;
        let finding = "they hold self-hosted too, and it runs itself".into();
        Ok(Passed { size: self.lines_in(EVALUATOR), finding })
    }

    fn compile_on_the_seed(&mut self) -> Result<Passed, Error> {
        let order = Order::of_the_compiler(&self.settings.library)?;
        self.generations[0] = order.translate(&mut timer(PATIENCE))?;
        let finding = "the seed runs it on its own source".into();
        Ok(Passed { size: self.lines_in(COMPILER), finding })
    }

    fn compile_with_itself(&mut self) -> Result<Passed, Error> {
        let compiler = CCompiler::chosen()?.compile(&self.generations[0], &mut || Ok(()))?;
        let order = Order::of_the_compiler(&self.settings.library)?;
        let (compiler, order) = (Executable::new(compiler, None), Cursor::new(order.text()));
        let ran = compiler.capture(order, 1 << 30, &mut timer(PATIENCE))?;
        require(ran.status? == 0, format!("the compiled compiler says: {}", ran.stderr))?;
        self.generations[1] = String::from_utf8_lossy(&ran.stdout).into();
        let size = format!("{} lines of C", self.generations[0].lines().count());
        Ok(Passed { size, finding: "built with cc, it compiles that source again".into() })
    }

    fn compare(&mut self) -> Result<Passed, Error> {
        let [first, second] = &self.generations;
        let line = first.lines().zip(second.lines()).take_while(|(a, b)| a == b).count() + 1;
        require(first == second, format!("the two C files differ from line {line} on"))?;
        let finding = format!("the two C files are the same: sha256 {}", sha256(first));
        Ok(Passed { size: format!("{} bytes", first.len()), finding })
    }

    fn examples_at(&self, level: u8) -> Result<usize, Error> {
        let (tests, bench) = (
            Test::of_the_boot(&self.settings.library),
            Bench::without_input(self.settings.clone(), PATIENCE),
        );
        let failures = failures(&tests, &bench, &Engine::Level(level))?;
        require(failures.is_empty(), failures.join("\n"))?;
        Ok(tests.len())
    }

    /// The lines of Forsp in a folder, comments and blank lines aside.
    fn lines_in(&self, folder: &str) -> String {
        let files = self.settings.library.files.iter();
        let files = files.filter(|file| file.is_forsp() && file.path.starts_with(folder));
        let lines = files.flat_map(|file| file.text.lines()).map(str::trim);
        let code = lines.filter(|it| !it.is_empty() && !it.starts_with(';'));
        format!("{} lines of code", code.count())
    }
}

pub fn sha256(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn require(holds: bool, otherwise: String) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Problem::Failed(otherwise.trim_end().into()).into()) }
}
