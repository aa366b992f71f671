//! Each time that a source is harvested. Only a source's latest run can be unfinished.

use std::collections::HashMap;

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, IntoActiveModel, QueryOrder, QuerySelect, QueryTrait};

use super::sources::SourceId;
use crate::i18n::Message;
use crate::record::{Coded, coded};
use crate::store::lots::{self, Lot, LotId, LotState};
use crate::store::users::UserId;
use crate::store::{Db, Json, Result, Time, Tx, id_type, text_column};

id_type!(RunId);

coded! {
    pub enum State in "harvest-state" {
        Fetching = "fetching",
        /// Keeps its pages, and the next run goes on from them.
        Stopped = "stopped",
        /// Has become a lot.
        Fetched = "fetched",
    }
}

text_column!(State);

pub type Run = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "harvest_run")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: RunId,
    pub source_id: SourceId,
    /// `None` for the schedule and the command line.
    pub user_id: Option<UserId>,
    pub state: State,
    /// `None` asks for every record.
    pub since: Option<Time>,
    /// When the first page was answered, by the source's own clock: where the next run may start.
    pub covers_until: Option<Time>,
    pub pages: i64,
    pub records: i64,
    /// How many records the source last said that the whole list has.
    pub announced: Option<i64>,
    pub bytes: i64,
    pub failure: Option<Json<Message>>,
    pub lot_id: Option<LotId>,
    pub started_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Run {
    /// The list ended before the size that the source announced.
    pub fn is_short(&self) -> bool {
        self.announced.is_some_and(|announced| self.records < announced)
    }
}

pub async fn of_lot(db: &Db, lot: LotId) -> Result<Option<Run>> {
    Ok(Entity::find().filter(Column::LotId.eq(lot)).one(db).await?)
}

pub async fn find(db: &Db, id: RunId) -> Result<Option<Run>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

fn newest_first(source: SourceId) -> Select<Entity> {
    Entity::find().filter(Column::SourceId.eq(source)).order_by_desc(Column::Id)
}

pub async fn latest(db: &Db, source: SourceId) -> Result<Option<Run>> {
    Ok(newest_first(source).one(db).await?)
}

pub async fn recent(db: &Db, source: SourceId, most: u64) -> Result<Vec<Run>> {
    Ok(newest_first(source).limit(most).all(db).await?)
}

fn lots_of(source: SourceId) -> Select<lots::Entity> {
    let runs = Entity::find().filter(Column::SourceId.eq(source)).select_only().column(Column::LotId);
    lots::Entity::find().filter(lots::Column::Id.in_subquery(runs.into_query()))
}

/// The runs that have become lots, oldest first.
pub async fn with_lots(db: &Db, source: SourceId) -> Result<Vec<(Run, Lot)>> {
    let mut lots: HashMap<_, _> =
        lots_of(source).all(db).await?.into_iter().map(|lot| (lot.id, lot)).collect();
    let runs = newest_first(source).filter(Column::State.eq(State::Fetched)).all(db).await?;
    Ok(runs.into_iter().rev().filter_map(|run| lots.remove(&run.lot_id?).map(|lot| (run, lot))).collect())
}

pub async fn applied_lots_of_no_list(db: &Db, source: SourceId) -> Result<Vec<Lot>> {
    let applied = lots_of(source).filter(lots::Column::State.is_in([LotState::Applied, LotState::Stopped]));
    Ok(applied.filter(lots::Column::Id.not_in_subquery(super::list_lots::lot_ids())).all(db).await?)
}

/// Across all sources.
pub async fn count_fetching(db: &Db) -> Result<u64> {
    Ok(Entity::find().filter(Column::State.eq(State::Fetching)).count(db).await?)
}

pub async fn insert(tx: &Tx, source: SourceId, user: Option<UserId>, since: Option<Time>) -> Result<Run> {
    let run = ActiveModel {
        source_id: Set(source),
        user_id: Set(user),
        state: Set(State::Fetching),
        since: Set(since),
        pages: Set(0),
        records: Set(0),
        bytes: Set(0),
        started_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    Ok(run.insert(tx.db()).await?)
}

pub async fn update(tx: &Tx, run: Run) -> Result<Run> {
    Ok(run.into_active_model().reset_all().update(tx.db()).await?)
}

/// Leaves no run to build on, so that the next one asks for every record.
pub async fn forget_coverage(tx: &Tx, source: SourceId) -> Result<()> {
    let runs = Entity::update_many().col_expr(Column::CoversUntil, Expr::value(None::<i64>));
    runs.filter(Column::SourceId.eq(source)).exec(tx.db()).await?;
    Ok(())
}

pub(super) async fn delete_of(tx: &Tx, source: SourceId) -> Result<()> {
    if let Some(run) = latest(tx, source).await? {
        super::pages::delete_of(tx, run.id).await?;
    }
    Entity::delete_many().filter(Column::SourceId.eq(source)).exec(tx.db()).await?;
    Ok(())
}
