//! From what the user asked to run to one list of Forsp code.
//!
//! A guest is Forsp code that finds its program on the stack. A language takes the program as a
//! text. An extension is a guest that documents public words, and takes as code any Forsp program
//! that mentions one of them.

mod assembler;
mod imports;
mod libraries;
mod piece;
mod variations;

use forsp_seed::Value;

use crate::read::{Code, Entry, Input, Language, generated};

pub use {assembler::*, imports::*, libraries::*, piece::*, variations::*};

/// Something to run.
#[derive(Default)]
pub struct Job {
    /// Each sees the definitions of those before it. The last is the program itself.
    pub programs: Vec<Input>,
    pub language: Language,
    pub args: Vec<String>,
}

impl From<Input> for Job {
    fn from(program: Input) -> Job {
        let language = Language::of_file(&program.name);
        Job { language, programs: vec![program], args: Vec::new() }
    }
}

/// A job as Forsp code.
#[derive(Default)]
pub struct Assembly {
    pub code: Code,
    /// Whether the code is the kit's own, and so may use its internal words.
    pub internal: bool,
    /// Whether it is to find the word `evaluator-parts` on the stack, for the machine.
    pub lends: bool,
    /// If the code is a guest or the machine, the program that it begins by pushing.
    pub program: Option<Value>,
    /// Whether that guest is one of those that come with the kit.
    pub is_trusted: bool,
    /// For a program in one of the kit's languages, its text.
    pub guest_text: Option<Value>,
    /// For a program on the machine, the doc comments of the words that it may use beyond the prelude's.
    pub added: Option<Vec<Entry>>,
    pub takes_args: bool,
    /// The code as plain Forsp, if [`Reading::keeps_source`] is set.
    pub source: String,
}

impl Assembly {
    pub fn new(code: Code, source: String) -> Assembly {
        Assembly { code, source, ..Assembly::default() }
    }

    /// The same, with a source that pushes the code and does not run it.
    pub(super) fn quoted(self) -> Assembly {
        Assembly { source: generated("'(") + &self.source + &generated(")"), ..self }
    }

    /// The words that give the evaluator that runs it an environment and a stack.
    pub fn opening(&self, prelude: bool) -> &'static str {
        match (self.internal, self.lends, prelude) {
            (true, ..) => "library-env '()",
            (_, true, _) => "lending-env",
            (.., true) => "base-env '()",
            _ => "seed-env '()",
        }
    }
}

/// The name of a user's file in a linked one, which is the same from whatever folder it was named.
fn banner(path: &str) -> &str {
    path.rsplit(std::path::is_separator).next().unwrap_or_default()
}
