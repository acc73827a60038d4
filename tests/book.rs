//! `forsp book` and `forsp extract`. `scripts/test_pages.py` tests the book in a browser.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;

use crate::common::Folder;
use walkdir::WalkDir;

/// The text of each file under `top`, by its path from there.
fn files(top: impl AsRef<Path>) -> BTreeMap<String, String> {
    let files = WalkDir::new(&top).into_iter().map(Result::unwrap);
    let files = files.filter(|it| it.file_type().is_file()).map(|it| {
        let path = it.path().strip_prefix(&top).unwrap().to_str().unwrap().replace('\\', "/");
        (path, std::fs::read_to_string(it.path()).unwrap())
    });
    files.collect()
}

fn book(folder: &Folder, flags: &[&str]) -> BTreeMap<String, String> {
    folder.forsp(&[&["book", "site"], flags].concat()).ok();
    files(folder.0.path().join("site"))
}

/// The book of the embedded sources, written once for all the tests.
static BOOK: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| book(&Folder::empty(), &[]));

/// Each text that stands between `before` and a double quote.
fn attributes<'a>(page: &'a str, before: &'a str) -> impl Iterator<Item = &'a str> {
    page.split(before).skip(1).map(|rest| rest.split('"').next().unwrap())
}

/// The text of the chapter whose name ends in `ending`; the first, if there are several.
fn chapter<'a>(pages: &'a BTreeMap<String, String>, ending: &str) -> &'a str {
    pages.iter().find(|it| it.0.ends_with(&format!("-{ending}.html"))).unwrap().1
}

#[test]
fn the_main_path_leads_from_the_tutorial_to_the_compiler() {
    let (pages, mut path) = (&*BOOK, Vec::new());
    let mut next = attributes(&pages["index.html"], "class=\"start\" href=\"").next();
    while let Some(name) = next {
        path.push(name);
        next = attributes(&pages[name], "rel=\"next\" href=\"").next();
    }
    assert_eq!(path.len(), include_str!("../host/study/book/path.txt").lines().count());
    assert_eq!([path[0], path[path.len() - 1]], ["tutorial.html", "passes.html"]);
}

#[test]
fn a_name_in_prose_links_only_to_a_word_that_it_can_mean() {
    let pages = &*BOOK;
    let lisp = pages.values().find(|it| it.contains("12-builtins.fp</code>")).unwrap();
    for (page, name) in [
        (lisp.as_str(), "equal?"),
        (chapter(pages, "minimal-rs"), "list"),
        (chapter(pages, "errors-c"), "last"),
        (chapter(pages, "executable"), "exit"),
        (chapter(pages, "general"), "start"),
    ] {
        assert!(page.contains(&format!("<code>{name}</code>")), "{name}");
        assert!(!page.contains(&format!(">{name}</a></code>")), "{name}");
    }
    assert!(chapter(pages, "minimal-rs").contains(">read</a></code>"));
    assert!(chapter(pages, "varied").contains(">step</a></code>"));

    let text =
        ";; one ( -- )\n() $one\n\n; ( one -- ) drops `one`.\n($_) $a\n\n; Runs `one`.\n(one) $b\n";
    let pages = book(&Folder::with(&[("src/1-prelude/a.fp", text)]), &["--sources", "src"]);
    assert!(
        pages["00-a.html"].contains("drops <code>one")
            && pages["00-a.html"].contains("Runs <code><a")
    );
}

#[test]
fn the_chapters_are_the_files_in_reading_order() {
    let pages = &*BOOK;
    let after = |name: &str| {
        let onward = attributes(&pages[name], "class=\"onward\" href=\"");
        onward.chain(attributes(&pages[name], "rel=\"next\" href=\"")).next()
    };
    let mut next = after("tutorial.html");
    let mut paths = Vec::from_iter(files("forsp-src").into_keys());
    let first = ["minimal.rs", "minimal.js", "linker.fp", "requests.fp", "entries.fp"];
    let place = |path: &String| first.iter().position(|it| *path == format!("0-seeds/{it}"));
    paths.sort_by_key(|path| place(path).unwrap_or(first.len()));
    for path in paths {
        if path == "3-compiler/01-values.fp" {
            assert_eq!(next, Some("passes.html"));
            next = after("passes.html");
        }
        let page = &pages[next.unwrap()];
        assert!(page.replace("&#x2f;", "/").contains(&format!("<code>{path}</code>")), "{path}");
        next = after(next.unwrap());
    }
    assert_eq!(next, None);
}

#[test]
fn every_link_leads_to_a_place_in_the_book() {
    let (pages, mut links) = (&*BOOK, 0);
    for (name, page) in pages.iter().filter(|it| it.0.ends_with(".html")) {
        for link in attributes(page, " href=\"").filter(|link| *link != "data:,") {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page } else { &pages[file] };
            let found = anchor.is_empty() || target.contains(&format!(" id=\"{anchor}\""));
            assert!(found, "{link} in {name}");
            links += 1;
        }
    }
    assert!(links > 1000);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_book_replaces_only_its_own_pages() {
    let folder = Folder::with(&[("mine/words.html", "mine")]);
    assert!(folder.forsp(&["book", "mine"]).fails(2).contains("not a page that forsp made"));
    assert_eq!(Vec::from_iter(files(folder.0.path().join("mine")).into_values()), ["mine"]);
    assert!(folder.forsp(&["book", "mine/words.html"]).fails(2).contains("cannot write"));
    assert!(book(&folder, &[]) == book(&folder, &[]));
}

#[test]
fn extract_writes_all_the_sources() {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    assert!(files(folder.0.path().join("src")) == files("forsp-src"));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_extracted_sources_make_the_same_book() {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    assert!(book(&folder, &["--sources", "src"]) == *BOOK);
}

#[test]
fn extract_writes_nothing_if_a_file_is_in_the_way() {
    let folder = Folder::with(&[("src/2-evaluator/3-core.fp", "mine")]);
    assert!(folder.forsp(&["extract", "src"]).fails(2).contains("3-core.fp`: it exists already"));
    assert_eq!(Vec::from_iter(files(folder.0.path()).into_values()), ["mine"]);
}

#[test]
fn a_changed_word_and_a_changed_evaluator_take_effect() {
    let folder = Folder::with(&[("p.fp", "^if ('t) ('yes) ('no) endif print")]);
    folder.forsp(&["extract", "src"]).ok();
    let change = |path, old, new| folder.write(path, folder.read(path).replace(old, new));
    change("src/1-prelude/01-control.fp", "(force cswap", "(force 't eq '() eq cswap");
    assert_eq!(folder.forsp(&["p.fp", "--sources", "src"]).ok(), "no\n");

    folder.write("p.fp", "1 print");
    assert!(folder.forsp(&["diff", "p.fp", "--sources", "src"]).ok().starts_with("agree"));
    change("src/2-evaluator/3-core.fp", "give-literal", "dup 1 eq (drop 2) when give-literal");
    assert!(folder.forsp(&["diff", "p.fp", "--sources", "src"]).stdout.contains("-1\n+2\n"));
}

#[test]
fn comments_in_c_become_prose() {
    let c = "\n/* Sums\n *\n * Why.\n */\n\n/* How,\n * twice. */\nint a; /* aside */\n/* b */ int b;\n";
    let files = [("src/1-prelude/a.fp", ""), ("src/3-compiler/sum.c", c)];
    let page = &book(&Folder::with(&files), &["--sources", "src"])["01-sum-c.html"];
    for part in ["<h1>Sums</h1>", "<p>Why.</p>", "<p>How,\ntwice.</p>", "* aside *", " b;</pre>"] {
        assert!(page.contains(part), "{part}");
    }
}

#[test]
fn malformed_sources_still_make_a_book() {
    let files = [
        ("src/1-prelude/a.fp", ")) $ ^ ;; é ( \n;; lost ( -- )\n;;   `\n( `\n; ( é\n' ("),
        ("src/1-prelude/b.fp", ""),
        ("src/c.c", "/* \"é '\\"),
    ];
    let folder = Folder::with(&files);
    let warning = folder.forsp(&["book", "site", "--sources", "src"]).fails(0);
    assert!(warning.contains("at 1-prelude/a.fp:1:1, `)` closes nothing"), "{warning}");
    let pages = self::files(folder.0.path().join("site"));
    assert!(pages["words.html"].contains(">lost</a>") && pages.len() == 6);
}
