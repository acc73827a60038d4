//! The REPL. An entry either runs to its end or changes nothing.

mod history;
mod terminal;
mod typing;

use std::path::{Path, PathBuf};

use forsp_seed::ends_token;
use {terminal::Terminal, typing::Typing};

use crate::read::{Input, STDIN, Settings, tokens};
use crate::run::Session;
use crate::study::{Index, reference, stack_line, trace_lines};
use crate::system::{Capture, Error, Problem, Result, emit};

/// Each command, what it takes, and what it does.
const COMMANDS: [(&str, &str, &str); 9] = [
    (":words", "", "List every documented word"),
    (":doc", "WORD", "Show a word's stack effect, description and examples"),
    (":source", "WORD", "Show a word's definition"),
    (":load", "FILE", "Run a file and keep its definitions"),
    (":trace", "CODE", "Run code and show each step"),
    (":level", "N", "Start afresh on N self-hosted evaluators; 0 is the seed"),
    (":reset", "", "Start afresh"),
    (":help", "", "Show this list"),
    (":quit", "", "Leave, as Ctrl-D does"),
];

/// The most characters that are shown of the stack, and of one value.
const STACK: usize = 400;
const VALUE: usize = 200;

/// The most steps that `:trace` shows.
const TRACED: u64 = 1000;

/// Takes entries until the user leaves. `loads` run first, and again at each fresh start.
pub fn run(settings: Settings, loads: Vec<PathBuf>) -> Result {
    let terminal = Terminal::open()?;
    let session = boot(settings, &loads, &terminal)?;
    let mut repl =
        Repl { session, loads, terminal, entries: 0, has_literals: false, is_fresh: true };
    emit(&format!(
        "Forsp {}. :help lists the commands; Ctrl-D leaves.\n",
        env!("CARGO_PKG_VERSION")
    ))?;
    while let Some(entry) = repl.terminal.entry(&repl.prompt(), repl.typing())? {
        match repl.take(entry.trim()) {
            Err(error) if error.problem().is_quiet() => return Err(error),
            Err(error) => error.report(),
            Ok(()) => {}
        }
    }
    Ok(())
}

/// Runs the code that has been started.
type Way = fn(&mut Session, &Terminal) -> Result;

struct Repl {
    session: Session,
    loads: Vec<PathBuf>,
    terminal: Terminal,
    /// How many entries of code there have been.
    entries: usize,
    /// Whether an entry has said `#use text`.
    has_literals: bool,
    /// Whether nothing would be lost by starting afresh.
    is_fresh: bool,
}

impl Repl {
    fn prompt(&self) -> String {
        match self.session.settings.level {
            0 => "forsp> ".into(),
            level => format!("forsp[{level}]> "),
        }
    }

    /// It offers the bound names that can be typed.
    fn typing(&self) -> Typing {
        let names = self.session.viewer().bound_in(self.session.state().0);
        let names = names.filter(|it| !it.contains(|c| ends_token(c) || c.is_control()));
        Typing { names: names.map(String::from).collect(), has_literals: self.has_literals }
    }

    /// Obeys an entry. If it asks for a variation before there is anything to lose, that takes effect.
    fn take(&mut self, entry: &str) -> Result {
        self.obey(entry).or_else(|error| {
            let settings = with_wishes(&self.session.settings, &error).filter(|_| self.is_fresh);
            self.restart(settings.ok_or(error)?)?;
            self.obey(entry)
        })
    }

    fn obey(&mut self, entry: &str) -> Result {
        let (first, rest) = entry.split_once(char::is_whitespace).unwrap_or((entry, ""));
        let (argument, settings) = (rest.trim(), self.session.settings.clone());
        let index = || Index::new(&settings.sources, &[]);
        if let Some((_, takes, _)) =
            COMMANDS.iter().find(|it| it.0 == first && it.1.is_empty() != argument.is_empty())
        {
            return Err(Error::usage(match takes.is_empty() {
                true => format!("`{first}` takes nothing after it"),
                false => format!("write `{first} {takes}`"),
            }));
        }
        match first {
            "" => return Ok(()),
            ":words" => return emit(&reference::words(&settings.sources, &[])),
            ":doc" => return emit(&reference::doc(&index(), argument)?),
            ":source" => return emit(&reference::source(&index(), argument)?),
            ":help" => return emit(&help()),
            ":quit" => return Err(Problem::Exit(0).into()),
            ":load" => {
                load(&mut self.session, &path_of(argument), &self.terminal)?;
                self.is_fresh = false;
            }
            ":trace" => self.evaluate(argument, trace)?,
            ":reset" => self.restart(settings)?,
            ":level" => {
                let level =
                    argument.parse().or(Err(Error::usage("a level is a number from 0 to 255")))?;
                self.restart(Settings { level, ..settings })?;
            }
            _ => self.evaluate(entry, finish).map_err(|error| match error.problem() {
                Problem::Unbound(it) if it.starts_with(':') => {
                    error.hint(":help lists the commands")
                }
                _ => error,
            })?,
        }
        let (stack, viewer) = (self.session.state().1, self.session.viewer());
        match stack_line(&stack, STACK, |value| viewer.cut(value, VALUE)) {
            _ if stack.is_empty() => emit("stack is empty\n"),
            line => emit(&format!("stack: {line}\n")),
        }
    }

    /// Runs an entry, which is code from start to end even if it is a single list.
    fn evaluate(&mut self, code: &str, run: Way) -> Result {
        self.entries += 1;
        let mut entry = Input::new(&format!("<entry {}>", self.entries), code);
        entry.has_literals = self.has_literals;
        attempt(&mut self.session, &self.terminal, |session| {
            session.use_libraries(&mut entry, &mut || self.terminal.watch())?;
            let code = session.positions.read_all([&mut entry], &mut session.machine.heap)?;
            session.start(code);
            run(session, &self.terminal)
        })?;
        self.has_literals = entry.has_literals;
        self.is_fresh &= !tokens(code).any(|it| it.is_code() || it.library().is_some());
        Ok(())
    }

    fn restart(&mut self, settings: Settings) -> Result {
        (self.session, self.has_literals) = (boot(settings, &self.loads, &self.terminal)?, false);
        self.is_fresh = true;
        Ok(())
    }
}

/// The settings with the variations that `error` asks for, if it does.
fn with_wishes(settings: &Settings, error: &Error) -> Option<Settings> {
    let Problem::Unvaried(names) = error.problem() else { return None };
    Some(Settings { variations: [&settings.variations[..], names].concat(), ..settings.clone() })
}

fn boot(settings: Settings, loads: &[PathBuf], terminal: &Terminal) -> Result<Session> {
    let mut session = Session::new(&settings, Input::new(STDIN, ""), terminal.clone())?;
    session.open_for_entries(&mut || terminal.watch()).inspect_err(|_| terminal.end_line())?;
    match loads.iter().try_for_each(|path| load(&mut session, path, terminal)) {
        Ok(()) => Ok(session),
        Err(error) => boot(with_wishes(&session.settings, &error).ok_or(error)?, loads, terminal),
    }
}

/// Does `action` with the terminal as its input, and undoes it if it fails.
fn attempt(
    session: &mut Session,
    terminal: &Terminal,
    action: impl FnOnce(&mut Session) -> Result,
) -> Result {
    session.world.inputs.push(terminal.input());
    let ending = session.attempt(action);
    session.unread();
    terminal.end_line();
    // Ctrl-C during input or output first shows as a failure of that.
    ending.or_else(|error| terminal.watch().and(Err(error)))
}

fn finish(session: &mut Session, terminal: &Terminal) -> Result {
    session.finish(&mut || terminal.watch())
}

fn load(session: &mut Session, path: &Path, terminal: &Terminal) -> Result {
    attempt(session, terminal, |session| {
        let mut file = Input::open(path)?;
        session.use_libraries(&mut file, &mut || terminal.watch())?;
        let assembly = session.assemble(file.into())?;
        if assembly.internal {
            let why = format!("`{}` needs a guest, so only `forsp run` can run it", path.display());
            return Err(Error::usage(why));
        }
        session.start(assembly.code);
        finish(session, terminal)?;
        for place in session.unread().iter().filter(|place| place.name != "<stdin>") {
            emit(&format!("warning: the text from {place} on was never read\n"))?;
        }
        Ok(())
    })
}

/// Shows the first steps of the code, and runs the rest unseen.
fn trace(session: &mut Session, terminal: &Terminal) -> Result {
    let output = Capture::new(session.settings.max_memory);
    terminal.divert(Some(output.clone()));
    let cut = trace_lines(session, false, TRACED, &output, &mut || terminal.watch());
    terminal.divert(None);
    if cut?.is_some() {
        emit("The trace is cut here, and the rest runs unseen.\n")?;
    }
    finish(session, terminal)
}

/// The path that was typed. Completion puts a backslash before each space.
fn path_of(typed: &str) -> PathBuf {
    let escape = Some('\\').filter(|_| cfg!(unix));
    rustyline::completion::unescape(typed, escape).into_owned().into()
}

fn help() -> String {
    let line = |(name, takes, does)| format!("  {:14}{does}\n", format!("{name} {takes}"));
    "Type Forsp code, and the stack is shown with its top last. Tab completes a word.\n\
     An entry goes on while a list is open. After an error or Ctrl-C it is undone.\n\n"
        .to_owned()
        + &COMMANDS.map(line).concat()
}
