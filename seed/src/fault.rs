//! What can go wrong. The wording is the host's business.

use crate::Value;

/// Why the reader or the machine stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The text is malformed at this offset.
    Syntax(Syntax, u32),
    /// The stack holds too few values.
    Underflow,
    /// `car` or `cdr` met this value.
    NotAPair(Value),
    /// `push` met this value, which is neither an atom, a number nor a number's bits.
    NotAName(Value),
    /// This atom has no binding.
    Unbound(Value),
    /// A body ends in `quote`.
    LoneQuote,
    /// The live data does not fit in [`Heap::limit`](crate::Heap::limit).
    Memory,
    /// The [`Io`](crate::Io) ended the run, and knows why.
    Host,
}

/// The ways in which text can be malformed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// A `(` is never closed.
    Unclosed,
    /// A `)` closes nothing.
    StrayClose,
    /// A `$` or `^` has no name after it.
    LoneSigil,
    /// A number does not fit in 64 bits.
    OutOfRange,
}
