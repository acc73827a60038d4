//! `forsp check`

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use itertools::Itertools;

use super::options::KitFlags;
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
    kit: KitFlags,
}

impl Check {
    pub fn execute(self) -> Result {
        let settings = self.kit.added_to(Settings::default())?;
        let language = self.lang.as_ref().map(Language::named).transpose()?.unwrap_or_default();
        if matches!(language, Language::Bundled(_)) {
            return Err(usage!("only Forsp is checked, and a guest of your own"));
        }
        let files = self.paths.iter().map(|path| files_in(path, &language.endings()));
        let files: Vec<PathBuf> = files.flatten_ok().try_collect()?;
        let (mut seen, mut kits) = (HashSet::new(), HashMap::new());
        let mut report = |slips: Vec<Error>| {
            let mut reports = slips.iter().map(Error::styled);
            reports.try_for_each(|it| if seen.insert(it.clone()) { emit(&it) } else { Ok(()) })
        };
        if files.is_empty() || matches!(language, Language::Own(_)) {
            report(check::program(&settings, Job { language, ..Input::default().into() })?)?;
        } else {
            files.iter().try_for_each(|it| report(self.slips_in(it, &settings, &mut kits)?))?;
        }
        if seen.is_empty() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    /// A file that lies in a folder of sources is checked against those, which `kits` keeps.
    fn slips_in(&self, path: &Path, settings: &Settings, kits: &mut Kits) -> Result<Vec<Error>> {
        let mut script = Script::open(path, Settings::DEFAULT_MEMORY)?;
        if self.lang.is_none() && !matches!(script.language, Language::Forsp) {
            return Err(usage!("`{}` is not Forsp, and only that is checked", script.name));
        }
        // A library may begin by defining a word that reads.
        script.is_all_code = begins_with_a_definition(&script.source);
        script.language = Language::Forsp;
        script.loads = Script::open_all(&self.load, Settings::DEFAULT_MEMORY)?;
        let Comments { headings, strays, .. } = Comments::of(&script);
        let (mut settings, mut within) = (settings.clone(), None);
        if let Some((top, path)) = Sources::around(path) {
            let kit = kits.entry(top).or_insert_with_key(|top| Sources::open(top)).clone()?;
            let module = kit.module(&path).filter(|_| kit.has(&path));
            let module = module.filter(|it| it.role != Role::Program || it.prefix != path);
            within = module.map(|_| check::kit_file(&kit, &path));
            settings.sources =
                if self.kit.sources.folder.is_some() { settings.sources } else { kit };
        }
        match within.unwrap_or_else(|| check::program(&settings, script.job())) {
            Err(error) if error.status() == 2 => Err(error),
            slips => Ok([headings, strays, slips.unwrap_or_else(|error| vec![error])].concat()),
        }
    }
}

type Kits = HashMap<PathBuf, Result<Arc<Sources>>>;
