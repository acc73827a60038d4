//! From what the user asked to run to one list of Forsp code.
//!
//! A guest is Forsp code that finds its program on the stack. A language takes the program as a
//! text. An extension is a guest that documents public words, and takes as code any Forsp program
//! that mentions one of them.

mod assembler;
mod imports;
mod piece;
mod variations;

use std::path::{Path, PathBuf};

use forsp_seed::{Heap, Value};

pub use assembler::{Assembler, Reading};
pub use imports::{LENT, LIBRARY_MARK};
pub use piece::Piece;
pub use variations::RESUME;

use crate::errors::{Error, Problem};
use crate::library::{Entry, LANGUAGES, SCHEME, files_in};
use crate::settings::Settings;
use crate::text::{Code, Input};

/// What a program is written in.
#[derive(Clone)]
pub enum Language {
    Forsp,
    /// A folder among the library's guests.
    Embedded(&'static str),
    /// The Lisp guest, with Scheme's truth.
    Scheme,
    /// The files of someone's own guest, each as its name and its text.
    Own(Vec<(String, String)>),
}

impl Language {
    /// The language with this name, or the guest in this file or folder.
    pub fn named(name: &Path) -> Result<Language, Error> {
        if let Some((name, _)) = LANGUAGES.iter().find(|it| name.as_os_str() == it.0) {
            Ok(Language::Embedded(name))
        } else if name.as_os_str() == SCHEME.0 {
            Ok(Language::Scheme)
        } else if name.as_os_str() == "forsp" {
            Ok(Language::Forsp)
        } else if name.exists() {
            let read = |path: &PathBuf| {
                let mut input = Input::open(path)?;
                Ok((input.name.clone(), input.rest(Settings::DEFAULT_MEMORY)?.to_owned()))
            };
            files_in(name, &["fp"])?
                .iter()
                .map(read)
                .collect::<Result<_, Error>>()
                .map(Language::Own)
        } else {
            let known = LANGUAGES.map(|it| it.0).join(", ");
            let name = name.display();
            Err(Problem::Usage(format!("`{name}` is not forsp, {known}, scheme or a guest's file"))
                .into())
        }
    }

    /// The endings of its programs, of which someone's own guest has none.
    pub fn endings(&self) -> Vec<&'static str> {
        let of =
            |name| LANGUAGES.iter().filter(move |it| it.0 == name).flat_map(|it| it.1).copied();
        match self {
            Language::Forsp => vec!["fp"],
            Language::Embedded(name) => of(*name).collect(),
            Language::Scheme => of("lisp").chain([SCHEME.1]).collect(),
            Language::Own(_) => Vec::new(),
        }
    }

    /// The language that a file's ending stands for.
    pub fn of_file(name: &str) -> Language {
        let ending = name.rsplit_once('.').unwrap_or_default().1.to_lowercase();
        let language = LANGUAGES.iter().find(|it| it.1.contains(&&*ending));
        language.map_or(if ending == SCHEME.1 { Language::Scheme } else { Language::Forsp }, |it| {
            Language::Embedded(it.0)
        })
    }
}

/// Something to run.
pub struct Job {
    /// Each sees the definitions of those before it. The last is the program itself.
    pub programs: Vec<Input>,
    pub language: Language,
    pub args: Vec<String>,
}

impl From<Input> for Job {
    fn from(program: Input) -> Job {
        Job {
            language: Language::of_file(&program.name),
            programs: vec![program],
            args: Vec::new(),
        }
    }
}

/// A job as Forsp code.
#[derive(Default)]
pub struct Assembly {
    pub code: Code,
    /// Whether the code is the library's own, and so may use its internal words.
    pub internal: bool,
    /// Whether it is to find the word `evaluator-parts` on the stack, for the machine.
    pub lends: bool,
    /// For a program in a guest or on the machine, the two parts of the code.
    pub guest: Option<Guest>,
    /// For a program in one of the library's languages, its text.
    pub guest_text: Option<Value>,
    /// For a program on the machine, the doc comments of the words that it may use beyond the prelude's.
    pub added: Option<Vec<Entry>>,
    pub takes_args: bool,
    /// The code as plain Forsp, if [`Reading::keeps_text`] is set.
    pub text: String,
}

/// A guest, and the program that it finds on the stack.
#[derive(Clone, Copy)]
pub struct Guest {
    pub code: Code,
    pub program: Value,
    /// Whether it is one of those that come with the kit.
    pub is_ours: bool,
}

impl Guest {
    /// For code that begins by pushing its program.
    fn after(heap: &Heap, whole: Code, program: Value, is_ours: bool) -> Guest {
        let code = (0..2).fold(whole, |rest, _| heap.as_pair(rest).unwrap_or_default()[1]);
        Guest { code, program, is_ours }
    }
}

/// The words that give an evaluator below the top one its environment and its stack.
pub const LOWER_OPENING: &str = "library-env '()";

impl Assembly {
    /// Code of the library's own.
    pub fn internal(code: Code) -> Assembly {
        Assembly { code, internal: true, ..Assembly::default() }
    }

    /// The words that give the evaluator that runs it an environment and a stack.
    pub fn opening(&self, prelude: bool) -> &'static str {
        match (self.internal, self.lends, prelude) {
            (true, ..) => LOWER_OPENING,
            (_, true, _) => "lending-env",
            (.., true) => "base-env '()",
            _ => "seed-env '()",
        }
    }
}

/// The name of a user's file in a linked one, which is the same from whatever folder it was named.
fn banner(file: &Input) -> &str {
    file.name.rsplit(std::path::is_separator).next().unwrap_or_default()
}
