//! The audit log. Entries are added and never changed.

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::{ExprTrait, Func, LikeExpr};
use sea_orm::{ActiveValue::NotSet, IntoActiveModel, QueryOrder, QuerySelect, QueryTrait};

use crate::record::{Coded, coded};
use crate::store::entities::EntityId;
use crate::store::{Db, Result, Time, Tx, id_type, text_column};

id_type!(AuditId);

coded! {
    pub enum Topic in "audit-topic" {
        Access = "access",
        Account = "account",
        Entity = "entity",
        Settings = "settings",
    }
}

text_column!(Topic);

pub type AuditEntry = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "audit")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: AuditId,
    pub happened_at: Time,
    pub topic: Topic,
    pub action: String,
    /// The e-mail address of who did it; empty for a visitor and for the command line.
    pub author: String,
    /// Empty for the command line.
    pub address: String,
    pub entity_id: Option<EntityId>,
    pub subject: String,
    pub detail: String,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(Default)]
pub struct Filter {
    pub topic: Option<Topic>,
    pub entity: Option<EntityId>,
    /// Part of the author, the subject or the network address.
    pub text: Option<String>,
    pub from: Option<Time>,
    pub before: Option<Time>,
}

impl Filter {
    /// An entity's request, edits and decisions.
    pub fn timeline(entity: EntityId) -> Self {
        Self { topic: Some(Topic::Entity), entity: Some(entity), ..Self::default() }
    }

    fn select(&self) -> Select<Entity> {
        Entity::find()
            .apply_if(self.topic, |log, topic| log.filter(Column::Topic.eq(topic)))
            .apply_if(self.entity, |log, entity| log.filter(Column::EntityId.eq(entity)))
            .apply_if(self.from, |log, from| log.filter(Column::HappenedAt.gte(from)))
            .apply_if(self.before, |log, before| log.filter(Column::HappenedAt.lt(before)))
            .apply_if(self.text.as_ref(), |log, text| {
                let literal = text.replace('!', "!!").replace('%', "!%").replace('_', "!_");
                let like = |column: Column, lowered: String| {
                    Func::lower(Expr::col(column)).like(LikeExpr::new(format!("%{lowered}%")).escape('!'))
                };
                // SQLite lowers only ASCII.
                let holds = |column| {
                    like(column, literal.to_lowercase()).or(like(column, literal.to_ascii_lowercase()))
                };
                log.filter(holds(Column::Author).or(holds(Column::Subject)).or(holds(Column::Address)))
            })
    }
}

/// Newest first.
pub async fn list(db: &Db, filter: &Filter, offset: u64, most: u64) -> Result<Vec<AuditEntry>> {
    Ok(filter.select().order_by_desc(Column::Id).offset(offset).limit(most).all(db).await?)
}

pub async fn count(db: &Db, filter: &Filter) -> Result<u64> {
    Ok(filter.select().count(db).await?)
}

/// The database numbers the entry.
pub async fn insert(tx: &Tx, entry: AuditEntry) -> Result<()> {
    let entry = ActiveModel { id: NotSet, ..entry.into_active_model() };
    Entity::insert(entry).exec_without_returning(tx.db()).await?;
    Ok(())
}

pub async fn delete_older(tx: &Tx, topic: Topic, before: Time) -> Result<()> {
    let old = Column::Topic.eq(topic).and(Column::HappenedAt.lt(before));
    Entity::delete_many().filter(old).exec(tx.db()).await?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Store;

    #[tokio::test]
    async fn a_subject_with_capitals_is_found_on_either_database() {
        let (store, _folder) = Store::for_test().await;
        let tx = store.write().await.unwrap();
        let entry = AuditEntry {
            id: AuditId(0),
            happened_at: tx.now(),
            topic: Topic::Settings,
            action: "catalogue-on".into(),
            author: String::new(),
            address: String::new(),
            entity_id: None,
            subject: "PORBASE".into(),
            detail: String::new(),
        };
        insert(&tx, entry).await.unwrap();
        let filter = Filter { text: Some("porbase".into()), ..Filter::default() };
        assert_eq!(count(&tx, &filter).await.unwrap(), 1);
    }
}
