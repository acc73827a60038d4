//! The compiler's input, in the form that `3-compiler/13-orders.fp` reads.

use std::sync::Arc;

use crate::read::{Assembly, COMPILER, File, Input, Settings, Sources, with_lf};
use crate::run::Session;
use crate::system::{Deadline, Output, Result};

/// The number that separates one input file from the next.
const NEXT_FILE: i32 = -2;

/// An input file that stands for the arguments, and the number that the runtime knows it by. No real
/// input holds this character.
pub const ARGUMENTS: (char, i32) = ('\0', -4);

/// The number that comes first for a program in a guest.
pub const GUEST: i32 = -5;

/// One thing to compile.
#[derive(Clone, Default)]
pub struct Order {
    pub(super) settings: Settings,
    pub(super) options: Vec<&'static str>,
    pub(super) code: String,
    /// Whether the code is an interpreter, whose program is the first of the inputs.
    pub(super) is_interpreter: bool,
    /// What comes before the inputs: whether it is a guest's, and the rows of Unicode's tables it needs.
    pub(super) tables: Vec<i32>,
    /// What the code reads before standard input.
    pub(super) inputs: Vec<String>,
}

impl Order {
    /// For the compiler itself.
    pub fn of_the_compiler(sources: &Arc<Sources>) -> Result<Order> {
        let mut session = Session::new(&Settings::of(sources));
        let code = session.module(COMPILER).map(|it| session.viewer().cut(it, usize::MAX))?;
        let (settings, options) = (session.settings, vec!["internal", "trusted"]);
        Ok(Order { settings, options, code, ..Order::default() })
    }

    /// The same, with those of the options that are true.
    pub(super) fn with(mut self, options: &[(&'static str, bool)]) -> Order {
        self.options.extend(options.iter().filter(|it| it.1).map(|it| it.0));
        self
    }

    /// The tables and the inputs as the runtime holds them.
    pub(super) fn characters(&self) -> Vec<i32> {
        let number = |c| if c == ARGUMENTS.0 { ARGUMENTS.1 } else { c as i32 };
        let inputs = self.inputs.iter().filter(|it| !it.is_empty());
        let inputs = inputs.flat_map(|it| [NEXT_FILE].into_iter().chain(it.chars().map(number)));
        self.tables.iter().copied().chain(inputs.skip(1)).collect()
    }

    /// All that the compiler reads.
    pub fn written(&self) -> String {
        let Order { settings: Settings { sources, max_memory, .. }, options, code, .. } = self;
        let data: String = self.characters().iter().map(|c| format!("{c} ")).collect();
        let mut all = format!("({}) {max_memory} {code} ({data})\n", options.join(" "));
        // The runtime, as the linker writes it, so that the fixed point is the same.
        let runtime = sources.under(COMPILER).filter(|it| it.path.ends_with(".c"));
        for File { path, text, .. } in runtime {
            all += &format!("\n// ==== {path} ====\n{}\n", with_lf(text).trim_end_matches('\n'));
        }
        all
    }

    /// Runs the compiler on the seed, and gives the C.
    pub fn translate(&self, deadline: Deadline) -> Result<String> {
        let (order, output) = (Input::new("<order>", &self.written()), Output::kept(usize::MAX));
        let mut session = Session::new(&Settings::of(&self.settings.sources)).with(order, output);
        session.world.deadline = deadline;
        let code = session.boot().and_then(|()| session.module(COMPILER))?;
        session.run(Assembly { code, internal: true, ..Assembly::default() })?;
        Ok(session.world.output.take())
    }
}
