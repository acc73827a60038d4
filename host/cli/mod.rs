//! The command line. Each command, or family of commands, has a file of its own.

mod book;
mod bootstrap;
mod build;
mod check;
mod diff;
mod extract;
mod link;
mod options;
mod repl;
mod run;
mod save;
mod shell;
mod side_by_side;
mod test;
mod trace;
mod words;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::study::reference;
use crate::system::{Problem, Result, emit, remove_leftovers, stderr, unwritable};

/// Forsp, the Forth+Lisp hybrid, bootstrapped from ten primitives.
///
/// `forsp FILE` is short for `forsp run FILE`. With no program, `forsp` opens the REPL
/// on a terminal, and otherwise runs standard input.
///
/// The exit status is 0 for success, 1 for an error in the program, and 2 for a usage error or a file
/// that cannot be used.
#[derive(Parser)]
#[command(name = "forsp", version, args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    run: run::Run,
}

#[derive(Subcommand)]
enum Command {
    /// Run a program
    Run(run::Run),
    /// Run the examples in doc comments, and programs that end with their expected output
    Test(test::Tests),
    /// Lint programs without running them: unbound names, bindings with no effect, malformed tests
    Check(check::Check),
    /// Run programs on the seed, self-hosted or compiled, and compare the results
    Diff(diff::Diff),
    /// Show each step of a program, as lines or as a web page
    Trace(trace::Trace),
    /// List every documented word by stage, with their stack effects
    Words(words::Words),
    /// Show a word's stack effect, description and examples
    Doc(words::Lookup),
    /// Show a word's definition, the words it uses and the primitives it rests on
    Source(words::Lookup),
    /// Write the Forsp sources as a web site, with prose beside code
    Book(book::Book),
    /// Write out the Forsp sources, to change them and boot with --sources
    Extract(extract::Extract),
    /// Compile a program to a stand-alone executable, or to C
    Build(build::Build),
    /// Write a program, the prelude and the evaluator as one file that any seed can run
    Link(link::Link),
    /// Check the seed, the prelude, the evaluator and the compiler, up to the compiler's fixed point; or test your own seed
    Bootstrap(bootstrap::Bootstrap),
    /// Print a completion script for a shell
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

fn execute(command: Command) -> Result {
    match command {
        Command::Run(it) => it.execute(),
        Command::Test(it) => it.execute(),
        Command::Check(it) => it.execute(),
        Command::Diff(it) => it.execute(),
        Command::Trace(it) => it.execute(),
        Command::Words(it) => it.execute(|index| Ok(reference::words(index))),
        Command::Doc(it) => it.within.execute(|index| reference::doc(index, &it.word)),
        Command::Source(it) => it.within.execute(|index| reference::source(index, &it.word)),
        Command::Book(it) => it.execute(),
        Command::Extract(it) => it.execute(),
        Command::Build(it) => it.execute(),
        Command::Link(it) => it.execute(),
        Command::Bootstrap(it) => it.execute(),
        Command::Completions { shell } => shell::completions(shell),
        Command::Man => shell::man().map_err(unwritable).and_then(|page| emit(&page)),
    }
}

/// Runs the command that the process was called with.
pub fn main() -> ExitCode {
    let done = match Cli::try_parse() {
        Ok(Cli { command: Some(command), .. }) => execute(command),
        Ok(cli) => run_or_repl(cli.run),
        Err(misuse) if misuse.use_stderr() => {
            _ = write!(stderr().styled(), "{}", misuse.render().ansi());
            Err(Problem::Exit(2).into())
        }
        Err(help) => emit(&help.render().ansi().to_string()),
    };
    // A command that fails may leave threads at work.
    remove_leftovers();
    let Err(error) = done else { return ExitCode::SUCCESS };
    error.report();
    error.status().into()
}

/// What `forsp` does without a command.
fn run_or_repl(run: run::Run) -> Result {
    let options::ProgramFlags { file, code, lang, load, .. } = &run.program;
    let has_program = file.is_some() || code.is_some() || lang.is_some();
    if has_program || run.compile || run.evaluator.evaluator.is_some() || !io::stdin().is_terminal()
    {
        return run.execute();
    }
    let settings = run.machine.settings(run.level.level())?;
    run::note_unused_evaluator(&settings);
    repl::run(settings, load.clone())
}
