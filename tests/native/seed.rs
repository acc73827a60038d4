//! How the native seed behaves beside `minimal.rs`.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use super::{LISTING, executable, sources};
use crate::common::seed::SEED;
use crate::common::{Folder, Ran, feed, forsp, forsp_given};

/// Whether this platform can run the seed. If not, says so past the capture of the test's output.
pub(super) fn runs_here() -> bool {
    let runs = cfg!(all(target_arch = "x86_64", target_os = "linux"));
    if !runs {
        let test = std::thread::current().name().unwrap_or_default().to_owned();
        _ = writeln!(std::io::stderr(), "skipped {test}: the native seed is for x86-64 Linux");
    }
    runs
}

/// The path of the seed. Another process writes it, since a file cannot be run while a child that
/// some other test is starting holds it open for writing.
static NATIVE: LazyLock<&str> = LazyLock::new(|| {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/native");
    let script = r#"cat > "$0.$$" && chmod +x "$0.$$" && mv "$0.$$" "$0""#;
    feed(Command::new("sh").args(["-c", script, path]), executable()).ok();
    path
});

/// Gives a program `ask ( value name -- )`, which makes a request.
fn with_requests(code: &str) -> String {
    format!("($token ($name $value '() ^value cons ^name cons ^token cons print) $ask {code})")
}

/// Runs a shell script in which `$0` is the seed and `p.fp` holds `file`.
fn shell(seed: &str, script: &str, file: &[u8], input: &[u8]) -> Ran {
    let folder = Folder::with(&[("p.fp", file)]);
    feed(Command::new("sh").args(["-c", script, seed]).current_dir(&folder.0), input)
}

const RUN: &str = r#"exec "$0" p.fp"#;

/// What the native seed does, once it is seen to be what `minimal.rs` does, but for the wording.
#[track_caller]
fn on_both(script: &str, file: impl AsRef<[u8]>, input: impl AsRef<[u8]>) -> Ran {
    let (file, input) = (file.as_ref(), input.as_ref());
    let [native, minimal] = [*NATIVE, &SEED].map(|seed| shell(seed, script, file, input));
    let outcome = |it: &Ran| (it.stdout.clone(), it.stderr.starts_with("error: "), it.status);
    let beginning = String::from_utf8_lossy(&file[..file.len().min(300)]);
    assert_eq!(outcome(&native), outcome(&minimal), "{beginning}: {}", native.stderr);
    native
}

fn nested(depth: usize) -> String {
    "(".repeat(depth) + &")".repeat(depth)
}

#[test]
fn it_prints_its_own_listing() {
    if runs_here() {
        let linked = forsp_given(sources().concat(), &["link", "-"]).ok();
        assert!(!linked.ends_with("resume\n)"), "it was linked with an evaluator, which is slow");
        assert!(shell(*NATIVE, RUN, linked.as_bytes(), b"").ok() == LISTING);
    }
}

#[test]
fn it_reads_and_prints_as_the_minimal_seed_does() {
    if !runs_here() {
        return;
    }
    let echo = "(($loop read print ^loop loop) $loop ^loop loop)";
    let rows = [
        ("9223372036854775807 -9223372036854775808", "9223372036854775807\n-9223372036854775808\n"),
        (
            "+7 -0 007 + - -- 1- 99999999999999999999x",
            "7\n0\n7\n+\n-\n--\n1-\n99999999999999999999x\n",
        ),
        (
            "(a'b^c$1;d\re\x0b\x0c\t()\u{a0}\0)",
            "(a quote b quote c push quote 1 pop e () \u{a0}\0)\n",
        ),
        // The last byte of each of these characters' numbers is one that ends a word.
        ("aĨb ÿ Ġ 😻", "aĨb\nÿ\nĠ\n😻\n"),
        ("\u{feff}a \u{feff}b", "a\n\u{feff}b\n"),
        ("a ; no newline", "a\n"),
        ("a 9223372036854775808", "a\n"),
        ("a -9223372036854775809", "a\n"),
        ("a 18446744073709551617", "a\n"),
        ("a ) b", "a\n"),
        ("a (b", "a\n"),
        ("a ^ b", "a\n"),
        (&nested(1000), &(nested(1000) + "\n")),
        (&nested(1001), ""),
        (&"(".repeat(100_000), ""),
        (&"é".repeat(600_000), &("é".repeat(600_000) + "\n")),
    ];
    // Each run ends in an error, at the end of the input if not before.
    for (input, output) in rows {
        let ran = on_both(RUN, echo, input);
        assert!(ran.stdout == output && ran.status == 1, "{input:.80}: {:.200}", ran.stdout);
    }
}

#[test]
fn the_file_comes_before_standard_input_and_apart_from_it() {
    if !runs_here() {
        return;
    }
    let rows = [
        ("(read print read print)ab", "cd", "ab\ncd\n", 0),
        ("(read print)(a", "b)", "", 1),
        ("(read print); a", "b", "b\n", 0),
        ("(read print read print)$", "a", "", 1),
        ("", "(1 print)", "", 1),
        ("(1", "print)", "", 1),
        ("1", "", "", 1),
        ("()", "", "", 0),
        ("#!/bin/seed (\n(1 print)", "", "1\n", 0),
        ("\u{feff}#!/bin/seed\n(read print)", "\u{feff}", "", 1),
        (
            "\u{feff}(read print read print)\u{feff}",
            "\u{feff}\u{feff}a",
            "\u{feff}\n\u{feff}a\n",
            0,
        ),
    ];
    for (file, input, output, status) in rows {
        let ran = on_both(RUN, file, input);
        assert_eq!((&*ran.stdout, ran.status), (output, status), "{file}");
    }
    for script in [r#""$0""#, r#""$0" missing.fp"#, r#""$0" ."#, r#""$0" p.fp < ."#] {
        on_both(script, "(read)", "").fails(1);
    }
    assert_eq!(on_both(r#""$0" p.fp <&-"#, "(1\nprint)", "").ok(), "1\n");
}

#[test]
fn malformed_utf_8_is_an_error() {
    if !runs_here() {
        return;
    }
    let malformed: [&[u8]; 11] = [
        b"\x80",
        b"\xff",
        b"\xc3",
        b"\xc3a",
        b"\xc1\xbf",
        b"\xe0\x9f\xbf",
        b"\xed\xa0\x80",
        b"\xed\xbf\xbf",
        b"\xf0\x8f\xbf\xbf",
        b"\xf4\x90\x80\x80",
        b"\xf8\x88\x80\x80\x80",
    ];
    for bytes in malformed {
        let in_file = on_both(RUN, [b"(1 print) ", bytes].concat(), "");
        let in_input = on_both(RUN, "(read print read print)", [b"a\nb ", bytes].concat());
        assert_eq!((&*in_file.stdout, &*in_input.stdout), ("", "a\n"));
        assert!(in_file.fails(1).contains("UTF-8") && in_input.fails(1).contains("UTF-8"));
    }
}

#[test]
fn requests_are_answered_as_by_the_minimal_seed() {
    if !runs_here() {
        return;
    }
    let edges = "(0 127 128 2047 2048 55295 57344 65535 65536 1114111)";
    let mark = "0 'new-mark ask read $mark";
    let rows = [
        (&*format!("'{edges} 'intern ask read 'spelling ask read print"), edges),
        ("-9223372036854775808 'spelling ask read cdr cdr car print", "50"),
        ("'() 'intern ask read 'spelling ask read print", "()"),
        ("'a 'write ask 'λ 'spelling ask 'b 'write ask read print", "ab(955)"),
        ("0 'read-char ask read 0 'read-char ask read cons print", "(() . 128512)"),
        (
            "^token 'spelling ask read 'intern ask read ^token eq 'token ^token eq cons print",
            "(())",
        ),
        (&format!("{mark} ^mark car 'stand-in eq print"), "()"),
        (&format!("{mark} '((1 2) 3) ^mark cons 0 cons print"), "(0 . CLOSURE<(1 2)>)"),
        (&format!("{mark} '(a) ^mark cons ^mark cons print"), "((stand-in) . a)"),
        ("4294967297 1 eq 4294967297 4294967297 eq cons print", "(t)"),
        ("^car 1 $car (^car) $f f cons print", "(1 . PRIM<car>)"),
        ("(1 $car) $f f '(a) car print", "a"),
        ("($e $s $w ^s) 'handler ask 1 one $a one ^a eq ^a cons print", "((1))"),
    ];
    for (code, output) in rows {
        assert_eq!(on_both(RUN, with_requests(code), "😀").ok().trim_end(), output, "{code}");
    }
    let ran = on_both(RUN, with_requests("'a 'write ask 255 'exit ask 1 print"), "");
    assert_eq!((&*ran.stdout, ran.status), ("a", 255));
}

#[test]
fn an_error_shows_its_cause_after_the_output() {
    if !runs_here() {
        return;
    }
    let rows = [
        ("'(out of cheese) 'fail ask", "(fail (out of cheese))"),
        ("'() ^token cons print", "request: ()"),
        ("7 ^token cons print", "request: 7"),
        ("0 'car ask", "(car 0)"),
        ("'a 'intern ask", "(intern a)"),
        ("'(a) 'intern ask", "(intern (a))"),
        ("98 97 cons 'intern ask", "(intern (97 . 98))"),
        ("'(55296) 'intern ask", "(intern (55296))"),
        ("'(1114112) 'intern ask", "(intern (1114112))"),
        ("'(4294967393) 'intern ask", "(intern (4294967393))"),
        ("'(-1) 'intern ask", "(intern (-1))"),
        ("'() 'spelling ask", "(spelling ())"),
        ("256 'exit ask", "(exit 256)"),
        ("-1 'exit ask", "(exit -1)"),
        ("4294967296 'exit ask", "(exit 4294967296)"),
        ("'a 'exit ask", "(exit a)"),
        ("^car 'handler ask", "(handler PRIM<car>)"),
        ("missing", "not bound: missing"),
        ("() 'handler ask ^missing", "not bound: missing"),
        ("(1) cdr", "not a pair: CLOSURE<(1)>"),
        ("'() push", "not a name: ()"),
        ("1 'a cons push", "not a name: (a . 1)"),
        ("1 't cswap", "too few values"),
        ("quote", "quote ends a body"),
        (&format!("'() {} print", "'() 't cswap cons ".repeat(1001)), "lists nest too deep"),
        (&format!("'() {} 'fail ask", "'() 't cswap cons ".repeat(1001)), "lists nest too deep"),
    ];
    for (code, cause) in rows {
        let file = with_requests(&format!("'before 'write ask {code}"));
        assert_eq!(on_both(RUN, &file, "").stdout, "before");
        let both = shell(*NATIVE, r#""$0" p.fp 2>&1"#, file.as_bytes(), b"");
        assert!(both.stdout.starts_with("beforeerror: ") && both.status == 1, "{both:?}");
        assert!(both.stdout.ends_with(&format!("{cause}\n")), "{both:?}");
    }
}

#[test]
fn all_that_a_run_holds_outlives_a_collection() {
    if !runs_here() {
        return;
    }
    // While `churn` fills the heap many times over, there is a handler, an answer, forms that are
    // scanned, input that is not, a body that waits, and numbers that look like the collector's marks.
    let code = "($e $s $w ^w print) 'handler ask  read $_  'ab 'spelling ask
        '(-1 -2 1073741827 -4294967297) $kept ^kept  -2 push
        ($churn $n (^n push cdr $m ^m ^churn churn ^m ^churn churn) () ^n 0 eq cswap $_ $go go) $churn
        131071 ^churn churn
        print ^kept eq print ^kept print read print read print read print read print unbound";
    let output = on_both(RUN, with_requests(code) + "^a (b)", "").ok();
    assert_eq!(
        output,
        "(() . -1)\nt\n(-1 -2 1073741827 -4294967297)\n(97 98)\na\npush\n(b)\nunbound\n"
    );
}

/// Programs that grow for ever: the stack, a list, the calls, the atoms, and one value's text.
const ENDLESS: [&str; 5] = [
    "($loop 1 ^loop loop) $loop ^loop loop",
    "'() ($loop 1 cons ^loop loop) $loop ^loop loop",
    "($loop ^loop loop 1) $loop ^loop loop",
    "'() ($loop 128512 cons $text ^text 'intern ask ^text ^loop loop) $loop ^loop loop",
    "($a ^a ^a cons) $d ($f (f f f f)) $x '(long-enough-to-fill-the-memory-soon) ^d x x x $go go print",
];

#[test]
fn running_out_of_memory_is_an_error() {
    if !runs_here() {
        return;
    }
    for (kilobytes, code) in
        [2_000, 30_000].into_iter().flat_map(|it| ENDLESS.map(|code| (it, code)))
    {
        let script = format!("ulimit -v {kilobytes} && {RUN}");
        let ran = shell(*NATIVE, &script, with_requests(code).as_bytes(), b"");
        assert_eq!(ran.fails(1), "error: out of memory\n", "{code}");
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn endless_growth_ends_with_no_limit_from_outside() {
    if !runs_here() {
        return;
    }
    assert!(on_both(RUN, with_requests(ENDLESS[2]), "").fails(1).contains("calls nest too deep"));
    for code in [ENDLESS[0], ENDLESS[1], ENDLESS[3], ENDLESS[4]] {
        let ran = shell(*NATIVE, RUN, with_requests(code).as_bytes(), b"");
        assert_eq!(ran.fails(1), "error: out of memory\n", "{code}");
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_a_full_disk_is_not() {
    if !runs_here() {
        return;
    }
    let endless = "(($loop 'y print ^loop loop) $loop ^loop loop)";
    let ran = on_both(r#"{ "$0" p.fp; echo "status $?" >&2; } | head -n 1"#, endless, "");
    assert_eq!((&*ran.stdout, &*ran.stderr), ("y\n", "status 0\n"));
    assert!(on_both(r#""$0" p.fp > /dev/full"#, "(1 print)", "").fails(1).contains("cannot write"));
    on_both(r#""$0" p.fp 2> /dev/full"#, "(car)", "").fails(1);
}

#[test]
fn it_asks_before_it_waits_and_takes_input_as_it_comes() {
    if !runs_here() {
        return;
    }
    let code = "'? 'write ask  0 'read-char ask read print  0 'read-char ask read print";
    let folder = Folder::with(&[("p.fp", with_requests(code))]);
    let mut command = Command::new(*NATIVE);
    command.arg("p.fp").current_dir(&folder.0).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (mut output, mut question, mut answers) = (BufReader::new(output), [0], String::new());
    output.read_exact(&mut question).unwrap();
    input.write_all(b"a").unwrap();
    output.read_line(&mut answers).unwrap();
    "😀".bytes().for_each(|byte| input.write_all(&[byte]).unwrap());
    output.read_line(&mut answers).unwrap();
    assert_eq!((&question, &*answers), (b"?", "97\n128512\n"));
    assert!(child.wait().unwrap().success());
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn it_passes_the_course_and_agrees_on_the_corpus() {
    if !runs_here() {
        return;
    }
    let course = forsp(&["bootstrap", "--seed", *NATIVE]);
    assert!(course.status == 0 && course.stdout.contains("11. The fixed point"), "{course:?}");
    let corpus = forsp(&["diff", "--levels", "0", "--seed", *NATIVE, "tests/corpus"]);
    assert_eq!(corpus.status, 0, "{corpus:?}");
}
