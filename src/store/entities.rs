//! Partner institutions, from their request to join onwards.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, IntoActiveModel};
use serde::{Deserialize, Serialize};

use super::{Db, Json, Result, Time, Tx, id_type, text_column};
use crate::i18n::Locale;
use crate::record::{Choices, Coded, Country, EntityDefaults, Link, Profile, coded, text};
use crate::tiers::{Circumstances, Copyright, LinkFacts};

id_type!(EntityId);

coded! {
    pub enum Status in "entity-status" {
        /// The signed agreement is in, and an administrator is to decide.
        Pending = "pending",
        AwaitingAgreement = "awaiting-agreement",
        ChangesAsked = "changes-asked",
        Approved = "approved",
        Rejected = "rejected",
        Suspended = "suspended",
    }
}

text_column!(Status);

coded! {
    pub enum EntityKind in "entity-kind" {
        PublicLibrary = "public",
        UniversityLibrary = "university",
        SchoolLibrary = "school",
        SpecialLibrary = "special",
        Archive = "archive",
        Museum = "museum",
        Other = "other",
    }
}

/// What an institution says of itself. Text that was not given is empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    pub acronym: String,
    pub kind: Option<EntityKind>,
    pub country: Option<Country>,
    pub tax_number: String,
    pub isil: String,
    pub address: String,
    pub district: String,
    pub website: Option<Link>,
    pub contact_name: String,
    pub contact_email: String,
    /// The language in which the contact is written to.
    pub locale: Locale,
    pub contribution: String,
}

pub type Entity = table::Model;

/// In a module of its own, since sea-orm calls every table `Entity`.
mod table {
    use sea_orm::entity::prelude::*;

    use super::{Choices, Details, EntityId, Json, Profile, Status, Time};

    #[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
    #[sea_orm(table_name = "entity")]
    pub struct Model {
        #[sea_orm(primary_key)]
        pub id: EntityId,
        pub code: String,
        pub name: String,
        pub profile: Profile,
        pub status: Status,
        /// The entity's choices for its new records.
        pub defaults: Json<Choices>,
        pub details: Json<Details>,
        /// How many years after an author's death the entity's country protects a work.
        pub copyright_term: i64,
        pub created_at: Time,
    }

    #[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
    pub enum Relation {}

    impl ActiveModelBehavior for ActiveModel {}
}

impl Entity {
    pub fn is_approved(&self) -> bool {
        self.status == Status::Approved
    }

    /// Still waiting for a yes or a no.
    pub fn is_applying(&self) -> bool {
        matches!(self.status, Status::Pending | Status::AwaitingAgreement | Status::ChangesAsked)
    }

    /// Was approved once, and so may have users and records.
    pub fn is_admitted(&self) -> bool {
        matches!(self.status, Status::Approved | Status::Suspended)
    }

    /// What advice about one of its records depends on, given what is known of that record's links.
    pub fn circumstances<'a>(&self, facts: &'a LinkFacts) -> Circumstances<'a> {
        Circumstances { profile: self.profile, facts, copyright: self.copyright() }
    }

    pub fn copyright(&self) -> Copyright {
        Copyright::today(self.copyright_term)
    }

    pub fn for_settling(&self) -> EntityDefaults {
        EntityDefaults {
            name: Some(self.name.clone()),
            profile: self.profile,
            defaults: self.defaults.0.clone(),
        }
    }
}

pub async fn find(db: &Db, id: EntityId) -> Result<Option<Entity>> {
    Ok(table::Entity::find_by_id(id).one(db).await?)
}

pub async fn by_code(db: &Db, code: &str) -> Result<Option<Entity>> {
    Ok(table::Entity::find().filter(table::Column::Code.eq(code)).one(db).await?)
}

/// Every entity by name, whatever its status.
pub async fn all(db: &Db) -> Result<Vec<Entity>> {
    // SQLite would put `Águeda` after `Zambujal`, and PostgreSQL goes by its locale.
    let mut all = table::Entity::find().all(db).await?;
    all.sort_by_cached_key(|entity| (text::fold(&entity.name), entity.id));
    Ok(all)
}

pub async fn insert(tx: &Tx, code: &str, name: &str, profile: Profile, status: Status) -> Result<Entity> {
    let entity = table::ActiveModel {
        code: Set(code.to_owned()),
        name: Set(name.to_owned()),
        profile: Set(profile),
        status: Set(status),
        defaults: Set(Json::default()),
        details: Set(Json::default()),
        created_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    Ok(entity.insert(tx.db()).await?)
}

pub async fn update(tx: &Tx, entity: Entity) -> Result<Entity> {
    Ok(entity.into_active_model().reset_all().update(tx.db()).await?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Store;

    #[tokio::test]
    async fn accents_do_not_move_a_name_to_the_end() {
        let (store, _folder) = Store::for_test().await;
        let tx = store.write().await.unwrap();
        for (code, name) in [("z", "Zambujal"), ("a", "Águeda")] {
            insert(&tx, code, name, Profile::Rnod, Status::Approved).await.unwrap();
        }
        assert_eq!(all(&tx).await.unwrap()[0].name, "Águeda");
    }
}
