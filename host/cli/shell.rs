//! `forsp completions` and `forsp man`, both made from the definition of the command line.

use std::io;

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use super::Cli;
use crate::system::{Result, emit};

pub fn completions(shell: Shell) -> Result {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "forsp", &mut script);
    emit(&String::from_utf8_lossy(&script))
}

/// One page, with a section for each command in place of a page of its own.
pub fn man() -> io::Result<String> {
    let (mut forsp, mut page) = (Cli::command().disable_help_subcommand(true), Vec::new());
    forsp.build();
    let sections = |command: &Command| {
        let (man, mut out) = (Man::new(command.clone()), Vec::new());
        man.render_synopsis_section(&mut out)?;
        man.render_description_section(&mut out)?;
        man.render_options_section(&mut out).map(|()| String::from_utf8_lossy(&out).into_owned())
    };
    Man::new(forsp.clone()).render_title(&mut page)?;
    Man::new(forsp.clone()).render_name_section(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).into_owned() + &sections(&forsp)?;
    for command in forsp.get_subcommands() {
        page += &format!(".SH \"FORSP {}\"\n", command.get_name().to_uppercase());
        for line in sections(command)?.lines() {
            page.extend([if line.starts_with(".SH") { ".PP" } else { line }, "\n"]);
        }
    }
    Ok(page)
}
