//! How to run a program, whatever the engine.

use std::sync::Arc;

use crate::read::Sources;

/// How to run.
#[derive(Clone)]
pub struct Settings {
    pub sources: Arc<Sources>,
    pub level: u8,
    /// Whether programs see the prelude, or the ten primitives alone.
    pub prelude: bool,
    pub max_memory: usize,
    /// In steps of the seed, counted from the end of the boot.
    pub max_steps: Option<u64>,
    pub allow_files: bool,
    /// What `--with` names.
    pub variations: Vec<String>,
}

impl Settings {
    pub const DEFAULT_MEMORY: usize = 1 << 30;

    /// The defaults, with these sources.
    pub fn of(sources: &Arc<Sources>) -> Settings {
        let (sources, prelude, max_memory) = (sources.clone(), true, Settings::DEFAULT_MEMORY);
        let (level, max_steps, allow_files, variations) = Default::default();
        Settings { sources, level, prelude, max_memory, max_steps, allow_files, variations }
    }
}

impl Default for Settings {
    fn default() -> Settings {
        Settings::of(&Sources::embedded())
    }
}
