//! Decides what to compile for a program, and compiles it unless that has been done before.
//!
//! A Forsp program is compiled itself, if it can take the fast path. For any other, an engine is
//! compiled, which is its guest, the machine or the evaluator. An engine reads its program, so one serves for all.

use super::cache::Cache;
use super::order::{ARGUMENTS, GUEST};
use super::{CCompiler, Executable, Order, unicode};
use crate::errors::{Error, Place, Problem};
use crate::job::{Assembly, Job, LOWER_OPENING};
use crate::session::Session;
use crate::settings::{Settings, Watch};
use crate::text::mentions;

/// The words with which a program reads the text that follows it.
const READERS: [&str; 3] = ["read", "read-char", "read-line"];

/// The file of the runtime that gives an engine its program.
const START: &str = "3-compiler/runtime/12-start.c";

/// The word that puts a program on the general path, if there is one and the compiler names it.
pub type Obstacle = Option<String>;

type Built = Result<Executable, Obstacle>;

/// The ways to compile one program.
pub struct Plan {
    /// The way to try first, which above level 0 is the evaluator.
    first: Way,
    /// The evaluator, for a program that turns out to need the general path.
    general: Option<Way>,
    /// Where each text begins that follows a program and is unlikely to be meant as data.
    pub unread: Vec<Place>,
    pub idle_list: Option<Place>,
}

struct Way {
    order: Order,
    is_engine: bool,
}

impl Plan {
    pub fn new(settings: &Settings, job: Job) -> Result<Plan, Error> {
        if settings.max_steps.is_some() {
            let why = "--max-steps counts steps of the seed, and a compiled program takes none";
            return Err(Problem::Usage(why.into()).into());
        }
        let mut session = Session::reader(settings.clone());
        session.reading.is_for_the_compiler = true;
        let program = session.assemble(job)?;
        let heap = &mut session.machine.heap;
        let reads = READERS.iter().any(|word| mentions(heap, program.code, word));
        let needs_tables = unicode::WORDS.iter().any(|word| mentions(heap, program.code, word));
        let tables = program.guest_text.filter(|_| needs_tables).map(|text| {
            let numbers = heap.items(text).filter_map(|it| heap.as_number(it));
            let text = numbers.filter_map(|it| char::from_u32(it.try_into().ok()?));
            unicode::table(&settings.library, text)
        });
        let mut tables = tables.transpose()?.unwrap_or_default();
        tables.splice(..0, program.internal.then_some(GUEST));
        let (mut data, mut unread) = session.data()?;
        data.splice(..0, program.takes_args.then(|| ARGUMENTS.into()));
        unread.retain(|_| !reads || session.reading.code_as_data.is_some());

        let idle_list = session.reading.idle_list(None);
        let plan = |first, general| Ok(Plan { first, general, unread, idle_list });
        let way = |options: &[(&'static str, bool)], code: String, given: Option<String>| {
            let options = options.iter().chain(&[("files", true)][..settings.allow_files.into()]);
            Way {
                is_engine: given.is_some(),
                order: Order {
                    library: settings.library.clone(),
                    options: options.filter(|it| it.1).map(|it| it.0).collect(),
                    max_memory: settings.max_memory,
                    code,
                    tables: tables.clone(),
                    texts: given.into_iter().chain(data.clone()).collect(),
                },
            }
        };
        let text_of = |value| session.viewer().cut(value, usize::MAX);
        let trusted = program.guest.as_ref().is_some_and(|guest| guest.is_ours);
        let options = |trusted| {
            [
                ("internal", program.internal),
                ("trusted", trusted),
                ("lends", program.lends),
                ("no-prelude", !settings.prelude),
            ]
        };
        if settings.library.files.iter().all(|file| file.path != START) {
            let trusted = trusted && program.guest_text.is_some();
            let whole = way(&options(trusted), text_of(program.code), None);
            return plan(without_engines(settings, whole)?, None);
        }
        let tower = tower(settings, &program, text_of(program.code));
        let evaluator = way(&[("evaluator", true)], "(read read)".into(), Some(tower));
        let first = match program.guest {
            _ if settings.level > 0 => return plan(evaluator, None),
            Some(guest) => {
                // The compiler loses sight of what lies on the stack during a `read`.
                let reading = if program.lends { "$#parts read ^#parts swap" } else { "read" };
                let code = format!("({reading} {}", &text_of(guest.code)[1..]);
                way(&options(trusted), code, Some(text_of(guest.program)))
            }
            None => way(&options(false), text_of(program.code), None),
        };
        plan(first, Some(evaluator))
    }

    /// Leaves only the fast path.
    pub fn fast_only(self) -> Plan {
        let first = Way { order: self.first.order.with("fast-only"), ..self.first };
        Plan { first, general: None, ..self }
    }

    /// One C file, which holds the program.
    pub fn c(&self, watch: &mut Watch<'_>) -> Result<(String, Obstacle), Error> {
        let c = self.first.order.translate(watch)?;
        let obstacle = obstacle(c.as_bytes());
        Ok((c, obstacle))
    }

    /// Something that runs the program.
    pub fn executable(&self, watch: &mut Watch<'_>) -> Result<Executable, Error> {
        Ok(self.build(watch)?.0)
    }

    /// The bytes of an executable that needs nothing else.
    pub fn stand_alone(&self, watch: &mut Watch<'_>) -> Result<(Vec<u8>, Obstacle), Error> {
        let (executable, way, obstacle) = self.build(watch)?;
        let bytes = match executable.filled_in() {
            Some(bytes) => bytes,
            None if way.is_engine => built(&way.order, watch)?.map_err(no_c)?.bytes,
            None => executable.bytes,
        };
        Ok((bytes, obstacle))
    }

    fn build(&self, watch: &mut Watch<'_>) -> Result<(Executable, &Way, Obstacle), Error> {
        let Some(general) = &self.general else {
            return Ok((self.first.build(&[], watch)?.map_err(no_c)?, &self.first, None));
        };
        match self.first.build(&["fast-only"], watch)? {
            Ok(executable) => Ok((executable, &self.first, None)),
            Err(obstacle) => Ok((general.build(&[], watch)?.map_err(no_c)?, general, obstacle)),
        }
    }
}

impl Way {
    fn build(&self, options: &[&'static str], watch: &mut Watch<'_>) -> Result<Built, Error> {
        let order = options.iter().fold(self.order.clone(), |order, option| order.with(option));
        if !self.is_engine {
            return built(&order, watch);
        }
        let engine =
            built(&Order { tables: Vec::new(), texts: Vec::new(), ..order }.with("engine"), watch)?;
        Ok(engine.map(|engine| engine.given(self.order.characters())))
    }
}

/// The executable for an order, or why the compiler writes no program for it.
fn built(order: &Order, watch: &mut Watch<'_>) -> Result<Built, Error> {
    let cc = CCompiler::chosen()?;
    let sources = order.library.files.iter().flat_map(|file| [&*file.path, &*file.text]);
    let key = Cache::key(sources.chain([&*order.text(), &*cc.identity(watch)?]));
    let _alone = Cache::hold(&key);
    let cache = Cache::open();
    let (bytes, kept) = match cache.as_ref().and_then(|cache| cache.get(&key)) {
        Some((bytes, path)) => (bytes, Some(path)),
        None => {
            let c = order.translate(watch)?;
            let bytes = if c.lines().count() <= 1 { c.into() } else { cc.compile(&c, watch)? };
            let kept = cache.and_then(|cache| cache.put(&key, &bytes));
            (bytes, kept)
        }
    };
    Ok(match obstacle(&bytes) {
        None if !bytes.is_empty() => Ok(Executable::new(bytes, kept)),
        obstacle => Err(obstacle),
    })
}

/// The word that the compiler's first line blames for the general path.
fn obstacle(output: &[u8]) -> Obstacle {
    let word =
        output.strip_prefix(b"// The general path, for ")?.split(|&it| it == b'\n').next()?;
    Some(String::from_utf8_lossy(word).into())
}

/// What the compiled evaluator reads: the name of an environment, and code that holds the levels
/// above its own.
fn tower(settings: &Settings, program: &Assembly, code: String) -> String {
    let innermost = (program.opening(settings.prelude), code);
    let (opening, code) = (1..settings.level).fold(innermost, |(opening, code), _| {
        (LOWER_OPENING, format!("({opening} '{code} resume)"))
    });
    format!("{} {code}", opening.trim_end_matches(" '()"))
}

/// The way for sources whose compiler makes no engines, and takes all that follows as one text.
fn without_engines(settings: &Settings, mut way: Way) -> Result<Way, Error> {
    if settings.level > 0 || way.order.texts.iter().any(|text| text == ARGUMENTS) {
        let why = format!(
            "these sources cannot compile their evaluator or `args`, since they have no `{START}`; \
             `forsp extract` writes newer ones"
        );
        return Err(Problem::Usage(why).into());
    }
    way.order.tables.clear();
    way.order.texts.retain(|text| !text.is_empty());
    way.order.texts = vec![way.order.texts.join("\n")];
    Ok(way)
}

fn no_c(_: Obstacle) -> Error {
    Problem::Usage("the compiler wrote no C".into()).into()
}
