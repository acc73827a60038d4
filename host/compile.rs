//! Feeds the compiler and calls `cc`.
