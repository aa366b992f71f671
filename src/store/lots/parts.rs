//! A lot's files as they were uploaded, in compressed parts, so that any process can read them.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, QueryOrder, QuerySelect};

use super::{LotId, pack, unpack};
use crate::store::{Db, Result, Tx, id_type};

id_type!(PartId);

pub type Part = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "lot_part")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: PartId,
    pub lot_id: LotId,
    pub file_name: String,
    /// False for a part that continues the one before.
    pub starts_file: bool,
    bytes: Vec<u8>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Compressed before the transaction starts.
pub struct Packed(Vec<u8>);

impl Packed {
    pub fn new(bytes: &[u8]) -> Result<Self> {
        pack(bytes).map(Self)
    }
}

impl Part {
    pub fn bytes(&self) -> Result<Vec<u8>> {
        unpack(&self.bytes)
    }
}

pub async fn insert(tx: &Tx, lot: LotId, file_name: &str, starts_file: bool, bytes: Packed) -> Result<()> {
    let part = ActiveModel {
        lot_id: Set(lot),
        file_name: Set(file_name.to_owned()),
        starts_file: Set(starts_file),
        bytes: Set(bytes.0),
        ..ActiveModelTrait::default()
    };
    Entity::insert(part).exec_without_returning(tx.db()).await?;
    Ok(())
}

pub async fn after(db: &Db, lot: LotId, id: PartId) -> Result<Option<Part>> {
    let later = Entity::find().filter(Column::LotId.eq(lot)).filter(Column::Id.gt(id));
    Ok(later.order_by_asc(Column::Id).one(db).await?)
}

/// Deletes a few, and says whether there were any.
pub async fn delete_some(tx: &Tx, lot: LotId) -> Result<bool> {
    let some = Entity::find().filter(Column::LotId.eq(lot)).limit(8).select_only().column(Column::Id);
    let ids: Vec<PartId> = some.into_tuple().all(tx.db()).await?;
    Ok(Entity::delete_many().filter(Column::Id.is_in(ids)).exec(tx.db()).await?.rows_affected > 0)
}
