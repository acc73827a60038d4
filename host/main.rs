//! The `forsp` command.

fn main() -> std::process::ExitCode {
    forsp::cli::main()
}
