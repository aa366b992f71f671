//! What a list last said of each identifier, and the record that the identifier stands for here.
//!
//! These are facts about the source, so cancelling or undoing a lot leaves them true.

use std::collections::BTreeMap;

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::{ExprTrait, OnConflict};
use sea_orm::{IntoActiveModel, QueryOrder, QuerySelect, QueryTrait};

use super::lists::ListId;
use crate::record::{Coded, RecordNumber, coded, rules};
use crate::store::lots::{self, LotId, LotState};
use crate::store::{Db, Result, Tx, records, text_column};

const ROWS_A_STATEMENT: usize = 500;

coded! {
    pub enum Standing in "harvest-standing" {
        Listed = "listed",
        Deleted = "deleted",
        /// Missing from a whole list, with no deleted header.
        Vanished = "vanished",
    }
}

text_column!(Standing);

pub type Listing = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "harvest_listing")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub list_id: ListId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub identifier: String,
    pub standing: Standing,
    /// The lot of the run that last showed this standing.
    pub noted_in: LotId,
    /// `None` until a lot with this identifier is applied.
    pub number: Option<RecordNumber>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Ask for some hundreds at a time.
pub async fn of_identifiers(db: &Db, lists: &[ListId], identifiers: &[&str]) -> Result<Vec<Listing>> {
    if identifiers.is_empty() {
        return Ok(Vec::new());
    }
    let listings = Entity::find().filter(Column::ListId.is_in(lists.iter().copied()));
    Ok(listings.filter(Column::Identifier.is_in(identifiers.iter().copied())).all(db).await?)
}

/// Ask for some hundreds at a time.
pub async fn of_records(db: &Db, numbers: &[RecordNumber]) -> Result<Vec<Listing>> {
    if numbers.is_empty() {
        return Ok(Vec::new());
    }
    Ok(Entity::find().filter(Column::Number.is_in(numbers.iter().copied())).all(db).await?)
}

/// The list's identifiers that stand for a record, without the identifiers themselves, which are long.
pub async fn records_of(db: &Db, list: ListId) -> Result<Vec<(RecordNumber, Standing, LotId)>> {
    let linked = Entity::find().filter(Column::ListId.eq(list)).filter(Column::Number.is_not_null());
    let columns = [Column::Number, Column::Standing, Column::NotedIn];
    Ok(linked.select_only().columns(columns).into_tuple().all(db).await?)
}

/// What an applied run found missing from the list, though its record is not withdrawn.
pub async fn gone_but_live(db: &Db, list: ListId) -> Result<Vec<Listing>> {
    let applied = lots::Entity::find().filter(lots::Column::State.eq(LotState::Applied));
    let live = records::Entity::find()
        .filter(Expr::col((records::Entity, records::Column::Number)).equals((Entity, Column::Number)))
        .filter(records::Column::Withdrawn.is_null());
    let gone = Entity::find()
        .filter(Column::ListId.eq(list))
        .filter(Column::Standing.ne(Standing::Listed))
        .filter(Column::NotedIn.in_subquery(applied.select_only().column(lots::Column::Id).into_query()))
        .filter(Expr::exists(live.select_only().column(records::Column::Number).into_query()));
    Ok(gone.order_by_asc(Column::Number).all(db).await?)
}

/// Keeps each one's standing, unless a later run has spoken. An identifier keeps its record.
pub async fn note_standings(tx: &Tx, listings: &[Listing]) -> Result<()> {
    let is_no_older = Expr::col((Entity, Column::NotedIn)).lte(Expr::col(("excluded", Column::NotedIn)));
    let mut overwrite = on_conflict();
    overwrite.update_columns([Column::Standing, Column::NotedIn]).action_and_where(is_no_older);
    save(tx, listings, overwrite).await
}

/// Keeps each one's record, and forgets what that record was called before in the list. A known identifier
/// keeps its standing. The listings are of one list, and some hundreds at most.
pub async fn note_records(tx: &Tx, listings: &[Listing]) -> Result<()> {
    let Some(first) = listings.first() else { return Ok(()) };
    let renamed = Entity::find()
        .filter(Column::Number.is_in(listings.iter().filter_map(|listing| listing.number)))
        .filter(Column::Identifier.is_not_in(listings.iter().map(|listing| &listing.identifier)));
    // Naming the list here would tempt the planner away from the index of numbers.
    let renamed = renamed.all(tx.db()).await?.into_iter().filter(|old| old.list_id == first.list_id);
    let former: Vec<String> = renamed.map(|old| old.identifier).collect();
    if !former.is_empty() {
        let of_list = Entity::delete_many().filter(Column::ListId.eq(first.list_id));
        of_list.filter(Column::Identifier.is_in(former)).exec(tx.db()).await?;
    }
    let mut overwrite = on_conflict();
    overwrite.update_column(Column::Number);
    save(tx, listings, overwrite).await
}

fn on_conflict() -> OnConflict {
    OnConflict::columns([Column::ListId, Column::Identifier])
}

/// The listings are of one list. Of two with one identifier, the later counts.
async fn save(tx: &Tx, listings: &[Listing], overwrite: OnConflict) -> Result<()> {
    for some in listings.chunks(ROWS_A_STATEMENT) {
        // PostgreSQL could not index it, and no record is stored with such an identifier.
        let storable = some.iter().filter(|listing| !rules::is_too_long_an_identifier(&listing.identifier));
        let distinct: BTreeMap<_, _> = storable.map(|listing| (&listing.identifier, listing)).collect();
        if !distinct.is_empty() {
            let rows = distinct.into_values().map(|listing| listing.clone().into_active_model());
            Entity::insert_many(rows).on_conflict(overwrite.clone()).exec_without_returning(tx.db()).await?;
        }
    }
    Ok(())
}

/// For records that say themselves that they are deleted, under a header that does not.
pub async fn note_deleted(tx: &Tx, list: ListId, lot: LotId, identifiers: &[&str]) -> Result<()> {
    Entity::update_many()
        .filter(Column::ListId.eq(list))
        .filter(Column::Identifier.is_in(identifiers.iter().copied()))
        .filter(Column::NotedIn.eq(lot))
        .col_expr(Column::Standing, Expr::value(Standing::Deleted))
        .exec(tx.db())
        .await?;
    Ok(())
}

/// The lot holds the whole list, so whatever it lacks has vanished.
pub async fn note_vanished(tx: &Tx, list: ListId, lot: LotId) -> Result<()> {
    Entity::update_many()
        .filter(Column::ListId.eq(list))
        .filter(Column::NotedIn.lt(lot))
        .col_expr(Column::Standing, Expr::value(Standing::Vanished))
        .col_expr(Column::NotedIn, Expr::value(lot))
        .exec(tx.db())
        .await?;
    Ok(())
}

/// These records no longer stand for any identifier of these lists.
pub async fn unlink(tx: &Tx, lists: &[ListId], numbers: &[RecordNumber]) -> Result<()> {
    Entity::update_many()
        .filter(Column::ListId.is_in(lists.iter().copied()))
        .filter(Column::Number.is_in(numbers.iter().copied()))
        .col_expr(Column::Number, Expr::value(None::<i64>))
        .exec(tx.db())
        .await?;
    Ok(())
}
