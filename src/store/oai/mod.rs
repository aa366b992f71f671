//! The records that harvesters may hear of: those that have ever gone to Europeana, in order of number.

pub mod sizes;

use std::ops::RangeInclusive;

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::{ExprTrait, Query};
use sea_orm::{QueryOrder, QuerySelect, QueryTrait};

use super::entities::EntityId;
use super::records::{Column, Entity};
use super::{Db, Result, Time};
use crate::record::{RecordNumber, ResourceType};

#[derive(Debug, Clone, Copy, Default)]
pub struct Filter {
    pub from: Option<Time>,
    pub until: Option<Time>,
    pub entity: Option<EntityId>,
    pub resource_type: Option<ResourceType>,
}

impl Filter {
    fn rows(self, range: &RangeInclusive<RecordNumber>) -> Select<Entity> {
        // Adding zero keeps the planner off the entity's own index, which would visit every row.
        let entity_id = Expr::col(Column::EntityId).add(0);
        Entity::find()
            .select_only()
            .filter(Column::EverExported.eq(true))
            .filter(Column::Number.between(*range.start(), *range.end()))
            .apply_if(self.from, |rows, from| rows.filter(Column::Datestamp.gte(from)))
            .apply_if(self.until, |rows, until| rows.filter(Column::Datestamp.lte(until)))
            .apply_if(self.entity, |rows, entity| rows.filter(entity_id.eq(entity)))
            .apply_if(self.resource_type, |rows, kind| rows.filter(Column::ResourceType.eq(kind)))
    }
}

/// Stops at `most`.
pub async fn count(db: &Db, filter: Filter, range: &RangeInclusive<RecordNumber>, most: u64) -> Result<u64> {
    let listed = filter.rows(range).column(Column::Number).limit(most).into_query();
    let row =
        db.query_one(Query::select().expr(Expr::cust("COUNT(*)")).from_subquery(listed, "listed")).await?;
    Ok(row.map(|row| row.try_get_by_index::<i64>(0)).transpose()?.unwrap_or(0).unsigned_abs())
}

/// The first matching numbers in a range.
pub async fn numbers(
    db: &Db,
    filter: Filter,
    range: &RangeInclusive<RecordNumber>,
    most: u64,
) -> Result<Vec<RecordNumber>> {
    let numbers = filter.rows(range).column(Column::Number).order_by_asc(Column::Number);
    Ok(numbers.limit(most).into_tuple().all(db).await?)
}
