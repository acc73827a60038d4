//! The compiler's input, in the form that its last file gives.

use std::sync::Arc;

use crate::capture::Capture;
use crate::errors::Error;
use crate::job::Assembly;
use crate::library::{COMPILER, File, Library, TABLES};
use crate::session::Session;
use crate::settings::{Settings, Watch};
use crate::text::{Input, read_all, with_lf};

/// What parts two texts.
const NEXT_TEXT: i32 = -2;

/// A text that stands for the arguments. No other holds this character, and the runtime has -4 for it.
pub(super) const ARGUMENTS: &str = "\0";

/// What comes first for a program in a guest.
pub(super) const GUEST: i32 = -5;

/// One thing to compile.
#[derive(Clone)]
pub struct Order {
    pub(super) library: Arc<Library>,
    pub(super) options: Vec<&'static str>,
    pub(super) max_memory: usize,
    pub(super) code: String,
    /// What comes before the texts: whether it is a guest's, and the rows of Unicode's tables it needs.
    pub(super) tables: Vec<i32>,
    /// What the program reads before standard input.
    pub(super) texts: Vec<String>,
}

impl Order {
    /// For the compiler itself.
    pub fn of_the_compiler(library: &Arc<Library>) -> Result<Order, Error> {
        let mut session =
            Session::reader(Settings { library: library.clone(), ..Settings::default() });
        let code = the_compiler(&mut session)?.code;
        Ok(Order {
            library: library.clone(),
            options: vec!["internal", "trusted"],
            max_memory: Settings::DEFAULT_MEMORY,
            code: session.viewer().cut(code, usize::MAX),
            tables: Vec::new(),
            texts: Vec::new(),
        })
    }

    pub(super) fn with(mut self, option: &'static str) -> Order {
        self.options.push(option);
        self
    }

    /// The tables and the texts as the runtime holds them.
    pub(super) fn characters(&self) -> impl Iterator<Item = i32> {
        let texts = self.texts.iter().filter(|text| !text.is_empty());
        let numbers = |text: &String| {
            text.chars().map(|c| if c == '\0' { -4 } else { c as i32 }).collect::<Vec<_>>()
        };
        let texts = texts.flat_map(move |text| [NEXT_TEXT].into_iter().chain(numbers(text)));
        self.tables.iter().copied().chain(texts.skip(1))
    }

    /// All that the compiler reads.
    pub fn text(&self) -> String {
        let Order { library, max_memory, code, .. } = self;
        let data: String = self.characters().map(|c| format!("{c} ")).collect();
        let runtime = library.files.iter().filter(|it| it.path.starts_with(COMPILER));
        let runtime = runtime.filter(|file| file.path.ends_with(".c"));
        // As the linker writes it, so that the fixed point is the same.
        let copy = |it: &File| {
            format!("\n// ==== {} ====\n{}\n", it.path, with_lf(&it.text).trim_end_matches('\n'))
        };
        let runtime: String = runtime.map(copy).collect();
        format!("({}) {max_memory} {code} ({data})\n{runtime}", self.options.join(" "))
    }

    /// Runs the compiler on the seed, and gives the C.
    pub fn translate(&self, watch: &mut Watch<'_>) -> Result<String, Error> {
        let settings = Settings { library: self.library.clone(), ..Settings::default() };
        let (order, output) = (Input::text("<order>", &self.text()), Capture::new(usize::MAX));
        let mut session = Session::new(settings, order, Box::new(output.clone()))?;
        let compiler = the_compiler(&mut session)?;
        session.begin(compiler, watch)?;
        session.finish(watch)?;
        Ok(output.take())
    }
}

fn the_compiler(session: &mut Session) -> Result<Assembly, Error> {
    let Session { settings, machine, sources, .. } = session;
    let code = read_all(
        settings.library.code(TABLES).chain(settings.library.code(COMPILER)),
        &mut machine.heap,
        sources,
    )?;
    Ok(Assembly::internal(code))
}
