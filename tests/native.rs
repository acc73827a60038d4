//! The native seed: its assembler, its listing, and how it behaves beside `minimal.rs`.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use crate::common::seed::SEED;
use crate::common::{Folder, Ran, feed, forsp, forsp_given, lines_of_code};

const LISTING: &str = include_str!("../forsp-src/0-seeds/native.hex");
const ORIGIN: i64 = 0x40_0000;

/// The files of the program that prints the listing, in order. The first three are the assembler.
fn sources() -> Vec<String> {
    let files = std::fs::read_dir("forsp-src/0-seeds/native").unwrap();
    let mut paths: Vec<_> = files.map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

/// The bytes and the comment of each line. Before the comment there may be only hex pairs.
fn lines() -> impl Iterator<Item = (Vec<u8>, &'static str)> {
    LISTING.lines().filter(|line| !line.is_empty()).map(|line| {
        let (pairs, comment) = line.split_once('#').unwrap();
        let byte = |pair: &str| {
            assert!(pair.len() == 2 && pair.bytes().all(|it| it.is_ascii_hexdigit()), "{line}");
            u8::from_str_radix(pair, 16).unwrap()
        };
        (pairs.split(' ').filter(|it| !it.is_empty()).map(byte).collect(), comment.trim())
    })
}

fn executable() -> Vec<u8> {
    lines().flat_map(|line| line.0).collect()
}

// ---- The assembler and the listing --------------------------------------------------------------

#[test]
fn the_committed_listing_is_what_the_program_prints() {
    assert!(
        forsp_given(sources().concat(), &["-"]).ok() == LISTING,
        "native.hex is stale. Write it again with:\n    \
         cat forsp-src/0-seeds/native/*.fp | forsp - > forsp-src/0-seeds/native.hex"
    );
}

#[test]
fn the_seed_and_its_source_stay_small() {
    let (size, lines) = (executable().len(), lines_of_code(&sources().concat()));
    assert!(size <= 4096 && lines <= 600, "{size} bytes from {lines} lines of code");
}

#[test]
fn check_takes_the_files_as_one_ordinary_program() {
    let folder = Folder::empty();
    folder.forsp(&["extract", "src"]).ok();
    folder.write("src/0-seeds/native/99-more.fp", "^assemble new-mark");
    let ran = folder.forsp(&["check", "src"]);
    let report = ran.stdout + &ran.stderr;
    assert!(report.contains("`new-mark` is not bound"), "{report}");
    assert_eq!(report.matches("is not bound").count(), 1, "{report}");
}

#[test]
fn the_assembler_names_what_is_wrong() {
    let assembler = sources()[..3].concat();
    let assemble = |code: &str| forsp_given(format!("{assembler} '({code}) 0 assemble"), &["-"]);
    let gap = |bytes: usize| format!("(db{})", " 0".repeat(bytes));
    assemble(&format!("(jmp on) {} on back {} (jmp back)", gap(127), gap(126))).ok();
    let rows = [
        ("(jmp nowhere)", "unknown label: nowhere"),
        ("(mov eax (ebx nowhere))", "unknown label: nowhere"),
        ("here (ret) here", "duplicate name: here"),
        ("(define one 1) (define one 2)", "duplicate name: one"),
        ("one (define one 1)", "duplicate name: one"),
        ("eax", "duplicate name: eax"),
        ("(fly eax)", "unknown instruction: (fly eax)"),
        ("(mov 1 eax)", "wrong operands: (mov 1 eax)"),
        ("(mov eax rbx)", "wrong operands: (mov eax rbx)"),
        ("(push eax)", "wrong operands: (push eax)"),
        ("(ret 1)", "wrong operands: (ret 1)"),
        ("(macro (twice a) a a) (twice)", "wrong operands: (twice)"),
        ("(mov eax (1 2))", "not an operand: (1 2)"),
        ("(db 0xG)", "not a hexadecimal number: 0xG"),
        ("(mov eax (ebx 128))", "out of range: (mov eax (ebx 128))"),
        ("(add eax 0x80000000)", "out of range: (add eax 0x80000000)"),
        ("(db 256)", "out of range: (db 256)"),
        ("(ascii (é))", "out of range: (ascii (é))"),
        (&format!("(jmp on) {} on", gap(128)), "out of range: (jmp on)"),
        (&format!("back {} (jmp back)", gap(127)), "out of range: (jmp back)"),
    ];
    for (code, message) in rows {
        let report = assemble(code).fails(1);
        assert_eq!(report.lines().next(), Some(&*format!("error: {message}")));
    }
}

/// The items of a list, each as its text.
fn items(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let items = list[1..list.len() - 1].split(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    });
    items.collect()
}

/// What the listing's comments say that each label and each defined name stands for.
struct Names(HashMap<&'static str, String>);

impl Names {
    fn of_the_listing() -> Names {
        let names = lines().filter_map(|(_, comment)| {
            let (address, source) = comment.split_once(' ').unwrap();
            match source.trim() {
                it if it.starts_with("(define ") => Some((items(it)[1], items(it)[2].into())),
                it => Some((it.strip_suffix(':')?, format!("0x{address}"))),
            }
        });
        Names(names.collect())
    }

    fn meaning<'a>(&'a self, name: &'a str) -> &'a str {
        self.0.get(name).map_or(name, |it| self.meaning(it))
    }

    fn number(&self, name: &str) -> Option<i64> {
        match self.meaning(name) {
            it if it.starts_with("(- ") => {
                Some(self.number(items(it)[1])? - self.number(items(it)[2])?)
            }
            it if it.starts_with("0x") => i64::from_str_radix(&it[2..], 16).ok(),
            it => it.parse().ok(),
        }
    }

    /// The bytes that a line stands for, unless it is an instruction.
    fn data(&self, source: &str, address: i64) -> Option<Vec<u8>> {
        if source.ends_with(':') {
            return Some(Vec::new());
        }
        let items = items(source);
        let numbers = |size: usize| {
            let bytes = |it: &&str| self.number(it).unwrap().to_le_bytes().into_iter().take(size);
            items[1..].iter().flat_map(bytes).collect()
        };
        Some(match items[0] {
            "define" | "note" => Vec::new(),
            "db" => numbers(1),
            "dw" => numbers(2),
            "dd" => numbers(4),
            "dq" => numbers(8),
            "ascii" => items[1].replace(['(', ')', '"'], "").into(),
            "align" => vec![0; (self.number(items[1]).unwrap() - address).rem_euclid(8) as usize],
            _ => return None,
        })
    }

    /// An instruction as `objdump -M intel` writes it.
    fn in_intel_syntax(&self, source: &str) -> String {
        let items = items(source);
        let mnemonic = match items[0] {
            "rep-stosd" => return "rep stos DWORD PTR es:[rdi],eax".into(),
            "repe-cmpsb" => return "repz cmps BYTE PTR ds:[rsi],BYTE PTR es:[rdi]".into(),
            "repne-scasb" => return "repnz scas al,BYTE PTR es:[rdi]".into(),
            "jz" => "je",
            "jnz" => "jne",
            "jnc" => "jae",
            other => other,
        };
        let operands = items[1..].iter().filter(|it| **it != "near").map(|it| self.meaning(it));
        let operands: Vec<&str> = operands.collect();
        let is_wide = operands.iter().any(|it| it.starts_with('r') && !it.ends_with('d'));
        let size = match mnemonic {
            "lea" => "",
            _ if mnemonic == "movzx" || operands.contains(&"al") => "BYTE PTR ",
            _ if is_wide => "QWORD PTR ",
            _ => "DWORD PTR ",
        };
        let operands = operands.iter().map(|&operand| match self.number(operand) {
            Some(number) if is_wide => format!("{number:#x}"),
            Some(number) => format!("{:#x}", number as i32),
            None if operand.starts_with('(') => {
                let parts = self::items(operand);
                let base = self.meaning(parts[0]).trim_end_matches('d').replace('e', "r");
                let offset = self.number(parts[1]).unwrap();
                format!("{size}[{base}{}{:#x}]", if offset < 0 { '-' } else { '+' }, offset.abs())
            }
            None => operand.into(),
        });
        format!("{mnemonic} {}", Vec::from_iter(operands).join(",")).trim_end().into()
    }
}

#[test]
fn objdump_reads_each_line_as_its_comment_says() {
    if !runs_here() {
        return;
    }
    // Data becomes `nop`s, so that the disassembler keeps in step.
    let (names, mut code, mut instructions) = (Names::of_the_listing(), Vec::new(), Vec::new());
    for (bytes, comment) in lines() {
        let address = ORIGIN + code.len() as i64;
        let source = comment.strip_prefix(&format!("{address:06X}")).expect(comment).trim();
        if let Some(data) = names.data(source, address) {
            assert_eq!(bytes, data, "{comment}");
            code.extend(vec![0x90; bytes.len()]);
        } else {
            let pairs: String = bytes.iter().map(|byte| format!("{byte:02x} ")).collect();
            instructions.push(format!("{address:x}: {pairs}{}", names.in_intel_syntax(source)));
            code.extend(bytes);
        }
    }
    let folder = Folder::with(&[("code", code)]);
    let mut objdump = Command::new("objdump");
    objdump.args(["-D", "-bbinary", "-mi386:x86-64", "-Mintel", "--insn-width=16", "code"]);
    let theirs =
        feed(objdump.arg(format!("--adjust-vma={ORIGIN}")).current_dir(&folder.0), "").ok();
    let theirs = theirs.lines().filter(|line| line.contains(":\t") && !line.ends_with("nop"));
    let theirs = Vec::from_iter(theirs.map(|it| Vec::from_iter(it.split_whitespace()).join(" ")));
    theirs.iter().zip(&instructions).for_each(|(theirs, ours)| assert_eq!(theirs, ours));
    assert!(theirs.len() == instructions.len() && theirs.len() > 500);
}

// ---- The seed -----------------------------------------------------------------------------------

/// Whether this platform can run the seed. If not, says so past the capture of the test's output.
fn runs_here() -> bool {
    let runs = cfg!(all(target_arch = "x86_64", target_os = "linux"));
    if !runs {
        let test = std::thread::current().name().unwrap_or_default().to_owned();
        _ = writeln!(std::io::stderr(), "skipped {test}: the native seed is for x86-64 Linux");
    }
    runs
}

/// The path of the seed. Another process writes it, since a file cannot be run while a child that
/// some other test is starting holds it open for writing.
static NATIVE: LazyLock<&str> = LazyLock::new(|| {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/native");
    let script = r#"cat > "$0.$$" && chmod +x "$0.$$" && mv "$0.$$" "$0""#;
    feed(Command::new("sh").args(["-c", script, path]), executable()).ok();
    path
});

/// Gives a program `ask ( value name -- )`, which makes a request.
fn with_requests(code: &str) -> String {
    format!("($token ($name $value '() ^value cons ^name cons ^token cons print) $ask {code})")
}

/// Runs a shell script in which `$0` is the seed and `p.fp` holds `file`.
fn shell(seed: &str, script: &str, file: &[u8], input: &[u8]) -> Ran {
    let folder = Folder::with(&[("p.fp", file)]);
    feed(Command::new("sh").args(["-c", script, seed]).current_dir(&folder.0), input)
}

const RUN: &str = r#"exec "$0" p.fp"#;

/// What the native seed does, once it is seen to be what `minimal.rs` does, but for the wording.
#[track_caller]
fn on_both(script: &str, file: impl AsRef<[u8]>, input: impl AsRef<[u8]>) -> Ran {
    let (file, input) = (file.as_ref(), input.as_ref());
    let [native, minimal] = [*NATIVE, &SEED].map(|seed| shell(seed, script, file, input));
    let outcome = |it: &Ran| (it.stdout.clone(), it.stderr.starts_with("error: "), it.status);
    let beginning = String::from_utf8_lossy(&file[..file.len().min(300)]);
    assert_eq!(outcome(&native), outcome(&minimal), "{beginning}: {}", native.stderr);
    native
}

fn nested(depth: usize) -> String {
    "(".repeat(depth) + &")".repeat(depth)
}

#[test]
fn it_prints_its_own_listing() {
    if runs_here() {
        let linked = forsp_given(sources().concat(), &["link", "-"]).ok();
        assert!(!linked.ends_with("resume\n)"), "it was linked with an evaluator, which is slow");
        assert!(shell(*NATIVE, RUN, linked.as_bytes(), b"").ok() == LISTING);
    }
}

#[test]
fn it_reads_and_prints_as_the_minimal_seed_does() {
    if !runs_here() {
        return;
    }
    let echo = "(($loop read print ^loop loop) $loop ^loop loop)";
    let rows = [
        ("9223372036854775807 -9223372036854775808", "9223372036854775807\n-9223372036854775808\n"),
        (
            "+7 -0 007 + - -- 1- 99999999999999999999x",
            "7\n0\n7\n+\n-\n--\n1-\n99999999999999999999x\n",
        ),
        (
            "(a'b^c$1;d\re\x0b\x0c\t()\u{a0}\0)",
            "(a quote b quote c push quote 1 pop e () \u{a0}\0)\n",
        ),
        // The last byte of each of these characters' numbers is one that ends a word.
        ("aĨb ÿ Ġ 😻", "aĨb\nÿ\nĠ\n😻\n"),
        ("\u{feff}a \u{feff}b", "a\n\u{feff}b\n"),
        ("a ; no newline", "a\n"),
        ("a 9223372036854775808", "a\n"),
        ("a -9223372036854775809", "a\n"),
        ("a 18446744073709551617", "a\n"),
        ("a ) b", "a\n"),
        ("a (b", "a\n"),
        ("a ^ b", "a\n"),
        (&nested(1000), &(nested(1000) + "\n")),
        (&nested(1001), ""),
        (&"(".repeat(100_000), ""),
        (&"é".repeat(600_000), &("é".repeat(600_000) + "\n")),
    ];
    // Each run ends in an error, at the end of the input if not before.
    for (input, output) in rows {
        let ran = on_both(RUN, echo, input);
        assert!(ran.stdout == output && ran.status == 1, "{input:.80}: {:.200}", ran.stdout);
    }
}

#[test]
fn the_file_comes_before_standard_input_and_apart_from_it() {
    if !runs_here() {
        return;
    }
    let rows = [
        ("(read print read print)ab", "cd", "ab\ncd\n", 0),
        ("(read print)(a", "b)", "", 1),
        ("(read print); a", "b", "b\n", 0),
        ("(read print read print)$", "a", "", 1),
        ("", "(1 print)", "", 1),
        ("(1", "print)", "", 1),
        ("1", "", "", 1),
        ("()", "", "", 0),
        ("#!/bin/seed (\n(1 print)", "", "1\n", 0),
        ("\u{feff}#!/bin/seed\n(read print)", "\u{feff}", "", 1),
        (
            "\u{feff}(read print read print)\u{feff}",
            "\u{feff}\u{feff}a",
            "\u{feff}\n\u{feff}a\n",
            0,
        ),
    ];
    for (file, input, output, status) in rows {
        let ran = on_both(RUN, file, input);
        assert_eq!((&*ran.stdout, ran.status), (output, status), "{file}");
    }
    for script in [r#""$0""#, r#""$0" missing.fp"#, r#""$0" ."#, r#""$0" p.fp < ."#] {
        on_both(script, "(read)", "").fails(1);
    }
    assert_eq!(on_both(r#""$0" p.fp <&-"#, "(1\nprint)", "").ok(), "1\n");
}

#[test]
fn malformed_utf_8_is_an_error() {
    if !runs_here() {
        return;
    }
    let malformed: [&[u8]; 11] = [
        b"\x80",
        b"\xff",
        b"\xc3",
        b"\xc3a",
        b"\xc1\xbf",
        b"\xe0\x9f\xbf",
        b"\xed\xa0\x80",
        b"\xed\xbf\xbf",
        b"\xf0\x8f\xbf\xbf",
        b"\xf4\x90\x80\x80",
        b"\xf8\x88\x80\x80\x80",
    ];
    for bytes in malformed {
        let in_file = on_both(RUN, [b"(1 print) ", bytes].concat(), "");
        let in_input = on_both(RUN, "(read print read print)", [b"a\nb ", bytes].concat());
        assert_eq!((&*in_file.stdout, &*in_input.stdout), ("", "a\n"));
        assert!(in_file.fails(1).contains("UTF-8") && in_input.fails(1).contains("UTF-8"));
    }
}

#[test]
fn requests_are_answered_as_by_the_minimal_seed() {
    if !runs_here() {
        return;
    }
    let edges = "(0 127 128 2047 2048 55295 57344 65535 65536 1114111)";
    let mark = "0 'new-mark ask read $mark";
    let rows = [
        (&*format!("'{edges} 'intern ask read 'spelling ask read print"), edges),
        ("-9223372036854775808 'spelling ask read cdr cdr car print", "50"),
        ("'() 'intern ask read 'spelling ask read print", "()"),
        ("'a 'write ask 'λ 'spelling ask 'b 'write ask read print", "ab(955)"),
        ("0 'read-char ask read 0 'read-char ask read cons print", "(() . 128512)"),
        (
            "^token 'spelling ask read 'intern ask read ^token eq 'token ^token eq cons print",
            "(())",
        ),
        (&format!("{mark} ^mark car 'stand-in eq print"), "()"),
        (&format!("{mark} '((1 2) 3) ^mark cons 0 cons print"), "(0 . CLOSURE<(1 2)>)"),
        (&format!("{mark} '(a) ^mark cons ^mark cons print"), "((stand-in) . a)"),
        ("4294967297 1 eq 4294967297 4294967297 eq cons print", "(t)"),
        ("^car 1 $car (^car) $f f cons print", "(1 . PRIM<car>)"),
        ("(1 $car) $f f '(a) car print", "a"),
        ("($e $s $w ^s) 'handler ask 1 one $a one ^a eq ^a cons print", "((1))"),
    ];
    for (code, output) in rows {
        assert_eq!(on_both(RUN, with_requests(code), "😀").ok().trim_end(), output, "{code}");
    }
    let ran = on_both(RUN, with_requests("'a 'write ask 255 'exit ask 1 print"), "");
    assert_eq!((&*ran.stdout, ran.status), ("a", 255));
}

#[test]
fn an_error_shows_its_cause_after_the_output() {
    if !runs_here() {
        return;
    }
    let rows = [
        ("'(out of cheese) 'fail ask", "(fail (out of cheese))"),
        ("'() ^token cons print", "request: ()"),
        ("7 ^token cons print", "request: 7"),
        ("0 'car ask", "(car 0)"),
        ("'a 'intern ask", "(intern a)"),
        ("'(a) 'intern ask", "(intern (a))"),
        ("98 97 cons 'intern ask", "(intern (97 . 98))"),
        ("'(55296) 'intern ask", "(intern (55296))"),
        ("'(1114112) 'intern ask", "(intern (1114112))"),
        ("'(4294967393) 'intern ask", "(intern (4294967393))"),
        ("'(-1) 'intern ask", "(intern (-1))"),
        ("'() 'spelling ask", "(spelling ())"),
        ("256 'exit ask", "(exit 256)"),
        ("-1 'exit ask", "(exit -1)"),
        ("4294967296 'exit ask", "(exit 4294967296)"),
        ("'a 'exit ask", "(exit a)"),
        ("^car 'handler ask", "(handler PRIM<car>)"),
        ("missing", "not bound: missing"),
        ("() 'handler ask ^missing", "not bound: missing"),
        ("(1) cdr", "not a pair: CLOSURE<(1)>"),
        ("'() push", "not a name: ()"),
        ("1 'a cons push", "not a name: (a . 1)"),
        ("1 't cswap", "too few values"),
        ("quote", "quote ends a body"),
        (&format!("'() {} print", "'() 't cswap cons ".repeat(1001)), "lists nest too deep"),
        (&format!("'() {} 'fail ask", "'() 't cswap cons ".repeat(1001)), "lists nest too deep"),
    ];
    for (code, cause) in rows {
        let file = with_requests(&format!("'before 'write ask {code}"));
        assert_eq!(on_both(RUN, &file, "").stdout, "before");
        let both = shell(*NATIVE, r#""$0" p.fp 2>&1"#, file.as_bytes(), b"");
        assert!(both.stdout.starts_with("beforeerror: ") && both.status == 1, "{both:?}");
        assert!(both.stdout.ends_with(&format!("{cause}\n")), "{both:?}");
    }
}

#[test]
fn all_that_a_run_holds_outlives_a_collection() {
    if !runs_here() {
        return;
    }
    // While `churn` fills the heap many times over, there is a handler, an answer, forms that are
    // scanned, input that is not, a body that waits, and numbers that look like the collector's marks.
    let code = "($e $s $w ^w print) 'handler ask  read $_  'ab 'spelling ask
        '(-1 -2 1073741827 -4294967297) $kept ^kept  -2 push
        ($churn $n (^n push cdr $m ^m ^churn churn ^m ^churn churn) () ^n 0 eq cswap $_ $go go) $churn
        131071 ^churn churn
        print ^kept eq print ^kept print read print read print read print read print unbound";
    let output = on_both(RUN, with_requests(code) + "^a (b)", "").ok();
    assert_eq!(
        output,
        "(() . -1)\nt\n(-1 -2 1073741827 -4294967297)\n(97 98)\na\npush\n(b)\nunbound\n"
    );
}

/// Programs that grow for ever: the stack, a list, the calls, the atoms, and one value's text.
const ENDLESS: [&str; 5] = [
    "($loop 1 ^loop loop) $loop ^loop loop",
    "'() ($loop 1 cons ^loop loop) $loop ^loop loop",
    "($loop ^loop loop 1) $loop ^loop loop",
    "'() ($loop 128512 cons $text ^text 'intern ask ^text ^loop loop) $loop ^loop loop",
    "($a ^a ^a cons) $d ($f (f f f f)) $x '(long-enough-to-fill-the-memory-soon) ^d x x x $go go print",
];

#[test]
fn running_out_of_memory_is_an_error() {
    if !runs_here() {
        return;
    }
    for (kilobytes, code) in
        [2_000, 30_000].into_iter().flat_map(|it| ENDLESS.map(|code| (it, code)))
    {
        let script = format!("ulimit -v {kilobytes} && {RUN}");
        let ran = shell(*NATIVE, &script, with_requests(code).as_bytes(), b"");
        assert_eq!(ran.fails(1), "error: out of memory\n", "{code}");
    }
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn endless_growth_ends_with_no_limit_from_outside() {
    if !runs_here() {
        return;
    }
    assert!(on_both(RUN, with_requests(ENDLESS[2]), "").fails(1).contains("calls nest too deep"));
    for code in [ENDLESS[0], ENDLESS[1], ENDLESS[3], ENDLESS[4]] {
        let ran = shell(*NATIVE, RUN, with_requests(code).as_bytes(), b"");
        assert_eq!(ran.fails(1), "error: out of memory\n", "{code}");
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_a_full_disk_is_not() {
    if !runs_here() {
        return;
    }
    let endless = "(($loop 'y print ^loop loop) $loop ^loop loop)";
    let ran = on_both(r#"{ "$0" p.fp; echo "status $?" >&2; } | head -n 1"#, endless, "");
    assert_eq!((&*ran.stdout, &*ran.stderr), ("y\n", "status 0\n"));
    assert!(on_both(r#""$0" p.fp > /dev/full"#, "(1 print)", "").fails(1).contains("cannot write"));
    on_both(r#""$0" p.fp 2> /dev/full"#, "(car)", "").fails(1);
}

#[test]
fn it_asks_before_it_waits_and_takes_input_as_it_comes() {
    if !runs_here() {
        return;
    }
    let code = "'? 'write ask  0 'read-char ask read print  0 'read-char ask read print";
    let folder = Folder::with(&[("p.fp", with_requests(code))]);
    let mut command = Command::new(*NATIVE);
    command.arg("p.fp").current_dir(&folder.0).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (mut output, mut question, mut answers) = (BufReader::new(output), [0], String::new());
    output.read_exact(&mut question).unwrap();
    input.write_all(b"a").unwrap();
    output.read_line(&mut answers).unwrap();
    "😀".bytes().for_each(|byte| input.write_all(&[byte]).unwrap());
    output.read_line(&mut answers).unwrap();
    assert_eq!((&question, &*answers), (b"?", "97\n128512\n"));
    assert!(child.wait().unwrap().success());
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn it_passes_the_course_and_agrees_on_the_corpus() {
    if !runs_here() {
        return;
    }
    let course = forsp(&["bootstrap", "--seed", *NATIVE]);
    assert!(course.status == 0 && course.stdout.contains("11. The fixed point"), "{course:?}");
    let corpus = forsp(&["diff", "--levels", "0", "--seed", *NATIVE, "tests/corpus"]);
    assert_eq!(corpus.status, 0, "{corpus:?}");
}
