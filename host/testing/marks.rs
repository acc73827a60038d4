//! The comments with which a program says what it must do. `docs/programs.md` lists them.

#[derive(Default)]
pub struct Marks {
    pub input: String,
    pub output: String,
    pub message: Option<String>,
    pub status: u8,
    /// On the seed.
    pub highest_level: u8,
}

impl Marks {
    /// The marks of a program, if it has any that say how it ends.
    pub fn of(source: &str) -> Option<Marks> {
        let lines = |sign: &str| -> Option<String> {
            let marked = source.split(['\n', '\r']).filter_map(|line| line.strip_prefix(sign));
            let lines = marked.map(|line| format!("{}\n", line.strip_prefix(' ').unwrap_or(line)));
            lines.reduce(|all, line| all + &line)
        };
        let (output, message) = (lines(";>"), lines(";!").map(|it| it.trim_end().to_owned()));
        let status = lines(";?").and_then(|it| it.trim().parse().ok());
        let level = lines(";: up to level").and_then(|it| it.trim().parse().ok());
        (output.is_some() || message.is_some() || status.is_some()).then(|| Marks {
            input: lines(";<").unwrap_or_default(),
            output: output.unwrap_or_default(),
            status: status.unwrap_or(message.is_some().into()),
            message,
            highest_level: level.unwrap_or(u8::MAX),
        })
    }
}
