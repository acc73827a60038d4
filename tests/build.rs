//! `forsp build`, `run --compile`, `diff --compiled` and `bootstrap` as commands.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::common::{FORSP, Folder, Ran, command, feed, forsp};

/// The part of the C that is not the runtime.
fn program_in_c(code: &str) -> String {
    let c = forsp(&["build", "--emit-c", "-e", code]).ok();
    c.split_once("/* The program */").unwrap().1.into()
}

/// A folder with the sources in `src`, and one change made to them.
fn sources_with(file: &str, old: &str, new: &str) -> Folder {
    let (folder, file) = (Folder::empty(), format!("src/{file}"));
    assert_eq!(folder.forsp(&["extract", "src"]).status, 0);
    assert!(folder.read(&file).contains(old));
    folder.write(&file, folder.read(&file).replace(old, new));
    folder
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn running_compiled_leaves_nothing_behind() {
    let (folder, scratch) = (Folder::with(&[("a.fp", "(read print 3 exit) x")]), Folder::empty());
    // No cache can lie beneath a file.
    for (level, cache) in [("0", Some("a.fp")), ("0", None), ("1", None)] {
        let mut command = folder.command(&["--compile", "--level", level, "a.fp"]);
        command.envs(cache.map(|it| ("XDG_CACHE_HOME", folder.0.path().join(it))));
        let ran = feed(command.env("TMPDIR", scratch.0.path()).env("CC", "cc -O0"), "");
        assert_eq!((&*ran.stdout, &*ran.stderr, ran.status), ("x\n", "", 3));
    }
    let count = |folder: &Folder| folder.0.path().read_dir().unwrap().count();
    assert_eq!((count(&folder), count(&scratch)), (1, 0));
}

#[test]
fn control_words_leave_no_trace_whatever_their_names() {
    let c = program_in_c(
        "($x x) $a  (a cswap $_ a) $b  ($f $t $c $fn ^f ^t ^c fn) $c
         ($f ($x (^x x) f) ($x (^x x) f) a) $d  ($g (^g d)) $e
         ($self $n ^b (^n 2 <) 1 (^n 1 - self ^n 2 - self +) c) e $fib  9 fib print",
    );
    assert!(c.contains("subtract(") && !c.contains("CLOSE") && !c.contains("APPLY"), "{c}");
}

#[test]
fn braces_nest_no_deeper_than_c_promises() {
    let arms = "^n 1 eq (".repeat(200) + "1" + &") (2) ifelse".repeat(200);
    let c = program_in_c(&format!("read $n {arms} print"));
    let indents = c.lines().map(|line| line.len() - line.trim_start().len());
    assert!((20..127).contains(&(indents.max().unwrap() / 4)));
}

#[test]
fn choices_of_choices_nest_no_deeper() {
    for choices in [
        "(0) ^n cswap ^n cswap ^n cswap $_",
        "(0) ^n cswap $_ (2) ^n cswap $_ (3) ^n cswap $_",
        "(0) (2) ^n cswap ^n cswap ^n cswap $_ ^n cswap ^n cswap ^n cswap $_",
    ] {
        let arms = "(".repeat(99) + "1" + &format!(") {choices} force").repeat(99);
        let c = program_in_c(&format!("read $n {arms} print"));
        assert!(c.lines().all(|line| line.len() - line.trim_start().len() < 4 * 127), "{choices}");
        assert!(c.lines().count() < 200 * 99, "{choices}: {} lines", c.lines().count());
    }
}

#[test]
fn nested_code_makes_c_in_proportion() {
    let size =
        |depth| program_in_c(&format!("{}1{} print", "(".repeat(depth), ")".repeat(depth))).len();
    assert!(size(400) < 11 * size(40));
}

#[test]
fn only_the_words_that_are_reached_are_compiled() {
    assert_eq!(program_in_c("(^< sort) $unused  1 2 + print").matches("BLOCK").count(), 1);
}

#[test]
fn a_missing_or_failing_c_compiler_is_explained() {
    let folder = Folder::with(&[("a.fp", "1 print")]);
    for args in [&["build", "a.fp", "-o", "a"][..], &["diff", "--compiled", "a.fp"]] {
        let report = feed(folder.command(args).env("CC", "no-such-cc"), "").fails(2);
        assert!(report.contains("`no-such-cc`: there is no such command"), "{report}");
        assert!(feed(folder.command(args).env("CC", "false"), "").fails(2).contains("it failed"));
    }
    feed(folder.command(&["build", "a.fp", "--emit-c", "-o", "a.c"]).env("CC", "false"), "").ok();
    assert!(folder.read("a.c").contains("print(NUMBER(1))"));
}

#[test]
fn wrong_calls_lose_nothing() {
    let folder = Folder::with(&[("script", "1 print"), ("b.fp", "2 print")]);
    for out in ["./script", "b.fp"] {
        assert!(folder.forsp(&["build", "script", "-o", out]).fails(2).contains("source"));
    }
    assert_eq!(folder.read("script") + &folder.read("b.fp"), "1 print2 print");
    assert!(folder.forsp(&["build", "script"]).fails(2).contains("--output"));
    assert!(folder.forsp(&["--compile", "--max-steps", "9", "script"]).fails(2).contains("steps"));
}

#[cfg(unix)]
#[test]
fn no_source_is_overwritten_under_any_name() {
    let folder =
        Folder::with(&[("s", "1 print"), ("UP.FP", "2"), ("script", "#!/usr/bin/env forsp\n3")]);
    folder.forsp(&["extract", "src"]).ok();
    let runtime = "src/3-compiler/runtime/01-values.c";
    let (path, before) = (|name| folder.0.path().join(name), folder.read(runtime));
    std::fs::hard_link(path("s"), path("link")).unwrap();
    for args in [
        &["s", "-o", "link"][..],
        &["s", "-o", "UP.FP"],
        &["s", "-o", "script"],
        &["s", "--sources", "src", "-o", runtime],
        &["s", "--sources", "src", "--emit-c", "-o", "src/3-compiler/new.c"],
        &["-", "-o", "s"],
    ] {
        let mut build = folder.command(&[&["build"], args].concat());
        let ran = Ran::from(build.stdin(File::open(path("s")).unwrap()).output().unwrap());
        assert!(ran.fails(2).contains("a program's source"), "{args:?}");
    }
    assert_eq!((folder.read("s"), folder.read(runtime)), ("1 print".into(), before));
}

#[cfg(unix)]
#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    let folder = Folder::with(&[("out.c", "old"), ("notes", "old")]);
    let build = |code| {
        feed(folder.command(&["build", "-e", code, "-o", "a"]).env("CC", "nice cc -O0"), "").ok()
    };
    build("read print");
    let mut running = Command::new(folder.0.path().join("a"))
        .stdin(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    build("2 print");
    assert_eq!(running.wait().unwrap().code(), Some(1));

    let writer = "--allow-files -e \"0 9000 range (drop 97) map 'notes spelling write-file\"";
    let limited = |line: String| {
        let line = format!("trap '' XFSZ; ulimit -f 4; {line}");
        feed(command("sh").args(["-c", &line]).current_dir(&folder.0), "").status
    };
    let line = format!("{FORSP} build {writer} -o writer");
    feed(command("sh").args(["-c", &line]).current_dir(&folder.0).env("CC", "cc -O0"), "").ok();
    assert_eq!(limited(format!("{FORSP} build -e 1 --emit-c -o out.c")), 2);
    assert_eq!((limited(format!("{FORSP} {writer}")), limited("./writer".into())), (1, 1));
    assert_eq!(folder.read("out.c") + &folder.read("notes"), "oldold");
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 4);
}

#[cfg(target_os = "linux")]
#[test]
fn a_signal_leaves_no_process_and_no_folder() {
    let slow_cc = "echo $$ >/proc/$PPID/fd/1; exec sleep 600";
    let folder = Folder::with(&[("slow-cc", slow_cc), ("no-cache", "")]);
    for (cc, signal) in [("sh slow-cc", "-INT"), ("cc -O0", "-TERM")] {
        let scratch = Folder::empty();
        let mut run = folder.command(&["--compile", "-e", "1 print read"]);
        run.env("CC", cc).env("TMPDIR", scratch.0.path());
        run.env("XDG_CACHE_HOME", folder.0.path().join("no-cache"));
        let mut child = run.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (_open, mut stdout) =
            (child.stdin.take(), BufReader::new(child.stdout.take().unwrap()));
        let mut line = String::new();
        stdout.read_line(&mut line).unwrap();
        // A shell starts background jobs with Ctrl-C ignored, and forsp honours that.
        for signal in [signal, "-TERM"] {
            Command::new("kill").args([signal, &child.id().to_string()]).output().unwrap();
        }
        assert_eq!(child.wait().unwrap().code(), None);
        assert_eq!(stdout.read_line(&mut line).unwrap(), 0, "the program has ended");
        assert_eq!(scratch.0.path().read_dir().unwrap().count(), 0);
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn diff_catches_a_broken_runtime_and_does_not_wait_for_ever() {
    let folder = sources_with("3-compiler/runtime/10-words.c", "number(x * y)", "number(x + y)");
    folder.write("wrong.fp", "read 3 * print");
    folder.write("endless.fp", "(2 3 * 5 eq) () while");
    let diff = |args: &[&str]| {
        let mut diff = folder.command(&["diff", "--sources", "src", "--compiled", "--levels", "0"]);
        feed(diff.args(args).env("CC", "cc -O0"), "5")
    };
    let ran = diff(&["wrong.fp"]);
    assert!(ran.stdout.contains("-15\n+8\n"), "{ran:?}");
    let ran = diff(&["endless.fp", "--timeout", "2"]);
    assert!(ran.stdout.contains("UNDECIDED  endless.fp: at compiled, no answer"), "{ran:?}");
    assert_eq!(ran.status, 1);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_bootstrap_reaches_a_fixed_point() {
    let lines = feed(Folder::empty().command(&["bootstrap"]).env("CC", "cc -O0"), "").ok();
    assert!(lines.lines().last().unwrap().contains("the two C files are the same: sha256 "));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_bootstrap_stops_at_a_stage_that_is_broken() {
    let breakages = [
        ("1-prelude/02-stack.fp", "^b ^c ^a) $rot", "^c ^b ^a) $rot", "prelude     FAILED"),
        ("3-compiler/runtime/10-words.c", "truth(a <= b)", "truth(a < b)", "fixed point FAILED"),
    ];
    for (file, old, new, last_line) in breakages {
        let folder = sources_with(file, old, new);
        let ran = feed(folder.command(&["bootstrap", "--sources", "src"]).env("CC", "cc -O0"), "");
        assert_eq!((ran.stdout.lines().last(), ran.status), (Some(last_line), 1));
    }
}
