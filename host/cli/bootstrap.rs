//! `forsp bootstrap`

use crate::errors::{Error, Problem};

#[derive(clap::Args)]
pub struct Bootstrap {}

impl Bootstrap {
    pub fn execute(self) -> Result<(), Error> {
        Err(Problem::Usage("there is no compiler".into()).into())
    }
}
