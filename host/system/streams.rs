//! The standard streams, which wait even if the parent process left them non-blocking.
//!
//! That flag is shared with the parent, which may rely on it, so it is never changed.

#[cfg(not(unix))]
use std::any::Any as AsFd;
use std::io::{self, ErrorKind, Read, Result, Write};
#[cfg(unix)]
use std::os::fd::AsFd;

use anstream::{AutoStream, stream::RawStream};

pub struct Blocking<T>(pub T);

pub fn stdout() -> Blocking<io::Stdout> {
    Blocking(io::stdout())
}

pub fn stderr() -> Blocking<io::Stderr> {
    Blocking(io::stderr())
}

impl<T: AsFd + RawStream + 'static> Blocking<T> {
    /// The same stream, which drops colours unless they are wanted.
    pub fn styled(self) -> impl Write {
        let choice = AutoStream::choice(&self.0);
        AutoStream::new(Box::new(self) as Box<dyn Write>, choice)
    }
}

impl<T: AsFd> Blocking<T> {
    fn retry<R>(&mut self, reads: bool, mut act: impl FnMut(&mut T) -> Result<R>) -> Result<R> {
        loop {
            match act(&mut self.0) {
                #[cfg(unix)]
                Err(cause) if cause.kind() == ErrorKind::WouldBlock => {
                    use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
                    let event = if reads { PollFlags::POLLIN } else { PollFlags::POLLOUT };
                    _ = poll(&mut [PollFd::new(self.0.as_fd(), event)], PollTimeout::NONE);
                }
                done => return done,
            }
        }
    }
}

impl<T: AsFd + Read> Read for Blocking<T> {
    fn read(&mut self, block: &mut [u8]) -> Result<usize> {
        self.retry(true, |it| it.read(block))
    }
}

impl<T: AsFd + Write> Write for Blocking<T> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.retry(false, |it| it.write(bytes))
    }

    fn flush(&mut self) -> Result<()> {
        self.retry(false, T::flush)
    }
}
