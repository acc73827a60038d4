//! `forsp check`

use std::collections::HashMap;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use itertools::Itertools;

use super::options::{SourcesFlag, WithFlag};
use crate::read::{
    Input, Job, Language, Role, Settings, Sources, begins_with_a_definition, files_in,
};
use crate::system::{Error, Problem, Result, emit};
use crate::verify::{Comments, Script, check};

#[derive(Args)]
pub struct Check {
    /// Forsp files, and folders to search for them
    #[arg(required_unless_present_any = ["lang", "with"], value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Assume that FILE runs first; may be repeated
    #[arg(long, value_name = "FILE")]
    load: Vec<PathBuf>,
    /// Lint your own guest, in this file or folder; the PATHs are then programs for it, and are not linted
    #[arg(long, value_name = "NAME")]
    lang: Option<PathBuf>,
    #[command(flatten)]
    with: WithFlag,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Check {
    pub fn execute(self) -> Result {
        let settings = self.with.added_to(Settings::of(&self.sources.open()?))?;
        let language = self.lang.as_ref().map(Language::named).transpose()?.unwrap_or_default();
        if matches!(language, Language::Bundled(_)) {
            return Err(Error::usage("only Forsp is checked, and a guest of your own"));
        }
        let files = self.paths.iter().map(|path| files_in(path, &language.endings()));
        let (files, mut seen): (Vec<PathBuf>, _) =
            (files.flatten_ok().try_collect()?, HashSet::new());
        let mut report = |slips: Vec<Error>| {
            let mut reports = slips.iter().map(Error::styled);
            reports.try_for_each(|it| if seen.insert(it.clone()) { emit(&it) } else { Ok(()) })
        };
        if files.is_empty() || matches!(language, Language::Own(_)) {
            report(check::program(&settings, Job { language, ..Input::default().into() })?)?;
        } else {
            let mut kits = HashMap::new();
            for file in &files {
                report(self.slips_in(file, &settings, &mut kits)?)?;
            }
        }
        if seen.is_empty() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    /// A file that lies in a folder of sources is checked against those, which `kits` keeps.
    fn slips_in(&self, path: &Path, settings: &Settings, kits: &mut Kits) -> Result<Vec<Error>> {
        let mut script = Script::open(path, Settings::DEFAULT_MEMORY)?;
        if self.lang.is_none() && !matches!(script.language, Language::Forsp) {
            return Err(Error::usage(format!(
                "`{}` is not Forsp, and only that is checked",
                script.name
            )));
        }
        // A library may begin by defining a word that reads.
        (script.language, script.is_all_code) =
            (Language::Forsp, begins_with_a_definition(&script.source));
        script.loads = Script::open_all(&self.load, Settings::DEFAULT_MEMORY)?;
        let (Comments { headings, strays, .. }, mut settings) =
            (Comments::of(&script), settings.clone());
        let mut within = None;
        if let Some((top, path)) = Sources::around(path) {
            let kit = kits.entry(top).or_insert_with_key(|top| Sources::open(top)).clone()?;
            let is_the_kits =
                |path: &String| kit.module(path).is_some_and(|it| it.role != Role::Own);
            within = Some(path).filter(is_the_kits).map(|path| check::kit_file(&kit, &path));
            settings.sources = if self.sources.folder.is_some() { settings.sources } else { kit };
        }
        match within.unwrap_or_else(|| check::program(&settings, script.job())) {
            Err(error) if error.status() == 2 => Err(error),
            slips => Ok([headings, strays, slips.unwrap_or_else(|error| vec![error])].concat()),
        }
    }
}

type Kits = HashMap<PathBuf, Result<Arc<Sources>>>;
