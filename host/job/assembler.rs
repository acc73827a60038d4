//! Reads a job's texts, and puts them together with its libraries and its guest.

use forsp_seed::{Heap, Value};

use super::imports::Libraries;
use super::piece::Piece;
use super::{Assembly, Guest, Job, Language, banner};
use crate::errors::{Error, Place, Problem};
use crate::library::{Kind, Library, SCHEME};
use crate::settings::Settings;
use crate::text::{
    Code, Input, LINKED, Sources, first_word, generated, mentions, quoted_text, read_all,
    read_header, read_program_in_list, section, skip_shebang, top_level_names, uses_unbound,
    values, with_lf,
};

/// The word for a program's arguments, which is bound only for a program that uses it.
const ARGS: &str = "args";

/// A plain seed walks a list to find a name, so after each file of a guest the busiest are bound again.
const BUSIEST: &str =
    "^ifelse $ifelse ^cons $cons ^cdr $cdr ^car $car ^cswap $cswap ^eq $eq ^pop $pop ^push $push";

/// How jobs are read, and what reading them has left.
#[derive(Default)]
pub struct Reading {
    /// Whether an assembly is to have its text.
    pub keeps_text: bool,
    /// If so, a program gets its arguments with its first `read`, and libraries run in place.
    pub is_for_the_compiler: bool,
    pub libraries: Libraries,
    /// The offsets that each bundled library's text takes up.
    pub bundled: Vec<std::ops::Range<u32>>,
    /// The programs that may be followed by data, in order.
    pub data: Vec<Input>,
    /// Where text begins that no program could read.
    pub skipped: Vec<Place>,
    /// Where data after a program looks like the rest of a definition.
    pub code_as_data: Option<Place>,
    /// Where bare code begins with a list, and the first word that could run it.
    pub first_list: Option<(Place, Option<String>)>,
}

impl Reading {
    /// The first list of bare code, if the first word that could run it is `word`, or there is none.
    pub fn idle_list(&self, word: Option<&str>) -> Option<Place> {
        self.first_list.clone().filter(|it| it.1.as_deref() == word).map(|it| it.0)
    }
}

pub struct Assembler<'a> {
    pub settings: &'a Settings,
    pub heap: &'a mut Heap,
    pub sources: &'a mut Sources,
    pub reading: &'a mut Reading,
}

impl Assembler<'_> {
    /// Reads a job.
    pub fn assemble(&mut self, job: Job) -> Result<Assembly, Error> {
        let program = self.unvaried(job)?;
        self.varied(Assembly { lends: self.reading.libraries.borrows, ..program })
    }

    /// Reads a job, and leaves its variations aside.
    pub fn unvaried(&mut self, job: Job) -> Result<Assembly, Error> {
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
            false => self.code_of(programs, &args)?,
        };
        if let Some(extra) = args.first().filter(|_| !takes_args) {
            let message =
                format!("`{extra}` is one word too many: this program takes no arguments");
            let hint =
                "a Forsp program gets them from `args`, and `--load` runs another file first";
            return Err(Error::from(Problem::Usage(message)).with_hint(Some(hint.into())));
        }
        let internal = !matches!(language, Language::Own(_));
        let (guest, is_ours) = match language {
            Language::Forsp => match extension(&library, self.heap, program) {
                Some(_) if self.reading.libraries.borrows => {
                    let why = "the machine cannot be used with the words of an extension";
                    return Err(Problem::Failed(why.into()).into());
                }
                Some(name) if self.settings.prelude => {
                    let is_ours = Library::embedded().guests().contains(&name);
                    (self.pieces(&mut library.guest(name), true)?, is_ours)
                }
                _ => {
                    return Ok(Assembly { code: program, takes_args, text, ..Assembly::default() });
                }
            },
            Language::Embedded(name) => (self.pieces(&mut library.guest(name), true)?, true),
            Language::Scheme => (self.pieces(&mut library.guest("lisp"), true)?, true),
            Language::Own(files) => (self.own_guest(&files)?, false),
        };
        let mut whole = Piece::default();
        let text = if takes_text { text } else { generated("'(") + &text + &generated(")") };
        whole.quoted(self.heap, program, &text);
        whole.append(guest);
        let code = whole.code(self.heap);
        let guest = Some(Guest::after(self.heap, code, program, is_ours));
        let (guest_text, text) = ((takes_text && internal).then_some(program), whole.text);
        Ok(Assembly { code, internal, guest, guest_text, takes_args, text, ..Assembly::default() })
    }

    /// The code of someone's own guest, after what all guests share.
    fn own_guest(&mut self, files: &[(String, String)]) -> Result<Piece, Error> {
        let mut files = Vec::from_iter(files.iter().map(|(name, text)| Input::text(name, text)));
        let (imports, mut whole) = (self.using(&mut files)?, Piece::default());
        let mut shared = self.pieces(&mut self.settings.library.before_guests(), true)?;
        if self.reading.is_for_the_compiler {
            let (code, mut trusted) = (shared.code(self.heap), self.opening(true));
            let names = top_level_names(self.heap, code);
            trusted.append(shared);
            trusted.fetch(self.heap, names.iter().cloned());
            shared = trusted.forced(self.heap, names);
        }
        // The evaluator's parts lie beneath the program.
        whole.append(shared);
        if self.reading.libraries.borrows {
            whole.words(self.heap, "swap");
        }
        whole.append(imports);
        whole.append(self.pieces(&mut files, false)?);
        Ok(whole)
    }

    /// Code that binds what the headers of `texts` ask for.
    fn using(&mut self, texts: &mut [Input]) -> Result<Piece, Error> {
        let header =
            |it: &mut Input| Ok((it.name.clone(), read_header(it, self.settings.max_memory)?));
        let headers = texts.iter_mut().map(header).collect::<Result<Vec<_>, Error>>()?;
        self.binding(&headers)
    }

    /// Reads files that are all code, which are the library's or else a user's.
    fn pieces(&mut self, files: &mut [Input], are_ours: bool) -> Result<Piece, Error> {
        let (heap, mut piece) = (&mut *self.heap, Piece::default());
        for file in files {
            let code = read_all([&mut *file], heap, self.sources)?;
            let text = self.reading.keeps_text.then(|| match are_ours {
                true => file.plain_section(&file.name, None) + &generated(BUSIEST),
                false => file.plain_section(banner(file), None),
            });
            piece.source(heap, code, text);
        }
        Ok(piece)
    }

    /// The programs as one Forsp text, and how that is written.
    fn text_of(
        &mut self,
        programs: Vec<Input>,
        language: &Language,
    ) -> Result<(Value, String), Error> {
        let (heap, mut texts) = (&mut *self.heap, Vec::new());
        let name = programs.last().map_or("", banner).to_owned();
        for mut program in programs {
            skip_shebang(&mut program, heap.limit)?;
            let text = program.rest_within(values::most_text(heap.limit), heap.limit)?;
            texts.push(with_clean_endings(text, language));
        }
        let opening = if matches!(language, Language::Scheme) { SCHEME.2 } else { "" };
        let text = opening.to_owned() + &texts.join("\n");
        let written = self.reading.keeps_text.then(|| section(&name, &quoted_text(&text)));
        Ok((values::text(heap, &text)?, written.unwrap_or_default()))
    }

    /// The programs as one list of code, how that is written, and whether it takes arguments.
    fn code_of(
        &mut self,
        mut programs: Vec<Input>,
        args: &[String],
    ) -> Result<(Code, String, bool), Error> {
        let mut whole = self.using(&mut programs)?;
        let (heap, count) = (&mut *self.heap, programs.len());
        for (number, mut program) in programs.into_iter().enumerate() {
            let (code, opening) = read_program_in_list(&mut program, heap, self.sources)?;
            if program.arrived().starts_with(LINKED) {
                let why =
                    format!("`{}` is linked for a seed of your own; run its source", program.name);
                return Err(Problem::Usage(why).into());
            }
            let text =
                self.reading.keeps_text.then(|| program.plain_section(banner(&program), opening));
            program.skip_blank_ending(heap.limit)?;
            self.reading.code_as_data =
                self.reading.code_as_data.take().or(program.unread_definition());
            let list = heap.items(code).next().filter(|_| opening.is_none());
            let place =
                list.and_then(|it| heap.as_pair(it).and(self.sources.place(heap.offset_of(code))));
            self.reading.first_list =
                place.map(|it| (it, first_word(heap, code).map(String::from)));
            if number + 1 == count || mentions(heap, code, "read") {
                self.reading.data.push(program);
            } else {
                self.reading.skipped.extend(program.unread());
            }
            // The usual program needs no copy.
            if count == 1 && whole.is_empty() && !uses_unbound(heap, code, ARGS) {
                return Ok((code, text.unwrap_or_default(), false));
            }
            whole.check_is_whole(heap)?;
            whole.source(heap, code, text);
        }
        let code = whole.code(heap);
        if !self.settings.prelude || !uses_unbound(heap, code, ARGS) {
            return Ok((code, whole.text, false));
        }
        let mut first = Piece::default();
        if self.reading.is_for_the_compiler {
            first.words(heap, "read");
        } else {
            let list = values::texts(heap, args)?;
            first.quoted(heap, list, &generated("'()"));
        }
        first.bind(heap, [ARGS.into()].into_iter());
        first.append(whole);
        Ok((first.code(heap), first.text, true))
    }
}

/// A guest's text as it was before it was saved with CRLF or CR line endings. Where a CR can be a
/// character like any other, one that stands alone ends lines only if it ends the text too.
fn with_clean_endings(text: &str, language: &Language) -> String {
    let has_bare_lf = text.matches('\n').count() > text.matches("\r\n").count();
    let may_be_a_character = matches!(language, Language::Embedded("om") | Language::Own(_));
    if has_bare_lf {
        text.into()
    } else if may_be_a_character && !text.ends_with('\r') {
        text.replace("\r\n", "\n")
    } else {
        with_lf(text)
    }
}

/// The extension whose words `code` mentions.
fn extension<'a>(library: &'a Library, heap: &mut Heap, code: Code) -> Option<&'a str> {
    library.extensions().find(|name| {
        let mut entries = library.folder(name).flat_map(|file| file.entries());
        entries.any(|it| it.kind == Kind::Public && mentions(heap, code, &it.name))
    })
}
