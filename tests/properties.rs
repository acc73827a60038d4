//! Seeded properties: random programs agree across levels, and arithmetic agrees with `i64`.

use crate::common::random::{compare_many, config, program};
use forsp::Program;
use proptest::prelude::*;

/// The output and the error message, unless the run reached a limit.
fn outcome(source: &str, level: u8, steps: u64) -> Option<(String, String)> {
    match Program::new(source).level(level).max_steps(steps).max_memory(16 << 20).run() {
        Ok(output) => Some((output, String::new())),
        Err(error) if error.message().contains("(--max-") => None,
        Err(error) if error.message().contains("too much output") => None,
        Err(error) => Some((error.output().into(), error.message())),
    }
}

/// Numbers of every length, and those at the edges of a word and of the seed's small numbers.
fn number() -> impl Strategy<Value = i64> {
    let edge = (0..64_u32, -2..=2_i64, any::<bool>()).prop_map(|(bit, near, negate)| {
        (if negate { -1_i64 } else { 1 } << bit).wrapping_add(near)
    });
    prop_oneof![(any::<i64>(), 0..64).prop_map(|(bits, shift)| bits >> shift), edge]
}

fn datum() -> impl Strategy<Value = String> {
    let atom = "[a-zλ\"#.*<+-][a-z0-9λ\"#.*<+-]{0,5}";
    let atom = atom.prop_filter("a number", |it: &String| it.parse::<i64>().is_err());
    let leaf = prop_oneof![atom, number().prop_map(|it| it.to_string())];
    leaf.prop_recursive(5, 60, 6, |item| {
        prop::collection::vec(item, 0..6).prop_map(|items| format!("({})", items.join(" ")))
    })
}

proptest! {
    #![proptest_config(config(250))]

    #[test]
    fn arithmetic_agrees_with_i64(a in number(), b in number(), count in 0..70_u32) {
        let flag = |holds| if holds { "t" } else { "()" }.to_owned();
        let mut results = vec![
            ("+", a.wrapping_add(b).to_string()),
            ("-", a.wrapping_sub(b).to_string()),
            ("*", a.wrapping_mul(b).to_string()),
            ("nand", (!(a & b)).to_string()),
            ("bit-and", (a & b).to_string()),
            ("bit-or", (a | b).to_string()),
            ("bit-xor", (a ^ b).to_string()),
            ("drop bit-not", (!a).to_string()),
            ("eq", flag(a == b)),
            ("<", flag(a < b)),
            (">", flag(a > b)),
            ("<=", flag(a <= b)),
            (">=", flag(a >= b)),
        ];
        let shifts = [format!("drop {count} <<"), format!("drop {count} >>")];
        results.push((&shifts[0], a.checked_shl(count).unwrap_or(0).to_string()));
        results.push((&shifts[1], (a >> count.min(63)).to_string()));
        if b != 0 {
            results.push(("/", a.wrapping_div(b).to_string()));
            results.push(("%", a.wrapping_rem(b).to_string()));
        }
        let source: String = results.iter().map(|(word, _)| format!("{a} {b} {word} print\n")).collect();
        let expected: String = results.iter().map(|(_, result)| format!("{result}\n")).collect();
        prop_assert_eq!(Program::new(&source).run().unwrap(), expected, "{}", source);
    }

    #[test]
    fn a_printed_list_reads_back_the_same(items in prop::collection::vec(datum(), 0..5)) {
        let list = format!("( {} )", items.join("\n"));
        let printed = Program::new("read print").input(&list).run().unwrap();
        let both = format!("{list} {printed}");
        prop_assert_eq!(Program::new("read read equal? print").input(&both).run().unwrap(), "t\n");
        prop_assert_eq!(printed, format!("({})\n", items.join(" ")));
    }
}

/// Random programs that take at most `steps` on the seed do the same at `level`.
fn agree_at(level: u8, cases: u32, steps: u64) {
    compare_many(cases, program(), |source| {
        let Some(native) = outcome(&source, 0, steps) else { return Ok(false) };
        prop_assert_eq!(outcome(&source, level, u64::MAX), Some(native));
        Ok(true)
    });
}

#[test]
fn random_programs_agree_at_levels_0_and_1() {
    agree_at(1, 250, 20_000);
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn random_programs_agree_at_levels_0_and_2() {
    agree_at(2, 10, 5_000);
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn any_bytes_give_a_result_or_an_error(
        bytes in prop::collection::vec(
            prop_oneof![any::<u8>(), prop::sample::select(&b"()'$^; \n\r-19ax\xff\xfe\xc3\xa9"[..])],
            0..40,
        )
    ) {
        let ran = crate::common::forsp_given(&bytes, &["run", "--max-steps", "10000", "-"]);
        prop_assert!(ran.status == 0 || ran.stderr.lines().take(2).any(|it| it.starts_with("error: ")), "{:?}", ran);
        prop_assert!(ran.status <= 2, "{:?}", ran);
    }
}
