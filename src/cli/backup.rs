//! `rnod backup` and `rnod restore`.

use std::path::PathBuf;
use std::process::ExitCode;

use super::files::{self, Output};
use super::settings::SettingFlags;
use crate::registry::{Actor, Result, backup};
use crate::store::Opening;
use crate::store::backup::Backup;

#[derive(clap::Args)]
pub struct Command {
    /// - is the standard output or input
    file: PathBuf,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Command {
    pub async fn backup(self) -> Result<ExitCode> {
        let registry = self.settings.open_as(Opening::ForBackup).await?;
        let mut output = Output::create_private(&self.file)?;
        let records = backup::write(&registry, &Actor::operator(None), &mut output).await?;
        output.keep()?;
        eprintln!("Backed up {records} records");
        Ok(ExitCode::SUCCESS)
    }

    pub async fn restore(self) -> Result<ExitCode> {
        // Verified before the registry is opened, which would make its directory and tables.
        let verified = Backup::verify(files::open(&self.file, u64::MAX)?.file)?;
        let registry = self.settings.open_as(Opening::OrCreate).await?;
        let records = backup::restore(&registry, &Actor::operator(None), verified).await?;
        eprintln!("Restored {records} records");
        Ok(ExitCode::SUCCESS)
    }
}
