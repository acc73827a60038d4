//! What replacing a file keeps, in the host and in the C runtime.
#![cfg(target_os = "linux")]

use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;

use crate::common::{FORSP, Folder, command, feed};

/// Writes as many letters `a` as its input says to the file that its argument names.
const WRITER: &str = "0 read range (drop 97) map args car write-file";

/// Runs a script in a new folder for each writer, and expects it to print `expected`. In the script,
/// `put COUNT FILE` writes, under the command in `$as`. `within` is the command that runs the shell.
#[track_caller]
fn check(within: &str, script: &str, expected: &str) {
    let tools = Folder::with(&[("writer.fp", WRITER)]);
    let shell = |line: &str, folder: &Folder| {
        let mut shell = command("env");
        shell.args(within.split_whitespace()).args(["sh", "-c", line]).current_dir(&folder.0);
        feed(shell.env("tools", tools.0.path()), "")
    };
    let mut build = tools.command(&["build", "--allow-files", "writer.fp", "-o", "writer"]);
    feed(build.env("CC", "cc -O0"), "").ok();
    // Another user may not be able to reach the original.
    shell(&format!("cp '{FORSP}' forsp && chmod -R a+rX ."), &tools).ok();
    for writer in ["\"$tools/forsp\" --allow-files \"$tools/writer.fp\"", "\"$tools/writer\""] {
        let folder = Folder::empty();
        fs::set_permissions(&folder.0, Permissions::from_mode(0o755)).unwrap();
        let put = format!("put() {{ echo $1 | $as {writer} \"$2\" 2>&1 | head -n 1; }}");
        let line = format!("set -e; umask 022; {put}\n{script}\nfind . -name '.forsp-*'");
        assert_eq!(shell(&line, &folder).ok(), expected, "{writer}");
    }
}

/// Whether this command works here. If not, says that the test is skipped.
fn is_allowed(line: &str) -> bool {
    let folder = Folder::with(&[("f", "")]);
    let works = feed(command("sh").args(["-c", line]).current_dir(&folder.0), "").status == 0;
    if !works {
        // The test harness hides what `eprintln!` writes.
        _ = writeln!(std::io::stderr(), "skipped a test, which needs `{line}` to work");
    }
    works
}

#[test]
fn links_and_permissions_stay() {
    let script = "
        printf 'the old text' >f; chmod 640 f; ln f hard; ln -s f soft; ln -s d/new dangling; mkdir d
        for count in 3 20 0 1; do put $count soft; cat hard; echo; done
        rm hard; put 2 soft; put 2 dangling; cat f d/new; stat -c ' %a %F' f soft d/new dangling
        long=$(printf %0255d 0); put 1 $long; put 2 $long; cat $long; put 3 /dev/stdout";
    let expected = "aaa\naaaaaaaaaaaaaaaaaaaa\n\na\n\
        aaaa 640 regular file\n 777 symbolic link\n 644 regular file\n 777 symbolic link\naaaaa";
    check("", script, expected);
}

#[test]
fn a_name_that_cannot_be_a_file_is_an_error() {
    let expected = "error: cannot write `f/`: it is a folder\n\
        error: cannot write `f/x`: not a directory\n\
        error: cannot write `no/f`: no such file or folder\nold";
    check("", "printf old >f; put 1 f/; put 1 f/x; put 1 no/f; cat f", expected);
}

#[test]
fn a_failure_leaves_a_file_with_hard_links_as_it_was() {
    let script = "printf old >f; ln f hard; trap '' XFSZ; ulimit -f 4; put 9000 f; cat f hard";
    check("", script, "error: cannot write `f`: file too large\noldold");
}

#[test]
fn a_file_stays_its_owners() {
    if !is_allowed("chown 1:2 f && setpriv --reuid 3 --regid 3 --clear-groups true") {
        return;
    }
    let script = "
        mkdir -m 1777 sticky; mkdir -m 777 open; mkdir closed
        for f in f sticky/f open/f closed/f open/locked; do
            printf old >$f; chown 1:2 $f; chmod 666 $f
        done
        put 1 f; chmod 644 open/locked; head -c 9000 /dev/zero >closed/long; chmod 666 closed/long
        as='setpriv --reuid 3 --regid 3 --clear-groups'
        put 2 sticky/f; put 4 open/f; put 5 closed/f; put 6 open/locked
        trap '' XFSZ; ulimit -f 4; put 9000 closed/f; put 8000 closed/long; tr -d '\\0' <closed/long
        for f in f sticky/f open/f closed/f open/locked; do cat $f; stat -c ' %u:%g %a' $f; done";
    let expected = "error: cannot write `open/locked`: permission denied\n\
        error: cannot write `closed/f`: file too large\n\
        error: cannot write `closed/long`: file too large\n\
        a 1:2 666\naa 1:2 666\naaaa 1:2 666\naaaaa 1:2 666\nold 1:2 644\n";
    check("", script, expected);
}

#[test]
fn a_mounted_file_is_written_in_place_and_survives_a_full_disk() {
    if !is_allowed("unshare -rm mount -t tmpfs tmpfs .") {
        return;
    }
    let script = "
        mkdir small fixed; mount -t tmpfs -o size=4k tmpfs small; mount -t tmpfs tmpfs fixed
        printf old >small/f; touch f fixed/f; mount -o remount,ro,bind fixed
        mount --bind small/f f; mount --bind small/f fixed/f
        put 5 f; cat small/f; put 2 fixed/f; cat small/f; echo; put 70000 f; cat small/f";
    check("unshare -rm", script, "aaaaaaa\nerror: cannot write `f`: no space left on device\naa");
}

#[test]
fn an_executable_that_is_written_in_place_can_be_run() {
    let folder = Folder::with(&[("out", "old")]);
    fs::hard_link(folder.0.path().join("out"), folder.0.path().join("hard")).unwrap();
    feed(folder.command(&["build", "-e", "1 print", "-o", "out"]).env("CC", "cc -O0"), "").ok();
    assert_eq!(feed(command("env").arg("./hard").current_dir(&folder.0), "").ok(), "1\n");
}
