//! Compiled programs do what the seed does.

use std::process::Command;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::common::corpus::{Case, cases};
use crate::common::{FORSP, Folder, NO_POSITION, NOT_WESTERN, Ran, WESTERN, command, feed};

/// Unoptimised, C makes no tail calls, which is the harder case. It is also quicker to build.
const CC: &str = "cc -O0";

fn compiled(input: impl AsRef<[u8]>, args: &[&str]) -> Ran {
    feed(command(FORSP).args(["run", "--compile"]).args(args).env("CC", CC), input)
}

/// A folder that holds the executable `program`.
fn built(args: &[&str]) -> Folder {
    let folder = Folder::empty();
    feed(folder.command(&["build", "-o", "program"]).args(args).env("CC", CC), "").ok();
    folder
}

fn executable(folder: &Folder) -> Command {
    let mut command = Command::new(folder.0.path().join("program"));
    command.current_dir(folder.0.path());
    command
}

/// Each case costs a run of `cc`, so these are the compiler's own and a sample of the rest.
/// `scripts/bootstrap.sh` runs them all.
#[test]
#[ignore = "slow; .ci/run runs it"]
fn cases_of_the_corpus() {
    let is_own = |case: &Case| case.path.with_file_name("").ends_with("compiler");
    for (_, case) in cases().iter().enumerate().filter(|(n, case)| n % 24 == 0 || is_own(case)) {
        let ran = compiled(&case.input, &[case.path.to_str().unwrap()]);
        let message = ran.stderr.lines().find_map(|line| line.strip_prefix("error: "));
        let found = (ran.stdout, message.unwrap_or_default().into(), ran.status as u8);
        assert_eq!(found, case.expected, "{:?}", case.path);
    }
}

#[test]
fn machine_arithmetic_agrees_with_the_prelude() {
    let code = "'(0 1 -1 2 -7 63 64 4611686018427387903 4611686018427387904 -4611686018427387905
                  9223372036854775807 -9223372036854775808) $edges
        ^edges ($a ^a bit-not print ^edges ($b
          ^+ ^- ^* ^< ^> ^<= ^>= ^nand ^bit-and ^bit-or ^bit-xor 11 list
          ^b 0 eq (^/ cons ^% cons) unless  ^b 0 < (^<< cons ^>> cons) unless
          ($op ^a ^b op) map print
        ) each) each";
    assert_eq!(compiled("", &["-e", code]).ok(), crate::common::forsp(&["-e", code]).ok());
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn loops_take_constant_space_and_recursion_goes_deep() {
    let count = "300000 ($go $n ^if (^n 0 eq) 'done ('() ^n cons car 1 - go) endif) Y print";
    assert_eq!(compiled("", &["--max-memory", "1M", "-e", count]).ok(), "done\n");
    let general = format!("1 '(x) car pop {}", count.replace("300000", "20000"));
    assert_eq!(compiled("", &["--max-memory", "1M", "-e", &general]).ok(), "done\n");
    let deep = "1000000 ($nest $n ^n 0 eq '() ('() ^n 1 - nest cons) ifelse) Y print";
    assert_eq!(compiled("", &["-e", deep]).ok().len(), 2_000_003);
}

/// Long blocks are broken up, and in one of these words that falls right before a branch.
#[test]
#[ignore = "slow; .ci/run runs it"]
fn a_long_block_may_break_anywhere() {
    let word =
        |n| format!("($n ^n 0 eq (1) (2) ifelse $m {} ^m) $f 0 f + ", "^n 1 + $_ ".repeat(n));
    let code = format!("0 {} print", (194..202).map(word).collect::<String>());
    let cc = "cc -O1 -Wall -Werror -DCRAMPED";
    let ran = feed(command(FORSP).args(["--compile", "-e", &code]).env("CC", cc), "");
    assert_eq!(ran.ok(), "8\n");
}

#[test]
fn a_runaway_ends_at_the_memory_limit() {
    let code = "($again again 1) ($again 1 again) ($again 1 cons again)
        ($again 97 cons dup intern drop again) ($_ read) 5 list read nth '() swap Y";
    let folder = built(&["--max-memory", "2M", "-e", code]);
    for input in ["0", "1", "2", "3", &format!("4 {}", "(".repeat(1 << 20))] {
        let report = feed(&mut executable(&folder), input).fails(1);
        assert_eq!(report, "error: the memory limit of 2 MiB is used up (--max-memory)\n");
    }
}

#[test]
fn input_is_read_as_the_seed_reads_it() {
    let code = "('t) (read print) while";
    let folder = built(&["-e", code]);
    let utf_16 =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
    let inputs: [Vec<u8>; 19] = [
        "\u{feff}(é\u{a0}^x 'y ; z\r-5 +6 1+ -9223372036854775808) $w".into(),
        utf_16(u16::to_le_bytes, "\u{feff}é 😀\r\n"),
        utf_16(u16::to_be_bytes, "a é"),
        b"caf\xe9 \x80 \x93".into(),
        b"\xc3\xa9\xc3\xa9\n\xff".into(),
        b"ab \0".into(),
        "(1 (2)".into(),
        "1 )".into(),
        "^ x".into(),
        "$9223372036854775808".into(),
        "\u{1b}[0m".into(),
        "".into(),
        "7".repeat(100).into(),
        format!("^{}", "7".repeat(100)).into(),
        b"\xc3\xa9\ra\r\n\xc3\xa9\r\xff ".into(),
        b"\xc3\xa9 \xe9 \xe8 a".into(),
        b"\xe9 \x01".into(),
        b"\xc3\xa9 \xe2\x82".into(),
        b"\xff\xfea\0\0\xdc".into(),
    ];
    for (encoding, text) in NOT_WESTERN {
        let report = feed(&mut executable(&folder), encoding.encode(text).0).fails(2);
        assert!(report.contains("reads no other encoding"), "{text}: {report}");
    }
    let western = WESTERN.map(|text| encoding_rs::WINDOWS_1252.encode(text).0.to_vec());
    for input in inputs.into_iter().chain(western) {
        let seed = crate::common::forsp_given(&input, &["-e", code]);
        let ran = feed(&mut executable(&folder), &input);
        assert_eq!(ran.stderr.lines().next(), seed.stderr.lines().next(), "{input:?}");
        assert_eq!((ran.status, ran.stdout), (seed.status, seed.stdout), "{input:?}");
    }
}

#[test]
fn files_work_if_they_were_allowed() {
    let code = "'f spelling $f  '(955) ^f write-file  '(33) ^f append-file  ^f read-file print
        'g spelling read-file";
    let folder = built(&["--allow-files", "-e", code]);
    let ran = feed(&mut executable(&folder), "");
    assert_eq!((&*ran.stdout, &*folder.read("f")), ("(955 33)\n", "λ!"));
    assert_eq!(
        ran.fails(1),
        format!("error: cannot read `g`: no such file or folder\n{NO_POSITION}")
    );
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn unicode_is_the_seeds() {
    let texts = [
        "\r`\né각각ᄀ각🇩🇪🇫🇷🇮👩\u{200d}👩\u{200d}👧a\u{200d}👧\u{600}1ﬁ😀\u{94d}\u{301}",
        "क्षिक\u{200d}्कa\u{301}\u{323}\u{315}\u{300}ﷺ½\u{ad}\u{301}Å",
    ];
    for text in texts {
        let all = format!("normalize {{{text}}} ");
        let each = text.char_indices().filter(|it| it.1 != '\n');
        let each: String =
            each.map(|(at, _)| format!("<-[characters] {{{}}} ", &text[at..])).collect();
        let args = ["--lang", "om", "-e", &(all + &each)];
        assert_eq!(compiled("", &args).ok(), crate::common::forsp(&args).ok());
    }
}

/// One or two characters of each class that the rules for graphemes tell apart.
const BREAK_CLASSES: &str =
    "\r\n\u{ad}a\u{600}\u{301}\u{200c}\u{200d}\u{903}🏽각가각🇦😀©क\u{94d}\u{1cf5}";

#[test]
#[ignore = "slow; .ci/run runs it"]
fn graphemes_of_random_texts_are_unicodes() {
    // Only these can be part of more than one rule at a time.
    let [any, joining] = [BREAK_CLASSES, "😀क\u{94d}\u{301}\u{200d}"]
        .map(|it| vec(select(Vec::from_iter(it.chars())), 1..9).prop_map(String::from_iter));
    let mut runner = TestRunner::new(crate::common::random::config(1));
    let mut texts = vec(prop_oneof![any, joining], 4000).new_tree(&mut runner).unwrap().current();
    texts.extend(
        ["😀\u{94d}\u{301}", "😀\u{94d}\u{200d}😀", "😀\u{94d}\u{200d}क"].map(String::from),
    );
    let operand = |text: &str| format!("{{{}}}", text.replace('\n', "`\n"));
    let all = String::from_iter(texts.iter().map(|it| format!("each {} ", operand(it))));
    let each = "each {dequote choose {drop} {skip {each} <-[characters]} copy}";
    let folder = Folder::with(&[("p.om", format!("define {{{each}}} {{{all}}}\n"))]);
    let output = feed(folder.command(&["--compile", "p.om"]).env("CC", CC), "").ok();
    let mut rest = &*output;
    for text in texts {
        let expected =
            String::from_iter(String::from_iter(text.nfd()).graphemes(true).map(operand));
        rest = rest.strip_prefix(&expected).unwrap_or_else(|| panic!("{text:?}"));
    }
    assert_eq!(rest, "");
}

#[test]
fn a_runtime_with_too_few_states_for_a_text_is_refused() {
    let (folder, file) = (Folder::empty(), "src/3-compiler/runtime/08-unicode.c");
    folder.forsp(&["extract", "src"]).ok();
    folder.write(file, folder.read(file).replace("STATES = 16", "STATES = 12"));
    folder.write("p.om", format!("{{{BREAK_CLASSES}}}"));
    let report = folder.forsp(&["--sources", "src", "--compile", "p.om"]).fails(1);
    assert!(report.contains("needs `STATES = 13`"), "{report}");
}

#[test]
fn a_loaded_file_adds_nothing_to_the_input() {
    let folder = Folder::with(&[("lib.fp", "1 $one (read) $next"), ("data.fp", "(read) a b")]);
    let run =
        |args: &[&str]| feed(folder.command(args).arg("--compile").env("CC", CC), "abc\n").ok();
    assert_eq!(run(&["--load", "lib.fp", "-e", "read-line drop write-line"]), "abc\n");
    assert_eq!(
        run(&["--load", "data.fp", "-e", "(read read read 4 list print)c"]),
        "(a b c abc)\n"
    );
}

#[test]
fn garbage_does_not_count_against_the_limit() {
    let code = "'() 0 300000 (cons) for drop  0 600000 () for 'done print";
    assert_eq!(compiled("", &["--max-memory", "8M", "-e", code]).ok(), "done\n");
}

#[test]
fn a_message_is_written_as_the_seed_writes_it() {
    let folder = built(&["-e", "read intern fail"]);
    for (text, shown) in [
        ("(97 10 98)", "a\n       b"),
        ("(97 8238 98 8205 9 27 133)", "a\u{fffd}b\\t\\u{1b}\\u{85}"),
    ] {
        let expected = format!("error: {shown}\n{NO_POSITION}");
        assert_eq!(feed(&mut executable(&folder), text).fails(1), expected);
        let seed = crate::common::forsp_given(text, &["--level", "1", "-e", "read intern fail"]);
        assert_eq!(seed.fails(1), expected);
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_ten_primitives_alone() {
    for (code, name) in [("1 print dup", "dup"), ("1 '(x) car pop x print stack", "stack")] {
        let ran = compiled("", &["--no-prelude", "-e", code]);
        assert_eq!(ran.stdout, "1\n");
        assert_eq!(ran.fails(1), format!("error: `{name}` is not bound\n{NO_POSITION}"));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_closed_pipe_is_quiet_and_a_full_disk_is_not() {
    let folder = built(&["-e", "('t) (1 print) while"]);
    let shell = |line: &str| feed(Command::new("sh").args(["-c", line]).current_dir(&folder.0), "");
    assert_eq!(shell("(./program; echo $? >status) | head -1").ok(), "1\n");
    assert_eq!(folder.read("status"), "0\n");
    assert!(shell("./program >/dev/full").fails(1).contains("no space left"));
}
