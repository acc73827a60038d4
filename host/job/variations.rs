//! `#with`: from a program to plain Forsp that runs it on the machine.
//!
//! A variation is loaded as a library is, and exports the closure that it leaves. With the checks that
//! `2-libraries/varied.fp` has for those left out, the code is:
//!
//! ```text
//! '(…the program…) $#program  …the libraries…
//! ^step #variation3 $step  ^step #variation4 $step  base-env '() ^#program start ^step run
//! ```

use super::piece::Piece;
use super::{Assembler, Assembly, Guest};
use crate::errors::{Error, Problem};
use crate::library::{Entry, MACHINE, VARIATIONS};
use crate::text::{Use, generated, quoted_text, values};

/// What the host puts on the stack before a variation runs, to tell what that leaves.
pub(super) const MARKS: &str = "'#mark '#mark";

/// The word that runs an entry at the prompt.
pub const RESUME: &str = "#resume";

/// A variation that has been read.
#[derive(Clone)]
pub(super) struct Variation {
    pub name: String,
    /// The position of its last form.
    pub offset: u32,
    pub entries: Vec<Entry>,
}

/// The names for the two values on top of the stack, once the variation of this number has run.
pub(super) fn exports(number: usize) -> [String; 2] {
    [format!("#mark{number}"), format!("#variation{number}")]
}

impl Assembler<'_> {
    /// Puts a program on the machine, if it or the settings name a variation.
    pub(super) fn varied(&mut self, program: Assembly) -> Result<Assembly, Error> {
        if !self.has_variations() {
            return Ok(program);
        }
        let mut whole = Piece::default();
        whole.quoted(self.heap, program.code, &(generated("'(") + &program.text + &generated(")")));
        whole.words(self.heap, "$#program");
        let opening = program.opening(self.settings.prelude);
        let (machine, mut added) = self.machine(&format!("{opening} ^#program start ^step run"))?;
        added.extend(self.settings.library.entries().filter(|_| program.internal).cloned());
        whole.append(machine);
        let code = whole.code(self.heap);
        let guest = Guest::after(self.heap, code, program.code, false);
        let (guest, text) = (Some(guest), whole.text);
        Ok(Assembly {
            code,
            guest,
            text,
            added: Some(added),
            lends: true,
            internal: false,
            ..program
        })
    }

    /// The first code at the prompt, which leaves the program's stack with the evaluator's parts on it
    /// if the sources have those.
    pub fn for_the_prompt(&mut self) -> Result<Assembly, Error> {
        let lends = self.settings.prelude && self.settings.library.file(MACHINE).is_some();
        let nothing = Assembly { lends, ..Assembly::default() };
        if !self.has_variations() {
            return Ok(nothing);
        }
        let opening = nothing.opening(self.settings.prelude);
        let (machine, added) =
            self.machine(&format!("{opening} '() start ^step resumable ${RESUME}"))?;
        Ok(Assembly { code: machine.code(self.heap), added: Some(added), ..nothing })
    }

    pub(super) fn has_variations(&self) -> bool {
        !self.reading.libraries.wishes.is_empty() || !self.settings.variations.is_empty()
    }

    /// Code that binds the machine's words, wraps `step` in each variation, and ends with these words.
    /// With it come the variations' doc comments.
    fn machine(&mut self, ending: &str) -> Result<(Piece, Vec<Entry>), Error> {
        if self.settings.library.file(MACHINE).is_none() {
            let why = format!("these sources take no variation, since they have no `{MACHINE}`");
            let hint = "`forsp extract` writes newer ones";
            return Err(Error::from(Problem::Usage(why)).with_hint(Some(hint.into())));
        }
        // The program's libraries run on the machine, and these beneath it.
        let mut programs = std::mem::take(&mut self.reading.libraries);
        self.reading.libraries.takes_variations = true;
        let unplaced =
            |name: &str, is_variation| Use { name: name.into(), place: None, is_variation };
        let mut uses = Vec::from(["evaluator", "machine", "varied"].map(|it| unplaced(it, false)));
        uses.append(&mut programs.wishes);
        uses.extend(self.settings.variations.iter().map(|name| unplaced(name, true)));
        let piece = self.binding(&[(String::new(), uses)]);
        let variations = std::mem::replace(&mut self.reading.libraries, programs).variations();

        let (mut piece, mut added) = (piece?, Vec::new());
        piece.words(self.heap, "^check-closure $#check ^state-calls $#look");
        for (number, Variation { name, offset, entries }) in variations {
            let mut check = |words: String, complaint: &str| {
                let complaint = format!("the variation `{name}` {complaint}");
                piece.words(self.heap, &words);
                let text = values::text(self.heap, &complaint)?;
                piece.quoted(self.heap, text, &quoted_text(&complaint));
                piece.word_at(self.heap, "#check", offset);
                Ok::<(), Error>(())
            };
            let [mark, variation] = exports(number);
            check(format!("^{mark} ^{variation}"), "must leave one closure, ( step -- step )")?;
            check(
                format!("{MARKS} ^step {variation} $step ^step"),
                "leaves a closure that does not turn a step into one step",
            )?;
            added.extend(entries);
            // If a user's step gives no state, this finds out where the error has a place.
            if !name.starts_with(VARIATIONS) {
                let mut call = Piece::default();
                call.words(self.heap, "step dup");
                call.word_at(self.heap, "#look", offset);
                call.words(self.heap, "drop");
                piece.list(self.heap, call);
                piece.words(self.heap, "$step");
            }
        }
        piece.words(self.heap, ending);
        Ok((piece, added))
    }
}
