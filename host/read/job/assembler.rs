//! Reads a job's files, and puts them together with its libraries and its guest.

use std::ops::Range;

use forsp_seed::Heap;

use super::banner;
use crate::read::{
    Assembly, COMMON, Code, File, GUESTS, Input, Job, LINKED, Language, Libraries, Piece, Role,
    SELF, Settings, SourceMap, Sources, check_is_whole, first_word, generated, mentions,
    quoted_text, section, top_level_names, uses_free, values, with_lf,
};
use crate::system::{Place, Result};

/// The word for a program's arguments, which is bound only for a program that uses it.
const ARGS: &str = "args";

const ARGS_HINT: &str =
    "a Forsp program gets them from `args`, and `--load` runs another file first";

/// A plain seed walks a list to find a name, so after each file of a guest the busiest are bound again.
const BUSIEST: &str =
    "^ifelse $ifelse ^cons $cons ^cdr $cdr ^car $car ^cswap $cswap ^eq $eq ^pop $pop ^push $push";

/// How jobs are read, and what reading them has left.
#[derive(Default)]
pub struct Reading {
    /// Whether an assembly is to have its source.
    pub keeps_source: bool,
    /// If so, a program gets its arguments with its first `read`, and libraries run in place.
    pub is_for_the_compiler: bool,
    pub libraries: Libraries,
    /// The offsets that each bundled library takes up.
    pub bundled: Vec<Range<u32>>,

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
    pub positions: &'a mut SourceMap,
    pub reading: &'a mut Reading,
}

impl Assembler<'_> {
    /// Reads a job.
    pub fn assemble(&mut self, job: Job) -> Result<Assembly> {
        let program = self.unvaried(job)?;
        self.varied(Assembly { lends: self.reading.libraries.borrows, ..program })
    }

    /// Reads a job, and leaves its variations aside.
    pub fn unvaried(&mut self, Job { programs, language, args }: Job) -> Result<Assembly> {
        let program = match language {
            Language::Forsp => self.code_of(programs, &args)?,
            _ if self.settings.prelude => self.text_of(programs, &language)?,
            _ => return Err(usage!("a guest language needs the prelude")),
        };
        if let Some(extra) = args.first().filter(|_| !program.takes_args) {
            let error = usage!("`{extra}` is one word too many: this program takes no arguments");
            return Err(error.hint(ARGS_HINT));
        }
        let (guest, mut program) = match language {
            Language::Own(it) => return self.own_guest(&it).map(|it| self.handed(program, it)),
            Language::Bundled(it) => (format!("{GUESTS}{}/", it.guest), program),
            Language::Forsp => match self.extension_for(program.code)? {
                Some(prefix) => (prefix, program.quoted()),
                None => return Ok(program),
            },
        };
        (program.internal, program.is_trusted) =
            (true, Sources::embedded().module(&guest).is_some());
        self.module(&guest).map(|guest| self.handed(program, guest))
    }

    /// The prefix of the extension whose words `code` mentions.
    fn extension_for(&self, code: Code) -> Result<Option<String>> {
        let found = self.settings.sources.extensions().find(|it| mentions(self.heap, code, &it.1));
        if found.is_some() && self.reading.libraries.borrows {
            return Err(failed!("the machine cannot be used with the words of an extension"));
        }
        Ok(found.filter(|_| self.settings.prelude).map(|it| it.0.into()))
    }

    /// Code that pushes the program, and then runs `guest`.
    pub(super) fn handed(&mut self, program: Assembly, guest: Piece) -> Assembly {
        let mut whole = Piece::default();
        whole.quoted(self.heap, program.code, &program.source);
        whole.append(guest);
        let code = whole.code(self.heap);
        Assembly { code, program: Some(program.code), source: whole.source, ..program }
    }

    /// The code of the kit's module that owns `path`.
    pub fn module(&mut self, path: &str) -> Result<Piece> {
        let sources = &self.settings.sources;
        let (mut files, module) = (sources.code(path), sources.module(path));
        let has_headers = module.is_some_and(|it| it.role == Role::Program || it.prefix == SELF);
        let mut whole = self.using(if has_headers { &mut files } else { &mut [] })?;
        whole.append(self.pieces(&mut files, true)?);
        Ok(whole)
    }

    /// The code of someone's own guest, after what all guests share.
    fn own_guest(&mut self, files: &[File]) -> Result<Piece> {
        let mut files = Vec::from_iter(files.iter().map(File::input));
        let (imports, mut whole) = (self.using(&mut files)?, self.module(COMMON)?);
        if self.reading.is_for_the_compiler {
            let (code, mut trusted) = (whole.code(self.heap), self.in_place(true));
            let names = top_level_names(self.heap, code);
            trusted.append(whole);
            trusted.fetch(self.heap, &names, false);
            whole = trusted.forced(self.heap, &names);
        }
        // The evaluator's parts lie beneath the program.
        whole.words(self.heap, if self.reading.libraries.borrows { "swap" } else { "" });
        whole.append(imports);
        whole.append(self.pieces(&mut files, false)?);
        Ok(whole)
    }

    /// Code that binds what the headers of `files` ask for.
    fn using(&mut self, files: &mut [Input]) -> Result<Piece> {
        let header = |it: &mut Input| Ok((it.name.clone(), it.read_header(self.heap.limit)?));
        let headers = files.iter_mut().map(header).collect::<Result<Vec<_>>>()?;
        if headers.is_empty() { Ok(Piece::default()) } else { self.binding(&headers) }
    }

    /// Reads files that are all code, which are the kit's or else a user's.
    fn pieces(&mut self, files: &mut [Input], are_ours: bool) -> Result<Piece> {
        let mut piece = Piece::default();
        for file in files {
            let code = self.positions.code(std::slice::from_mut(file), self.heap)?;
            let source = self.reading.keeps_source.then(|| match are_ours {
                true => file.plain_section(&file.name, None) + &generated(BUSIEST),
                false => file.plain_section(banner(&file.name), None),
            });
            piece.read(self.heap, code, source);
        }
        Ok(piece)
    }

    /// The programs as one Forsp text.
    fn text_of(&mut self, programs: Vec<Input>, language: &Language) -> Result<Assembly> {
        let (limit, mut texts) = (self.heap.limit, Vec::new());
        let name = programs.last().map_or("", |it| banner(&it.name)).to_owned();
        for mut program in programs {
            program.skip_shebang(limit)?;
            let text = program.rest(values::most_text(limit), limit)?;
            texts.push(with_clean_endings(text, language));
        }
        let opening = if let Language::Bundled(it) = language { it.opening } else { "" };
        let text = opening.to_owned() + &texts.join("\n");
        let source = self.reading.keeps_source.then(|| section(&name, &quoted_text(&text)));
        let code = values::text(self.heap, &text)?;
        let guest_text = matches!(language, Language::Bundled(_)).then_some(code);
        Ok(Assembly { guest_text, ..Assembly::new(code, source.unwrap_or_default()) })
    }

    /// The programs as one list of code.
    fn code_of(&mut self, mut programs: Vec<Input>, args: &[String]) -> Result<Assembly> {
        let (mut whole, count) = (self.using(&mut programs)?, programs.len());
        for (number, program) in (1..).zip(programs) {
            let (code, source) = self.program(program, number == count)?;
            // The usual program needs no copy.
            if count == 1 && whole.forms.is_empty() && !uses_free(self.heap, code, &[ARGS]) {
                return Ok(Assembly::new(code, source.unwrap_or_default()));
            }
            whole.read(self.heap, code, source);
        }
        let (code, heap, mut first) = (whole.code(self.heap), &mut *self.heap, Piece::default());
        if !self.settings.prelude || !uses_free(heap, code, &[ARGS]) {
            return Ok(Assembly::new(code, whole.source));
        } else if self.reading.is_for_the_compiler {
            first.words(heap, "read");
        } else {
            let list = values::list(heap, args.iter(), |heap, it| values::text(heap, it))?;
            first.quoted(heap, list, &generated("'()"));
        }
        first.bind(heap, &[ARGS.into()]);
        first.append(whole);
        Ok(Assembly { takes_args: true, ..Assembly::new(first.code(heap), first.source) })
    }

    /// Reads one program, and notes what follows it. Gives its code, and how that is written.
    fn program(&mut self, mut input: Input, is_last: bool) -> Result<(Code, Option<String>)> {
        let Assembler { heap, positions, reading, .. } = self;
        let ((code, opening), name) = (positions.program(&mut input, heap)?, &input.name);
        if input.arrived().starts_with(LINKED) {
            return Err(usage!("`{name}` is linked for a seed of your own; run its source"));
        } else if !is_last {
            check_is_whole(heap, code)?;
        }
        let source = reading.keeps_source.then(|| input.plain_section(banner(name), opening));
        input.skip_blank_ending(heap.limit)?;
        reading.code_as_data = reading.code_as_data.take().or(input.unread_definition());
        let list = heap.items(code).next().filter(|_| opening.is_none());
        let place = list.and_then(|it| heap.as_pair(it).and(positions.place(heap.offset_of(code))));
        reading.first_list = place.map(|it| (it, first_word(heap, code).map(String::from)));
        if is_last || mentions(heap, code, &["read"]) {
            reading.data.push(input);
        } else {
            reading.skipped.extend(input.unread());
        }
        Ok((code, source))
    }
}

/// A guest's text as it was before it was saved with CRLF or CR line endings. Where a CR can be a
/// character like any other, one that stands alone ends lines only if it ends the text too.
fn with_clean_endings(text: &str, language: &Language) -> String {
    let has_bare_lf = text.matches('\n').count() > text.matches("\r\n").count();
    let may_be_a_character = !matches!(language, Language::Bundled(it) if it.name != "om");
    if has_bare_lf {
        text.into()
    } else if may_be_a_character && !text.ends_with('\r') {
        text.replace("\r\n", "\n")
    } else {
        with_lf(text)
    }
}
