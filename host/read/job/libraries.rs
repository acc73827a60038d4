//! The graph that `#use` and `#with` make: which file a name stands for, and what that file exports.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::banner;
use crate::read::{
    Assembler, Code, File, Input, LIBRARIES, Use, VARIATIONS, check_is_whole, forms, stem,
    top_level_names, variation_exports,
};
use crate::system::{Error, Problem, Result};

/// The library that is handed the evaluator's parts.
pub const BORROWER: &str = "2-libraries/evaluator.fp";

/// The longest chain of libraries that use each other.
const DEEPEST: usize = 200;

/// A library or a variation that has been read.
#[derive(Clone)]
pub struct Library {
    /// The file with all links followed, or the path within the kit. It is empty once that is out of date.
    identity: PathBuf,
    pub file: File,
    /// Its name in a linked file and in messages.
    pub banner: String,
    pub is_variation: bool,
    pub code: Code,
    /// The code as plain Forsp, if that is kept.
    pub source: Option<String>,
    /// The position of its last form.
    pub offset: u32,
    /// The numbers of the libraries that it uses.
    pub uses: Vec<usize>,
    pub exports: Vec<String>,
}

/// The libraries that have been read, in the order in which they run.
#[derive(Clone, Default)]
pub struct Libraries {
    pub loaded: Vec<Library>,
    /// Whether one of them takes the evaluator's parts.
    pub(super) borrows: bool,
    /// Whether a `#with` is loaded as they are. If not, it is only noted among the wishes.
    pub(super) takes_variations: bool,
    pub wishes: Vec<Use>,
}

/// The files that are being read, the innermost last, each as its identity and its name.
type Chain = [(PathBuf, String)];

impl Libraries {
    /// The words that come from using these libraries, each with its library's number. A variation
    /// brings none.
    pub fn imports(&self, uses: &[usize]) -> Vec<(usize, String)> {
        let used = uses.iter().map(|&it| (it, &self.loaded[it])).filter(|it| !it.1.is_variation);
        used.flat_map(|(at, it)| it.exports.iter().map(move |it| (at, it.clone()))).collect()
    }

    /// Lets the next `#use` read a library again if its file has changed, or one that it uses has.
    pub fn forget_changed(&mut self, limit: usize) {
        for number in 0..self.loaded.len() {
            let Library { identity, file, uses, .. } = &self.loaded[number];
            let path = Path::new(&file.path);
            let is_same = !file.is_own
                || path.canonicalize().is_ok_and(|now| now == *identity && now.is_file())
                    && Input::contents(path, limit).is_ok_and(|now| now == file.text);
            if !is_same || uses.iter().any(|&used| self.loaded[used].identity == PathBuf::new()) {
                self.loaded[number].identity.clear();
            }
        }
    }
}

impl Assembler<'_> {
    /// The numbers of the libraries that the file called `user` asks for. Each is read, after those
    /// that it uses, unless it has been. `outer` holds the files that are being read for it.
    pub fn resolve(&mut self, user: &str, uses: &[Use], outer: &Chain) -> Result<Vec<usize>> {
        let own = Path::new(user).canonicalize().ok().filter(|_| outer.is_empty());
        let chain = own.map_or_else(|| outer.to_vec(), |it| vec![(it, user.into())]);
        let mut numbers = Vec::new();
        for wish in uses {
            if wish.is_variation && !self.reading.libraries.takes_variations {
                let path = path_of(user, &wish.name).map(|it| it.display().to_string());
                let name = path.unwrap_or(wish.name.clone());
                self.reading.libraries.wishes.push(Use { name, ..wish.clone() });
                continue;
            }
            let placed = |error: Error| match wish.place.clone().filter(|_| error.place().is_none())
            {
                Some(place) => error.in_the_program().at(place, "used here"),
                None => error,
            };
            numbers.push(self.library(user, wish, &chain).map_err(placed)?);
        }
        Ok(numbers)
    }

    fn library(&mut self, user: &str, wish: &Use, chain: &Chain) -> Result<usize> {
        let (identity, mut input, is_own) = self.find(user, wish)?;
        let (path, is_variation) = (input.name.clone(), wish.is_variation);
        let is_it = |it: &Library| it.identity == identity && it.is_variation == is_variation;
        if let Some(number) = self.reading.libraries.loaded.iter().position(is_it) {
            return Ok(number);
        } else if let Some(start) = chain.iter().position(|it| it.0 == identity) {
            let names = chain[start..].iter().map(|it| &it.1).chain([&path]).join(" → ");
            return Err(failed!("a library uses itself: {names}"));
        } else if chain.len() == DEEPEST {
            return Err(failed!("libraries use each other over {DEEPEST} deep"));
        }
        let chain = [chain, &[(identity.clone(), path.clone())]].concat();
        let uses = self.resolve(&path, &input.read_header(self.heap.limit)?, &chain)?;

        let Assembler { heap, positions, reading, .. } = self;
        let (base, code) =
            (positions.next_base(), positions.code(std::slice::from_mut(&mut input), heap)?);
        let (span, libraries) = (base..positions.next_base(), &mut reading.libraries);
        check_is_whole(heap, code)?;
        let offset = forms(heap, code).last().map_or(base, |it| it.2);
        let banner = match (is_own, is_variation) {
            (true, true) => banner(&path).into(),
            (true, false) => wish.name.clone(),
            _ => path.clone(),
        };
        let source = reading.keeps_source.then(|| input.plain_section(&banner, None));
        reading.bundled.extend((!is_own && !is_variation).then_some(span));
        libraries.borrows |= !is_own && path == BORROWER;
        let file = File { path, text: input.arrived().to_owned().into(), is_own };
        let exports = match is_variation {
            true => variation_exports(libraries.loaded.len()).into(),
            false => exports(&file, top_level_names(heap, code), &libraries.imports(&uses))?,
        };
        let new =
            Library { identity, file, banner, is_variation, code, source, offset, uses, exports };
        libraries.loaded.push(new);
        Ok(libraries.loaded.len() - 1)
    }

    /// What the file called `user` asks for: its identity, its source, and whether it is a user's.
    fn find(&self, user: &str, wish: &Use) -> Result<(PathBuf, Input, bool)> {
        let (sources, name) = (&self.settings.sources, &wish.name);
        let kinds = [(LIBRARIES, "library", "libraries"), (VARIATIONS, "variation", "variations")];
        let (folder, kind, kinds) = kinds[usize::from(wish.is_variation)];
        let what = if self.reading.libraries.takes_variations { "a variation" } else { "`#use`" };
        if !self.settings.prelude {
            return Err(usage!("{what} needs the prelude"));
        } else if let Some(path) = path_of(user, name) {
            let input = Input::open(&path)?;
            return Ok((path.canonicalize().unwrap_or(path), input, true));
        } else if let Some(file) = sources.file(&format!("{folder}{name}.fp")) {
            return Ok((file.path.clone().into(), file.input(), false));
        }
        let known = sources.bundled(folder).map(|file| stem(&file.path)).join(", ");
        Err(usage!("there is no {kind} `{name}`").hint(match known.is_empty() {
            true => format!("these sources have no {kinds}; `forsp extract` writes newer ones"),
            false => format!("the kit has {known}; a file's name ends in .fp"),
        }))
    }
}

/// The file that `name` stands for in the file called `user`, if it is no bundled one's name.
fn path_of(user: &str, name: &str) -> Option<PathBuf> {
    let real = Path::new(user).is_symlink().then(|| Path::new(user).canonicalize().ok());
    let mut folder = real.flatten().unwrap_or(user.into()).with_file_name("");
    folder.extend(Path::new(name).components().filter(|it| it.as_os_str() != "."));
    name.to_lowercase().ends_with(".fp").then_some(folder)
}

/// A library's documented words, or if it has none all its top-level names.
fn exports(file: &File, defined: Vec<String>, imports: &[(usize, String)]) -> Result<Vec<String>> {
    let bound: HashSet<&String> = imports.iter().map(|it| &it.1).chain(&defined).collect();
    match file.public_words().find(|name| !bound.contains(name)) {
        Some(name) => Err(Problem::Undefined(name).into()),
        None => Ok(if file.entries().is_empty() { defined } else { file.public_words().collect() }),
    }
}
