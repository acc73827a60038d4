//! What a session needs to take one entry after another.
//!
//! Nothing in the heap ever changes, so the roots are enough to go back to an earlier moment. Above
//! level 0 the program's stack and bindings are values on the seed's stack, so the same serves there.

use forsp_seed::{Reader, Value};

use crate::read::{Code, Input, LENT, LIBRARY_MARK, Piece};
use crate::run::Session;
use crate::system::{Problem, Result};

impl Session {
    /// Runs `action` with a fresh allowance of steps, and undoes its work if it fails.
    pub fn attempt(&mut self, action: impl FnOnce(&mut Session) -> Result) -> Result {
        self.steps_left = self.settings.max_steps.unwrap_or(u64::MAX);
        let (place, moment) = (self.machine.kept.len(), self.moment());
        self.machine.kept.push(moment);
        let ending = action(self);
        let moment = self.machine.kept.split_off(place)[0];
        if ending.is_err() {
            self.return_to(moment);
            // The reader does not collect, and would find no room after a run that used it all.
            self.machine.collect(true);
        }
        ending
    }

    /// Runs `code` on an input of its own, and then undoes its work.
    pub fn run_aside(&mut self, code: Code, stdin: Input) -> Result {
        (self.world.data, self.world.reader, self.world.stdin) = (vec![], Reader::default(), stdin);
        let (steps, moment) = (self.steps_left, self.moment());
        self.machine.kept.push(moment);
        self.start(code);
        let (ending, moment) = (self.finish(), self.machine.kept.pop());
        self.return_to(moment.unwrap_or_default());
        self.steps_left = steps;
        ending
    }

    /// Boots, gets ready for the first entry, and keeps a moment before it for libraries to run in.
    pub fn open_for_entries(&mut self) -> Result {
        let first = self.boot().and_then(|()| self.assembler().for_the_repl())?;
        let (lends, is_varied) = (first.lends, first.added.is_some());
        self.begin(first)?;
        self.steps_left = u64::MAX;
        self.finish()?;
        self.levels.has_machine = is_varied;
        self.machine.kept = vec![self.moment()];
        if lends {
            self.run_words(&format!("{LENT} {LIBRARY_MARK}"))?;
            let libraries = self.moment();
            let users = std::mem::replace(&mut self.machine.kept[0], libraries);
            self.return_to(users);
            // A variation would take a `drop` for the user's.
            self.run_words(if is_varied { LENT } else { "drop" })?;
        }
        Ok(())
    }

    /// Reads the header of `input`, runs its libraries where they see none of the user's names, and
    /// binds what they export.
    pub fn use_libraries(&mut self, input: &mut Input) -> Result {
        let uses = input.read_header(self.settings.max_memory)?;
        if uses.is_empty() {
            return Ok(());
        }
        let before = self.reading.libraries.clone();
        self.reading.libraries.forget_changed(self.settings.max_memory);
        let users = self.moment();
        self.machine.kept.push(users);
        self.return_to(self.machine.kept[0]);
        let imports = self.assembler().import(&[(input.name.clone(), uses)]);
        let loaded = imports.and_then(|(loading, names)| {
            self.check_wishes()?;
            self.run_piece(loading).map(|()| names)
        });
        let names = loaded.inspect_err(|_| self.reading.libraries = before)?;
        let (stack, mut binding) = (self.state().1, Piece::default());
        self.machine.kept[0] = self.moment();
        let users = self.machine.kept.pop().unwrap_or_default();
        self.return_to(users);
        for &value in &stack[stack.len().saturating_sub(names.len())..] {
            binding.quoted(&mut self.machine.heap, value, "");
        }
        binding.bind(&mut self.machine.heap, &names);
        self.run_piece(binding)
    }

    /// Fails if a `#with` names a variation that this session was not started with.
    fn check_wishes(&mut self) -> Result {
        let is_same = |a: &str, b: &str| a == b || same_file::is_same_file(a, b).unwrap_or(false);
        let wishes = self.reading.libraries.wishes.drain(..).map(|it| it.name);
        let is_new = |wish: &String| !self.settings.variations.iter().any(|it| is_same(it, wish));
        let new = Vec::from_iter(wishes.filter(is_new));
        if new.is_empty() { Ok(()) } else { Err(Problem::Unvaried(new).into()) }
    }

    /// The seed's bindings and stack, as one list.
    fn moment(&mut self) -> Value {
        let machine = &mut self.machine;
        let stack = machine.stack.iter().rfold(Value::NIL, |rest, &it| machine.heap.cons(it, rest));
        machine.heap.cons(machine.here.env, stack)
    }

    fn return_to(&mut self, moment: Value) {
        let machine = &mut self.machine;
        let [env, stack] = machine.heap.as_pair(moment).unwrap_or_default();
        (machine.here.env, machine.frames) = (env, Vec::new());
        machine.stack = machine.heap.items(stack).collect();
    }
}
