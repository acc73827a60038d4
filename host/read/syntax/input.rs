//! A file, a pipe or a string, read only as far as is needed.

use std::io::{self, ErrorKind, Read};
use std::{fs::File, ops::Range, path::Path};

use forsp_seed::is_blank;

use crate::read::{Decoding, Flaw, literal, tokens};
use crate::system::{Blocking, Cursor, Output, Place, Problem, Result, disk, line_breaks, warn};

const BLOCK: usize = 1 << 16;
pub const STDIN: &str = "<stdin>";

/// Characters with a name and a position among them.
#[derive(Default)]
pub struct Input {
    pub name: String,
    /// What has arrived and has not been forgotten.
    text: String,
    /// The position in `text`.
    pub at: usize,
    /// Whether `"` begins a text literal.
    pub has_literals: bool,
    /// Whether more code follows a first list that mentions `read`, and not its data.
    pub is_all_code: bool,
    /// What was read as something else: each `#use`, and each text literal.
    pub(super) rewritten: Vec<(Range<usize>, String)>,
    /// How many bytes the reader has yet to get of the last of those, which is ASCII.
    pub(super) owed: usize,
    /// The line and column, from 0, where `text` begins.
    origin: (usize, usize),
    /// Where more may come from.
    stream: Option<(Box<dyn Read>, Decoding)>,
}

impl Input {
    pub fn new(name: &str, text: &str) -> Input {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text).into();
        Input { name: name.into(), text, ..Input::default() }
    }

    pub fn stream(name: &str, bytes: impl Read + 'static) -> Input {
        Input { stream: Some((Box::new(bytes), Decoding::default())), ..Input::new(name, "") }
    }

    pub fn stdin() -> Input {
        Input::stream(STDIN, Blocking(io::stdin()))
    }

    pub fn open(path: &Path) -> Result<Input> {
        disk::check_is_not_the_output(path)?;
        let name = path.display().to_string();
        let file = File::open(path).map_err(|cause| Problem::unreadable(&name, &cause))?;
        Ok(Input::stream(&name, file))
    }

    /// All of a file, if it fits in `limit` bytes.
    pub fn contents(path: &Path, limit: usize) -> Result<String> {
        Ok(Input::open(path)?.rest(limit, limit)?.into())
    }

    /// Whether more text may come.
    pub(super) fn is_open(&self) -> bool {
        self.stream.is_some()
    }

    /// The text so far.
    pub fn arrived(&self) -> &str {
        &self.text
    }

    /// All that is left. If that is over `most` bytes, it is `limit` that is used up.
    pub fn rest(&mut self, most: usize, limit: usize) -> Result<&str> {
        while self.fill(&mut Output::default(), limit)? {
            if self.text.len() > most {
                return Err(Problem::Memory(limit).into());
            }
        }
        Ok(&self.text[std::mem::replace(&mut self.at, self.text.len())..])
    }

    /// The next character, left in place. `output` is flushed before any wait.
    pub fn peek(&mut self, output: &mut Output, limit: usize) -> Result<Option<char>> {
        while self.at == self.text.len() && self.fill(output, limit)? {}
        Ok(self.text[self.at..].chars().next())
    }

    /// Waits until the next token has arrived whole. For a very long one it waits for the line's end,
    /// which needs no second look at what came before.
    pub(super) fn await_token(&mut self, limit: usize) -> Result {
        let mut from = self.at;
        let is_whole = |rest: &str| rest.len() < BLOCK && tokens(rest).nth(1).is_some();
        while self.is_open() && !self.text[from..].contains(['\n', '\r']) {
            if is_whole(&self.text[self.at..]) {
                break;
            }
            from = self.text.len();
            self.fill(&mut Output::default(), limit)?;
        }
        Ok(())
    }

    /// The line and column of a position in the text.
    pub fn place(&self, at: usize) -> Place {
        let mut place =
            literal::place(&self.name, &self.text, at, self.has_literals, &Cursor::default());
        place.column += if place.line == 1 { self.origin.1 } else { 0 };
        place.line += self.origin.0;
        place
    }

    /// The first word that has arrived and has not been read.
    pub fn unread(&self) -> Option<Place> {
        self.first_word().map(|at| self.place(at))
    }

    fn first_word(&self) -> Option<usize> {
        let mut in_comment = false;
        let at = self.text[self.at..].find(|c| {
            in_comment = c == ';' || in_comment && c != '\n' && c != '\r';
            !in_comment && !is_blank(c)
        });
        Some(self.at + at?)
    }

    /// Moves to the end if only blanks and comments are left, so that they are not taken for data.
    /// Standard input is never waited for: the program may have to speak first.
    pub fn skip_blank_ending(&mut self, limit: usize) -> Result {
        let may_wait = self.name != STDIN;
        while may_wait && self.first_word().is_none() && self.fill(&mut Output::default(), limit)? {
        }
        if self.stream.is_none() && self.first_word().is_none() {
            self.at = self.text.len();
        }
        Ok(())
    }

    /// The first word that has not been read, if it is what follows a definition's body.
    pub fn unread_definition(&self) -> Option<Place> {
        let rest = &self.text[self.first_word()?..];
        let rest = rest.strip_prefix("rec").map_or(rest, str::trim_start);
        self.unread().filter(|_| rest.starts_with('$'))
    }

    /// Lets go of text that was read long ago, so that an endless input takes constant space.
    pub fn forget(&mut self) {
        if self.at > BLOCK.max(self.text.len() / 2) && !self.text[..self.at].ends_with('\r') {
            let place = self.place(self.at);
            self.origin = (place.line - 1, place.column - 1);
            self.text.drain(..std::mem::take(&mut self.at));
        }
    }

    /// Waits for one more block, and says whether there may be others.
    fn fill(&mut self, output: &mut Output, limit: usize) -> Result<bool> {
        let Some((bytes, decoding)) = &mut self.stream else { return Ok(false) };
        // Positions are 32 bits wide.
        if self.text.len() > limit.min(1 << 31) {
            return Err(Problem::Memory(limit).into());
        }
        output.flush()?;
        let mut block = vec![0; BLOCK];
        let size = loop {
            match bytes.read(&mut block) {
                Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                size => break size.map_err(|cause| Problem::unreadable(&self.name, &cause))?,
            }
        };
        let decoded = decoding.feed(&block[..size], &mut self.text);
        if let Some(guess) = decoding.guess.take().filter(|_| decoded.is_ok()) {
            let (name, guess) = (&self.name, guess.name());
            warn(&format!("`{name}` is not UTF-8, and is read as {guess}, which is a guess"));
        }
        if size == 0 || decoded.is_err() {
            self.stream = None;
        }
        let why = match decoded {
            Ok(()) => return Ok(true),
            Err(Flaw::Binary) => "it is binary, not text".into(),
            Err(Flaw::Malformed(encoding)) => {
                let line = self.origin.0 + line_breaks(&self.text) + 1;
                format!("line {line} is not valid {encoding}, unlike the text around it")
            }
        };
        Err(Problem::Unreadable(self.name.clone(), why).into())
    }
}
