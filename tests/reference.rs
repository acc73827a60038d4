//! `forsp words`, `doc`, `source`, `completions` and `man`.

use crate::common::{Folder, forsp};

/// The names that a line of `source` lists after `label`.
fn listed(word: &str, label: &str) -> String {
    let source = forsp(&["source", word]).ok();
    source.lines().find_map(|line| line.strip_prefix(label)).unwrap().trim().into()
}

#[test]
fn words_lists_all_that_a_program_finds_bound() {
    let words = forsp(&["words"]).ok();
    let bound = forsp(&["-e", "env (car print) each"]).ok();
    assert!(bound.lines().count() > 70);
    for name in bound.lines().chain(["quote", "'", "$", "^", "env"]) {
        assert!(words.contains(&format!("\n    {name} ( ")), "{name}");
    }
    let stages = ["Stage 0: seed", "cswap (", "Stage 1: prelude", " map (", "Stage 2: evaluator"];
    assert!(stages.map(|it| words.find(it).unwrap()).is_sorted());
}

#[test]
fn doc_tells_primitives_special_forms_and_definitions_apart() {
    for (word, role) in [
        ("car", "A primitive of the seed"),
        ("^", "A special form"),
        ("-", "Defined in 1-prelude/05-arithmetic/"),
        ("resume", "not bound in programs"),
    ] {
        let entry = forsp(&["doc", word]).ok();
        assert!(entry.starts_with(&format!("{word} ( ")) && entry.contains(role), "{entry}");
    }
}

#[test]
fn source_shows_the_lines_of_the_file_that_it_names() {
    for word in ["sort", "+", "compute", "give-literal", "cswap"] {
        let (source, mut text, mut shown) = (forsp(&["source", word]).ok(), String::new(), 0);
        for line in source.lines() {
            if let Some((path, _)) = line.split_once(".fp:") {
                text = std::fs::read_to_string(format!("forsp-src/{path}.fp")).unwrap();
            } else if let Some(number) =
                line.get(..4).and_then(|it| it.trim().parse::<usize>().ok())
            {
                assert_eq!(Some(&line[6..]), text.lines().nth(number - 1));
                shown += 1;
            }
        }
        assert!(shown > 2, "{source}");
    }
}

#[test]
fn source_follows_uses_down_to_the_primitives() {
    assert_eq!(listed("swap", "rests on"), "cswap");
    assert_eq!(listed("rec", "uses"), "pop push Y");
    assert_eq!(listed("when", "uses"), "ifelse");
    assert_eq!(listed("when", "rests on"), "cswap push pop");
    // `while` is its own local, and no use of the word.
    assert_eq!(listed("while", "uses"), "pop push when rec");
}

#[test]
fn an_unknown_word_is_a_wrong_call() {
    assert!(forsp(&["doc", "revrese"]).fails(2).contains("did you mean `reverse`?"));
    assert!(forsp(&["source", ""]).fails(2).contains("there is no word"));
    assert!(forsp(&["doc", "give-literal"]).fails(2).contains("`source` shows its definition"));
}

#[test]
fn the_reference_comes_from_the_sources() {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    let word = ";; twice ( a -- a a )\r\n;; Doubles up.\r\n('car $name dup) $twice\r\n";
    folder.write("src/1-prelude/99-mine.fp", word);
    let ask = |args: &[&str]| folder.forsp(&[args, &["--sources", "src"]].concat()).ok();
    assert!(ask(&["words"]).contains("twice ( a -- a a )"));
    assert!(ask(&["doc", "twice"]).contains("Doubles up."));
    let ending = "   3  ('car $name dup) $twice\n\nuses      pop dup\nrests on  push pop\n";
    assert!(ask(&["source", "twice"]).ends_with(ending));
}

#[test]
fn completions_and_the_man_page_know_every_command() {
    let help = forsp(&["-h"]).ok();
    let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = commands.map_while(|line| line.split_whitespace().next());
    let commands: Vec<&str> = commands.filter(|name| *name != "help").collect();
    assert!(commands.contains(&"trace"));
    let man = forsp(&["man"]).ok();
    for name in &commands {
        assert!(man.contains(&format!(".SH \"FORSP {}\"", name.to_uppercase())), "{name}");
    }
    for shell in ["bash", "zsh", "fish"] {
        let script = forsp(&["completions", shell]).ok();
        assert!(commands.iter().chain(&["max-steps"]).all(|it| script.contains(it)), "{shell}");
    }
}

#[test]
fn source_shows_a_word_before_its_wrapper() {
    assert!(forsp(&["source", "eval"]).ok().starts_with("2-evaluator/3-core.fp:"));
}

#[test]
fn source_shows_the_opening_comments_of_the_files_that_do_the_work() {
    let source = forsp(&["source", "+"]).ok();
    for part in ["^add numeric $+", "`push` takes a number apart", "A ripple-carry adder"] {
        assert_eq!(source.matches(part).count(), 1, "{part}");
    }
    assert!(!source.contains(";;; Control") && !source.contains("$choose"));
}
