//! `#with`: from a program to plain Forsp that runs it on the machine.
//!
//! A variation is loaded as a library is, and exports the closure that it leaves. With the checks that
//! `2-libraries/varied.fp` has for those left out, the code is:
//!
//! ```text
//! '(…the program…) $#program  …the libraries…
//! ^step #variation3 $step  ^step #variation4 $step  base-env '() ^#program start ^step run
//! ```

use crate::read::{Assembler, Assembly, Entry, Library, MACHINE, Piece, Use, quoted_text, values};
use crate::system::Result;

/// What the host puts on the stack before a variation runs, to tell what that leaves.
pub const MARKS: &str = "'#mark '#mark";

/// The words that check a variation. Each stands at the position of the variation's last form.
pub const CHECK: &str = "#check";
pub const LOOK: &str = "#look";

const COMPLAINTS: [&str; 2] = [
    "must leave one closure, ( step -- step )",
    "leaves a closure that does not turn a step into one step",
];

/// The word that runs an entry in the REPL.
pub const RESUME: &str = "#resume";

/// The names for the two values on top of the stack, once the variation of this number has run.
pub fn variation_exports(number: usize) -> [String; 2] {
    [format!("#mark{number}"), format!("#variation{number}")]
}

impl Assembler<'_> {
    /// Puts a program on the machine, if it or the settings name a variation.
    pub(super) fn varied(&mut self, program: Assembly) -> Result<Assembly> {
        if !self.has_variations() {
            return Ok(program);
        }
        let opening = program.opening(self.settings.prelude);
        let (machine, mut added) = self.machine(&format!("{opening} ^#program start ^step run"))?;
        added.extend(self.settings.sources.entries().filter(|_| program.internal).cloned());
        let mut guest = Piece::of(self.heap, "$#program");
        guest.append(machine);
        let (whole, added) = (self.handed(program.quoted(), guest), Some(added));
        Ok(Assembly { added, lends: true, internal: false, is_trusted: false, ..whole })
    }

    /// The first code in the REPL, which leaves the program's stack with the evaluator's parts on it
    /// if the sources have those.
    pub fn for_the_repl(&mut self) -> Result<Assembly> {
        let lends = self.settings.prelude && self.settings.sources.has(MACHINE);
        let nothing = Assembly { lends, ..Assembly::default() };
        if !self.has_variations() {
            return Ok(nothing);
        }
        let opening = nothing.opening(self.settings.prelude);
        let (code, added) =
            self.machine(&format!("{opening} '() start ^step resumable ${RESUME}"))?;
        Ok(Assembly { code: code.code(self.heap), added: Some(added), ..nothing })
    }

    pub(super) fn has_variations(&self) -> bool {
        !self.reading.libraries.wishes.is_empty() || !self.settings.variations.is_empty()
    }

    /// Code that binds the machine's words, wraps `step` in each variation, and ends with these words.
    /// With it come the variations' doc comments.
    fn machine(&mut self, ending: &str) -> Result<(Piece, Vec<Entry>)> {
        self.settings.sources.require(MACHINE, "take no variation")?;
        // The program's libraries run on the machine, and these beneath it.
        let mut programs = std::mem::take(&mut self.reading.libraries);
        self.reading.libraries.takes_variations = true;
        let wish = |name: &str, is_variation| Use { name: name.into(), place: None, is_variation };
        let mut uses = Vec::from(["evaluator", "machine", "varied"].map(|it| wish(it, false)));
        uses.append(&mut programs.wishes);
        uses.extend(self.settings.variations.iter().map(|name| wish(name, true)));
        let piece = self.binding(&[(String::new(), uses)]);
        let beneath = std::mem::replace(&mut self.reading.libraries, programs).loaded;

        let (mut piece, mut added, heap) = (piece?, Vec::new(), &mut *self.heap);
        piece.words(heap, &format!("^check-closure ${CHECK} ^state-calls ${LOOK}"));
        for Library { file, banner, offset, exports, is_variation, .. } in beneath {
            let (true, [mark, word]) = (is_variation, &exports[..]) else { continue };
            let words = [format!("^{mark} ^{word}"), format!("{MARKS} ^step {word} $step ^step")];
            for (words, complaint) in words.iter().zip(COMPLAINTS) {
                let complaint = format!("the variation `{banner}` {complaint}");
                piece.words(heap, words);
                let text = values::text(heap, &complaint)?;
                piece.quoted(heap, text, &quoted_text(&complaint));
                piece.word_at(heap, CHECK, offset);
            }
            added.extend(file.entries());
            // If a user's step gives no state, this finds out where the error has a place.
            if file.is_own {
                let mut call = Piece::of(heap, "step dup");
                call.word_at(heap, LOOK, offset);
                call.words(heap, "drop");
                piece.list(heap, call);
                piece.words(heap, "$step");
            }
        }
        piece.words(heap, ending);
        Ok((piece, added))
    }
}
