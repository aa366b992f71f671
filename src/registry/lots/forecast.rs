//! What undoing a lot would do now, and what it would not.

use std::collections::BTreeMap;

use super::undo::Written;
use super::{browse, not_now};
use crate::registry::{Registry, Result};
use crate::store::lots::{self, Lot, LotId, Outcome};
use crate::store::records::versions;

/// Counts of records.
#[derive(Debug, Default)]
pub struct Forecast {
    pub to_withdraw: u64,
    pub to_restore: u64,
    /// Made by the lot and changed since: these stay, unless they are withdrawn all the same.
    pub made_and_left: u64,
    /// Changed by the lot, and again since.
    pub changed_and_left: u64,
    /// The later lots in the way, the latest first, which is the order to undo them in.
    pub lots: Vec<(Lot, u64)>,
    pub edited_by_hand: u64,
}

impl Forecast {
    pub fn left(&self) -> u64 {
        self.made_and_left + self.changed_and_left
    }
}

/// The forecast where it costs nothing: none of the lot's records has been touched since.
pub async fn plain_forecast(registry: &Registry, lot: &Lot) -> Result<Option<Forecast>> {
    let tally = &lot.summary.tally;
    let to_withdraw = tally.of(Outcome::New);
    let forecast = Forecast { to_withdraw, to_restore: tally.writes() - to_withdraw, ..Forecast::default() };
    Ok((!versions::any_written_by(&registry.store, lot.id).await?).then_some(forecast))
}

pub async fn forecast(registry: &Registry, lot: &Lot) -> Result<Forecast> {
    if !lot.can_be_undone() {
        return Err(not_now(lot));
    }
    if let Some(plain) = plain_forecast(registry, lot).await? {
        return Ok(plain);
    }
    let mut forecast = Forecast::default();
    let mut obstacles: BTreeMap<Option<LotId>, u64> = BTreeMap::new();
    for index in 0..lot.chunks {
        let entries = browse::chunk(registry, lot, index).await?;
        for written in Written::all(&registry.store, lot.id, &entries).await? {
            *match (written.obstacles.is_empty(), written.was_made()) {
                (true, true) => &mut forecast.to_withdraw,
                (true, false) => &mut forecast.to_restore,
                (false, true) => &mut forecast.made_and_left,
                (false, false) => &mut forecast.changed_and_left,
            } += 1;
            written.obstacles.into_iter().for_each(|obstacle| *obstacles.entry(obstacle).or_default() += 1);
        }
    }
    for (obstacle, count) in obstacles.into_iter().rev() {
        match obstacle {
            Some(id) => forecast.lots.extend(lots::find(&registry.store, id).await?.map(|lot| (lot, count))),
            None => forecast.edited_by_hand = count,
        }
    }
    Ok(forecast)
}
