//! The assembler, and the listing that it prints.

use super::{LISTING, executable, sources};
use crate::common::{Folder, forsp_given, lines_of_code};

#[test]
fn the_committed_listing_is_what_the_program_prints() {
    assert!(
        forsp_given(sources().concat(), &["-"]).ok() == LISTING,
        "native.hex is stale. Write it again with:\n    \
         cat forsp-src/0-seeds/native/*.fp | forsp - > forsp-src/0-seeds/native.hex"
    );
}

#[test]
fn the_seed_and_its_source_stay_small() {
    let (size, lines) = (executable().len(), lines_of_code(&sources().concat()));
    assert!(size <= 4096 && lines <= 600, "{size} bytes from {lines} lines of code");
}

#[test]
fn check_takes_the_files_as_one_ordinary_program() {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    folder.write("src/0-seeds/native/99-more.fp", "^assemble new-mark");
    let ran = folder.forsp(&["check", "src"]);
    let report = ran.stdout + &ran.stderr;
    assert!(report.contains("`new-mark` is not bound"), "{report}");
    assert_eq!(report.matches("is not bound").count(), 1, "{report}");
}

#[test]
fn the_assembler_names_what_is_wrong() {
    let assembler = sources()[..3].concat();
    let assemble = |code: &str| forsp_given(format!("{assembler} '({code}) 0 assemble"), &["-"]);
    let gap = |bytes: usize| format!("(db{})", " 0".repeat(bytes));
    assemble(&format!("(jmp on) {} on back {} (jmp back)", gap(127), gap(126))).ok();
    let rows = [
        ("(jmp nowhere)", "unknown label: nowhere"),
        ("(mov eax (ebx nowhere))", "unknown label: nowhere"),
        ("here (ret) here", "duplicate name: here"),
        ("(define one 1) (define one 2)", "duplicate name: one"),
        ("one (define one 1)", "duplicate name: one"),
        ("eax", "duplicate name: eax"),
        ("(fly eax)", "unknown instruction: (fly eax)"),
        ("(mov 1 eax)", "wrong operands: (mov 1 eax)"),
        ("(mov eax rbx)", "wrong operands: (mov eax rbx)"),
        ("(push eax)", "wrong operands: (push eax)"),
        ("(ret 1)", "wrong operands: (ret 1)"),
        ("(macro (twice a) a a) (twice)", "wrong operands: (twice)"),
        ("(mov eax (1 2))", "not an operand: (1 2)"),
        ("(db 0xG)", "not a hexadecimal number: 0xG"),
        ("(mov eax (ebx 128))", "out of range: (mov eax (ebx 128))"),
        ("(add eax 0x80000000)", "out of range: (add eax 0x80000000)"),
        ("(db 256)", "out of range: (db 256)"),
        ("(ascii (é))", "out of range: (ascii (é))"),
        (&format!("(jmp on) {} on", gap(128)), "out of range: (jmp on)"),
        (&format!("back {} (jmp back)", gap(127)), "out of range: (jmp back)"),
    ];
    for (code, message) in rows {
        let report = assemble(code).fails(1);
        assert_eq!(report.lines().next(), Some(&*format!("error: {message}")));
    }
}
