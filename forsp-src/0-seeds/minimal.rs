//! A minimal seed: all of Forsp that is not written in Forsp, to be read from top to bottom.
//!
//!     rustc -O minimal.rs
//!     ./minimal FILE
//!
//! The first form of FILE is a list, the program. `read` takes the forms after it, and then those
//! of standard input. A program starts with ten primitives and `quote`; `forsp link` writes a FILE
//! that brings the rest of the language along.

#![forbid(unsafe_code)]

use std::io::{self, stderr, stdin, stdout, ErrorKind::BrokenPipe, Write};
use std::{collections::VecDeque, convert::TryInto, env, fs, mem, process, ptr, rc::Rc};
use Value::{Atom, Closure, Nil, Number, Pair, Primitive};

/// Any error ends the run, so an error is no more than its message.
type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

// ---- Values -------------------------------------------------------------------------------------

/// Values are immutable, so there are no cycles, and reference counting frees all garbage.
#[derive(Clone, Default, PartialEq)]
enum Value {
    #[default]
    Nil,
    /// The index of its spelling in `Seed::names`.
    Atom(usize),
    Number(i64),
    /// The car and the cdr.
    Pair(Rc<Cell>),
    /// A body, and the environment that it was made in.
    Closure(Rc<Cell>),
    Primitive(&'static str),
}

// The first four atoms, which `start` names. The reader can never produce `TOKEN` or `STAND_IN`.
const TOKEN: Value = Atom(0);
const STAND_IN: Value = Atom(1);
const QUOTE: Value = Atom(2);
const TRUE: Value = Atom(3);

struct Cell(Value, Value);

/// A cell equals only itself. That makes `==` on values the `eq` of Forsp.
impl PartialEq for Cell {
    fn eq(&self, other: &Cell) -> bool {
        ptr::eq(self, other)
    }
}

/// Left alone, Rust would free a long list by recursion and overflow its stack. This loop empties
/// each cell that has lost its last reference, so that nothing is left to recurse on.
impl Drop for Cell {
    fn drop(&mut self) {
        let mut dying = vec![mem::take(&mut self.0), mem::take(&mut self.1)];
        while let Some(value) = dying.pop() {
            let (Pair(cell) | Closure(cell)) = value else { continue };
            let Some(Cell(car, cdr)) = &mut Rc::into_inner(cell) else { continue };
            dying.extend([mem::take(car), mem::take(cdr)]);
        }
    }
}

fn cons(car: Value, cdr: Value) -> Value {
    Pair(Rc::new(Cell(car, cdr)))
}

/// Unlike the primitives of the same names, `car` and `cdr` give nil for anything but a pair.
fn car(value: &Value) -> &Value {
    let Pair(cell) = value else { return &Nil };
    &cell.0
}

fn cdr(value: &Value) -> &Value {
    let Pair(cell) = value else { return &Nil };
    &cell.1
}

fn list(items: impl DoubleEndedIterator<Item = Value>) -> Value {
    items.rfold(Nil, |rest, item| cons(item, rest))
}

/// Takes the first item off `list`.
fn next(list: &mut Value) -> Option<Value> {
    let Pair(cell) = mem::take(list) else { return None };
    *list = cell.1.clone();
    Some(cell.0.clone())
}

// ---- The state of a run -------------------------------------------------------------------------

#[derive(Default)]
struct Seed {
    /// The spelling of each atom.
    names: Vec<String>,
    /// Characters not yet read: the rest of FILE, and once `past_file` a line of standard input.
    input: VecDeque<char>,
    past_file: bool,
    /// Forms that are parsed but not yet read, since `^x` and `$x` each make three at once.
    forms: VecDeque<Value>,
    /// The values, the top last.
    stack: Vec<Value>,
    /// What is left of the running body.
    code: Value,
    /// Its bindings: a list of `(name . value)`, newest first.
    env: Value,
    /// The call stack: the `code` and `env` of each body that waits for a call to return.
    waiting: Vec<(Value, Value)>,
    /// What the next `read` gives, after a request.
    answer: Option<Value>,
    /// The closure that answers for unbound words.
    handler: Option<Value>,
}

/// The reader and the printer recurse on Rust's own stack, so they go no deeper than this.
const MAX_NESTING: usize = 1000;
/// Forsp calls use `waiting`, not Rust's stack. This limit only gives endless recursion a message.
const MAX_WAITING: usize = 4_000_000;

impl Seed {
    // ---- The reader -----------------------------------------------------------------------------

    /// The unique atom with this spelling. The search skips `TOKEN` and `STAND_IN`.
    fn intern(&mut self, spelling: &str) -> Value {
        let known = (2..self.names.len()).find(|&place| self.names[place] == spelling);
        Atom(known.unwrap_or_else(|| {
            self.names.push(spelling.into());
            self.names.len() - 1
        }))
    }

    /// Takes the next character, unless it is one of `stops` or there is none.
    fn take(&mut self, stops: &str) -> Outcome<Option<char>> {
        if self.input.is_empty() && self.past_file {
            stdout().flush()?; // Whoever types the line may need to see a question first.
            let mut line = String::new();
            stdin().read_line(&mut line)?;
            self.input.extend(line.chars());
        }
        let next = self.input.front().copied().filter(|&c| !stops.contains(c));
        Ok(next.and_then(|_| self.input.pop_front()))
    }

    /// Only here does input switch from FILE to standard input, so no form lies partly in each.
    /// A byte-order mark at the start of standard input is skipped.
    fn read_char(&mut self) -> Outcome<Option<char>> {
        let running = self.env != Nil; // The program itself must come from FILE.
        let giving_way = running && !self.past_file && self.input.is_empty();
        self.past_file |= giving_way;
        let next = self.take("")?;
        Ok(if giving_way && next == Some('\u{feff}') { self.take("")? } else { next })
    }

    fn read(&mut self) -> Outcome<Value> {
        while self.forms.is_empty() {
            let first = self.read_char()?.ok_or("the input ends where a form is wanted")?;
            self.forms = self.scan(first, 0)?.into();
        }
        Ok(self.forms.pop_front().unwrap_or(Nil))
    }

    /// Parses the item that begins with the character `first`, into zero, one or three forms.
    fn scan(&mut self, first: char, depth: usize) -> Outcome<Vec<Value>> {
        let mut items = Vec::new();
        match first {
            '(' if depth == MAX_NESTING => Err("lists nest too deep to read")?,
            '(' => loop {
                match self.take("")?.ok_or("a `(` has no `)`")? {
                    ')' => return Ok(vec![list(items.into_iter())]),
                    next => items.extend(self.scan(next, depth + 1)?),
                }
            },
            ')' => Err("a `)` has no `(`")?,
            '\'' => items.push(QUOTE),
            '^' => items.extend([QUOTE, self.scan_word(String::new())?, self.intern("push")]),
            '$' => items.extend([QUOTE, self.scan_word(String::new())?, self.intern("pop")]),
            ';' => while self.take("\n\r")?.is_some() {},
            ' ' | '\t'..='\r' => {}
            _ => items.push(self.scan_word(first.into())?),
        }
        Ok(items)
    }

    /// Reads the rest of `word`. It is a number if it is all digits after an optional sign.
    fn scan_word(&mut self, mut word: String) -> Outcome<Value> {
        while let Some(c) = self.take(" \t\n\x0b\x0c\r()'^$;")? {
            word.push(c);
        }
        let digits = word.strip_prefix(['+', '-']).unwrap_or(&word);
        if word.is_empty() {
            Err("a `^` or `$` has no name".into())
        } else if digits.is_empty() || !digits.chars().all(|c| c.is_ascii_digit()) {
            Ok(self.intern(&word))
        } else {
            Ok(Number(word.parse().map_err(|_| format!("{word} does not fit in 64 bits"))?))
        }
    }

    // ---- The printer ----------------------------------------------------------------------------

    /// How `value` prints. On a first reading, assume that `disguise` returns its argument.
    fn show(&self, value: &Value, depth: usize) -> Outcome<String> {
        Ok(match disguise(value) {
            _ if depth > MAX_NESTING => Err("lists nest too deep to print")?,
            Nil => "()".into(),
            Atom(place) => self.names[place].clone(),
            Number(number) => number.to_string(),
            Closure(cell) => format!("CLOSURE<{}>", self.show(&cell.0, depth + 1)?),
            Primitive(name) => format!("PRIM<{name}>"),
            mut rest @ Pair(_) => {
                let mut items = Vec::new();
                while let Pair(cell) = rest {
                    items.push(self.show(&cell.0, depth + 1)?);
                    rest = disguise(&cell.1);
                }
                if rest != Nil {
                    items.extend([".".into(), self.show(&rest, depth + 1)?]);
                }
                format!("({})", items.join(" "))
            }
        })
    }

    // ---- Evaluation -----------------------------------------------------------------------------

    /// Runs each waiting body to its end. This loop is the whole semantics of Forsp.
    fn run(&mut self) -> Outcome<()> {
        while let Some(body) = self.waiting.pop() {
            (self.code, self.env) = body;
            while let Some(form) = next(&mut self.code) {
                match form {
                    QUOTE => self.stack.push(next(&mut self.code).ok_or("`quote` ends a body")?),
                    Atom(place) => self.look_up_word(place).and_then(|value| self.call(value))?,
                    Nil | Pair(_) => self.stack.push(Closure(Cell(form, self.env.clone()).into())),
                    _ => self.stack.push(form),
                }
            }
        }
        Ok(())
    }

    /// The value of the newest binding of the atom `place`. A run spends most of its time here.
    fn look_up(&self, place: usize) -> Outcome<Value> {
        let mut rest = &self.env;
        while let Pair(cell) = rest {
            if matches!(car(&cell.0), Atom(name) if *name == place) {
                return Ok(cdr(&cell.0).clone());
            }
            rest = &cell.1;
        }
        Err(format!("`{}` is not bound", self.names[place]).into())
    }

    /// Enters a closure, performs a primitive, and pushes anything else.
    fn call(&mut self, value: Value) -> Outcome<()> {
        match value {
            Closure(_) if self.waiting.len() == MAX_WAITING => Err("calls nest too deep")?,
            Closure(cell) => {
                let code = mem::replace(&mut self.code, cell.0.clone());
                let env = mem::replace(&mut self.env, cell.1.clone());
                // A body with nothing left to do need not wait, so a tail call takes no space.
                if code != Nil {
                    self.waiting.push((code, env));
                }
            }
            Primitive(name) => self.perform(name)?,
            _ => self.stack.push(value),
        }
        Ok(())
    }

    fn pop(&mut self) -> Outcome<Value> {
        self.stack.pop().ok_or_else(|| "too few values on the stack".into())
    }

    // ---- The ten primitives ---------------------------------------------------------------------

    /// Each takes its operands, top first, and gives its results, top last. None has an environment
    /// of its own, so `push` and `pop` act on the environment of their caller.
    fn perform(&mut self, primitive: &str) -> Outcome<()> {
        let top = if primitive == "read" { Nil } else { self.pop()? };
        let results = match (primitive, top) {
            ("push", name) => vec![self.meaning(&name)?],
            ("pop", name) => {
                self.env = cons(cons(name, self.pop()?), self.env.clone());
                vec![]
            }
            ("cons", first) => vec![cons(first, self.pop()?)],
            ("car", Pair(cell)) => vec![cell.0.clone()],
            ("cdr", Pair(cell)) => vec![cell.1.clone()],
            ("eq", other) => vec![if self.pop()? == other { TRUE } else { Nil }],
            ("cswap", TRUE) => vec![self.pop()?, self.pop()?],
            ("cswap", _) => vec![],
            ("tag", Nil) => vec![Number(0)],
            ("tag", Atom(_)) => vec![Number(1)],
            ("tag", Number(_)) => vec![Number(2)],
            ("tag", Pair(_)) => vec![Number(3)],
            ("tag", Closure(_)) => vec![Number(4)],
            ("tag", Primitive(_)) => vec![Number(5)],
            ("read", _) => vec![self.answer.take().map_or_else(|| self.read(), Ok)?],
            ("print", request) if *car(&request) == TOKEN => return self.serve(cdr(&request)),
            ("print", value) => return Ok(writeln!(stdout(), "{}", self.show(&value, 0)?)?),
            (_, it) => Err(format!("`{primitive}` needs a pair, not `{}`", self.show(&it, 0)?))?,
        };
        self.stack.extend(results);
        Ok(())
    }

    // ---- The first rule: a number names its bits ------------------------------------------------

    /// What `push` gives. An atom names its binding. A number names its lowest bit paired with the
    /// number that the other bits make, and such a pair names the number: `6` and `(() . 3)`.
    fn meaning(&self, name: &Value) -> Outcome<Value> {
        match (name, car(name), cdr(name)) {
            (Atom(place), ..) => self.look_up(*place),
            (Number(n), ..) => Ok(cons(if n & 1 == 1 { TRUE } else { Nil }, Number(n >> 1))),
            (_, Nil, Number(rest)) => Ok(Number(rest << 1)),
            (_, &TRUE, Number(rest)) => Ok(Number(rest << 1 | 1)),
            _ => Err(format!("`push` needs a name, not `{}`", self.show(name, 0)?).into()),
        }
    }

    // ---- The token and its requests -------------------------------------------------------------

    /// A printed list `(token name argument)` is a request, and the next `read` gives its answer.
    /// Only a program that is handed the token can make one, so data never does so by accident.
    fn serve(&mut self, request: &Value) -> Outcome<()> {
        let (name, it) = (self.show(car(request), 0)?, car(cdr(request)));
        let character = |c: char| Number(c as i64);
        let text = |string: String| list(string.chars().map(character));
        match (name.as_str(), it) {
            ("write", _) => write!(stdout(), "{}", self.show(it, 0)?)?,
            ("read-char", _) => self.answer = Some(self.read_char()?.map_or(Nil, character)),
            ("spelling", Atom(_) | Number(_)) => self.answer = Some(text(self.show(it, 0)?)),
            ("intern", _) => self.answer = Some(self.intern(&string(it).ok_or("expected a text")?)),
            ("exit", &Number(n @ 0..=255)) => stdout().flush().map(|()| process::exit(n as i32))?,
            ("handler", Closure(_)) => self.handler = Some(it.clone()),
            ("new-mark", _) => self.answer = Some(cons(STAND_IN, Nil)),
            _ => Err(self.show(request, 0)?)?,
        }
        Ok(())
    }

    // ---- The second rule: an unbound word asks the handler --------------------------------------

    /// What to call for a word. If it is unbound, that is the handler, with three operands: the
    /// word, the stack as a list, and the environment. `stack` and `env` are built on this.
    fn look_up_word(&mut self, place: usize) -> Outcome<Value> {
        self.look_up(place).or_else(|unbound| {
            let stack = list(self.stack.iter().rev().cloned());
            self.stack.extend([Atom(place), stack, self.env.clone()]);
            self.handler.clone().ok_or(unbound)
        })
    }
}

// ---- Texts and stand-ins, for the requests ------------------------------------------------------

/// The string that `text` spells, if it is a list of Unicode code points.
fn string(text: &Value) -> Option<String> {
    let (mut string, mut rest) = (String::new(), text);
    while let Number(code) = *car(rest) {
        string.push(char::from_u32(code.try_into().ok()?)?);
        rest = cdr(rest);
    }
    (*rest == Nil).then_some(string)
}

/// An evaluator written in Forsp represents a closure by a stand-in: a list `(mark shown . rest)`,
/// whose mark is a pair that begins with `STAND_IN`. So that no program can tell, a stand-in prints
/// as the closure whose body is `shown`, or as `shown` itself if that is not a plain list.
fn disguise(mut value: &Value) -> Value {
    let marked = |it: &Value| *car(car(it)) == STAND_IN;
    // A mark consed onto a stand-in is an ordinary pair, as it would be with a real closure.
    let stands_in = |it: &Value| marked(it) && matches!(cdr(it), Pair(_)) && !marked(cdr(it));
    while stands_in(value) {
        value = car(cdr(value));
        if matches!(value, Nil | Pair(_)) && !stands_in(value) {
            return Closure(Cell(value.clone(), Nil).into());
        }
    }
    value.clone()
}

// ---- Starting and stopping ----------------------------------------------------------------------

fn start() -> Outcome<()> {
    let file = fs::read_to_string(env::args_os().nth(1).ok_or("usage: minimal FILE")?)?;
    // A byte-order mark is skipped. A first line with `#!` is for the shell, and becomes a comment.
    let file = file.strip_prefix('\u{feff}').unwrap_or(&file);
    let file = if file.starts_with("#!") { format!(";{file}") } else { file.into() };
    let names = ["token", "stand-in", "quote", "t"].map(String::from).into();
    let mut seed = Seed { names, input: file.chars().collect(), ..Seed::default() };
    let program @ (Nil | Pair(_)) = seed.read()? else { Err("the program is not a list")? };
    let opening = [car(&program), car(cdr(&program)), car(cdr(cdr(&program)))];
    if opening == [&QUOTE, &seed.intern("token"), &seed.intern("pop")] {
        seed.stack.push(TOKEN); // The program begins with `$token`.
    }
    let primitives = ["eq", "car", "cdr", "cswap", "cons", "tag", "push", "pop", "read", "print"];
    let env = list(primitives.iter().map(|name| cons(seed.intern(name), Primitive(name))));
    seed.waiting.push((program, env));
    seed.run()
}

fn main() {
    // `stdout()` holds back an unfinished line, which must go out before any message.
    let Err(error) = start().and(stdout().flush().map_err(Box::from)) else { return };
    // A closed pipe is no error: whoever read the output has seen enough.
    if error.downcast_ref().map(io::Error::kind) != Some(BrokenPipe) {
        _ = writeln!(stderr(), "error: {error}");
        process::exit(1);
    }
}
