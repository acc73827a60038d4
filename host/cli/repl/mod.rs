//! The REPL. An entry either runs to its end or changes nothing.

mod history;
mod terminal;
mod typing;

use std::path::{Path, PathBuf};

use forsp_seed::ends_token;
use {terminal::Terminal, typing::Typing};

use crate::read::{Input, Settings, tokens};
use crate::run::Session;
use crate::study::{Index, reference, stack_line, trace_lines};
use crate::system::{Deadline, Error, Output, Problem, Result, emit};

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

const VERSION: &str = env!("CARGO_PKG_VERSION");
const INTRODUCTION: &str = "Type Forsp code, and the stack is shown with its top last. Tab completes a word.\n\
    An entry goes on while a list is open. After an error or Ctrl-C it is undone.";

/// The most characters that are shown of the stack, and of one value.
const STACK: usize = 400;
const VALUE: usize = 200;

/// The most steps that `:trace` shows.
const TRACED: u64 = 1000;

/// Takes entries until the user leaves. `loads` run first, and again at each fresh start.
pub fn run(settings: Settings, loads: Vec<PathBuf>) -> Result {
    let mut repl = Repl::start(settings, loads, Terminal::open()?)?;
    emit(&format!("Forsp {VERSION}. :help lists the commands; Ctrl-D leaves.\n"))?;
    while let Some(entry) = repl.terminal.entry(&repl.prompt(), repl.typing())? {
        match repl.take(entry.trim()) {
            Err(error) if error.problem().is_quiet() => return Err(error),
            Err(error) => error.report(),
            Ok(()) => {}
        }
    }
    Ok(())
}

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
    fn start(settings: Settings, loads: Vec<PathBuf>, terminal: Terminal) -> Result<Repl> {
        let mut session =
            Session::new(&settings).with(terminal.input(), Output::to(terminal.clone()));
        session.open_for_entries().inspect_err(|_| terminal.end_line())?;
        let (entries, has_literals, is_fresh) = (0, false, true);
        let mut repl = Repl { session, loads, terminal, entries, has_literals, is_fresh };
        let Err(error) = repl.loads.clone().iter().try_for_each(|it| repl.load(it)) else {
            return Ok(repl);
        };
        Repl::start(with_wishes(&settings, &error).ok_or(error)?, repl.loads, repl.terminal)
    }

    fn prompt(&self) -> String {
        match self.session.settings.level {
            0 => "forsp> ".into(),
            level => format!("forsp[{level}]> "),
        }
    }

    /// What the line editor needs, such as the bound names that Tab can complete.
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
        match COMMANDS.iter().find(|it| it.0 == first && it.1.is_empty() != argument.is_empty()) {
            Some((_, "", _)) => return Err(usage!("`{first}` takes nothing after it")),
            Some((_, takes, _)) => return Err(usage!("write `{first} {takes}`")),
            None => {}
        }
        match first {
            "" => return Ok(()),
            ":words" => return emit(&reference::words(&index())),
            ":doc" => return emit(&reference::doc(&index(), argument)?),
            ":source" => return emit(&reference::source(&index(), argument)?),
            ":help" => return emit(&help()),
            ":quit" => return Err(Problem::Exit(0).into()),
            ":load" => self.load(&path_of(argument)).map(|()| self.is_fresh = false)?,
            ":trace" => self.evaluate(argument, trace)?,
            ":reset" => self.restart(settings)?,
            ":level" => match argument.parse() {
                Ok(level) => self.restart(Settings { level, ..settings })?,
                Err(_) => return Err(usage!("a level is a number from 0 to 255")),
            },
            _ => self.evaluate(entry, Session::finish).map_err(|error| {
                let is_meant =
                    matches!(error.problem(), Problem::Unbound(it) if it.starts_with(':'));
                error.with_hint(is_meant.then(|| ":help lists the commands".into()))
            })?,
        }
        let (stack, viewer) = (self.session.state().1, self.session.viewer());
        match stack_line(&stack, STACK, |value| viewer.cut(value, VALUE)) {
            _ if stack.is_empty() => emit("stack is empty\n"),
            line => emit(&format!("stack: {line}\n")),
        }
    }

    /// Runs an entry, which is code from start to end even if it is a single list.
    fn evaluate(&mut self, code: &str, run: fn(&mut Session) -> Result) -> Result {
        self.entries += 1;
        let mut entry = [Input::new(&format!("<entry {}>", self.entries), code)];
        entry[0].has_literals = self.has_literals;
        self.attempt(|session| {
            session.use_libraries(&mut entry[0])?;
            let code = session.positions.code(&mut entry, &mut session.machine.heap)?;
            session.start(code);
            run(session)
        })?;
        self.has_literals = entry[0].has_literals;
        self.is_fresh &= !tokens(code).any(|it| it.is_code() || it.library().is_some());
        Ok(())
    }

    fn load(&mut self, path: &Path) -> Result {
        self.attempt(|session| {
            let (mut file, name) = (Input::open(path)?, path.display());
            let assembly =
                session.use_libraries(&mut file).and_then(|()| session.assemble(file.into()))?;
            if assembly.internal {
                return Err(usage!("`{name}` needs a guest, so only `forsp run` can run it"));
            }
            session.start(assembly.code);
            session.finish()?;
            let warning = |it| emit(&format!("warning: the text from {it} on was never read\n"));
            session.unread().into_iter().try_for_each(warning)
        })
    }

    /// Does `action` with the terminal as its input, and undoes it if it fails.
    fn attempt(&mut self, action: impl FnOnce(&mut Session) -> Result) -> Result {
        self.session.world.stdin = self.terminal.input();
        let ending = self.session.attempt(action);
        self.session.unread();
        self.terminal.end_line();
        // Ctrl-C during input or output first shows as a failure of that.
        ending.or_else(|error| Deadline::NONE.check().and(Err(error)))
    }

    fn restart(&mut self, settings: Settings) -> Result {
        let fresh = Repl::start(settings, self.loads.clone(), self.terminal.clone())?;
        *self = Repl { entries: self.entries, ..fresh };
        Ok(())
    }
}

/// The settings with the variations that `error` asks for, if it does.
fn with_wishes(settings: &Settings, error: &Error) -> Option<Settings> {
    let Problem::Unvaried(names) = error.problem() else { return None };
    Some(Settings { variations: [&settings.variations[..], names].concat(), ..settings.clone() })
}

/// Shows the first steps of the code, and runs the rest unseen.
fn trace(session: &mut Session) -> Result {
    let kept = Output::kept(session.settings.max_memory);
    let terminal = std::mem::replace(&mut session.world.output, kept);
    let cut = trace_lines(session, false, TRACED);
    session.world.output = terminal;
    cut?.iter().try_for_each(|_| emit("The trace is cut here, and the rest runs unseen.\n"))?;
    session.finish()
}

/// The path that was typed. Completion puts a backslash before each space.
fn path_of(typed: &str) -> PathBuf {
    let escape = Some('\\').filter(|_| cfg!(unix));
    rustyline::completion::unescape(typed, escape).into_owned().into()
}

fn help() -> String {
    let line = |(name, takes, does)| format!("  {:14}{does}\n", format!("{name} {takes}"));
    format!("{INTRODUCTION}\n\n{}", COMMANDS.map(line).concat())
}
