//! The queue of background work. A claimed job is one whose turn has been put off while its worker lives.

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::ExprTrait;
use sea_orm::{ActiveValue::Set, IntoActiveModel, QueryOrder, QuerySelect, QueryTrait};

use super::{Db, Result, Time, Tx, id_type};

id_type!(JobId);

pub type Job = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "job")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: JobId,
    pub kind: String,
    /// What the job is about, such as `lot 7`.
    pub subject: String,
    pub payload: String,
    pub created_at: Time,
    pub run_at: Time,
    pub attempts: i64,
    /// Names the run in progress.
    pub claim: Option<String>,
    pub failed: bool,
    pub last_error: Option<String>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn insert(tx: &Tx, kind: &str, subject: String, payload: String) -> Result<()> {
    let job = ActiveModel {
        kind: Set(kind.to_owned()),
        subject: Set(subject),
        payload: Set(payload),
        created_at: Set(tx.now()),
        run_at: Set(tx.now()),
        attempts: Set(0),
        failed: Set(false),
        ..ActiveModelTrait::default()
    };
    Entity::insert(job).exec_without_returning(tx.db()).await?;
    Ok(())
}

pub async fn find(db: &Db, id: JobId) -> Result<Option<Job>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

fn waiting(subject: Option<&str>) -> Select<Entity> {
    Entity::find()
        .filter(Column::Failed.eq(false))
        .apply_if(subject, |jobs, subject| jobs.filter(Column::Subject.eq(subject)))
}

impl Job {
    /// Of a job that is due: its process has died under it more than once, so it may be the cause.
    pub fn is_suspect(&self) -> bool {
        self.claim.is_some() && self.attempts > 1
    }
}

/// Which jobs a worker will take.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Any,
    NoSuspect,
    About(&'a str),
}

pub async fn next_due(db: &Db, now: Time, wanted: Wanted<'_>) -> Result<Option<Job>> {
    let jobs = match wanted {
        Wanted::Any => waiting(None),
        Wanted::NoSuspect => waiting(None).filter(Column::Claim.is_null().or(Column::Attempts.lte(1))),
        Wanted::About(subject) => waiting(Some(subject)),
    };
    let due = jobs.filter(Column::RunAt.lte(now));
    Ok(due.order_by_asc(Column::RunAt).order_by_asc(Column::Id).one(db).await?)
}

/// Whether a job about this is queued or running.
pub async fn any_about(db: &Db, subject: &str) -> Result<bool> {
    Ok(waiting(Some(subject)).one(db).await?.is_some())
}

/// Failed ones first, then the longest waiting.
pub async fn list(db: &Db, most: u64) -> Result<Vec<Job>> {
    Ok(Entity::find().order_by_desc(Column::Failed).order_by_asc(Column::RunAt).limit(most).all(db).await?)
}

pub async fn update(tx: &Tx, job: Job) -> Result<()> {
    job.into_active_model().reset_all().update(tx.db()).await?;
    Ok(())
}

/// A running job that has got further is not held to account for the processes that died under it.
pub async fn note_progress(tx: &Tx, subject: &str) -> Result<()> {
    let running = Column::Subject.eq(subject).and(Column::Claim.is_not_null());
    Entity::update_many().filter(running).col_expr(Column::Attempts, Expr::value(1)).exec(tx.db()).await?;
    Ok(())
}

pub async fn delete(tx: &Tx, id: JobId) -> Result<()> {
    Entity::delete_by_id(id).exec(tx.db()).await?;
    Ok(())
}

/// A worker that is running one of them drops it at its next renewal.
pub async fn delete_about(tx: &Tx, subject: &str) -> Result<()> {
    Entity::delete_many().filter(Column::Subject.eq(subject)).exec(tx.db()).await?;
    Ok(())
}
