//! `#use`: from the libraries that a header asks for to plain Forsp that loads them.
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

use itertools::Itertools;

use crate::read::{
    Assembler, BORROWER, Libraries, Library, MARKS, Piece, Reading, Use, computes_names,
};
use crate::system::Result;

/// What takes the evaluator's parts from the stack, for the library that needs them.
pub const LENT: &str = "$#evaluator";

/// What tells the machine that the closures made from here on are not the program's own.
pub const LIBRARY_MARK: &str = "'() $#library";

/// The name of a file, and what its header asks for.
pub type Header = (String, Vec<Use>);

impl Assembler<'_> {
    /// Code that binds what each header asks for.
    pub(super) fn binding(&mut self, headers: &[Header]) -> Result<Piece> {
        let (loading, names) = self.import(headers)?;
        if loading.forms.is_empty() {
            return Ok(loading);
        }
        let Libraries { borrows, takes_variations, .. } = self.reading.libraries;
        let is_on_the_machine = self.has_variations() && !takes_variations;
        let mut whole = if is_on_the_machine { Piece::default() } else { self.in_place(false) };
        whole.words(self.heap, if is_on_the_machine { LIBRARY_MARK } else { "" });
        whole.words(self.heap, if borrows { LENT } else { "" });
        whole.append(loading);
        if takes_variations {
            whole.bind(self.heap, &names);
            return Ok(whole);
        }
        Ok(whole.forced(self.heap, &names))
    }

    /// What begins a list that runs once, in place.
    pub(super) fn in_place(&mut self, is_trusted: bool) -> Piece {
        let mark = if is_trusted { "'#trusted cswap" } else { "'#once cswap" };
        Piece::of(self.heap, if self.reading.is_for_the_compiler { mark } else { "" })
    }

    /// Code that runs the libraries that are new, and leaves a value for each of the names.
    pub fn import(&mut self, headers: &[Header]) -> Result<(Piece, Vec<String>)> {
        let first = self.reading.libraries.loaded.len();
        let uses: Vec<_> =
            headers.iter().map(|it| self.resolve(&it.0, &it.1, &[])).try_collect()?;
        let libraries = self.reading.libraries.clone();
        let Reading { keeps_source, is_for_the_compiler, .. } = *self.reading;
        // Only our seed and our evaluator may see names that are fetched in groups.
        let may_group = !keeps_source && !is_for_the_compiler && !self.has_variations();
        let (mut loading, mut running, mut made_ahead) = <(Piece, Piece, Vec<_>)>::default();
        let mut wanted = libraries.imports(&uses.concat());
        for (number, library) in libraries.loaded.iter().enumerate().skip(first) {
            let Library { file, is_variation, .. } = library;
            let is_plain = !file.is_own || !computes_names(self.heap, library.code);
            let is_forced = is_for_the_compiler && is_plain;
            let mut body = if is_forced { self.in_place(!file.is_own) } else { Piece::default() };
            let (heap, imports) = (&mut *self.heap, libraries.imports(&library.uses));
            body.bind(heap, &Vec::from_iter(imports.iter().map(|it| it.1.clone())));
            let borrows = !file.is_own && file.path == BORROWER;
            body.words(heap, if borrows { "^#evaluator" } else { "" });
            body.words(heap, if *is_variation { MARKS } else { "" });
            body.read(heap, library.code, library.source.clone());
            let exports = Vec::from_iter(library.exports.iter().map(|it| (number, it.clone())));
            match is_variation {
                true => wanted.extend(exports.clone()),
                false => body.fetch(heap, &library.exports, may_group && file.is_own && is_plain),
            }
            running.fetch(heap, &hidden(&imports), may_group);
            if is_forced {
                running.append(body.forced(heap, &[]));
            } else if libraries.takes_variations && !file.is_own && !is_variation {
                // The seed finds top-level names at once, and beneath the machine no program sees them.
                running.append(body);
            } else {
                loading.list(heap, body);
                running.words(heap, &format!("#{number}"));
                made_ahead.push(format!("#{number}"));
            }
            running.bind(heap, &hidden(&exports));
        }
        loading.bind(self.heap, &made_ahead);
        loading.append(running);
        loading.fetch(self.heap, &hidden(&wanted), may_group);
        Ok((loading, wanted.into_iter().map(|it| it.1).collect()))
    }
}

/// The names that the words of libraries have on their way to those who use them.
fn hidden(words: &[(usize, String)]) -> Vec<String> {
    words.iter().map(|(number, name)| format!("#{number}/{name}")).collect()
}
