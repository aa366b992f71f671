//! `rnod lot`, and seeing a lot through for the commands that start one.

use std::process::ExitCode;

use super::progress;
use super::report::Report;
use super::settings::SettingFlags;
use crate::i18n::{Locale, Message};
use crate::record::Coded;
use crate::registry::{Actor, Error, Registry, Result, lots};
use crate::store::lots::{EntryList, Lot, LotEntry, LotId, LotState};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Take a lot back; records edited since are left as they are
    Undo {
        number: i64,
        #[command(flatten)]
        settings: SettingFlags,
    },
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let Self::Undo { number, settings } = self;
        let (registry, id) = (settings.open().await?, LotId(number));
        lots::undo(&registry, &Actor::operator(None), id).await.map_err(|error| match error {
            Error::NotFound => Error::refused(Message::new("lot-unknown").with("number", id.to_string())),
            other => other,
        })?;
        let lot = finish(&registry, id).await?;
        let left = EntryList::Cause(LotEntry::NOT_UNDONE.code.into());
        let count = lot.summary.tally.length_of(&left);
        for listed in lots::entries(&registry, &lot, &left, 0, count as usize).await? {
            eprintln!(
                "record {} was changed since, and is left as it is",
                listed.entry.number.unwrap_or_default()
            );
        }
        eprintln!("Lot {id}: {} undone, {count} left", lot.summary.tally.writes() - count);
        Ok(ExitCode::SUCCESS)
    }
}

/// Runs the lot's jobs behind a progress bar, until it is at rest.
pub async fn finish(registry: &Registry, id: LotId) -> Result<Lot> {
    let (operator, subject) = (Actor::operator(None), lots::subject(id));
    let bar = progress::bar("", 100);
    let show = async || {
        if let Ok(lot) = lots::get(registry, &operator, id).await {
            bar.set_message(lot.state.label(Locale::En));
            bar.set_position(lot.percent.unsigned_abs());
        }
    };
    progress::follow_jobs(registry, &subject, show).await?;
    lots::get(registry, &operator, id).await
}

pub async fn finish_and_report(registry: &Registry, id: LotId, mut report: Report) -> Result<ExitCode> {
    let lot = finish(registry, id).await?;
    if !matches!(lot.state, LotState::Previewed | LotState::Applied) {
        let interrupted = || Message::new("lot-not-now").with("state", lot.state.message());
        return Err(Error::Refused(lot.summary.error.clone().unwrap_or_else(interrupted)));
    }
    for index in 0..lot.chunks {
        if report.wants_more(&lot.summary.tally) {
            lots::chunk(registry, &lot, index).await?.iter().try_for_each(|entry| report.add(entry))?;
        }
    }
    Ok(report.finish(Some(id), &lot.summary.tally, &lot.summary.survey)?)
}
