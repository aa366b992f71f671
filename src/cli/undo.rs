//! `rnod lot undo`.

use std::process::ExitCode;

use super::settings::SettingFlags;
use super::{lot, signal};
use crate::i18n::{Locale, Message};
use crate::record::Coded;
use crate::registry::lots::{self, Forecast};
use crate::registry::{Actor, Error, Registry, Result};
use crate::store::lots::{EntryList, Lot, LotEntry, LotId};

/// Records named among those that an undo left; the lot's page lists them all.
const SHOWN: usize = 100;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Take a lot back; records changed since are left as they are, and a later undo can take those
    Undo {
        number: i64,
        /// Withdraw the records that the lot made even if they have been changed since
        #[arg(long)]
        withdraw_anyway: bool,
        /// Say what would happen, and change no record
        #[arg(long)]
        dry_run: bool,
        #[command(flatten)]
        settings: SettingFlags,
    },
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let Self::Undo { number, withdraw_anyway, dry_run, settings } = self;
        let (registry, id, operator) = (settings.open().await?, LotId(number), Actor::operator(None));
        let lot = lots::get(&registry, &operator, id).await.map_err(|error| match error {
            Error::NotFound => Error::refused(Message::new("lot-unknown").with("number", id.to_string())),
            other => other,
        })?;
        if dry_run {
            foretell(&lot, &lots::forecast(&registry, &lot).await?, withdraw_anyway);
            return Ok(ExitCode::SUCCESS);
        }
        lots::undo(&registry, &operator, id, withdraw_anyway).await?;
        let unfinished = || {
            eprintln!("Lot {id} is not wholly undone: run this command again, or `rnod serve` will go on.")
        };
        match signal::unless_stopped(lot::finish(&registry, id)).await? {
            Some(lot) => report(&registry, &lot.inspect_err(|_| unfinished())?).await,
            None => {
                unfinished();
                Ok(signal::interrupted())
            }
        }
    }
}

fn foretell(lot: &Lot, forecast: &Forecast, withdraw_anyway: bool) {
    let anyway = if withdraw_anyway { forecast.made_and_left } else { 0 };
    print_obstacles(forecast);
    let (withdrawn, left) = (forecast.to_withdraw + anyway, forecast.left() - anyway);
    eprintln!("Lot {}: {withdrawn} to withdraw, {} to restore, {left} to leave", lot.id, forecast.to_restore);
    eprintln!("Dry run: no record was changed.");
}

async fn report(registry: &Registry, lot: &Lot) -> Result<ExitCode> {
    let left = lot.not_undone();
    if left > 0 {
        let list = EntryList::Cause(LotEntry::NOT_UNDONE.code.into());
        for listed in lots::entries(registry, lot, &list, 0, SHOWN).await? {
            eprintln!(
                "record {} was changed since, and is left as it is",
                listed.entry.number.unwrap_or_default()
            );
        }
        let forecast = lots::forecast(registry, lot).await?;
        print_obstacles(&forecast);
        if forecast.made_and_left > 0 {
            eprintln!(
                "To withdraw the {} that it made all the same, add --withdraw-anyway.",
                forecast.made_and_left
            );
        }
    }
    eprintln!("Lot {}: {} undone, {left} left", lot.id, lot.summary.tally.writes() - left);
    Ok(ExitCode::SUCCESS)
}

fn print_obstacles(forecast: &Forecast) {
    for (later, count) in &forecast.lots {
        eprintln!("{count:>8}  changed since by lot {} ({})", later.id, later.kind.label(Locale::En));
    }
    if forecast.edited_by_hand > 0 {
        eprintln!("{:>8}  edited by hand since", forecast.edited_by_hand);
    }
}
