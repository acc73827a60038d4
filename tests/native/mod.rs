//! The native seed: its source and its listing, for the tests of each.

mod assembler;
mod disassembly;
mod seed;

const LISTING: &str = include_str!("../../forsp-src/0-seeds/native.hex");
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
