//! The terminal, which the REPL shares with the code that it runs.

use std::cell::{Cell, RefCell};
use std::io::{self, Read, Write};
use std::{collections::VecDeque, path::PathBuf, rc::Rc, sync::atomic::Ordering};

use rustyline::config::{Behavior, CompletionType, Config};
use rustyline::{EventHandler, KeyEvent, error::ReadlineError, history::MemHistory};

use super::history;
use super::typing::{EndInAList, Typing, swap_open_lines};
use crate::read::Input;
use crate::system::{Deadline, Error, INTERRUPTED, Problem, Result, disk, stdout, warn};

/// Its clones are the same terminal. As a writer, it is the output of the running code.
#[derive(Clone)]
pub struct Terminal(Rc<Shared>);

struct Shared {
    editor: RefCell<rustyline::Editor<Typing, MemHistory>>,
    /// Where the history is saved, for as long as that works.
    history: Cell<Option<PathBuf>>,
    /// Whether the output so far ends within a line.
    mid_line: Cell<bool>,
}

impl Terminal {
    pub fn open() -> Result<Terminal> {
        let config = Config::builder().behavior(Behavior::PreferTerm);
        let config = config.completion_type(CompletionType::List).max_history_size(history::MOST);
        let editor = config.and_then(|config| rustyline::Editor::with_config(config.build()));
        let mut editor = editor.map_err(unusable)?;
        let history =
            disk::user_folder("XDG_STATE_HOME", ".local/state").map(|it| it.join("history"));
        // A history that cannot be read cannot be added to either, and that is reported.
        for entry in history.iter().flat_map(|path| history::load(path).unwrap_or_default()) {
            editor.add_history_entry(entry).map_err(unusable)?;
        }
        // This comes after the editor, to take the place of the editor's own handler.
        ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed)).map_err(unusable)?;
        let (editor, history, mid_line) = (editor.into(), history.into(), false.into());
        Ok(Terminal(Rc::new(Shared { editor, history, mid_line })))
    }

    /// The next entry, or `None` after Ctrl-D.
    pub fn entry(&self, prompt: &str, typing: Typing) -> Result<Option<String>> {
        let editor = &mut *self.0.editor.borrow_mut();
        let at_the_end = Box::new(EndInAList(typing.has_literals));
        editor.bind_sequence(KeyEvent::ctrl('D'), EventHandler::Conditional(at_the_end));
        editor.set_helper(Some(typing));
        let entry = editor.readline(prompt);
        editor.set_helper(None);
        INTERRUPTED.store(false, Ordering::Relaxed);
        let entry = match (entry, swap_open_lines(None)) {
            (Ok(entry), _) | (Err(ReadlineError::Eof), Some(entry)) => entry,
            (Err(ReadlineError::Interrupted), _) => return Ok(Some(String::new())),
            (Err(ReadlineError::Eof), None) => return Ok(None),
            (Err(ReadlineError::Io(cause)), _) if cause.kind() == io::ErrorKind::InvalidData => {
                usage!("what was typed is not UTF-8").report();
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

    /// Lines for running code to read, each asked for when it is needed.
    pub fn input(&self) -> Input {
        Input::stream("<stdin>", Lines { terminal: self.clone(), unread: VecDeque::new() })
    }

    /// Moves to the start of a line, after output or the terminal's echo of Ctrl-C.
    pub fn end_line(&self) {
        if self.0.mid_line.take() || Deadline::NONE.check().is_err() {
            // A failure shows at the next write.
            _ = writeln!(stdout());
        }
    }
}

impl Write for Terminal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // One `print` of a heavily shared list can go on for ever, with no step in between.
        Deadline::NONE.check().map_err(|error| io::Error::other(error.message()))?;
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
    usage!("cannot use the terminal: {cause}")
}
