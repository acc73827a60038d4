//! Any text, as a program and as its own input, must end in a result or a report.
//!
//! `cargo fuzz run --sanitizer none run fuzz/corpus tests/corpus -- -max_total_time=600`

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let program = forsp::Program::new(&text).input(&text).max_steps(20_000).max_memory(1 << 20);
    if let Err(error) = program.run() {
        assert!(error.to_string().starts_with("error"));
    }
});
