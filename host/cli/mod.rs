//! The command line. Each command is a file of its own.

mod bootstrap;
mod build;
mod diff;
mod options;
mod run;

use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::errors::{Error, Problem};

/// Forsp, the Forth+Lisp hybrid, bootstrapped from ten primitives.
///
/// `forsp FILE` is short for `forsp run FILE`.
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
    /// Run programs on several engines and compare the results
    Diff(diff::Diff),
    /// Compile a program to a stand-alone executable, or to C
    Build(build::Build),
    /// Climb every stage from the seed to the compiler's fixed point, and check each
    Bootstrap(bootstrap::Bootstrap),
}

/// Runs the command that the process was called with.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let done = match cli.command.unwrap_or(Command::Run(cli.run)) {
        Command::Run(command) => command.execute(),
        Command::Diff(command) => command.execute(),
        Command::Build(command) => command.execute(),
        Command::Bootstrap(command) => command.execute(),
    };
    done.map_or_else(
        |error| {
            error.report();
            error.status().into()
        },
        |()| ExitCode::SUCCESS,
    )
}

/// Standard output for a program: by line on a terminal, and otherwise by block.
fn program_output() -> Box<dyn Write> {
    match io::stdout() {
        stdout if stdout.is_terminal() => Box::new(stdout),
        stdout => Box::new(BufWriter::with_capacity(1 << 15, stdout)),
    }
}

/// Writes a command's own result. Colours in it are dropped unless they are wanted.
fn emit(text: &str) -> Result<(), Error> {
    let mut stdout = anstream::stdout();
    let written = stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush());
    written.map_err(|cause| Problem::unwritable(&cause).into())
}
