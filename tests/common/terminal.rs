//! The interactive prompt, on a real pseudo-terminal.

use rexpect::process::WaitStatus;
use rexpect::session::{PtySession, spawn_command};

use super::Folder;

/// The line editor turns bracketed paste on when it starts to take a line, and off when it has one.
const EDITING: &str = "\x1b[?2004h";
const EDITED: &str = "\x1b[?2004l";

/// How many milliseconds pass before a silent prompt is taken to hang.
const PATIENCE: u64 = 120_000;

pub struct Terminal(PtySession);

impl Terminal {
    /// Starts `forsp` in `folder`, where it also keeps its history, and waits for the prompt.
    pub fn open(folder: &Folder, args: &[&str]) -> Terminal {
        let mut terminal = Terminal::of_kind("xterm", folder, args);
        terminal.wait_for(EDITING);
        terminal
    }

    /// The same with this `TERM`, and without the wait.
    pub fn of_kind(kind: &str, folder: &Folder, args: &[&str]) -> Terminal {
        let mut command = folder.command(args);
        command.env("TERM", kind).env("NO_COLOR", "1").env("XDG_STATE_HOME", folder.0.path());
        Terminal(spawn_command(command, Some(PATIENCE)).unwrap())
    }

    pub fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// Waits for `text`, and gives what came before it.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> String {
        // Each byte comes as a character of its own.
        let bytes = self.0.exp_string(text).unwrap().chars().map(|c| c as u8).collect();
        String::from_utf8(bytes).unwrap().replace('\r', "")
    }

    /// What is shown between the end of a line that was typed and the next prompt.
    #[track_caller]
    pub fn answer(&mut self) -> String {
        self.wait_for(EDITED);
        self.until_prompt().trim_start_matches('\n').into()
    }

    #[track_caller]
    pub fn until_prompt(&mut self) -> String {
        self.wait_for(EDITING)
    }

    /// Presses `keys` and Enter, and gives the answer.
    #[track_caller]
    pub fn enter(&mut self, keys: &str) -> String {
        self.press(&format!("{keys}\r"));
        self.answer()
    }

    /// Presses `keys`, which must end the session, and gives the exit status.
    #[track_caller]
    pub fn leave(mut self, keys: &str) -> i32 {
        self.press(keys);
        self.0.exp_eof().unwrap();
        match self.0.process().wait().unwrap() {
            WaitStatus::Exited(_, status) => status,
            other => panic!("{other:?}"),
        }
    }
}
