//! The log of sign-ins, account changes and decisions.

use super::{Actor, Registry, Result};
use crate::store::Tx;
use crate::store::entities::EntityId;
use crate::store::people::audit::{self, AuditId};
pub use crate::store::people::audit::{AuditEntry, Filter, Topic};
use crate::store::users::User;

pub const PAGE_SIZE: u64 = 50;

#[must_use]
pub struct Event {
    topic: Topic,
    action: &'static str,
    entity: Option<EntityId>,
    subject: String,
    detail: String,
}

impl Event {
    /// `action` is translated as `audit-{action}`.
    pub fn new(topic: Topic, action: &'static str) -> Self {
        Self { topic, action, entity: None, subject: String::new(), detail: String::new() }
    }

    pub fn entity(self, entity: EntityId) -> Self {
        Self { entity: Some(entity), ..self }
    }

    pub fn about(self, subject: impl Into<String>) -> Self {
        Self { subject: subject.into(), ..self }
    }

    pub fn user(self, user: &User) -> Self {
        Self { entity: user.entity_id, subject: user.email.clone(), ..self }
    }

    pub fn detail(self, detail: impl Into<String>) -> Self {
        Self { detail: detail.into(), ..self }
    }

    /// In the transaction of what it reports, so that neither exists without the other.
    pub async fn record(self, tx: &Tx, actor: &Actor) -> Result<()> {
        let entry = AuditEntry {
            id: AuditId(0),
            happened_at: tx.now(),
            topic: self.topic,
            action: self.action.to_owned(),
            author: actor.user.as_ref().map(|user| user.email.clone()).unwrap_or_default(),
            address: actor.address_text(),
            entity_id: self.entity,
            subject: self.subject,
            detail: self.detail,
        };
        Ok(audit::insert(tx, entry).await?)
    }
}

/// One page, and how many entries match.
pub async fn list(
    registry: &Registry,
    actor: &Actor,
    filter: &Filter,
    offset: u64,
) -> Result<(Vec<AuditEntry>, u64)> {
    actor.require_admin()?;
    let db = &registry.store;
    Ok((audit::list(db, filter, offset, PAGE_SIZE).await?, audit::count(db, filter).await?))
}
