//! The terminal, which the REPL shares with the code that it runs.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::config::{Behavior, CompletionType, Config};
use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::{EventHandler, KeyEvent};

use super::history;
use super::typing::{EndInAList, Typing, swap_open_lines};
use crate::read::Input;
use crate::system::{Capture, Error, Problem, Result, disk, stdout, warn};

/// Whether Ctrl-C was pressed since the last prompt.
static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Its clones are the same terminal. As a writer, it is the output of the running code.
#[derive(Clone)]
pub struct Terminal(Rc<Shared>);

struct Shared {
    editor: RefCell<rustyline::Editor<Typing, MemHistory>>,
    /// Where the history is saved, for as long as that works.
    history: Cell<Option<PathBuf>>,
    /// Whether the output so far ends within a line.
    mid_line: Cell<bool>,
    /// Where output goes instead, while a trace runs.
    diversion: RefCell<Option<Capture>>,
}

impl Terminal {
    pub fn open() -> Result<Terminal> {
        let config = Config::builder().behavior(Behavior::PreferTerm);
        let config = config.completion_type(CompletionType::List).max_history_size(history::MOST);
        let editor = config.and_then(|config| rustyline::Editor::with_config(config.build()));
        let (mut editor, history) = (editor.map_err(unusable)?, history_path());
        // A history that cannot be read cannot be added to either, and that is reported.
        for entry in history.iter().flat_map(|path| history::load(path).unwrap_or_default()) {
            editor.add_history_entry(entry).map_err(unusable)?;
        }
        // This comes after the editor, to take the place of the editor's own handler.
        ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed)).map_err(unusable)?;
        let (editor, history) = (editor.into(), history.into());
        let (mid_line, diversion) = Default::default();
        Ok(Terminal(Rc::new(Shared { editor, history, mid_line, diversion })))
    }

    /// The next entry, or `None` after Ctrl-D.
    pub fn entry(&self, prompt: &str, typing: Typing) -> Result<Option<String>> {
        let editor = &mut *self.0.editor.borrow_mut();
        let at_the_end =
            EventHandler::Conditional(Box::new(EndInAList { has_literals: typing.has_literals }));
        editor.bind_sequence(KeyEvent::ctrl('D'), at_the_end);
        editor.set_helper(Some(typing));
        let entry = editor.readline(prompt);
        editor.set_helper(None);
        INTERRUPTED.store(false, Ordering::Relaxed);
        let entry = match (entry, swap_open_lines(None)) {
            (Ok(entry), _) | (Err(ReadlineError::Eof), Some(entry)) => entry,
            (Err(ReadlineError::Interrupted), _) => return Ok(Some(String::new())),
            (Err(ReadlineError::Eof), None) => return Ok(None),
            (Err(ReadlineError::Io(cause)), _) if cause.kind() == io::ErrorKind::InvalidData => {
                Error::usage("what was typed is not UTF-8").report();
                return Ok(Some(String::new()));
            }
            (Err(cause), _) => return Err(unusable(cause)),
        };
        if editor.add_history_entry(entry.trim_end()).map_err(unusable)?
            && let Some(path) = self.0.history.take()
        {
            match history::add(&path, entry.trim_end()).map_err(|it| Problem::cause(&it)) {
                Ok(()) => self.0.history.set(Some(path)),
                Err(why) => warn(&format!("cannot save `{}`: {why}", path.display())),
            }
        }
        Ok(Some(entry))
    }

    /// Fails if Ctrl-C was pressed.
    pub fn watch(&self) -> Result {
        match INTERRUPTED.load(Ordering::Relaxed) {
            true => Err(Problem::Interrupted.into()),
            false => Ok(()),
        }
    }

    /// Lines for running code to read, each asked for when it is needed.
    pub fn input(&self) -> Input {
        Input::stream("<stdin>", Lines { terminal: self.clone(), unread: VecDeque::new() })
    }

    pub fn divert(&self, to: Option<Capture>) {
        self.0.diversion.replace(to);
    }

    /// Moves to the start of a line, after output or the terminal's echo of Ctrl-C.
    pub fn end_line(&self) {
        if self.0.mid_line.take() || self.watch().is_err() {
            // A failure shows at the next write.
            _ = writeln!(stdout());
        }
    }
}

impl Write for Terminal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // One `print` of a heavily shared list can go on for ever, with no step in between.
        self.watch().map_err(|error| io::Error::other(error.message()))?;
        if let Some(capture) = &mut *self.0.diversion.borrow_mut() {
            return capture.write(bytes);
        }
        bytes.last().inspect(|&&last| self.0.mid_line.set(last != b'\n'));
        stdout().write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        stdout().flush()
    }
}

struct Lines {
    terminal: Terminal,
    unread: VecDeque<u8>,
}

impl Read for Lines {
    fn read(&mut self, block: &mut [u8]) -> io::Result<usize> {
        if self.unread.is_empty() {
            self.terminal.end_line();
            match self.terminal.0.editor.borrow_mut().readline("input> ") {
                Ok(line) => self.unread.extend(line.bytes().chain(*b"\n")),
                Err(ReadlineError::Eof) => {}
                Err(cause) => {
                    let is_ctrl_c = matches!(cause, ReadlineError::Interrupted);
                    INTERRUPTED.store(is_ctrl_c, Ordering::Relaxed);
                    return Err(io::Error::other(cause));
                }
            }
        }
        self.unread.read(block)
    }
}

fn unusable(cause: impl std::error::Error) -> Error {
    Error::usage(format!("cannot use the terminal: {cause}"))
}

fn history_path() -> Option<PathBuf> {
    Some(disk::user_folder("XDG_STATE_HOME", ".local/state")?.join("history"))
}
