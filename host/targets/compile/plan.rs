//! Decides what to compile for a program.
//!
//! A Forsp program is compiled itself, if it can take the fast path. For any other, an interpreter is
//! compiled: its guest, the machine or the evaluator. An interpreter reads its program, so one serves
//! for all.

use forsp_seed::Value;

use super::unicode;
use crate::read::{Assembly, INTERPRETER_START, Job, Settings, Viewer, as_one_input, mentions};
use crate::run::{Session, tower};
use crate::system::{Place, Result};
use crate::targets::{ARGUMENTS, GUEST, Order};

/// The words with which a program reads what follows it.
const READERS: [&str; 3] = ["read", "read-char", "read-line"];

/// The ways to compile one program.
pub struct Plan {
    /// The way to try first, which above level 0 is the evaluator.
    pub(super) first: Order,
    /// The evaluator, for a program that turns out to need the general path.
    pub(super) general: Option<Order>,
    /// Where each part begins that follows a program and is unlikely to be meant as data.
    pub unread: Vec<Place>,
    pub idle_list: Option<Place>,
}

impl Plan {
    pub fn new(settings: &Settings, job: Job) -> Result<Plan> {
        if settings.max_steps.is_some() {
            let why = "--max-steps counts steps of the seed, and a compiled program takes none";
            return Err(usage!("{why}"));
        }
        let mut session = Session::new(settings);
        session.reading.is_for_the_compiler = true;
        let (program, (mut inputs, mut unread)) = (session.assemble(job)?, session.data()?);
        let reads = mentions(&session.machine.heap, program.code, &READERS);
        unread.retain(|_| !reads || session.reading.code_as_data.is_some());
        inputs.splice(..0, program.takes_args.then(|| ARGUMENTS.0.into()));
        let is_older = !settings.sources.has(INTERPRETER_START);
        let tables = if is_older { Vec::new() } else { tables(&session, &program)? };
        let common = Order { settings: settings.clone(), tables, inputs, ..Order::default() };
        let ways = Ways { viewer: session.viewer(), program, common };
        let (first, general) = match settings.level {
            _ if is_older => (ways.without_interpreters()?, None),
            0 => (ways.direct(), Some(ways.evaluator())),
            _ => (ways.evaluator(), None),
        };
        Ok(Plan { first, general, unread, idle_list: session.reading.idle_list(None) })
    }

    /// Leaves only the fast path.
    pub fn fast_only(self) -> Plan {
        Plan { first: self.first.with(&[("fast-only", true)]), general: None, ..self }
    }
}

/// What a compiled program is told before its inputs.
fn tables(session: &Session, program: &Assembly) -> Result<Vec<i32>> {
    let (heap, text) = (&session.machine.heap, program.guest_text);
    let mut tables = Vec::from_iter(program.internal.then_some(GUEST));
    if let Some(text) = text.filter(|_| mentions(heap, program.code, &unicode::WORDS)) {
        let text = heap.items(text).filter_map(|it| char::from_u32(heap.as_number(it)? as u32));
        tables.extend(unicode::table(&session.settings.sources, text)?);
    }
    Ok(tables)
}

struct Ways<'a> {
    viewer: Viewer<'a>,
    program: Assembly,
    /// What all the orders have.
    common: Order,
}

impl Ways<'_> {
    /// The program itself, or the guest or the machine that runs it.
    fn direct(&self) -> Order {
        let Some(program) = self.program.program else { return self.whole(false) };
        // The compiler loses sight of what lies on the stack during a `read`.
        let reading = if self.program.lends { "$#parts read ^#parts swap" } else { "read" };
        let guest = self.viewer.first_form(self.program.code).map(|it| it.2);
        let code = format!("({reading} {}", &self.written(guest.unwrap_or_default())[1..]);
        interpreter(Order { code, ..self.whole(self.program.is_trusted) }, self.written(program))
    }

    /// The evaluator. It reads the name of an environment, and code that holds the levels above its own.
    fn evaluator(&self) -> Order {
        let Settings { level, prelude, allow_files, .. } = self.common.settings;
        let openings = tower::openings(&self.program, level.max(1), prelude);
        let body = self.viewer.heap.items(self.program.code).map(|it| self.written(it) + " ");
        let code = tower::written_around(&openings[1..], body.collect());
        let order = Order { code: "(read read)".into(), ..self.common.clone() };
        let order = order.with(&[("evaluator", true), ("files", allow_files)]);
        interpreter(order, format!("{} ({code})", openings[0].trim_end_matches(" '()")))
    }

    /// For older sources, whose compiler takes a guest and its program as one.
    fn without_interpreters(&self) -> Result<Order> {
        let Settings { sources, level, .. } = &self.common.settings;
        if *level > 0 || self.program.takes_args {
            sources.require(INTERPRETER_START, "cannot compile their evaluator or `args`")?;
        }
        let whole = self.whole(self.program.is_trusted && self.program.guest_text.is_some());
        Ok(Order { inputs: as_one_input(&whole.inputs), ..whole })
    }

    fn whole(&self, is_trusted: bool) -> Order {
        let (&Assembly { code, internal, lends, .. }, settings) =
            (&self.program, &self.common.settings);
        let order = Order { code: self.written(code), ..self.common.clone() };
        let order =
            order.with(&[("internal", internal), ("trusted", is_trusted), ("lends", lends)]);
        order.with(&[("no-prelude", !settings.prelude), ("files", settings.allow_files)])
    }

    fn written(&self, value: Value) -> String {
        self.viewer.cut(value, usize::MAX)
    }
}

fn interpreter(mut order: Order, program: String) -> Order {
    order.inputs.insert(0, program);
    Order { is_interpreter: true, ..order }
}
