//! `rnod import`: files into the registry, as one lot.

use std::path::PathBuf;
use std::process::ExitCode;

use super::lot_options::LotFlags;
use super::report::Report;
use super::settings::SettingFlags;
use super::{files, lot, signal};
use crate::registry::{Result, entities, lots};
use crate::store::lots::LotSettings;

#[derive(clap::Args)]
pub struct Command {
    /// UNIMARC, MARC 21, Dublin Core or spreadsheets, also zipped; - reads standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The entity that the records belong to
    #[arg(long, value_name = "CODE")]
    entity: String,
    /// Say what would happen, and change no record
    #[arg(long)]
    dry_run: bool,
    /// Write the counts and every finding as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    lot: LotFlags,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let registry = self.settings.open().await?;
        let actor = entities::operator_for(&registry, &self.entity).await?;
        let inputs = files::open_all(&self.files, registry.settings.max_upload_bytes)?;
        let report = Report::create(self.report.as_deref())?;
        let settings = LotSettings { auto_apply: !self.dry_run, ..self.lot.into() };
        let Some(id) = signal::unless_stopped(lots::upload(&registry, &actor, inputs, settings)).await?
        else {
            eprintln!("Interrupted before the lot was stored. No record was changed.");
            return Ok(signal::interrupted());
        };
        let id = id?;
        let status = lot::finish_and_report(&registry, id, report).await;
        if self.dry_run {
            lot::discard(&registry, id).await?;
            eprintln!("Dry run: no record was changed.");
        }
        status
    }
}
