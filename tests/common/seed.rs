//! The minimal seed in Rust, built once for all the tests.

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use super::feed;

pub const MINIMAL: &str = include_str!("../../forsp-src/0-seeds/minimal.rs");

pub static SEED: LazyLock<String> = LazyLock::new(|| build("minimal", MINIMAL));

/// Builds a seed from `source`, and gives its path.
pub fn build(name: &str, source: &str) -> String {
    let program = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(program.with_extension("rs"), source).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc
        .args(["-Copt-level=1", "-Awarnings", "-o"])
        .arg(&program)
        .arg(program.with_extension("rs"));
    feed(&mut rustc, "").ok();
    program.to_str().unwrap().into()
}
