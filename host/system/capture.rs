//! Output kept in memory.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

/// A writer with a limit, whose clones share what was written.
#[derive(Clone)]
pub struct Capture {
    bytes: Rc<RefCell<Vec<u8>>>,
    limit: usize,
}

impl Capture {
    pub fn new(limit: usize) -> Capture {
        Capture { bytes: Rc::default(), limit }
    }

    /// What was written since the last call.
    pub fn take(&self) -> String {
        String::from_utf8_lossy(&self.bytes.take()).into_owned()
    }
}

impl Write for Capture {
    fn write(&mut self, more: &[u8]) -> io::Result<usize> {
        let mut bytes = self.bytes.borrow_mut();
        if bytes.len() + more.len() > self.limit {
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        bytes.write(more)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
