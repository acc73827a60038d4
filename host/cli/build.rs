//! `forsp build`

use crate::errors::{Error, Problem};

#[derive(clap::Args)]
pub struct Build {}

impl Build {
    pub fn execute(self) -> Result<(), Error> {
        Err(Problem::Usage("there is no compiler".into()).into())
    }
}
