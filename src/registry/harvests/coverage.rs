//! From when a run must ask, so that nothing that the source has published is missed.

use std::time::Duration;

use crate::registry::Result;
use crate::store::harvests::runs;
use crate::store::harvests::sources::SourceId;
use crate::store::lots::{Lot, LotState, Outcome};
use crate::store::{Db, Time};

/// Sources index their records some hours after they stamp them.
const REACH_BACK: Duration = Duration::from_hours(24);

/// `None` asks for every record.
pub async fn since(db: &Db, source: SourceId) -> Result<Option<Time>> {
    // How far the source's changes are all in the registry.
    let mut covered = None;
    let mut last_undo = None;
    for (run, lot) in runs::with_lots(db, source).await? {
        if matches!(lot.state, LotState::Undoing | LotState::Undone) {
            last_undo = last_undo.max(Some(lot.changed_at));
        }
        // What an undo took away, only a run made after it has brought back.
        let leaves_no_gap = run.since <= covered && Some(run.started_at) >= last_undo;
        match run.is_short() {
            true if run.since.is_none() => covered = None,
            false if leaves_no_gap && is_all_applied(&lot) => covered = run.covers_until,
            _ => {}
        }
    }
    Ok(covered.map(|until| until - REACH_BACK))
}

fn is_all_applied(lot: &Lot) -> bool {
    lot.state == LotState::Applied && lot.summary.tally.of(Outcome::Skipped) == 0
}
