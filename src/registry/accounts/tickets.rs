//! Secret links: where each kind leads and how long it lasts.

use std::time::Duration;

use crate::registry::{Result, secret};
use crate::store::people::tickets::{self, Purpose};
use crate::store::users::UserId;
use crate::store::{Db, Time, Tx};

/// The link's path. Only the hash of its token is kept.
pub async fn issue(tx: &Tx, purpose: Purpose) -> Result<String> {
    let (page, hours) = match purpose {
        Purpose::FirstAdmin => ("setup", 24),
        Purpose::Invitation(_) => ("invitation", 7 * 24),
        Purpose::Reset(_) => ("password", 1),
        Purpose::Confirmation { .. } => ("join/confirm", 3 * 24),
        Purpose::Request(_) => ("request", 180 * 24),
    };
    let token = secret::generate();
    tickets::insert(tx, secret::digest(&token), purpose, tx.now() + Duration::from_hours(hours)).await?;
    Ok(format!("/{page}/{token}"))
}

/// `None` when the link is unknown, used or expired.
pub async fn purpose(db: &Db, token: &str) -> Result<Option<Purpose>> {
    Ok(tickets::find(db, &secret::digest(token), Time::now()).await?)
}

/// Every link that would let its holder into this account.
pub async fn revoke_for(tx: &Tx, user: UserId) -> Result<()> {
    tickets::revoke(tx, Purpose::Invitation(user)).await?;
    Ok(tickets::revoke(tx, Purpose::Reset(user)).await?)
}
