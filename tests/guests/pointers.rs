use super::{fails, grows_linearly, prints, run};
use crate::common::corpus;
use crate::common::{Folder, feed};

/// Puts `set-car!` and `set-cdr!`, both `( object value -- )`, before a program.
fn with_setters(program: &str) -> String {
    let setter = |offset| format!("($v ptr-from-obj! {offset} + ^v ptr-from-obj! ptr-write!)");
    format!("{} $set-car! {} $set-cdr! {program}", setter(8), setter(16))
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_corpus_does_the_same_on_a_simulated_memory() {
    let folder = Folder::with(&[("pointers.fp", "'ptr-read! drop")]);
    // An evaluator within this one is slow to start, so one such program stands for them all.
    let is_slow = |it: &corpus::Case| {
        it.source.contains("base-env") && !it.path.ends_with("compute-takes-outer-closures.fp")
    };
    for case in corpus::cases().into_iter().filter(|it| !is_slow(it)) {
        let args = ["run", "--load", "pointers.fp", case.path.to_str().unwrap()];
        let ran = feed(&mut folder.command(&args), &case.input);
        let (output, message, status) = case.expected;
        assert_eq!((ran.stdout, ran.status), (output, status.into()), "{:?}", case.path);
        assert!(ran.stderr.contains(&message), "{:?}: {}", case.path, ran.stderr);
    }
}

#[test]
fn the_examples_in_the_doc_comments_hold() {
    let source = include_str!("../../forsp-src/4-guests/pointers/5-addresses.fp");
    let examples: Vec<_> = source.lines().filter_map(|it| it.strip_prefix(";;   ")).collect();
    assert!(examples.len() >= 5);
    for example in examples {
        if let Some((code, output)) = example.split_once("  prints  ") {
            assert_eq!(run("forsp", &[], code).ok().trim_end(), output);
        } else {
            let (code, message) = example.split_once("  fails  ").unwrap();
            assert!(run("forsp", &[], code).fails(1).contains(message));
        }
    }
}

#[test]
fn every_holder_sees_a_write() {
    for (program, output) in [
        ("'(1 2) $l  ^l 0 cons $m  ^l 'a set-car!  ^m print", "(0 a 2)"),
        ("1 $x (x) $f  env 'x assoc 2 set-cdr!  f print", "2"),
        ("1 $x  env car 'y set-car!  y print", "1"),
        ("1 $x 2 $x env $e  ^e ^e cdr car set-car!  x print", "1"),
        ("env 'car assoc ^cdr set-cdr!  '(1 2) car print", "(2)"),
        ("(1) $f  ^f '(2) set-car!  f print", "2"),
        ("(x) $f  ^f env 7 'x cons cons set-cdr!  f print", "7"),
        ("1 2 stack 9 set-car! print", "9"),
        ("('(0)) $f  f 1 set-car!  f print", "(1)"),
        ("5 $x ^x $y 5 $z  ^x ptr-from-obj! 8 + 6 ptr-write!  y z 2 list print", "(6 5)"),
        ("env '(3) cons $p  ^p ptr-from-obj! 4 ptr-write!  p print", "3"),
        ("'(1 2) $l  ^l cdr ^l set-cdr!  ^l cdr cdr ^l eq print", "t"),
    ] {
        prints("forsp", &[(&with_setters(program), &format!("{output}\n"))]);
    }
}

#[test]
fn the_layout_is_the_originals() {
    let tags = "'() 'a 1 '(1) (1) ^car 6 list (ptr-from-obj! ptr-read!) map print";
    let state = "'(3 6 7 8 9) (8 * ptr-state! + ptr-read! ptr-to-obj!) map print";
    let fields =
        "-7 ptr-from-obj! 8 + ptr-read! (a) ptr-from-obj! 8 + ptr-read! ptr-to-obj! stack print";
    prints(
        "forsp",
        &[(tags, "(0 1 2 3 4 5)\n"), (state, "(() t quote push pop)\n"), (fields, "((a) -7)\n")],
    );
}

#[test]
fn word_6_of_the_state_decides_what_is_true() {
    let program = "ptr-state! 48 + 'yes ptr-from-obj! ptr-write!
        1 1 eq  1 2 <  1 2 'yes cswap  1 2 't cswap  1 2 swap  stack print";
    for level in ["0", "1"] {
        assert_eq!(run("forsp", &["--level", level], program).ok(), "(1 2 2 1 1 2 yes yes)\n");
    }
}

#[test]
fn a_bad_address_is_an_error() {
    let circular = "a list leads back into itself, so it has no end";
    for (program, message) in [
        ("0 ptr-read!", "bad address: there is no object at 0"),
        ("-8 1 ptr-write!", "bad address: there is no object at -8"),
        ("65536 ptr-to-obj!", "bad address: there is no object at 65536"),
        ("'(1) ptr-from-obj! 8 + 5 ptr-write!", "bad address: there is no object at 5"),
        ("'(1) ptr-from-obj! 3 + ptr-read!", "bad address: a pair has no field at offset 3"),
        ("'a 'b set-car!", "bad address: an atom has no field at offset 8"),
        ("ptr-state! ptr-read!", "bad address: the state block has no word at offset 0"),
        ("^dup '() set-car!", "bad address: the words of the prelude are read-only"),
        (
            "5 ptr-from-obj! 3 ptr-write!",
            "a write can change a tag only from pair to closure or back",
        ),
        ("'a ptr-read!", "expected a number, found the atom `a`"),
        ("ptr-read!", "too few values on the stack"),
        ("(x) $f ^f ^f set-cdr! f", "expected a pair, found the closure `(x)`"),
        ("(x) 5 set-car!", "expected a pair, found the number 5"),
        ("'(1) dup dup set-cdr! print", circular),
        ("env dup set-cdr! nothing", circular),
    ] {
        fails("forsp", &[(&with_setters(program), message)]);
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn loops_take_no_space_and_steps_grow_with_the_writes() {
    let countdown = "($loop $n ^n 0 eq 'ptr-read! (^n 1 - loop) ifelse) $body  6000 ^body Y print";
    assert_eq!(run("forsp", &["--max-memory", "2M"], countdown).ok(), "ptr-read!\n");
    grows_linearly("forsp", 20, |n| format!("0 {n} range (ptr-from-obj! 8 + 1 ptr-write!) each"));
}
