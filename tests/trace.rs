//! `forsp trace`. `scripts/test_pages.py` tests its page in a browser.

use crate::common::{Folder, forsp};
use unicode_width::UnicodeWidthStr;

/// The steps of a trace, each with single spaces.
fn steps(args: &[&str]) -> Vec<String> {
    let trace = forsp(&[&["trace"], args].concat()).ok();
    trace.lines().skip(1).map(|it| it.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn each_step_has_its_depth_its_word_as_written_and_the_stack() {
    let expected = [
        "0 ($x ^x ^x *) {$x ^x ^x *}",
        "0 quote square pop",
        "0 3 3",
        "0 square 3",
        "1 $x",
        "1 ^x 3",
        "1 ^x 3 3",
        "1 * 9",
        "0 print",
        "> 9",
        "0 'a a",
        "0 $b",
        "0 env ENV<b=a square={$x ^x ^x…",
    ];
    assert_eq!(steps(&["-e", "($x ^x ^x *) quote square pop 3 square print 'a $b env"]), expected);
}

#[test]
fn the_prelude_is_stepped_over_unless_entered() {
    assert_eq!(steps(&["-e", "1 dup 2"]), ["0 1 1", "0 dup 1 1", "0 2 1 1 2"]);
    let entered = ["0 1 1", "0 dup 1", "1 $a", "1 ^a 1", "1 ^a 1 1", "0 2 1 1 2"];
    assert_eq!(steps(&["-e", "1 dup 2", "--enter"]), entered);
}

#[test]
fn code_that_the_prelude_calls_is_followed() {
    let steps = steps(&["-e", "'(5) (1 +) map"]);
    assert_eq!(steps[2..], ["0 map 5", "1 1 5 1", "1 + 6", "0 … map (6)"]);
}

#[test]
fn self_hosted_the_trace_has_a_line_for_each_form() {
    let code = "($x ^x ^x *) $sq 3 sq print";
    let expected = [
        "0 ($x ^x ^x *) {$x ^x ^x *}",
        "0 $sq",
        "0 3 3",
        "0 sq 3",
        "→ enter sq with ENV<>",
        "1 $x",
        "1 ^x 3",
        "1 ^x 3 3",
        "1 * 9",
        "← leave sq, back to ENV<sq={$x ^x ^x *}>",
        "0 print",
        "> 9",
    ];
    assert_eq!(steps(&["--self-hosted", "-e", code]), expected);
    assert_eq!(steps(&["--self-hosted", "-e", "1 2 3", "--limit", "2"]).len(), 3);
}

#[test]
fn self_hosted_each_closure_is_entered_and_then_left_or_replaced() {
    let mut steps = steps(&["--self-hosted", "-e", "() $a (a 1 $n a) $b (b ^a) $c c"]);
    steps.retain(|step| step.starts_with(['→', '←']));
    let events = steps.iter().map(|it| it.split(" ENV").next().unwrap());
    let expected = [
        "→ enter c with",
        "→ enter b with",
        "→ enter a with",
        "← leave a, back to",
        "→ enter a in place of b, with",
        "← leave a, back to",
        "← leave c, back to",
    ];
    assert_eq!(Vec::from_iter(events), expected);
}

#[test]
fn entered_the_trace_follows_the_evaluator() {
    let steps = steps(&["--self-hosted", "--enter", "-e", "7 $n (n) force print"]);
    for wanted in ["lookup-word", "^env ENV<n=7>", "compute", "> 7"] {
        assert!(steps.iter().any(|step| step.contains(wanted)), "{wanted}");
    }
}

#[test]
fn columns_line_up_whatever_the_word() {
    let code = format!("'top '漢字 $_ '{} $_ (1 ; comment\n 2) $_ '\x1b[31m $_", "長".repeat(40));
    let trace = forsp(&["trace", "-e", &code]).ok();
    assert!(!trace.contains('\x1b') && trace.contains(" (1 2) "));
    let column = |line: &str, text| line[..line.rfind(text).unwrap()].width();
    let (heading, lines) = trace.split_once('\n').unwrap();
    assert!(lines.lines().all(|line| column(line, " top") == column(heading, " stack")), "{trace}");
}

#[test]
fn a_long_run_is_cut_and_says_so() {
    let steps = steps(&["-e", "('t) () while", "--limit", "50"]);
    assert_eq!(steps.last().unwrap(), "The trace is cut after 50 steps (--limit).");
    assert_eq!(steps.iter().filter(|step| !step.contains('…')).count(), 51);
    assert_eq!(self::steps(&["-e", "1 2", "--limit", "2"]), ["0 1 1", "0 2 1 2"]);
}

#[test]
fn a_trace_ends_as_the_run_would() {
    for code in ["1 print 2 car", "7 exit", "(1"] {
        let (traced, ran) = (forsp(&["trace", "-e", code]), forsp(&["run", "-e", code]));
        assert_eq!((traced.status, traced.stderr), (ran.status, ran.stderr));
    }
    assert!(forsp(&["trace", "-e", "2 car"]).stdout.ends_with("    0  car\n"));
}

#[test]
fn a_page_replaces_only_another_page() {
    let folder = Folder::with(&[("p.fp", "'</script><b> print")]);
    assert!(folder.forsp(&["trace", "p.fp", "--html", "p.fp"]).fails(2).contains("not a page"));
    folder.forsp(&["trace", "-e", "car", "--html", "out/p.html"]).fails(1);
    assert!(folder.read("out/p.html").contains("too few values on the stack"));
    assert_eq!(folder.forsp(&["trace", "p.fp", "--html", "out/p.html"]).ok(), "");
    let page = folder.read("out/p.html");
    assert!(page.contains("\\u003c/script>\\u003cb>") && !page.contains("<b>"));
}
