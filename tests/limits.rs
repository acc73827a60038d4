//! What ends at a limit, and what must fit within one.

use crate::common::{forsp, forsp_given};

#[test]
#[ignore = "slow; .ci/run runs it"]
fn a_runaway_ends_at_the_memory_limit() {
    let runaways = [
        "($again again 1) Y",
        "($again 1 1 1 1 again) Y",
        "'() ($again 1 cons 1 cons again) Y",
        "'(97) ($again 97 cons dup intern drop again) Y",
    ];
    for level in ["0", "1"] {
        for code in runaways {
            let report = forsp(&["--level", level, "--max-memory", "2M", "-e", code]).fails(1);
            assert!(
                report.starts_with("error: the memory limit of 2 MiB is used up (--max-memory)")
            );
            assert!(report.len() < 1000, "{report}");
        }
    }
}

#[test]
fn source_and_input_count_toward_the_memory_limit() {
    for text in ["(", "a", "1 ", "; "] {
        for args in [&["run"][..], &["run", "-e", "('t) ('() read cons) while"]] {
            let ran = forsp_given(text.repeat(3 << 20), &[args, &["--max-memory", "2M"]].concat());
            assert!(ran.fails(1).contains("--max-memory"), "{text} {args:?}");
        }
    }
}

#[test]
fn the_step_limit_is_exact() {
    assert_eq!(forsp(&["--max-steps", "5", "-e", "1 $a ^a (2) print"]).ok(), "CLOSURE<(2)>\n");
    assert!(forsp(&["--max-steps", "4", "-e", "1 $a ^a (2) print"]).fails(1).contains(":1:13"));
    for level in ["0", "1", "2"] {
        let report = forsp(&["--level", level, "--max-steps", "9999", "-e", "($go go) Y"]).fails(1);
        assert!(report.starts_with("error: the limit of 9999 steps is used up (--max-steps)"));
    }
}

#[test]
fn tail_calls_take_constant_space() {
    let count = |n| format!("{n} ($go $n ^if (^n 0 eq) 'done (^n 1 - go) endif) Y print");
    assert_eq!(forsp(&["--max-memory", "1M", "-e", &count(500_000)]).ok(), "done\n");
    assert_eq!(forsp(&["--max-memory", "1M", "--level", "1", "-e", &count(20_000)]).ok(), "done\n");
    // A computed name turns the seed's shortcuts off.
    let careful = format!("1 '(x) car pop {}", count(50_000));
    assert_eq!(forsp(&["--max-memory", "1M", "-e", &careful]).ok(), "done\n");
}

#[test]
fn recursion_goes_a_million_deep() {
    let code = "1000000 ($sum $n ^n 0 eq 0 (^n 1 - sum 1 +) ifelse) Y print";
    assert_eq!(forsp(&["-e", code]).ok(), "1000000\n");
}

#[test]
fn a_million_nested_lists_are_read_printed_and_run() {
    let nest = "(".repeat(1_000_000) + &")".repeat(1_000_000);
    assert!(forsp_given(&nest, &["-e", "read print"]).ok() == nest.clone() + "\n");
    assert_eq!(forsp_given(nest + " tag print", &["run"]).ok(), "4\n");
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn a_million_atoms_are_distinct() {
    let atoms: String = (0..1_000_000).map(|n| format!("a{n} ")).collect();
    let code = "read $all ^all ('a999999 eq) filter print ^all car print";
    assert_eq!(forsp_given(format!("({atoms})"), &["-e", code]).ok(), "(a999999)\na0\n");
}

#[test]
fn a_long_input_is_read_in_constant_space_and_keeps_its_positions() {
    let input = "(some data)\r\n".repeat(200_000) + "  )";
    let ran = forsp_given(input, &["--max-memory", "1M", "-e", "('t) (read drop) while"]);
    assert!(ran.fails(1).contains("<stdin>:200001:3"));
}

#[test]
fn printing_counts_as_steps() {
    for level in ["0", "1"] {
        for word in ["print", "write"] {
            let code = format!("1 64 (dup cons) times {word}");
            let ran = forsp(&["--level", level, "--max-steps", "3000000", "-e", &code]);
            assert!((1000..=3_001_000).contains(&ran.stdout.len()));
            assert!(ran.fails(1).starts_with("error: the limit of 3000000 steps is used up"));
        }
    }
}
