//! Signed data-supply agreements: the latest PDF of each entity.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, QuerySelect};

use crate::store::entities::EntityId;
use crate::store::{Db, Result, Time, Tx, id_type};

id_type!(AgreementId);

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "agreement")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: AgreementId,
    pub entity_id: EntityId,
    pub file_name: String,
    pub received_at: Time,
    pub pdf: Vec<u8>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// An agreement without its bytes.
pub struct Receipt {
    pub file_name: String,
    pub received_at: Time,
}

fn of(entity: EntityId) -> Select<Entity> {
    Entity::find().filter(Column::EntityId.eq(entity))
}

pub async fn receipt(db: &Db, entity: EntityId) -> Result<Option<Receipt>> {
    let row = of(entity).select_only().columns([Column::FileName, Column::ReceivedAt]).into_tuple().one(db);
    Ok(row.await?.map(|(file_name, received_at)| Receipt { file_name, received_at }))
}

pub async fn pdf(db: &Db, entity: EntityId) -> Result<Option<Vec<u8>>> {
    Ok(of(entity).one(db).await?.map(|agreement| agreement.pdf))
}

pub async fn replace(tx: &Tx, entity: EntityId, file_name: String, pdf: Vec<u8>) -> Result<()> {
    Entity::delete_many().filter(Column::EntityId.eq(entity)).exec(tx.db()).await?;
    let agreement = ActiveModel {
        entity_id: Set(entity),
        file_name: Set(file_name),
        received_at: Set(tx.now()),
        pdf: Set(pdf),
        ..ActiveModelTrait::default()
    };
    Entity::insert(agreement).exec_without_returning(tx.db()).await?;
    Ok(())
}
