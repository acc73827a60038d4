//! Executables are built once.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;

use crate::common::{Folder, Ran, feed};

/// A folder with a cache of its own, and a C compiler that counts the programs that it compiles.
struct Bench(Folder);

impl Bench {
    fn new() -> Bench {
        let script = "case $* in *-###*) ;; *) echo >>calls; esac; exec cc \"$@\"";
        Bench(Folder::with(&[("calls", ""), ("my cc", script)]))
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = self.0.command(args);
        command.env("CC", "sh 'my cc' -O0").env("XDG_CACHE_HOME", self.0.0.path().join("cache"));
        command
    }

    /// What a run left, and how many calls of the C compiler there have been.
    fn run(&self, args: &[&str]) -> (Ran, usize) {
        (feed(&mut self.command(args), "in"), self.0.read("calls").len())
    }

    #[track_caller]
    fn expect(&self, args: &[&str], output: &str, calls: usize) {
        let (ran, so_far) = self.run(&[&["run", "--compile"], args].concat());
        assert_eq!((&*ran.ok(), so_far), (output, calls), "{args:?}");
    }

    fn cache(&self) -> PathBuf {
        self.0.0.path().join("cache/forsp")
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn whatever_decides_an_executable_is_in_its_name() {
    let bench = Bench::new();
    bench.expect(&["-e", "1 print"], "1\n", 1);
    bench.expect(&["-e", "1   print ; the same"], "1\n", 1);
    bench.expect(&["-e", "2 print"], "2\n", 2);
    bench.expect(&["-e", "1 print", "--max-memory", "9M"], "1\n", 3);
    bench.0.forsp(&["extract", "src"]).ok();
    bench.0.write("src/1-prelude/99-more.fp", ";; more ( -- n )\n5 $more");
    bench.expect(&["-e", "more print", "--sources", "src"], "5\n", 4);
    bench.0.write("src/1-prelude/99-more.fp", ";; more ( -- n )\n6 $more");
    bench.expect(&["-e", "more print", "--sources", "src"], "6\n", 5);
    bench.0.write("my cc", bench.0.read("my cc") + "\n");
    bench.expect(&["-e", "1 print"], "1\n", 6);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn one_evaluator_serves_every_level_and_the_general_path() {
    let bench = Bench::new();
    bench.expect(&["--self-hosted", "-e", "(read print read print) own"], "own\nin\n", 1);
    bench.expect(&["--level", "2", "-e", "(1) print"], "CLOSURE<(1)>\n", 1);
    bench.expect(&["-e", "1 $a env car print"], "(a . 1)\n", 1);
    bench.expect(&["--level", "1", "--lang", "om", "-e", "copy {a}"], "{a}{a}", 1);
    bench.run(&["build", "--level", "1", "-e", "read print", "-o", "echo"]).0.ok();
    fs::remove_dir_all(bench.cache()).unwrap();
    assert_eq!(feed(&mut Command::new(bench.0.0.path().join("echo")), "é").ok(), "é\n");
    assert_eq!(bench.0.read("calls").len(), if cfg!(target_os = "linux") { 1 } else { 2 });
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn a_guest_is_built_once() {
    let bench = Bench::new();
    bench.expect(&["--lang", "table", "-e", "65 put"], "A", 1);
    bench.expect(&["--lang", "table", "-e", "66 put"], "B", 1);
}

#[test]
fn runs_at_once_and_damaged_files_do_no_harm() {
    let bench = Bench::new();
    let run = || assert_eq!(bench.run(&["--compile", "-e", "1 print"]).0.ok(), "1\n");
    std::thread::scope(|scope| (0..3).for_each(|_| _ = scope.spawn(run)));
    let files: Vec<_> = bench.cache().read_dir().unwrap().map(|it| it.unwrap().path()).collect();
    assert_eq!(files.len(), 1);
    let bytes = fs::read(&files[0]).unwrap();
    fs::write(&files[0], &bytes[..bytes.len() / 2]).unwrap();
    run();
}

#[test]
fn a_cache_is_private_or_it_is_not_used() {
    let bench = Bench::new();
    bench.expect(&["-e", "1 print"], "1\n", 1);
    assert_eq!(bench.cache().metadata().unwrap().permissions().mode() & 0o777, 0o700);
    fs::set_permissions(bench.cache(), Permissions::from_mode(0o777)).unwrap();
    bench.expect(&["-e", "1 print"], "1\n", 2);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn a_change_behind_the_compilers_command_is_seen() {
    let bench = Bench::new();
    let shim = "#!/bin/sh\nexec $(cat choice) \"$@\"";
    for (name, text) in [("flags", "-O0 @inner"), ("inner", ""), ("shim", shim), ("choice", "cc")] {
        bench.0.write(name, text);
    }
    feed(Command::new("install").args(["shim", "gcc"]).current_dir(&bench.0.0), "").ok();
    let builds = |cc| {
        let mut run = bench.command(&["--compile", "--no-prelude", "-e", "1 print"]);
        assert_eq!(feed(run.env("CC", cc), "").ok(), "1\n");
        bench.cache().read_dir().unwrap().count()
    };
    assert_eq!([builds("cc @flags"), builds("cc @flags")], [1, 1]);
    bench.0.write("inner", "-DCRAMPED");
    assert_eq!(builds("cc @flags"), 2);
    assert_eq!([builds("./gcc -O0"), builds("./gcc -O0")], [3, 3]);
    bench.0.write("choice", "cc -DCRAMPED");
    assert_eq!(builds("./gcc -O0"), 4);
    let ran = feed(bench.command(&["build", "-e", "1", "-o", "inner"]).env("CC", "cc @flags"), "");
    assert!(ran.fails(2).starts_with("error: cannot write `inner`"));
}

#[test]
fn an_executable_that_cannot_run_is_not_handed_to_the_shell() {
    let bench = Bench::new();
    bench.0.write("my cc", "[ \"$2\" = -o ] && printf 'echo shell\\necho ran' >\"$3\"");
    for _ in 0..2 {
        let ran = bench.run(&["--compile", "-e", "1 print"]).0;
        assert_eq!(ran.stdout, "");
        assert!(ran.fails(2).contains("exec format error"));
    }
}
