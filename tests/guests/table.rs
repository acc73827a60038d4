use super::{cases, fails, grows_linearly, numbered, prints, run};
use crate::common::Folder;

#[test]
fn the_cases() {
    cases("table", "", &[]);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn at_level_1() {
    cases("table", "core-put", &["--level", "1"]);
}

#[test]
fn the_number_reader() {
    prints(
        "table",
        &[
            ("6 parsenum5 put 66 parsenum put", "AB"),
            (r#""5" intern number? 48 + put uncons pop 48 + put"#, "15"),
            (
                r#""dup" intern number? [] number? swap pop or [5] number? swap pop or 48 + put"#,
                "0",
            ),
            (r#""n" [sym [numtable table pull i] dip table] def n65 put"#, "A"),
            ("9223372036854775807 1 + 0 < 48 + put", "1"),
        ],
    );
    fails("table", &[("[numtable table]i12dup", "line 1: no function in the table matches `dup`")]);
}

#[test]
fn input_and_output_change_streams() {
    let main = r#""hi" ["Hi" print] def hi "out.txt" output "more.tbl" input "unread" print"#;
    let folder = Folder::with(&[("main.tbl", main), ("more.tbl", "hi 33 put"), ("out.txt", "old")]);
    assert!(folder.forsp(&["main.tbl"]).fails(1).contains("--allow-files"));
    assert_eq!(folder.read("out.txt"), "old");
    assert_eq!(folder.forsp(&["run", "--allow-files", "main.tbl"]).ok(), "Hi");
    assert_eq!(folder.read("out.txt"), "Hi!");

    folder.write("more.tbl", "\npop");
    let message = folder.forsp(&["run", "--allow-files", "main.tbl"]).fails(1);
    assert_eq!(message, "error: `more.tbl` line 2: the stack is empty (at `pop`)\n");
    assert!(run("table", &[], r#""more.tbl" input"#).fails(1).contains("--allow-files"));
    assert!(run("table", &["--allow-files"], r#""gone" input"#).fails(1).contains("gone"));
}

#[test]
fn redefinition_reaches_the_predefined_functions_but_spares_the_reader() {
    prints(
        "table",
        &[
            (r#""old" "put" intern def "put" [dup old old] def "ab" print"#, "aabb"),
            (r#""+" [-] def "swap" [] def [70 5 + put "b"] i uncons pop put"#, "Ab"),
            (r#""(" "[" intern def (65 put] i"#, "A"),
        ],
    );
}

#[test]
fn the_predefined_functions_are_an_ordinary_program() {
    let flags = ["--load", "forsp-src/4-guests/table/6-predefined.tbl"];
    assert_eq!(run("table", &flags, r#""ab" reverse print"#).ok(), "ba");
}

#[test]
fn copies_keep_sharing_and_cycles() {
    let cycle = r#""f" [] def "f" [f] def "f" intern copy "#;
    prints(
        "table",
        &[
            (&format!("{cycle} dup uncons pop '= 48 + put"), "1"),
            (&format!(r#"{cycle} "f" intern '= 48 + put"#), "0"),
            (r#""a" dup [] cons cons copy spill '= 48 + put"#, "1"),
        ],
    );
}

#[test]
fn of_equal_names_in_a_table_the_first_counts() {
    prints("table", &[(r#"[[109 "m" [155 "n" ["x" [65 put]]] ["x" [66 put]]]] tablex"#, "A")]);
}

#[test]
fn errors_name_the_line_and_the_word() {
    fails(
        "table",
        &[
            ("1\r\npop pop", "line 2: the stack is empty (at `pop`)"),
            ("[1\nfoo ]", "line 2: no function in the table matches `foo`"),
            ("[1\n2", "line 1: the source ends inside a list or a string (at `[1`)"),
            ("\"a", "line 1: the source ends inside a list or a string (at `\"a`)"),
            ("1 0 %", "line 1: division by zero (at `%`)"),
            ("[] 1 +", "line 1: expected an integer but found a list (at `+`)"),
            ("1 print", "line 1: expected a list but found the integer 1 (at `print`)"),
            ("\"x\" intern", "line 1: no function is named `x` (at `intern`)"),
            ("0 1 - put", "line 1: -1 is not a character (at `put`)"),
            (
                "9223372036854775808",
                "line 1: the number does not fit in 64 bits (at `9223372036854775808`)",
            ),
            (
                r#""f" [] def "f" [155 "m" f] def [f] table"#,
                "line 1: a table holds modules [155 name entry ...] of functions [name body] (at `table`)",
            ),
        ],
    );
}

#[test]
fn steps_grow_with_the_program() {
    grows_linearly("table", 60, |n| numbered(n, |i| format!("\"f{i}x\" [1] def f{i}x")));
}

#[test]
fn the_table_of_characters_reaches_beyond_ascii() {
    let example = std::fs::read_to_string("examples/guests/comments.tbl").unwrap();
    let program = format!("{example}# café 日本\n65 put # no newline");
    prints("table", &[(&program, "720\n*******\nA")]);
}
