//! One input that every run reads from the start.

use std::io::{self, ErrorKind, IsTerminal, Read};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::system::{Blocking, Error, Feed, Problem, now};

/// The source is read only when a run asks for more, and by a thread of its own, so that the run
/// need not wait for ever.
#[derive(Clone)]
pub struct Replay(Arc<(Mutex<Recording>, Condvar)>);

#[derive(Default)]
struct Recording {
    bytes: Vec<u8>,
    /// The most bytes to keep.
    limit: usize,
    /// Absent while a thread waits for it, and after its end.
    source: Option<Feed>,
    /// How the source ended.
    ending: Option<Result<(), Problem>>,
    is_typed: bool,
}

impl Replay {
    /// Our standard input, of which at most `limit` bytes are kept.
    pub fn stdin(limit: usize) -> Replay {
        let (source, is_typed) = (Box::new(Blocking(io::stdin())), io::stdin().is_terminal());
        Replay::new(Recording { limit, source: Some(source), is_typed, ..Recording::default() })
    }

    pub fn of(input: &str) -> Replay {
        Replay::new(Recording { bytes: input.into(), ending: Some(Ok(())), ..Recording::default() })
    }

    fn new(recording: Recording) -> Replay {
        Replay(Arc::new((Mutex::new(recording), Condvar::new())))
    }

    /// A reader that waits for more until `patience` is used up. Without any, it takes only what is
    /// there already.
    pub fn reader(&self, patience: Option<Duration>) -> Feed {
        Box::new(Reader { replay: self.clone(), at: 0, patience, started: now() })
    }

    /// Whether a run is waiting for someone to type.
    pub fn awaits_typing(&self) -> bool {
        let recording = self.lock();
        recording.is_typed && recording.source.is_none() && recording.ending.is_none()
    }

    /// Ends the input here if it comes from a terminal, and says whether it does.
    pub fn end_if_typed(&self) -> bool {
        let mut recording = self.lock();
        if recording.is_typed {
            recording.ending.get_or_insert(Ok(()));
            self.0.1.notify_all();
        }
        recording.is_typed
    }

    fn lock(&self) -> MutexGuard<'_, Recording> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Adds one block to the recording, however long that takes.
    fn record(&self, mut source: Feed) {
        let mut block = vec![0; 1 << 16];
        let size = source.read(&mut block);
        let mut recording = self.lock();
        let room = recording.limit - recording.bytes.len();
        match size {
            _ if recording.ending.is_some() => {}
            Ok(0) => recording.ending = Some(Ok(())),
            Ok(size) if size > room => recording.ending = Some(Err(Problem::TooMuchInput)),
            Ok(size) => recording.bytes.extend(&block[..size]),
            Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
            Err(cause) => recording.ending = Some(Err(Problem::unreadable("<stdin>", &cause))),
        }
        recording.source = Some(source);
        self.0.1.notify_all();
    }
}

struct Reader {
    replay: Replay,
    at: usize,
    patience: Option<Duration>,
    started: Instant,
}

impl Read for Reader {
    fn read(&mut self, block: &mut [u8]) -> io::Result<usize> {
        let stop = |problem: Problem| io::Error::other(Error::from(problem));
        let mut recording = self.replay.lock();
        while self.at == recording.bytes.len() {
            let patience = match (&recording.ending, self.patience) {
                (Some(Err(problem)), _) => return Err(stop(problem.clone())),
                (None, Some(patience)) => patience,
                _ => return Ok(0),
            };
            if let Some(source) = recording.source.take() {
                let replay = self.replay.clone();
                thread::spawn(move || replay.record(source));
            }
            let left = patience.checked_sub(now() - self.started);
            let left = left.ok_or_else(|| stop(Problem::Silence(patience)))?;
            let woken = self.replay.0.1.wait_timeout(recording, left);
            recording = woken.unwrap_or_else(PoisonError::into_inner).0;
        }
        let size = (&recording.bytes[self.at..]).read(block)?;
        self.at += size;
        Ok(size)
    }
}
