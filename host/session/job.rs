//! From what the user asked to run to one list of Forsp code.
//!
//! A guest is Forsp code that finds its program on the stack. A language takes the program as a
//! text. An extension is a guest that documents public words, and takes as code any Forsp program
//! that mentions one of them.

use std::path::Path;

use forsp_seed::{Heap, Value};

use super::piece::Piece;
use super::{Session, requests};
use crate::errors::{Error, Problem};
use crate::library::{Kind, LANGUAGES, Library, SCHEME, files_in};
use crate::text::{
    Code, Input, LINKED, mentions, read_all, read_header, read_program_in_list, skip_shebang,
    uses_bare_names, uses_unbound, with_lf,
};

/// The word for a program's arguments, which is bound only for a program that uses it.
const ARGS: &str = "args";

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
    /// The code as plain Forsp, if the session keeps that.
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

impl Session {
    /// Reads a job. Text after a program is left for `read`.
    pub fn assemble(&mut self, job: Job) -> Result<Assembly, Error> {
        let Job { programs, language, args } = job;
        let (library, takes_text) =
            (self.settings.library.clone(), !matches!(language, Language::Forsp));
        if takes_text && !self.settings.prelude {
            return Err(Problem::Usage("a guest language needs the prelude".into()).into());
        }
        let (program, text, takes_args) = match takes_text {
            true => {
                self.text_of(programs, &language).map(|(text, written)| (text, written, false))?
            }
            false => self.code_of(programs, &args, true)?,
        };
        if let Some(extra) = args.first().filter(|_| !takes_args) {
            let message =
                format!("`{extra}` is one word too many: this program takes no arguments");
            let hint =
                "a Forsp program gets them from `args`, and `--load` runs another file first";
            return Err(Error::from(Problem::Usage(message)).with_hint(Some(hint.into())));
        }
        let (internal, mut own) = (!matches!(language, Language::Own(_)), Piece::default());
        let (files, is_ours) = match language {
            Language::Forsp => match extension(&library, &mut self.machine.heap, program) {
                Some(name) if self.settings.prelude => {
                    (library.guest(name), Library::embedded().guests().contains(&name))
                }
                _ => {
                    return Ok(Assembly { code: program, takes_args, text, ..Assembly::default() });
                }
            },
            Language::Embedded(name) => (library.guest(name), true),
            Language::Scheme => (library.guest("lisp"), true),
            Language::Own(mut files) => {
                own = self.using(&mut files)?;
                own.append(self.pieces(&mut files, "")?);
                (library.before_guests(), false)
            }
        };
        let mut whole = Piece::default();
        let text = if takes_text { text } else { format!("({text})") };
        whole.quoted(&mut self.machine.heap, program, &text);
        whole.append(self.pieces(
            &mut { files },
            if internal { self.keeps_text.unwrap_or_default() } else { "" },
        )?);
        whole.append(own);
        let heap = &mut self.machine.heap;
        let code = whole.code(heap);
        let after_the_program =
            (0..2).fold(code, |rest, _| heap.as_pair(rest).unwrap_or_default()[1]);
        let guest = Some(Guest { code: after_the_program, program, takes_text, is_ours });
        Ok(Assembly { code, internal, guest, takes_args, text: whole.text })
    }

    /// Makes `program` the next thing to be read, and gives the code of an evaluator that reads it.
    pub fn hand_to(&mut self, evaluator: Input, program: Assembly) -> Result<Assembly, Error> {
        let (code, _, _) = self.code_of(vec![evaluator], &[], false)?;
        self.feed(Input::text("<program>", &self.viewer().cut(program.code, usize::MAX)));
        Ok(Assembly { code, ..program })
    }

    /// Code that binds what the headers of `texts` ask for.
    fn using(&mut self, texts: &mut [Input]) -> Result<Piece, Error> {
        let header =
            |it: &mut Input| Ok((it.name.clone(), read_header(it, self.settings.max_memory)?));
        let headers = texts.iter_mut().map(header).collect::<Result<Vec<_>, Error>>()?;
        let (imports, mut piece) = (self.import(&headers)?, Piece::default());
        if !imports.loading.is_empty() {
            let heap = &mut self.machine.heap;
            piece.list(heap, imports.loading);
            piece.words(heap, "force");
            piece.bind(heap, imports.names.into_iter());
        }
        Ok(piece)
    }

    /// Reads files that are all code. In the text, `between` comes after each.
    fn pieces(&mut self, files: &mut [Input], between: &str) -> Result<Piece, Error> {
        let (heap, mut piece) = (&mut self.machine.heap, Piece::default());
        for file in files {
            let code = read_all([&mut *file], heap, &mut self.sources)?;
            piece.source(heap, code, self.keeps_text.map(|_| file.plain_section(None) + between));
        }
        Ok(piece)
    }

    /// The programs as one Forsp text, and how that is written.
    fn text_of(
        &mut self,
        programs: Vec<Input>,
        language: &Language,
    ) -> Result<(Value, String), Error> {
        let (heap, mut texts) = (&mut self.machine.heap, Vec::new());
        for mut program in programs {
            skip_shebang(&mut program, heap.limit)?;
            let text = program.rest_within(requests::most_text(heap.limit), heap.limit)?;
            texts.push(if ends_lines_with_cr(text, language) {
                with_lf(text)
            } else {
                text.to_owned()
            });
        }
        let opening = if matches!(language, Language::Scheme) { SCHEME.2 } else { "" };
        let text = requests::text(heap, &(opening.to_owned() + &texts.join("\n")))?;
        Ok((text, self.viewer().cut(text, if self.keeps_text.is_some() { usize::MAX } else { 0 })))
    }

    /// The programs as one list of code, how that is written, and whether it takes arguments.
    fn code_of(
        &mut self,
        mut programs: Vec<Input>,
        args: &[String],
        keeps_data: bool,
    ) -> Result<(Code, String, bool), Error> {
        let mut whole = self.using(&mut programs)?;
        let (heap, count, mut data) = (&mut self.machine.heap, programs.len(), Vec::new());
        for (number, mut program) in programs.into_iter().enumerate() {
            let (code, opening) = read_program_in_list(&mut program, heap, &mut self.sources)?;
            if program.arrived().starts_with(LINKED) {
                let why =
                    format!("`{}` is linked for a seed of your own; run its source", program.name);
                return Err(Problem::Usage(why).into());
            }
            let text = self.keeps_text.map(|_| program.plain_section(opening));
            self.libraries.has_bare_names |=
                self.libraries.has_bundled && uses_bare_names(heap, code);
            program.skip_blank_ending(heap.limit)?;
            self.code_as_data = self.code_as_data.take().or(program.unread_definition());
            if !keeps_data {
                // An evaluator's file may end with a sample for it to run.
            } else if number + 1 == count || mentions(heap, code, "read") {
                data.push(program);
            } else {
                self.world.skipped.extend(program.unread());
            }
            // The usual program needs no copy.
            if count == 1 && whole.is_empty() && !uses_unbound(heap, code, ARGS) {
                data.into_iter().for_each(|input| self.world.prepend(input));
                return Ok((code, text.unwrap_or_default(), false));
            }
            whole.check_is_whole(heap)?;
            whole.source(heap, code, text);
        }
        data.into_iter().rev().for_each(|input| self.world.prepend(input));
        let code = whole.code(heap);
        if !self.settings.prelude || !uses_unbound(heap, code, ARGS) {
            return Ok((code, whole.text, false));
        }
        let mut first = Piece::default();
        if self.reads_args {
            first.words(heap, "read");
        } else {
            let list = requests::texts(heap, args)?;
            first.quoted(heap, list, "()");
        }
        first.bind(heap, [ARGS.into()].into_iter());
        first.append(whole);
        Ok((first.code(heap), first.text, true))
    }
}

/// Whether a guest's text was saved with CRLF or CR line endings. Where a CR can be a character like
/// any other, it takes more to tell.
fn ends_lines_with_cr(text: &str, language: &Language) -> bool {
    let has_bare_lf = text.matches('\n').count() > text.matches("\r\n").count();
    let may_be_a_character = matches!(language, Language::Embedded("om") | Language::Own(_));
    !has_bare_lf && (!may_be_a_character || text.contains("\r\n") || text.ends_with('\r'))
}

/// The extension whose words `code` mentions.
fn extension<'a>(library: &'a Library, heap: &mut Heap, code: Code) -> Option<&'a str> {
    library.extensions().find(|name| {
        let mut entries = library.folder(name).flat_map(|file| file.entries());
        entries.any(|it| it.kind == Kind::Public && mentions(heap, code, &it.name))
    })
}
