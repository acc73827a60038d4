//! Holds the front end in Forsp to the host's. `scripts/self.sh` takes `forsp-self` through the corpus.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::common::{Folder, corpus, lines_of_code};

/// Prints, for each text on its input, the program and its data or else what is wrong.
const DRIVER: &str = "
    ($next read $text  ^text number? (0 exit) when  '== print
      ^text 'p.fp spelling cons '() '() (write-line next) read-source $data $code
      (wish-name intern) map print  ^code print  ^data print  next) Y";

/// What the front end makes of each text.
fn read_in_forsp(texts: &[String]) -> Vec<String> {
    let numbers = |text: &String| String::from_iter(text.chars().map(|c| format!("{} ", c as u32)));
    let input: String = texts.iter().map(|text| format!("({})\n", numbers(text))).collect();
    let loads = ["1-texts", "2-libraries", "3-programs"]
        .map(|it| format!("--load=forsp-src/5-self/{it}.fp"));
    let args = [&loads[0], &loads[1], &loads[2], "-e", &format!("({DRIVER})")];
    let output = crate::common::forsp_given(input + "0", &args).ok();
    output.split("==\n").skip(1).map(String::from).collect()
}

/// The same from the host. A variation that shows its state stands in for running the program.
fn read_by_the_host(text: &str) -> String {
    let show = "#use machine #use input
        ($step (state-code print  read-all print  0 exit))";
    let folder = Folder::with(&[("p.fp", text), ("show.fp", show), ("a.fp", ""), ("b c.fp", "")]);
    let ran = folder.forsp(&["p.fp", "--with", "show.fp"]);
    let mut lines = ran.stderr.lines();
    match (lines.next(), lines.next().and_then(|it| Some(it.split_once(':')?.1))) {
        (Some(error), Some(place)) => {
            format!("p.fp:{place}: {}\n", error.trim_start_matches("error: "))
        }
        _ => ran.stdout,
    }
}

fn assert_alike(texts: &[String]) {
    use rayon::prelude::*;

    let theirs = read_in_forsp(texts);
    assert_eq!(theirs.len(), texts.len());
    texts.par_iter().zip(theirs).for_each(|(text, found)| {
        let expected = read_by_the_host(text);
        let Some((wishes, rest)) = found.split_once('\n').filter(|_| !found.starts_with("p.fp:"))
        else {
            return assert_eq!(found, expected, "{text:?}");
        };
        // The host's code begins by loading the libraries, and an empty program takes no step.
        let is_same = match wishes {
            "()" => expected == rest || expected.is_empty() && rest.starts_with("()\n"),
            _ => expected.ends_with(rest.trim_start_matches('(')) && expected.starts_with("(("),
        };
        assert!(is_same, "{text:?}\n{found}\n{expected}");
    });
}

fn random_texts(count: usize) -> Vec<String> {
    let header = "(#!x\\)\n)?(; c\\(\r| |\n|#use text |#use\ta[.]fp\n|#use \"b c[.]fp\"|#use \"text\"\r\n){0,3}";
    let slip = "(#use\n|#use \"a\n|#with ;)";
    let piece = prop_oneof![
        8 => "( |\n|\r|\r\n|\u{a0}|\u{2028}|\u{200b})",
        8 => "(a|read|λ|-|\\+7|-007|1\\+|\\.|#used|'|\\^x|\\$5|\\(\\)|\\(read\\)|\\(a \\(b\\)\\)|; c \\)\n)",
        3 => "(\\(|\\)|\"a;\\(\"|\"\\\\n\\\\\"\"|\"\")",
        1 => "(\"|\"\\\\q\"|\\\\|\\^|\\$ |9223372036854775807|-9223372036854775808|9223372036854775808)",
    ];
    let text = (header, prop::option::weighted(0.05, slip), prop::collection::vec(piece, 0..9))
        .prop_map(|(header, slip, pieces)| header + &slip.unwrap_or_default() + &pieces.concat());
    prop::collection::vec(text, count).new_tree(&mut TestRunner::deterministic()).unwrap().current()
}

#[test]
fn a_few_random_texts_are_read_alike() {
    assert_alike(&random_texts(25));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn many_random_texts_are_read_alike() {
    assert_alike(&random_texts(150));
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn the_corpus_is_read_alike() {
    let texts =
        corpus::cases().into_iter().map(|case| case.source.trim_start_matches('\u{feff}').into());
    assert_alike(&Vec::from_iter(texts));
}

#[test]
fn all_of_it_is_short() {
    let files = std::fs::read_dir("forsp-src/5-self").unwrap().map(|it| it.unwrap().path());
    let files = files.chain(["forsp-src/2-libraries/reader.fp".into()]);
    assert!(
        files.map(|it| lines_of_code(&std::fs::read_to_string(it).unwrap())).sum::<usize>() <= 300
    );
}
