//! The table of every kind of job, from its stored name to its code.

use std::collections::HashMap;
use std::sync::LazyLock;
use std::time::Duration;

use futures_util::future::BoxFuture;

use super::Job;
use crate::registry::{Registry, Result, accounts, harvests, link_checks, lots, mail, quality, restamp};
use crate::store;

pub(super) static KINDS: LazyLock<JobKinds> = LazyLock::new(|| {
    let mut kinds = JobKinds(HashMap::new());
    kinds.add::<restamp::Restamp>();
    accounts::add_jobs(&mut kinds);
    harvests::add_jobs(&mut kinds);
    link_checks::add_jobs(&mut kinds);
    lots::add_jobs(&mut kinds);
    mail::add_jobs(&mut kinds);
    quality::add_jobs(&mut kinds);
    kinds
});

pub struct JobKinds(pub(super) HashMap<&'static str, JobKind>);

type Outcome = BoxFuture<'static, Result<()>>;

pub(super) struct JobKind {
    pub attempts: i64,
    pub period: Option<Duration>,
    pub run: fn(String, Registry) -> Outcome,
    pub give_up: fn(String, Registry, String) -> Outcome,
}

impl JobKinds {
    pub fn add<J: Job>(&mut self) {
        self.0.insert(J::KIND, JobKind::of::<J>(None));
    }

    /// A unit struct that runs when the first server starts, and then `period` after each run ends.
    pub fn every<J: Job>(&mut self, period: Duration) {
        self.0.insert(J::KIND, JobKind::of::<J>(Some(period)));
    }
}

impl JobKind {
    fn of<J: Job>(period: Option<Duration>) -> Self {
        Self {
            attempts: J::ATTEMPTS,
            period,
            run: |payload, registry| Box::pin(async move { read::<J>(&payload)?.run(registry).await }),
            give_up: |payload, registry, error| {
                Box::pin(async move { read::<J>(&payload)?.give_up(registry, error).await })
            },
        }
    }
}

fn read<J: Job>(payload: &str) -> store::Result<J> {
    Ok(serde_json::from_str(payload)?)
}
