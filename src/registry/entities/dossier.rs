//! All that an administrator needs to know of one entity.

use super::lookalikes::{self, Lookalike};
use super::reviewed;
use crate::registry::audit::{AuditEntry, Filter};
use crate::registry::{Actor, Registry, Result};
use crate::store::entities::{self, Entity};
use crate::store::people::agreements::{self, Receipt};
use crate::store::people::audit;
use crate::store::users::{self, User};
use crate::store::{lots, records};

const LONGEST_TIMELINE: u64 = 50;

pub struct Dossier {
    pub entity: Entity,
    pub agreement: Option<Receipt>,
    pub lookalikes: Vec<Lookalike>,
    pub users: Vec<User>,
    pub records: u64,
    pub lots: u64,
    /// Newest first.
    pub timeline: Vec<AuditEntry>,
}

pub async fn dossier(registry: &Registry, actor: &Actor, code: &str) -> Result<Dossier> {
    let db = &registry.store;
    let entity = reviewed(db, actor, code).await?;
    Ok(Dossier {
        agreement: agreements::receipt(db, entity.id).await?,
        lookalikes: lookalikes::among(&entity, entities::all(db).await?),
        users: users::of_entity(db, entity.id).await?,
        records: records::count(db, Some(entity.id)).await?,
        lots: lots::count(db, Some(entity.id)).await?,
        timeline: audit::list(db, &Filter::timeline(entity.id), 0, LONGEST_TIMELINE).await?,
        entity,
    })
}
