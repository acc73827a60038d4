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

use std::path::{Path, PathBuf};

use super::Assembler;
use super::piece::Piece;
use crate::errors::{Error, Problem};
use crate::library::{Kind, LIBRARIES, entries, stem};
use crate::text::{Input, Use, read_all, read_header, top_level_names, uses_bare_names};

/// The longest chain of libraries that use each other.
const DEEPEST: usize = 200;

/// The libraries that have been read, in the order in which they run.
#[derive(Clone, Default)]
pub struct Libraries {
    loaded: Vec<Loaded>,
    /// Whether one of the kit's is among them, and whether any other uses names in a general way.
    pub has_bundled: bool,
    pub has_bare_names: bool,
}

#[derive(Clone)]
struct Loaded {
    /// The file with all links followed, or the path within the kit.
    identity: PathBuf,
    exports: Vec<String>,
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
    /// Each with what it imports.
    bodies: Vec<(Piece, Vec<Import>)>,
    /// Those that are being read, the innermost last, each with its name as it is shown.
    chain: Vec<(PathBuf, String)>,
}

impl Assembler<'_> {
    /// Reads the libraries that each text uses. A text is given by its name.
    pub fn import(&mut self, texts: &[(String, Vec<Use>)]) -> Result<Imports, Error> {
        let (first, mut batch, mut wanted) =
            (self.reading.libraries.loaded.len(), Batch::default(), Vec::new());
        for (name, uses) in texts {
            batch.chain =
                Vec::from_iter(Path::new(name).canonicalize().map(|it| (it, name.clone())));
            wanted.extend(self.resolve(name, uses, &mut batch)?);
        }
        let (heap, mut loading) = (&mut *self.heap, Piece::default());
        let numbers = first..first + batch.bodies.len();
        let imports: Vec<_> = batch
            .bodies
            .into_iter()
            .map(|(body, imports)| {
                loading.list(heap, body);
                imports
            })
            .collect();
        loading.bind(heap, numbers.clone().map(|number| format!("#{number}")));
        for (number, imports) in numbers.zip(imports) {
            loading.fetch(heap, imports.iter().map(hidden));
            loading.words(heap, &format!("#{number}"));
            let exports = self.reading.libraries.loaded[number].exports.iter();
            loading.bind(heap, exports.map(|name| hidden(&(number, name.clone()))));
        }
        loading.fetch(heap, wanted.iter().map(hidden));
        Ok(Imports { loading, names: wanted.into_iter().map(|it| it.1).collect() })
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
            let placed = |error: Error| match error.is_placed() {
                true => error,
                false => error.in_the_program().at(wish.place.clone(), "used here"),
            };
            let number = self.library_for(user, &wish.name, batch).map_err(placed)?;
            let exports = &self.reading.libraries.loaded[number].exports;
            imports.extend(exports.iter().map(|name| (number, name.clone())));
        }
        Ok(imports)
    }

    /// The number of a library, which is read unless it has been.
    fn library_for(&mut self, user: &str, name: &str, batch: &mut Batch) -> Result<usize, Error> {
        let (identity, mut input, is_bundled) = self.find(user, name)?;
        if let Some(number) =
            self.reading.libraries.loaded.iter().position(|it| it.identity == identity)
        {
            return Ok(number);
        } else if let Some(start) = batch.chain.iter().position(|it| it.0 == identity) {
            let names = batch.chain[start..].iter().map(|it| it.1.clone());
            return Err(Problem::Cycle(names.chain([input.name]).collect()).into());
        } else if batch.chain.len() == DEEPEST {
            return Err(
                Problem::Failed(format!("libraries use each other over {DEEPEST} deep")).into()
            );
        }
        let banner = if is_bundled { input.name.clone() } else { name.into() };
        let (name, limit) = (input.name.clone(), self.settings.max_memory);
        batch.chain.push((identity.clone(), name.clone()));
        let imports = self.resolve(&name, &read_header(&mut input, limit)?, batch)?;
        batch.chain.pop();

        let heap = &mut *self.heap;
        let code = read_all([&mut input], heap, self.sources)?;
        let exports = exports(&input, top_level_names(heap, code), &imports)?;
        self.reading.libraries.has_bundled |= is_bundled;
        self.reading.libraries.has_bare_names |= !is_bundled && uses_bare_names(heap, code);
        let mut body = Piece::default();
        body.bind(heap, imports.iter().map(|it| it.1.clone()));
        body.source(
            heap,
            code,
            self.reading.keeps_text.then(|| input.plain_section(&banner, None)),
        );
        body.check_is_whole(heap)?;
        body.fetch(heap, exports.iter().cloned());
        batch.bodies.push((body, imports));
        self.reading.libraries.loaded.push(Loaded { identity, exports });
        Ok(self.reading.libraries.loaded.len() - 1)
    }

    /// Which library `name` is for the text called `user`: its identity, its text, and whether it is
    /// one of the kit's.
    fn find(&self, user: &str, name: &str) -> Result<(PathBuf, Input, bool), Error> {
        let library = &self.settings.library;
        if !self.settings.prelude {
            return Err(Problem::Failed("`#use` needs the prelude".into()).into());
        } else if name.to_lowercase().ends_with(".fp") {
            let real = Path::new(user).is_symlink().then(|| Path::new(user).canonicalize().ok());
            let user = real.flatten().unwrap_or(user.into());
            let path = user.with_file_name("").join(name.trim_start_matches("./"));
            let input = Input::open(&path)?;
            return Ok((path.canonicalize().unwrap_or(path), input, false));
        }
        let path = format!("{LIBRARIES}{name}.fp");
        if let Some(file) = library.file(&path) {
            return Ok((path.into(), file.input(), true));
        }
        let known: Vec<&str> = library.bundled().map(|file| stem(&file.path)).collect();
        let hint = match known.is_empty() {
            true => "these sources have no libraries; `forsp extract` writes newer ones".into(),
            false => format!("the kit has {}; a file's name ends in .fp", known.join(", ")),
        };
        Err(Error::from(Problem::Failed(format!("there is no library `{name}`")))
            .with_hint(Some(hint)))
    }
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
    match names
        .iter()
        .find(|&name| !defined.contains(name) && imports.iter().all(|it| it.1 != *name))
    {
        Some(name) => Err(Problem::Undefined(name.clone()).into()),
        None => Ok(names),
    }
}
