//! The linker in Forsp, and the script that runs it from a seed. `scripts/seeds.sh` takes that script
//! all the way.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use sha2::{Digest, Sha256};

use crate::common::seed::SEED;
use crate::common::{Folder, Ran, command, feed, forsp, forsp_given, lines_of_code};

const LINKER: &str = "forsp-src/0-seeds/linker.fp";

fn on_the_minimal_seed(folder: &Folder, args: &[&str]) -> Ran {
    folder.forsp(&[&["link", "-o", "linked.fp"], args].concat()).ok();
    feed(command(&SEED).arg("linked.fp").current_dir(&folder.0), "")
}

fn extracted() -> Folder {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    folder
}

#[test]
fn the_linker_is_short_and_is_the_one_that_runs() {
    assert!(lines_of_code(&std::fs::read_to_string(LINKER).unwrap()) <= 150);
    let folder = extracted();
    let linker = folder.read("src/0-seeds/linker.fp");
    folder.write("src/0-seeds/linker.fp", linker.replace("Each line", "Every line"));
    assert!(folder.forsp(&["link", "-e", "1", "--sources", "src"]).ok().contains("Every line"));
}

#[test]
fn the_linked_compiler_has_the_recorded_sum() {
    let sum = Sha256::digest(forsp(&["link", "--compiler"]).ok());
    let sum: String = sum.iter().map(|byte| format!("{byte:02x}")).collect();
    assert!(
        include_str!("../scripts/from-seed.sums").contains(&format!("{sum}  compiler.fp\n")),
        "`sh scripts/from-seed.sh target/from-seed` says how to record new sums"
    );
}

#[test]
fn the_linker_the_front_end_and_the_host_read_doc_comments_alike() {
    let word =
        "(a|b\\.|c\\?|`|`d\\.|it's|\\(|\\)|x\\)|--|-7|\\+|07|\\$|\\^y|;|\\.|λ|quote|\t|internal)";
    let words = || prop::collection::vec(word, 0..5).prop_map(|it| it.join(" "));
    let heading = (words(), "( -- |--| - )", words(), "( ?\\)|)( internal| special| public|  |)");
    let line = prop_oneof![
        3 => heading.prop_map(|(a, dash, b, end)| format!(";; NAME ( {a}{dash}{b}{end}")),
        4 => words().prop_map(|it| format!(";; . {it}")),
        1 => words().prop_map(|it| format!(";;   ' {}", it.replace('(', ""))),
        2 => "(|;;|;; |; a|;;; b| ;; c|; ==== d ====)",
    ];
    let lines = prop::collection::vec(line, 600).new_tree(&mut TestRunner::deterministic());
    let lines = lines.unwrap().current().into_iter().enumerate();
    let (mut docs, mut code) = (String::new(), String::new());
    for (number, line) in lines {
        // Only a heading may have a bracket between spaces, or its name would be no word.
        let line = if line.starts_with(";; .") { line.replace(" ( ", " (") } else { line };
        docs += &(line.replace("NAME", &format!("w{number}")) + "\n");
        code += &format!("{number} $w{number}\n");
    }
    let folder = extracted();
    let show = "\n;; show ( -- )\n(library reverse cdr car cdr cdr (print) each) $show\n";
    folder.write("src/1-prelude/20-odd/a.fp", docs.clone() + show);
    folder.write("src/1-prelude/20-odd/b.fp", code);
    let args = ["--sources", "src", "-e", "show"];
    let ours = folder.forsp(&args).ok();
    assert!(ours.lines().count() > 20, "{ours}");
    assert_eq!(on_the_minimal_seed(&folder, &args).ok(), ours);

    let code = "#use input  read-all entries ($it ^it car write 32 write-char ^it cdr print) each";
    let found = forsp_given(docs, &["--load", "forsp-src/5-self/1-texts.fp", "-e", code]).ok();
    let names = ours.lines().map(|it| Vec::from_iter(it[1..].split(' ').take(2)).join(" "));
    assert_eq!(Vec::from_iter(names), Vec::from_iter(found.lines().chain(["show public"])));
}

#[test]
fn a_new_module_keeps_its_helpers_and_may_make_requests() {
    let module = "; First.\n$token ; Then.\n(\n==> a <==\n) $_\n\
        ('(read-char) ^token cons print read) $helper\n\
        ;; module ( -- char )\n(helper) $module\n;; map ( -- )\n1 $map";
    let folder = extracted();
    folder.write("src/1-prelude/20-new.fp", module);
    let run = |code| on_the_minimal_seed(&folder, &["--sources", "src", "-e", code]);
    assert_eq!(run("module print '(1) (2 *) map print").ok(), "()\n(2)\n");
    assert!(run("helper").fails(1).contains("helper"));
}

#[test]
fn sources_without_the_linker_are_linked_with_ours() {
    let folder = extracted();
    for file in ["linker.fp", "entries.fp"] {
        std::fs::remove_file(folder.0.path().join("src/0-seeds").join(file)).unwrap();
    }
    let link = |args: &[&str]| folder.forsp(&[&["link", "-e", "help"], args].concat());
    assert_eq!(link(&["--sources", "src"]).ok(), link(&[]).ok());
    folder.write("src/1-prelude/02-stack.fp", "\n(dup");
    assert!(link(&["--sources", "src"]).fails(1).contains("02-stack.fp:2:1"));
}

#[test]
fn the_same_sources_give_the_same_bytes_from_any_folder() {
    let folder =
        Folder::with(&[("p/a.fp", "#use in/b.fp\nb"), ("p/in/b.fp", "1 $b"), ("p/c.fp", "")]);
    let absolute = folder.0.path().join("p/a.fp");
    let link = |within: &str, args: &[&str]| {
        let mut link = folder.command(&[&["link"], args].concat());
        feed(link.current_dir(folder.0.path().join(within)), "").ok()
    };
    let first = link("p", &["a.fp", "--load", "c.fp"]);
    assert_eq!(link("p/in", &["../a.fp", "--load", "./../c.fp"]), first);
    assert_eq!(link(".", &[absolute.to_str().unwrap(), "--load", "p/c.fp"]), first);
    assert_eq!(
        link("p", &["--lang", "c.fp", "-e", ""]),
        link(".", &["--lang", "p/c.fp", "-e", ""])
    );
}

#[test]
fn every_line_is_a_sources_or_is_marked_and_short() {
    let jobs: [&[&str]; 5] = [
        &["--compiler"],
        &["examples/stats/main.fp", "--level", "2"],
        &["examples/guests/coins.lisp"],
        &["examples/guests/comments.tbl"],
        &["examples/guests/counter.fp"],
    ];
    for job in jobs {
        let linked = forsp(&[&["link"], job].concat()).ok();
        let (generated, rest): (Vec<_>, _) =
            linked.lines().partition(|it| it.ends_with("; generated"));
        assert!(generated.iter().all(|line| line.len() <= 110), "{job:?}");
        let (mut written, mut sources) = (String::new(), String::new());
        for line in rest {
            let banner = line.split_once(" ==== ").filter(|it| [";", "//"].contains(&it.0));
            let Some((_, name)) = banner else {
                written += line.strip_prefix(";| ").unwrap_or(line);
                continue;
            };
            let name = name.trim_end_matches(" ====");
            let places = ["forsp-src", "examples/stats", "examples/guests"];
            let mut texts = places.iter().map(|it| std::fs::read_to_string(format!("{it}/{name}")));
            sources += &texts.find_map(Result::ok).expect(name).replace('\n', "");
        }
        assert!(written == sources, "{job:?}");
    }
}

#[test]
fn the_linker_refuses_other_input() {
    for input in ["program\n==> a.fp <==\n", "public\n", "public\n1 print\n==> a.fp <==\n"] {
        let ran = feed(command(&SEED).arg(LINKER), input);
        assert!(ran.stdout.is_empty() && ran.fails(1).contains("files under their paths"));
    }
}

#[cfg(unix)]
#[test]
fn the_script_says_what_is_wrong() {
    let folder = Folder::empty();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/from-seed.sh");
    let run = |args: &[&str]| feed(command("sh").arg(script).args(args).current_dir(&folder.0), "");
    assert!(run(&[]).fails(2).starts_with("usage: "));
    assert!(run(&["--help"]).ok().starts_with("usage: "));
    assert!(run(&["o ut", "no-such-seed"]).fails(2).contains("there is no such command"));
    assert!(run(&["o ut", "sh", "-c", "exit 3"]).fails(1).contains("the seed ended with status 3"));
    assert!(run(&["o ut", "true"]).fails(1).contains("the seed wrote nothing"));
    folder.write("bin/uname", "#!/bin/sh\necho Darwin arm64\n");
    feed(command("chmod").args(["+x", "bin/uname"]).current_dir(&folder.0), "").ok();
    let elsewhere = format!("PATH=$PWD/bin:$PATH sh '{script}' out native");
    let ran = feed(command("sh").args(["-c", &elsewhere]).current_dir(&folder.0), "");
    assert!(ran.fails(2).contains("minimal.rs would serve"));
    assert!(run(&["o ut/sums/x", "true"]).fails(2).contains("cannot write in"));

    // This seed links rightly, and then goes wrong.
    folder.write("right.fp", forsp(&["link", "--compiler"]).ok());
    let ran = run(&["o ut", "sh", "-c", "cat right.fp"]);
    assert!(ran.stdout.lines().any(|it| it.starts_with("compiler.fp") && it.ends_with(" ok")));
    let message = ran.fails(1);
    assert!(
        message.contains("error: compiler.c is the first") && message.contains("cp \"o ut/sums\"")
    );
}
