//! Feeds the compiler, which is the Forsp program in `3-compiler/`, and hands its C to `cc`.

mod executable;

pub use executable::Executable;

use crate::capture::Capture;
use crate::errors::{Error, Problem};
use crate::library::{COMPILER, Library};
use crate::session::{Assembly, Job, Language, Session, Settings, Watch};
use crate::text::{Input, Place, mentions, read_all};

/// The words with which a program reads the text that follows it.
const READERS: [&str; 3] = ["read", "read-char", "read-line"];

/// A program as the compiler takes it, in the form that the compiler's last file gives.
pub struct Order {
    pub text: String,
    /// Where each text begins that follows a program and is unlikely to be meant as data.
    pub unread: Vec<Place>,
}

impl Order {
    /// For a user's program.
    pub fn new(settings: &Settings, job: Job) -> Result<Order, Error> {
        if settings.max_steps.is_some() {
            let why = "--max-steps counts steps of the seed, and a compiled program takes none";
            return Err(Problem::Usage(why.into()).into());
        }
        let mut session = idle_session(settings.clone())?;
        let is_ours = matches!(job.language, Language::Embedded(_));
        let assembly = session.assemble(job)?;
        Order::of(session, assembly, is_ours)
    }

    /// For the compiler itself.
    pub fn of_the_compiler(settings: &Settings) -> Result<Order, Error> {
        let mut session = idle_session(settings.clone())?;
        let assembly = the_compiler(&mut session)?;
        Order::of(session, assembly, true)
    }

    fn of(mut session: Session, program: Assembly, is_ours: bool) -> Result<Order, Error> {
        let Settings { library, prelude, allow_files, max_memory, .. } = session.settings.clone();
        let options = [
            ("internal", program.internal),
            ("trusted", is_ours),
            ("files", allow_files),
            ("no-prelude", !prelude),
        ];
        let options = options.map(|(name, holds)| if holds { name } else { "" }).join(" ");
        let code = session.viewer().cut(program.code, usize::MAX);
        let heap = &mut session.machine.heap;
        let reads = READERS.iter().any(|word| mentions(heap, program.code, word));
        let (data, mut unread) = session.data()?;
        unread.retain(|_| !reads || session.code_as_data.is_some());
        let data: String = data.chars().map(|c| format!("{} ", u32::from(c))).collect();
        let text = format!("({options}) {max_memory} {code} ({data})\n{}", runtime(&library));
        Ok(Order { text, unread })
    }

    /// Runs the compiler on the seed, and gives the C.
    pub fn translate(&self, settings: &Settings, watch: &mut Watch<'_>) -> Result<String, Error> {
        let settings = Settings { library: settings.library.clone(), ..Settings::default() };
        let (order, output) = (Input::text("<order>", &self.text), Capture::new(usize::MAX));
        let mut session = Session::new(settings, order, Box::new(output.clone()))?;
        let compiler = the_compiler(&mut session)?;
        session.begin(compiler, watch)?;
        session.finish(watch)?;
        Ok(output.take())
    }
}

/// A session that only reads.
fn idle_session(settings: Settings) -> Result<Session, Error> {
    Session::new(settings, Input::text("<stdin>", ""), Box::new(std::io::sink()))
}

fn the_compiler(session: &mut Session) -> Result<Assembly, Error> {
    let Session { settings, machine, sources, .. } = session;
    let code = read_all(settings.library.code(COMPILER), &mut machine.heap, sources)?;
    Ok(Assembly { code, internal: true })
}

fn runtime(library: &Library) -> String {
    let files = library.files.iter().filter(|it| it.path.starts_with(COMPILER) && !it.is_forsp());
    files.map(|file| format!("{}\n", file.text)).collect()
}
