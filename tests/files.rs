//! Files as people save them.

use crate::common::{Folder, Ran, feed, forsp, forsp_given};

const CLEAN: &str = "; café\n'été print\n(1 2) force + print ; sum\n'é nope ; the end";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into()
}

fn variants() -> Vec<(&'static str, Vec<u8>)> {
    let (crlf, marked) = (CLEAN.replace('\n', "\r\n"), format!("\u{feff}{CLEAN}"));
    vec![
        ("clean", CLEAN.into()),
        ("CRLF", crlf.clone().into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", utf16(&crlf, u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(&crlf, u16::to_be_bytes)),
        ("Windows-1252", windows_1252(&crlf)),
        ("form feeds", CLEAN.replace(' ', "\u{c}").into()),
        ("no-break spaces", CLEAN.replace(' ', "\u{a0}").into()),
        ("no-break spaces in Windows-1252", windows_1252(&CLEAN.replace(' ', "\u{a0}"))),
        ("#!", CLEAN.replace("; café", "#!/usr/bin/env forsp").into()),
    ]
}

#[test]
fn every_variant_gives_the_clean_result_and_position() {
    for (name, bytes) in variants() {
        let folder = Folder::with(&[("p.fp", &bytes)]);
        let check = |ran: Ran, file: &str| {
            assert_eq!(ran.stdout, "été\n3\n", "{name}");
            assert!(ran.fails(1).contains(&format!("--> {file}:4:4\n")), "{name}");
        };
        check(folder.forsp(&["p.fp"]), "p.fp");
        check(folder.forsp(&["--load", "p.fp", "-e", "1"]), "p.fp");
        check(feed(&mut folder.command(&["run"]), &bytes), "<stdin>");
    }
}

#[test]
fn data_is_decoded_like_code() {
    for (name, bytes) in variants().into_iter().filter(|(name, _)| *name != "#!") {
        assert_eq!(forsp_given(&bytes, &["-e", "read drop read print"]).ok(), "été\n", "{name}");
        let lines = forsp_given(&bytes, &["-e", "(read-line) (length print) while"]);
        assert_eq!(lines.ok(), "6\n10\n25\n17\n", "{name}");
    }
}

#[test]
fn a_character_may_straddle_two_blocks() {
    for padding in 65_530..65_538 {
        let folder = Folder::with(&[("p.fp", " ".repeat(padding) + "'é€ print")]);
        assert_eq!(folder.forsp(&["p.fp"]).ok(), "é€\n");
    }
}

#[test]
fn what_is_not_a_text_gets_one_line_and_status_2() {
    let files: [(&str, &[u8]); 4] = [
        ("image", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"),
        ("packed", b"\x1f\x8b\x08\x08\x91\x02"),
        ("mixed", b"'\xc3\xa9t\xc3\xa9 print\n'\xe9t print"),
        ("folder/inner", b""),
    ];
    for (name, cause) in [
        ("image", "it is binary, not text"),
        ("packed", "it is binary, not text"),
        ("mixed", "line 2 is not valid UTF-8, unlike the text around it"),
        ("folder", "it is a folder"),
        ("missing", "no such file or folder"),
    ] {
        for args in [&["run", name][..], &["run", "--load", name, "-e", "1 print"]] {
            let ran = Folder::with(&files).forsp(args);
            assert_eq!(ran.stdout, "");
            assert_eq!(ran.fails(2), format!("error: cannot read `{name}`: {cause}\n"));
        }
    }
    assert!(forsp(&[crate::common::FORSP]).fails(2).contains("binary"));
}

#[test]
fn other_old_encodings_are_read_right_and_the_guess_is_said() {
    for (encoding, text) in crate::common::NOT_WESTERN {
        let folder = Folder::with(&[("p.fp", encoding.encode(&format!("'({text}) print")).0)]);
        let (ran, name) = (folder.forsp(&["p.fp"]), encoding.name());
        let warning =
            format!("warning: `p.fp` is not UTF-8, and is read as {name}, which is a guess\n");
        assert_eq!((ran.stdout, ran.stderr, ran.status), (format!("({text})\n"), warning, 0));
    }
}

#[test]
fn western_text_is_read_without_a_warning() {
    for text in crate::common::WESTERN {
        let ran =
            crate::common::forsp_given(windows_1252(text), &["-e", "read-line drop write-text"]);
        assert_eq!(ran.ok(), text);
    }
}

#[test]
fn a_path_in_quotes_may_hold_anything_but_a_quote() {
    let odd = if cfg!(unix) { "my libs/(a); $b\\" } else { "my libs/(a); $b" };
    let folder = Folder::with(&[(&*format!("{odd}/a.fp"), "7 $seven"), ("my libs/same.fp", "()")]);
    let header = format!("#use \"{odd}/a.fp\" #with \"my libs/same.fp\"\n#use\t\"text\"");
    folder.write("p.fp", header + "seven print \"(\" print");
    assert_eq!(folder.forsp(&["p.fp"]).ok(), "7\n(40)\n");
    assert_eq!(folder.forsp(&["check", "p.fp"]).status, 0);
    for (code, message) in [
        ("#use \"a b.fp\n\" 1 print", "this name is never closed\n --> -e:1:6\n"),
        ("#with \"", "this name is never closed\n --> -e:1:7\n"),
        ("#use \"\" 1 print", "`#use` has no name after it"),
        ("#use \"a b.fp\" 1 print", "|      ^^^^^^^^ used here"),
    ] {
        let stderr = folder.forsp(&["-e", code]).fails(1);
        assert!(stderr.contains(message), "{stderr}");
    }
}

#[test]
fn a_doubled_slash_leaves_a_path_relative() {
    let folder = Folder::with(&[("d/base.fp", "#use .//./a.fp ^a $b"), ("d/a.fp", "7 $a")]);
    assert_eq!(folder.forsp(&["-e", "#use .//d/base.fp b print"]).ok(), "7\n");
}

#[cfg(unix)]
#[test]
fn no_file_that_a_command_reads_is_its_output() {
    let folder = Folder::with(&[("real.txt", "()"), ("outer.fp", "#use lib.fp")]);
    std::os::unix::fs::symlink("real.txt", folder.0.path().join("lib.fp")).unwrap();
    std::fs::hard_link(folder.0.path().join("real.txt"), folder.0.path().join("hard.fp")).unwrap();
    for command in [&["link"][..], &["build"], &["build", "--emit-c"]] {
        for args in [
            &["-e", "#use lib.fp 1"][..],
            &["-e", "#use hard.fp 1"],
            &["-e", "#use outer.fp 1"],
            &["-e", "#with lib.fp 1"],
            &["-e", "1", "--with", "lib.fp"],
            &["-e", "1", "--load", "lib.fp"],
            &["-e", "1", "--lang", "lib.fp"],
            &["-e", "1", "--lang", "outer.fp"],
        ] {
            let stderr = folder.forsp(&[command, args, &["-o", "real.txt"]].concat()).fails(2);
            let refusal = "error: cannot write `real.txt`: it is a program's source\n";
            assert!(stderr.starts_with(refusal), "{args:?}: {stderr}");
        }
    }
    assert_eq!(folder.read("real.txt"), "()");
}
