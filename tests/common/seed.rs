//! The minimal seed in Rust, built once for all the tests.

use std::process::Command;
use std::sync::LazyLock;

use super::feed;

pub const MINIMAL: &str = include_str!("../../forsp-src/0-seeds/minimal.rs");

pub static SEED: LazyLock<String> = LazyLock::new(|| build("minimal", MINIMAL));

/// Builds a seed from `source`, and gives its path.
pub fn build(name: &str, source: &str) -> String {
    // Under nextest, several processes build the same seed at once.
    let scratch = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (built, program) = (scratch.path().join(name), scratch.path().with_file_name(name));
    std::fs::write(built.with_extension("rs"), source).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["-Copt-level=1", "-Awarnings", "-o"]).arg(&built).arg(built.with_extension("rs"));
    feed(&mut rustc, "").ok();
    std::fs::rename(built, &program).unwrap();
    program.to_str().unwrap().into()
}
