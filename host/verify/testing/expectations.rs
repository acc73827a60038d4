//! The comments with which a program says what it must do. `docs/programs.md` lists them.

use forsp_seed::is_blank;

#[derive(Default)]
pub struct Expectations {
    pub input: String,
    pub output: String,
    pub message: Option<String>,
    pub status: u8,
    /// On the seed.
    pub highest_level: u8,
}

impl Expectations {
    /// The expectations of a program, if it has any that say how it ends.
    pub fn of(source: &str) -> Option<Expectations> {
        Expectations::read(source).0
    }

    /// Also gives the position of each comment that cannot be used, and the rule that it breaks.
    pub fn read(source: &str) -> (Option<Expectations>, Vec<(usize, &'static str)>) {
        let (mut expected, mut strays, mut end) = (Expectations::default(), Vec::new(), 0);
        let (mut status, mut level, mut first_input) = (None, None, None);
        for whole in source.split_inclusive(['\n', '\r']) {
            end += whole.len();
            let line = whole.trim_start_matches(is_blank);
            let (at, is_indented) = (end - line.len(), line.len() < whole.len());
            let (sign, rest) =
                line.trim_end_matches(['\n', '\r']).split_at_checked(2).unwrap_or_default();
            let text = || format!("{}\n", rest.strip_prefix(' ').unwrap_or(rest));
            let parsed = |text: &str| text.split(';').next()?.trim().parse().ok();
            let mut number = |slot: &mut Option<u8>, text: &str, rule| match parsed(text) {
                Some(number) if *slot.get_or_insert(number) == number => {}
                _ => strays.push((at, rule)),
            };
            match sign {
                // An ornament, such as `;<--` or `;???`.
                _ if (is_indented || sign == ";?")
                    && rest.chars().take(2).filter(|&c| "<>!?=-".contains(c)).count() == 2 => {}
                ";>" => expected.output += &text(),
                ";!" => *expected.message.get_or_insert_default() += &text(),
                ";<" => {
                    expected.input += &text();
                    first_input.get_or_insert(at);
                }
                ";?" => number(&mut status, rest, "`;?` gives the one exit status, from 0 to 255"),
                ";:" if rest.trim_start().starts_with("up to") => {
                    let rest = rest.split_once("level").unwrap_or_default().1;
                    number(&mut level, rest, "`;: up to level 1` gives the one highest level");
                }
                _ => {}
            }
        }
        let message = expected.message.take().map(|it| it.trim_end().to_owned());
        if expected.output.is_empty() && message.is_none() && status.is_none() {
            strays.extend(first_input.map(|at| (at, "a test needs a `;>`, `;!` or `;?` line too")));
            return (None, strays);
        }
        let status = status.unwrap_or(message.is_some().into());
        let highest_level = level.unwrap_or(u8::MAX);
        (Some(Expectations { status, message, highest_level, ..expected }), strays)
    }
}
