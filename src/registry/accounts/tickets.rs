//! Secret links: where each kind leads and how long it lasts.

use std::time::Duration;

use crate::registry::{Result, secret};
use crate::store::people::tickets::{self, Purpose};
use crate::store::users::UserId;
use crate::store::{Db, Time, Tx};

const HOUR: u64 = 60;
const DAY: u64 = 24 * HOUR;

/// The page that takes the token, and for how many minutes.
fn terms(purpose: &Purpose) -> (&'static str, u64) {
    match purpose {
        Purpose::FirstAdmin => ("setup", DAY),
        Purpose::Invitation(_) => ("invitation", 7 * DAY),
        Purpose::Reset(_) => ("password", HOUR),
        Purpose::SecondStep(_) => ("login/code", 10),
        Purpose::Confirmation { .. } => ("join/confirm", 3 * DAY),
        Purpose::Request(_) => ("request", 180 * DAY),
    }
}

/// The link's path. Only the hash of its token is kept.
pub async fn issue(tx: &Tx, purpose: Purpose) -> Result<String> {
    let ((page, minutes), token) = (terms(&purpose), secret::generate());
    tickets::insert(tx, secret::digest(&token), purpose, tx.now() + Duration::from_mins(minutes)).await?;
    Ok(format!("/{page}/{token}"))
}

/// `None` when the link is unknown, used or expired.
pub async fn purpose(db: &Db, token: &str) -> Result<Option<Purpose>> {
    Ok(tickets::find(db, &secret::digest(token), Time::now()).await?)
}

/// Every link that would let its holder into this account.
pub async fn revoke_for(tx: &Tx, user: UserId) -> Result<()> {
    for purpose in [Purpose::Invitation, Purpose::Reset, Purpose::SecondStep] {
        tickets::revoke(tx, purpose(user)).await?;
    }
    Ok(())
}
