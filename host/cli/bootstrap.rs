//! `forsp bootstrap`

use std::time::Instant;

use clap::Args;

use super::emit;
use super::options::SourcesFlag;
use crate::bootstrap::{Climb, STAGES};
use crate::errors::Error;

#[derive(Args)]
pub struct Bootstrap {
    #[command(flatten)]
    sources: SourcesFlag,
}

impl Bootstrap {
    pub fn execute(self) -> Result<(), Error> {
        let mut climb = Climb::new(self.sources.library()?);
        for (name, check) in STAGES {
            emit(&format!("{name:<12}"))?;
            let started = Instant::now();
            let checked = check(&mut climb);
            let seconds = started.elapsed().as_secs_f64();
            emit(&match &checked {
                Ok(passed) => format!("{:>17} {seconds:>6.2} s  {}\n", passed.size, passed.finding),
                Err(_) => "FAILED\n".into(),
            })?;
            checked?;
        }
        Ok(())
    }
}
