//! The listing against an outside disassembler.

use std::collections::HashMap;
use std::process::Command;

use super::seed::runs_here;
use super::{ORIGIN, lines};
use crate::common::{Folder, feed};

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
