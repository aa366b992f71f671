//! The repositories that entities harvest.

use std::time::Duration;

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, IntoActiveModel, QueryOrder};
use serde::{Deserialize, Serialize};
use url::{Position, Url};

use crate::record::coded;
use crate::store::entities::EntityId;
use crate::store::{Db, Json, Result, Time, Tx, id_type, lots};

id_type!(SourceId);

coded! {
    #[derive(Default)]
    pub enum Schedule in "harvest-schedule" {
        #[default]
        Manual = "manual",
        Daily = "daily",
        Weekly = "weekly",
    }
}

impl Schedule {
    pub fn next_after(self, time: Time) -> Option<Time> {
        match self {
            Self::Manual => None,
            Self::Daily => Some(time + Duration::from_hours(24)),
            Self::Weekly => Some(time + Duration::from_hours(7 * 24)),
        }
    }
}

/// Which list is harvested. It never changes, since each run builds on the one before.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Target {
    pub url: String,
    pub set: Option<String>,
    pub prefix: String,
}

impl Target {
    /// The address without what does not tell one repository from another: its scheme, a password, a
    /// closing slash. Stored with each list.
    pub fn repository(&self) -> String {
        let Ok(url) = Url::parse(&self.url) else { return self.url.clone() };
        let path = url[Position::BeforeHost..Position::AfterPath].trim_end_matches('/');
        format!("{path}{}", &url[Position::AfterPath..Position::AfterQuery])
    }

    /// What to call a source that was given no name.
    pub fn name(&self) -> String {
        let host = self.url.split('/').nth(2).and_then(|authority| authority.rsplit('@').next());
        host.into_iter().chain(self.set.as_deref()).collect::<Vec<_>>().join(" · ")
    }
}

/// When the list is harvested, and how its lots are made.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Plan {
    pub name: String,
    pub schedule: Schedule,
    pub lot: lots::LotSettings,
}

pub type Source = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "harvest_source")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: SourceId,
    pub entity_id: EntityId,
    pub target: Json<Target>,
    pub plan: Json<Plan>,
    pub due_at: Option<Time>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, id: SourceId) -> Result<Option<Source>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

pub async fn of_entity(db: &Db, entity: EntityId) -> Result<Vec<Source>> {
    Ok(Entity::find().filter(Column::EntityId.eq(entity)).order_by_asc(Column::Id).all(db).await?)
}

/// The longest overdue first.
pub async fn due(db: &Db, now: Time) -> Result<Vec<Source>> {
    Ok(Entity::find().filter(Column::DueAt.lte(now)).order_by_asc(Column::DueAt).all(db).await?)
}

pub async fn insert(tx: &Tx, entity: EntityId, target: Target, plan: Plan) -> Result<Source> {
    let source = ActiveModel {
        entity_id: Set(entity),
        due_at: Set(plan.schedule.next_after(tx.now())),
        target: Set(Json(target)),
        plan: Set(Json(plan)),
        ..ActiveModelTrait::default()
    };
    Ok(source.insert(tx.db()).await?)
}

pub async fn update(tx: &Tx, source: Source) -> Result<()> {
    source.into_active_model().reset_all().update(tx.db()).await?;
    Ok(())
}

/// With its runs and their pages. Its lots stay.
pub async fn delete(tx: &Tx, id: SourceId) -> Result<()> {
    super::runs::delete_of(tx, id).await?;
    Entity::delete_by_id(id).exec(tx.db()).await?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repository_is_its_host_port_path_and_query() {
        let repository = |url: &str| Target { url: url.to_owned(), ..Target::default() }.repository();
        assert_eq!(repository("http://example.org/oai/"), repository("https://ana@example.org:443/oai"));
        assert_eq!(repository("http://example.org:8080/?page=oai"), "example.org:8080?page=oai");
    }
}
