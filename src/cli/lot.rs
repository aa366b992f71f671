//! Seeing a lot through for the commands that start one, and saying what became of it if that fails.

use std::process::ExitCode;

use super::report::Report;
use super::{progress, signal};
use crate::i18n::Locale;
use crate::record::Coded;
use crate::registry::{Actor, Error, Registry, Result, lots};
use crate::store::lots::{Lot, LotId, LotState};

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

/// The lot once it is previewed or applied, with its entries added to the report. `None` if the command
/// was interrupted.
pub async fn see_through(registry: &Registry, id: LotId, report: &mut Report) -> Result<Option<Lot>> {
    let lot = match signal::unless_stopped(finish(registry, id)).await? {
        Some(Ok(lot)) => lot,
        unfinished => {
            give_up(registry, id).await;
            return unfinished.transpose();
        }
    };
    if !matches!(lot.state, LotState::Previewed | LotState::Applied) {
        return Err(lot.summary.error.clone().map_or_else(|| lots::not_now(&lot), Error::Refused));
    }
    for index in 0..lot.chunks {
        if report.wants_more(&lot.summary.tally) {
            lots::chunk(registry, &lot, index).await?.iter().try_for_each(|entry| report.add(entry))?;
        }
    }
    lot.summary.notice.iter().for_each(|notice| eprintln!("Lot {id}: {notice}"));
    Ok(Some(lot))
}

pub async fn finish_and_report(registry: &Registry, id: LotId, mut report: Report) -> Result<ExitCode> {
    match see_through(registry, id, &mut report).await? {
        Some(lot) => Ok(report.finish(Some(&[id]), &lot.summary.tally, &lot.summary.survey)?),
        None => Ok(signal::interrupted()),
    }
}

/// Ends a dry run's lot.
pub async fn discard(registry: &Registry, id: LotId) -> Result<()> {
    let operator = Actor::operator(None);
    if lots::get(registry, &operator, id).await?.state.is_open() {
        lots::cancel(registry, &operator, id).await?;
        finish(registry, id).await?;
    }
    Ok(())
}

/// A command that does not get to the end leaves no work behind for a server to resume unasked.
pub async fn give_up(registry: &Registry, id: LotId) {
    let operator = Actor::operator(None);
    // Whether or not this works, the lot's state tells what became of it.
    _ = lots::cancel(registry, &operator, id).await;
    match lots::get(registry, &operator, id).await {
        Ok(lot) if lot.state == LotState::Cancelled => {
            eprintln!("Lot {id} is cancelled. No record was changed.")
        }
        Ok(lot) if lot.state == LotState::Applied => eprintln!("Lot {id} had already been applied whole."),
        Ok(lot) if lot.state == LotState::Stopped => eprintln!(
            "Lot {id} stopped after writing {} records. Run the command again for the rest, or take them \
             back with `rnod lot undo {id}`.",
            lot.summary.tally.writes()
        ),
        _ => eprintln!(
            "Lot {id} is unfinished, and could not be cancelled. `rnod serve` will go on with it, but will \
             overwrite nothing that changes meanwhile."
        ),
    }
}
