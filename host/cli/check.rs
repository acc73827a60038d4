//! `forsp check`

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use clap::Args;

use super::options::{SourcesFlag, WithFlag};
use crate::check;
use crate::engine::Text;
use crate::errors::{Error, Problem};
use crate::job::{Job, Language};
use crate::library::{Library, files_in};
use crate::output::emit;
use crate::settings::Settings;
use crate::testing::Comments;
use crate::text::{Input, begins_with_a_definition};

#[derive(Args)]
pub struct Check {
    /// Forsp files, and folders to search for them
    #[arg(required_unless_present_any = ["lang", "with"], value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Take FILE to be run first; may be repeated
    #[arg(long, value_name = "FILE")]
    load: Vec<PathBuf>,
    /// Check your own guest, in this file or folder; the PATHs are then programs for it, which are only read
    #[arg(long, value_name = "NAME")]
    lang: Option<PathBuf>,
    #[command(flatten)]
    with: WithFlag,
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Check {
    pub fn execute(self) -> Result<(), Error> {
        let settings = Settings { library: self.sources.library()?, ..Settings::default() };
        let (settings, language) = (self.with.added_to(settings)?, self.language()?);
        let endings = language.as_ref().map_or(vec!["fp"], Language::endings);
        let files = self.paths.iter().map(|path| files_in(path, &endings));
        let mut files = files.collect::<Result<Vec<_>, _>>()?.concat();
        let (mut kits, mut seen) = (BTreeSet::new(), HashSet::new());
        let mut report = |error: &Error| {
            let text = format!("{}\n\n", error.styled());
            if seen.insert(text.clone()) { emit(&text) } else { Ok(()) }
        };
        if let Some(language) =
            language.filter(|it| files.is_empty() || matches!(it, Language::Own(_)))
        {
            let job = Job { language, ..Input::text("", "").into() };
            check::program(&settings, job)?.iter().try_for_each(|it| report(&it.report))?;
            files.clear();
        }
        for file in &files {
            let job = self.job(file);
            if let Some(last) = job.as_ref().ok().and_then(|it| it.programs.last()) {
                let text =
                    Text { language: Language::Forsp, ..Text::new(&last.name, last.arrived()) };
                let Comments { headings, strays, .. } = Comments::of(&text);
                headings.iter().chain(&strays).try_for_each(&mut report)?;
            }
            if let Some(kit) = check::sources_around(file) {
                kits.insert(kit);
                continue;
            }
            match job.and_then(|job| check::program(&settings, job)) {
                Ok(findings) => findings.iter().try_for_each(|it| report(&it.report))?,
                Err(error) if error.status() == 2 => return Err(error),
                Err(error) => report(&error)?,
            }
        }
        for kit in kits {
            let library = Library::open(&PathBuf::from(".").join(kit))?;
            let findings = check::sources(&Settings { library, ..Settings::default() })?;
            let mut asked_for = findings.iter().filter(|it| files.contains(&kit.join(&it.file)));
            asked_for.try_for_each(|it| report(&it.report))?;
        }
        if seen.is_empty() { Ok(()) } else { Err(Problem::Exit(1).into()) }
    }

    /// The language that the flags give to all the files, if they do.
    fn language(&self) -> Result<Option<Language>, Error> {
        match self.lang.as_deref().map(Language::named).transpose()? {
            Some(Language::Embedded(_) | Language::Scheme) => {
                Err(Problem::Usage("only Forsp is checked, and a guest of your own".into()).into())
            }
            None if self.paths.is_empty() => Ok(Some(Language::Forsp)),
            language => Ok(language),
        }
    }

    fn job(&self, file: &Path) -> Result<Job, Error> {
        let programs = self.load.iter().map(|path| Input::open(path));
        let mut programs: Vec<Input> = programs.collect::<Result<_, _>>()?;
        let mut last = Input::open(file)?;
        if self.lang.is_none() && !matches!(Language::of_file(&last.name), Language::Forsp) {
            return Err(Problem::Usage(format!(
                "`{}` is not Forsp, and only that is checked",
                last.name
            ))
            .into());
        }
        // A library may begin by defining a word that reads.
        last.has_data = !begins_with_a_definition(last.rest(Settings::DEFAULT_MEMORY)?);
        last.at = 0;
        programs.push(last);
        Ok(Job { programs, language: Language::Forsp, args: Vec::new() })
    }
}
