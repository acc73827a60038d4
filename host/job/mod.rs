//! From what the user asked to run to one list of Forsp code.
//!
//! A guest is Forsp code that finds its program on the stack. A language takes the program as a
//! text. An extension is a guest that documents public words, and takes as code any Forsp program
//! that mentions one of them.

mod assembler;
mod imports;
mod piece;

use std::path::Path;

use forsp_seed::Value;

pub use assembler::{Assembler, Reading};
pub use piece::Piece;

use crate::errors::{Error, Problem};
use crate::library::{LANGUAGES, SCHEME, files_in};
use crate::text::{Code, Input};

/// What a program is written in.
pub enum Language {
    Forsp,
    /// A folder among the library's guests.
    Embedded(&'static str),
    /// The Lisp guest, with Scheme's truth.
    Scheme,
    /// The code of someone's own guest.
    Own(Vec<Input>),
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
            let files = files_in(name, &["fp"])?;
            files.iter().map(|it| Input::open(it)).collect::<Result<_, _>>().map(Language::Own)
        } else {
            let known = LANGUAGES.map(|it| it.0).join(", ");
            let name = name.display();
            Err(Problem::Usage(format!("`{name}` is not forsp, {known}, scheme or a guest's file"))
                .into())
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
    /// For a program in a guest, the two parts of the code.
    pub guest: Option<Guest>,
    pub takes_args: bool,
    /// The code as plain Forsp, if [`Reading::keeps_text`] is set.
    pub text: String,
}

/// A guest, and the program that it finds on the stack.
#[derive(Clone, Copy)]
pub struct Guest {
    pub code: Code,
    pub program: Value,
    /// Whether it is a language, and not an extension.
    pub takes_text: bool,
    /// Whether it is one of those that come with the kit.
    pub is_ours: bool,
}

impl Assembly {
    /// Code of the library's own.
    pub fn internal(code: Code) -> Assembly {
        Assembly { code, internal: true, ..Assembly::default() }
    }
}
