//! `forsp completions` and `forsp man`, both made from the definition of the command line.

use std::io;

use clap::{Args, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use super::Cli;
use crate::system::{Problem, Result, emit};

#[derive(Args)]
pub struct Completions {
    /// The shell to complete in
    shell: Shell,
}

impl Completions {
    pub fn execute(self) -> Result {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "forsp", &mut script);
        emit(&String::from_utf8_lossy(&script))
    }
}

pub fn man() -> Result {
    emit(&man_page().map_err(|cause| Problem::unwritable(&cause))?)
}

/// One page, with a section for each command in place of a page of its own.
fn man_page() -> io::Result<String> {
    let mut forsp = Cli::command().disable_help_subcommand(true);
    forsp.build();
    let (man, mut page) = (Man::new(forsp.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_description_section(&mut page)?;
    man.render_options_section(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).into_owned();
    for command in forsp.get_subcommands() {
        let (man, mut parts) = (Man::new(command.clone()), Vec::new());
        man.render_synopsis_section(&mut parts)?;
        man.render_description_section(&mut parts)?;
        man.render_options_section(&mut parts)?;
        page += &format!(".SH \"FORSP {}\"\n", command.get_name().to_uppercase());
        for line in String::from_utf8_lossy(&parts).lines() {
            page += if line.starts_with(".SH") { ".PP" } else { line };
            page += "\n";
        }
    }
    Ok(page)
}
