//! From what the user asked to run to one list of Forsp code.
//!
//! A guest is Forsp code that finds its program on the stack. A language takes the program as a
//! text. An extension is a guest that documents public words, and takes as code any Forsp program
//! that mentions one of them. It runs after the evaluator's own files, and so sees all their words.

use std::path::Path;

use forsp_seed::{Heap, Value};

use super::{Session, requests};
use crate::errors::{Error, Problem};
use crate::library::{EVALUATOR, File, GUESTS, Kind, Library, TABLES, files_in};
use crate::text::{Code, Input, mentions, read_all, read_program, skip_shebang};

/// The embedded languages, and the endings of their files.
pub const LANGUAGES: [(&str, &[&str]); 3] =
    [("lisp", &["lisp", "scm"]), ("om", &["om"]), ("table", &["tbl"])];

/// The folder among the guests whose code comes before each of the others.
const COMMON: &str = "common";

/// What a program is written in.
pub enum Language {
    Forsp,
    /// A folder among the library's guests.
    Embedded(&'static str),
    /// The code of someone's own guest.
    Own(Vec<Input>),
}

impl Language {
    /// The language with this name, or the guest in this file or folder.
    pub fn named(name: &Path) -> Result<Language, Error> {
        if let Some((name, _)) = LANGUAGES.iter().find(|it| name.as_os_str() == it.0) {
            Ok(Language::Embedded(name))
        } else if name.as_os_str() == "forsp" {
            Ok(Language::Forsp)
        } else if name.exists() {
            let files = files_in(name, &["fp"])?;
            files.iter().map(|it| Input::open(it)).collect::<Result<_, _>>().map(Language::Own)
        } else {
            let known = LANGUAGES.map(|it| it.0).join(", ");
            let name = name.display();
            Err(Problem::Usage(format!("`{name}` is not forsp, {known} or a guest's file")).into())
        }
    }

    /// The language that a file's ending stands for.
    pub fn of_file(name: &str) -> Language {
        let ending = name.rsplit_once('.').unwrap_or_default().1.to_lowercase();
        let language = LANGUAGES.iter().find(|it| it.1.contains(&&*ending));
        language.map_or(Language::Forsp, |it| Language::Embedded(it.0))
    }
}

/// Something to run.
pub struct Job {
    /// Each sees the definitions of those before it. The last is the program itself.
    pub programs: Vec<Input>,
    pub language: Language,
}

impl From<Input> for Job {
    fn from(program: Input) -> Job {
        Job { language: Language::of_file(&program.name), programs: vec![program] }
    }
}

/// A job as Forsp code.
pub struct Assembly {
    pub code: Code,
    /// Whether the code is the library's own, and so may use its internal words.
    pub internal: bool,
    /// For a program in a guest, the two parts of the code.
    pub guest: Option<Guest>,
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
        Assembly { code, internal: true, guest: None }
    }
}

impl Session {
    /// Reads a job. Text after a program is left for `read`.
    pub fn assemble(&mut self, job: Job) -> Result<Assembly, Error> {
        let library = self.settings.library.clone();
        let internal = !matches!(job.language, Language::Own(_));
        let takes_text = !matches!(job.language, Language::Forsp);
        let (program, guest, is_ours) = match job.language {
            Language::Forsp => {
                let code = self.code_of(job.programs)?;
                match extension(&library, &mut self.machine.heap, code) {
                    Some(name) if self.settings.prelude => {
                        let is_ours = folder(&Library::embedded(), name).next().is_some();
                        (code, extended(&library, name), is_ours)
                    }
                    _ => return Ok(Assembly { code, internal: false, guest: None }),
                }
            }
            _ if !self.settings.prelude => {
                return Err(Problem::Usage("a guest language needs the prelude".into()).into());
            }
            Language::Embedded(name) => {
                (self.text_of(job.programs)?, folder(&library, name).map(as_code).collect(), true)
            }
            Language::Own(guest) => (self.text_of(job.programs)?, guest, false),
        };
        let guest = library.code(TABLES).chain(folder(&library, COMMON).map(as_code)).chain(guest);
        let heap = &mut self.machine.heap;
        let guest = read_all(guest, heap, &mut self.sources)?;
        let (quote, rest) = (heap.atom("quote"), heap.cons(program, guest));
        let guest = Some(Guest { code: guest, program, takes_text, is_ours });
        Ok(Assembly { code: heap.cons(quote, rest), internal, guest })
    }

    fn text_of(&mut self, programs: Vec<Input>) -> Result<Value, Error> {
        let (heap, mut texts) = (&mut self.machine.heap, Vec::new());
        for mut program in programs {
            skip_shebang(&mut program, heap.limit)?;
            texts
                .push(program.rest_within(requests::most_text(heap.limit), heap.limit)?.to_owned());
        }
        requests::text(heap, &texts.join("\n"))
    }

    fn code_of(&mut self, programs: Vec<Input>) -> Result<Code, Error> {
        let (heap, mut codes) = (&mut self.machine.heap, Vec::new());
        let (count, mut data) = (programs.len(), Vec::new());
        for mut program in programs {
            let code = read_program(&mut program, heap, &mut self.sources)?;
            codes.push(code);
            program.skip_blank_ending(heap.limit)?;
            self.code_as_data = self.code_as_data.take().or(program.unread_definition());
            if codes.len() == count || mentions(heap, code, "read") {
                data.push(program);
            } else {
                self.world.skipped.extend(program.unread());
            }
        }
        data.into_iter().rev().for_each(|input| self.world.prepend(input));
        if let [code] = codes[..] {
            return Ok(code);
        }
        let (quote, mut forms) = (heap.atom("quote"), Vec::new());
        for mut rest in codes {
            if forms.iter().rev().take_while(|(form, _)| *form == quote).count() % 2 == 1 {
                return Err(Problem::LoneQuote.into());
            }
            while let Some([form, later]) = heap.as_pair(rest) {
                forms.push((form, heap.offset_of(rest)));
                rest = later;
            }
        }
        Ok(heap.list_at(&forms))
    }
}

/// The files of one of the library's guests.
fn folder<'a>(library: &'a Library, name: &str) -> impl Iterator<Item = &'a File> {
    let prefix = format!("{GUESTS}{name}/");
    library.files.iter().filter(move |file| file.path.starts_with(&prefix))
}

/// A guest's file as Forsp. One that is written in another language pushes its own text.
fn as_code(file: &File) -> Input {
    if file.is_forsp() {
        return Input::text(&file.path, &file.text);
    }
    let numbers: Vec<String> = file.text.chars().map(|c| u32::from(c).to_string()).collect();
    Input::text(&file.path, &format!("'({})", numbers.join(" ")))
}

/// The evaluator, then an extension of it. After a file that is named like one of the evaluator's,
/// that one runs again, and so is built on the words that the extension has bound anew.
fn extended(library: &Library, name: &str) -> Vec<Input> {
    let mut code: Vec<Input> = library.code(EVALUATOR).collect();
    for file in folder(library, name) {
        let namesake = format!("{EVALUATOR}{}", file.path.rsplit('/').next().unwrap_or_default());
        code.push(as_code(file));
        code.extend(library.code(&namesake));
    }
    code
}

/// The folder of the extension whose words `code` mentions.
fn extension<'a>(library: &'a Library, heap: &mut Heap, code: Code) -> Option<&'a str> {
    let mut files = library.files.iter().filter_map(|file| {
        let folder = file.path.strip_prefix(GUESTS)?.split('/').next()?;
        (folder != COMMON && LANGUAGES.iter().all(|it| it.0 != folder)).then_some((folder, file))
    });
    let found = files.find(|(_, file)| {
        file.entries().iter().any(|it| it.kind == Kind::Public && mentions(heap, code, &it.name))
    });
    found.map(|(folder, _)| folder)
}
