//! `#use`: from the libraries that a text asks for to plain Forsp that loads them.
//!
//! Each library is the body of a closure, which takes what it uses from the stack and leaves what it
//! exports. All are made before any has run, so each sees the prelude and nothing else. For a program
//! that uses `b`, which uses `a`:
//!
//! ```text
//! ( (…a's code… ^x)  ($x …b's code… ^y)  $1 $0        here `0` stands for a name that no program has
//!   0 $0/x   ^0/x 1 $1/y   ^1/y ) force $y
//! ```
//!
//! The compiler does more with the top level than with a closure, and trusts only the kit's own code.
//! So for it a library runs in place, as `( '#once cswap … ) force` or `( '#trusted cswap … ) force`,
//! unless the library could tell. `3-compiler/10-program.fp` knows those two openings, which do nothing.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::Assembler;
use super::piece::Piece;
use super::variations::{self, MARKS, Variation};
use crate::errors::{Error, Problem};
use crate::library::{BORROWER, File, Kind, LIBRARIES, VARIATIONS, entries, stem};
use crate::text::{Input, Use, read_all, read_header, top_level_names, uses_bare_names};

/// What takes the evaluator's parts from the stack, for the library that needs them.
pub const LENT: &str = "$#evaluator";

/// What tells the machine that the closures made from here on are not the program's own.
pub const LIBRARY_MARK: &str = "'() $#library";

/// The longest chain of libraries that use each other.
const DEEPEST: usize = 200;

/// The libraries that have been read, in the order in which they run.
#[derive(Clone, Default)]
pub struct Libraries {
    loaded: Vec<Loaded>,
    /// Whether one of them takes the evaluator's parts.
    pub(super) borrows: bool,
    /// Whether a `#with` is loaded as they are. If not, it is only noted among the wishes.
    pub(super) takes_variations: bool,
    pub wishes: Vec<Use>,
}

impl Libraries {
    /// Lets the next `#use` read a library again if its file has changed, or one that it uses has.
    pub fn forget_changed(&mut self, limit: usize) {
        let is_same = |it: &Loaded, (name, text): &(String, String)| {
            Path::new(name).canonicalize().is_ok_and(|now| now == it.identity && now.is_file())
                && Input::open(name.as_ref()).is_ok_and(|mut it| it.rest(limit).ok() == Some(text))
        };
        for number in 0..self.loaded.len() {
            let it = &self.loaded[number];
            if it.uses.iter().any(|&used| self.loaded[used].identity == PathBuf::new())
                || it.file.as_ref().is_some_and(|file| !is_same(it, file))
            {
                self.loaded[number].identity.clear();
            }
        }
    }

    /// The variations among them, each with its number.
    pub(super) fn variations(&self) -> Vec<(usize, Variation)> {
        let numbered = self.loaded.iter().enumerate();
        numbered.filter_map(|(number, it)| Some((number, it.variation.clone()?))).collect()
    }
}

#[derive(Clone)]
struct Loaded {
    /// The file with all links followed, or the path within the kit. It is empty once that is out of date.
    identity: PathBuf,
    /// The name and the text of a user's file.
    file: Option<(String, String)>,
    /// The numbers of the libraries that it uses.
    uses: Vec<usize>,
    exports: Vec<String>,
    variation: Option<Variation>,
}

/// A word of the library with this number.
type Import = (usize, String);

/// What some `#use`s come to.
pub struct Imports {
    /// Runs the libraries that are new, and leaves the values of the names.
    pub loading: Piece,
    pub names: Vec<String>,
}

/// The libraries that one call of [`Assembler::import`] adds.
#[derive(Default)]
struct Batch {
    bodies: Vec<Body>,
    /// Those that are being read, the innermost last, each with its name as it is shown.
    chain: Vec<(PathBuf, String)>,
    /// The numbers of the libraries that those have used so far.
    used: Vec<usize>,
}

struct Body {
    code: Piece,
    imports: Vec<Import>,
    place: Place,
}

/// Where a library's code stands.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// In a closure that is made before any library has run.
    Ahead,
    /// In a closure that runs where it stands, for the compiler.
    Forced,
    /// At the top level, where the seed finds names at once. Beneath the machine, no program sees them.
    Open,
}

impl Assembler<'_> {
    /// Code that binds what each text uses. A text is given by its name.
    pub(super) fn binding(&mut self, texts: &[(String, Vec<Use>)]) -> Result<Piece, Error> {
        let Imports { loading, names } = self.import(texts)?;
        if loading.is_empty() {
            return Ok(loading);
        }
        let is_on_the_machine = self.has_variations() && !self.reading.libraries.takes_variations;
        let mut whole = if is_on_the_machine { Piece::default() } else { self.opening(false) };
        let libraries = &self.reading.libraries;
        let openings = [(is_on_the_machine, LIBRARY_MARK), (libraries.borrows, LENT)];
        openings.iter().filter(|it| it.0).for_each(|it| whole.words(self.heap, it.1));
        whole.append(loading);
        if libraries.takes_variations {
            whole.bind(self.heap, names.into_iter());
            return Ok(whole);
        }
        Ok(whole.forced(self.heap, names))
    }

    /// What begins a list that runs once, in place.
    pub(super) fn opening(&mut self, is_trusted: bool) -> Piece {
        let mut piece = Piece::default();
        if self.reading.is_for_the_compiler {
            piece.words(self.heap, if is_trusted { "'#trusted cswap" } else { "'#once cswap" });
        }
        piece
    }

    /// Reads the libraries that each text uses.
    pub fn import(&mut self, texts: &[(String, Vec<Use>)]) -> Result<Imports, Error> {
        let (first, mut batch, mut wanted) =
            (self.reading.libraries.loaded.len(), Batch::default(), Vec::new());
        for (name, uses) in texts {
            batch.chain =
                Vec::from_iter(Path::new(name).canonicalize().map(|it| (it, name.clone())));
            wanted.extend(self.resolve(name, uses, &mut batch)?);
        }
        let may_group = self.may_group();
        let (heap, libraries) = (&mut *self.heap, &self.reading.libraries);
        let numbers = libraries.variations().into_iter().map(|it| it.0);
        wanted.extend(numbers.flat_map(|it| variations::exports(it).map(|name| (it, name))));
        let (mut loading, mut running) = (Piece::default(), Piece::default());
        let mut made_ahead = Vec::new();
        for (number, body) in (first..).zip(batch.bodies) {
            running.fetch_all(heap, body.imports.iter().map(hidden).collect(), may_group);
            if body.place == Place::Open {
                running.append(body.code);
            } else if body.place == Place::Forced {
                running.list(heap, body.code);
                running.words(heap, "force");
            } else {
                loading.list(heap, body.code);
                running.words(heap, &format!("#{number}"));
                made_ahead.push(format!("#{number}"));
            }
            let exports = libraries.loaded[number].exports.iter();
            running.bind(heap, exports.map(|name| hidden(&(number, name.clone()))));
        }
        loading.bind(heap, made_ahead.into_iter());
        loading.append(running);
        loading.fetch_all(heap, wanted.iter().map(hidden).collect(), may_group);
        Ok(Imports { loading, names: wanted.into_iter().map(|it| it.1).collect() })
    }

    /// Whether only our seed and our evaluator will see the code, as [`Piece::fetch_all`] needs.
    fn may_group(&self) -> bool {
        !self.reading.keeps_text && !self.reading.is_for_the_compiler && !self.has_variations()
    }

    /// What the text called `user` imports.
    fn resolve(
        &mut self,
        user: &str,
        uses: &[Use],
        batch: &mut Batch,
    ) -> Result<Vec<Import>, Error> {
        let mut imports = Vec::new();
        for wish in uses {
            if wish.is_variation && !self.reading.libraries.takes_variations {
                let path = path_of(user, &wish.name).map(|it| it.display().to_string());
                let name = path.unwrap_or(wish.name.clone());
                self.reading.libraries.wishes.push(Use { name, ..wish.clone() });
                continue;
            }
            let placed = |error: Error| match &wish.place {
                Some(place) if !error.is_placed() => {
                    error.in_the_program().at(place.clone(), "used here")
                }
                _ => error,
            };
            let number = self.library_for(user, wish, batch).map_err(placed)?;
            batch.used.push(number);
            let exports = self.reading.libraries.loaded[number].exports.iter();
            imports
                .extend(exports.filter(|_| !wish.is_variation).map(|name| (number, name.clone())));
        }
        Ok(imports)
    }

    /// The number of a library or a variation, which is read unless it has been.
    fn library_for(&mut self, user: &str, wish: &Use, batch: &mut Batch) -> Result<usize, Error> {
        let (identity, mut input, is_bundled) = self.find(user, wish)?;
        let is_it =
            |it: &Loaded| it.identity == identity && it.variation.is_some() == wish.is_variation;
        if let Some(number) = self.reading.libraries.loaded.iter().position(is_it) {
            return Ok(number);
        } else if let Some(start) = batch.chain.iter().position(|it| it.0 == identity) {
            let names = batch.chain[start..].iter().map(|it| it.1.clone());
            return Err(Problem::Cycle(names.chain([input.name]).collect()).into());
        } else if batch.chain.len() == DEEPEST {
            return Err(
                Problem::Failed(format!("libraries use each other over {DEEPEST} deep")).into()
            );
        }
        let banner = match is_bundled {
            true => input.name.clone(),
            false => if wish.is_variation { super::banner(&input) } else { &wish.name }.to_owned(),
        };
        let (name, limit, first) = (input.name.clone(), self.settings.max_memory, batch.used.len());
        batch.chain.push((identity.clone(), name.clone()));
        let imports = self.resolve(&name, &read_header(&mut input, limit)?, batch)?;
        batch.chain.pop();

        let (base, number) = (self.sources.next_base(), self.reading.libraries.loaded.len());
        let source = read_all([&mut input], self.heap, self.sources)?;
        let offsets = base..self.sources.next_base();
        self.reading.bundled.extend((is_bundled && !wish.is_variation).then_some(offsets));
        let place = match self.reading.is_for_the_compiler {
            true if is_bundled || !uses_bare_names(self.heap, source) => Place::Forced,
            false
                if self.reading.libraries.takes_variations && is_bundled && !wish.is_variation =>
            {
                Place::Open
            }
            _ => Place::Ahead,
        };
        let mut code =
            if place == Place::Forced { self.opening(is_bundled) } else { Piece::default() };
        let may_group = self.may_group() && !is_bundled && !uses_bare_names(self.heap, source);
        let (heap, borrows) = (&mut *self.heap, is_bundled && name == BORROWER);
        code.bind(heap, imports.iter().map(|it| it.1.clone()));
        let operands = [(borrows, "^#evaluator"), (wish.is_variation, MARKS)];
        operands.iter().filter(|it| it.0).for_each(|it| code.words(heap, it.1));
        code.source(
            heap,
            source,
            self.reading.keeps_text.then(|| input.plain_section(&banner, None)),
        );
        code.check_is_whole(heap)?;
        let (exports, variation) = if wish.is_variation {
            let (offset, entries) = (code.last_offset().unwrap_or(base), entries(input.arrived()));
            (variations::exports(number).into(), Some(Variation { name: banner, offset, entries }))
        } else {
            let exports = exports(&input, top_level_names(heap, source), &imports)?;
            code.fetch_all(heap, exports.clone(), may_group);
            (exports, None)
        };
        let (file, uses) =
            ((!is_bundled).then(|| (name, input.arrived().into())), batch.used.split_off(first));
        batch.bodies.push(Body { code, imports, place });
        self.reading.libraries.borrows |= borrows;
        self.reading.libraries.loaded.push(Loaded { identity, file, uses, exports, variation });
        Ok(number)
    }

    /// What the text called `user` asks for: its identity, its text, and whether it is the kit's.
    fn find(&self, user: &str, wish: &Use) -> Result<(PathBuf, Input, bool), Error> {
        let (library, name) = (&self.settings.library, &wish.name);
        let (folder, kind, kinds, known): (_, _, _, Vec<&File>) = match wish.is_variation {
            true => (VARIATIONS, "variation", "variations", library.variations().collect()),
            false => (LIBRARIES, "library", "libraries", library.bundled().collect()),
        };
        let refusal = if wish.place.is_some() { Problem::Failed } else { Problem::Usage };
        if !self.settings.prelude {
            let what =
                if self.reading.libraries.takes_variations { "a variation" } else { "`#use`" };
            return Err(refusal(format!("{what} needs the prelude")).into());
        } else if let Some(path) = path_of(user, name) {
            let input = Input::open(&path)?;
            return Ok((path.canonicalize().unwrap_or(path), input, false));
        } else if let Some(file) = library.file(&format!("{folder}{name}.fp")) {
            return Ok((file.path.clone().into(), file.input(), true));
        }
        let known = Vec::from_iter(known.iter().map(|file| stem(&file.path)));
        let hint = match known.is_empty() {
            true => format!("these sources have no {kinds}; `forsp extract` writes newer ones"),
            false => format!("the kit has {}; a file's name ends in .fp", known.join(", ")),
        };
        Err(Error::from(refusal(format!("there is no {kind} `{name}`"))).with_hint(Some(hint)))
    }
}

/// The file that `name` stands for in the text called `user`, if it is no bundled one's name.
fn path_of(user: &str, name: &str) -> Option<PathBuf> {
    let real = Path::new(user).is_symlink().then(|| Path::new(user).canonicalize().ok());
    let mut folder = real.flatten().unwrap_or(user.into()).with_file_name("");
    folder.extend(Path::new(name).components().filter(|it| it.as_os_str() != "."));
    name.to_lowercase().ends_with(".fp").then_some(folder)
}

fn hidden((number, name): &Import) -> String {
    format!("#{number}/{name}")
}

/// A library's documented words, or if it has none all its top-level names.
fn exports(input: &Input, defined: Vec<String>, imports: &[Import]) -> Result<Vec<String>, Error> {
    let entries = entries(input.arrived());
    if entries.is_empty() {
        return Ok(defined);
    }
    let names: Vec<String> =
        entries.into_iter().filter(|it| it.kind == Kind::Public).map(|it| it.name).collect();
    let bound: HashSet<&String> = defined.iter().chain(imports.iter().map(|it| &it.1)).collect();
    match names.iter().find(|name| !bound.contains(name)) {
        Some(name) => Err(Problem::Undefined(name.clone()).into()),
        None => Ok(names),
    }
}
