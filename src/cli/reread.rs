//! `rnod reread`: stored records mapped again from their kept sources, one lot an entity.

use std::path::PathBuf;
use std::process::ExitCode;

use super::report::Report;
use super::settings::SettingFlags;
use super::{lot, signal};
use crate::import::Survey;
use crate::registry::{Actor, Registry, Result, entities, lots};
use crate::store::entities::Entity;
use crate::store::lots::{Outcome, Tally};

#[derive(clap::Args)]
pub struct Command {
    /// Only this entity's records [default: every entity's]
    #[arg(long, value_name = "CODE")]
    entity: Option<String>,
    /// Say what would happen, and change no record
    #[arg(long)]
    dry_run: bool,
    /// Write the counts and every finding as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let (registry, operator) = (self.settings.open().await?, Actor::operator(None));
        let entities = wanted(&registry, self.entity.as_deref()).await?;
        let mut report = Report::create(self.report.as_deref())?;
        let (mut ids, mut total) = (Vec::new(), Tally::default());
        for entity in entities {
            let id = lots::reread(&registry, &operator, entity.id, !self.dry_run).await?;
            let Some(lot) = lot::see_through(&registry, id, &mut report).await? else {
                return Ok(signal::interrupted());
            };
            if self.dry_run {
                lot::discard(&registry, id).await?;
            }
            let tally = lot.summary.0.tally;
            eprintln!(
                "{}: {} of {} updated, in lot {id}",
                entity.code,
                tally.of(Outcome::Updated),
                tally.read()
            );
            ids.push(id);
            total += tally;
        }
        let status = report.finish(Some(&ids), &total, &Survey::default())?;
        if self.dry_run {
            eprintln!("Dry run: no record was changed.");
        }
        Ok(status)
    }
}

async fn wanted(registry: &Registry, code: Option<&str>) -> Result<Vec<Entity>> {
    if let Some(code) = code {
        return Ok(vec![entities::operator_for(registry, code).await?.working_entity()?.clone()]);
    }
    let mut wanted = Vec::new();
    for entity in entities::all(registry, &Actor::operator(None)).await? {
        if lots::has_sources(registry, entity.id).await? {
            wanted.push(entity);
        }
    }
    Ok(wanted)
}
