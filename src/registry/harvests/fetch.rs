//! The job that pages through a source's list. Each page is committed as it comes, so it resumes anywhere.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::deliver::deliver;
use super::protocol::{Failure, Patience, Repository, Response};
use super::runs::{halt, lock, rewind, subject};
use crate::i18n::Message;
use crate::registry::jobs::Job;
use crate::registry::mail::{self, Mail};
use crate::registry::{Error, Registry, Result, blocking};
use crate::store::harvests::pages::{self, Page};
use crate::store::harvests::runs::{self, Run, RunId, State};
use crate::store::harvests::sources::{self, Source};
use crate::store::{Time, jobs};

/// Ends a list that has ever new tokens and no end.
const MAX_PAGES: i64 = 100_000;

#[derive(Serialize, Deserialize)]
pub struct Fetch(pub RunId);

impl Job for Fetch {
    const KIND: &str = "harvest";

    fn subject(&self) -> String {
        subject(self.0)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        let Some((source, run)) = self.load(&registry).await? else { return Ok(()) };
        let mut walk = Walk { registry: &registry, source, run, has_started_again: false };
        match walk.go_to_the_end().await {
            Ok(true) => deliver(&registry, &walk.source, walk.run).await,
            Ok(false) => Ok(()),
            Err(Error::Refused(why)) => fail(&registry, &walk.source, walk.run, why).await,
            Err(error) => Err(error),
        }
    }

    async fn give_up(self, registry: Registry, _: String) -> Result<()> {
        let Some((source, run)) = self.load(&registry).await? else { return Ok(()) };
        fail(&registry, &source, run, "harvest-failed-here".into()).await
    }
}

impl Fetch {
    async fn load(&self, registry: &Registry) -> Result<Option<(Source, Run)>> {
        let run = runs::find(&registry.store, self.0).await?;
        let Some(run) = run.filter(|run| run.state == State::Fetching) else { return Ok(None) };
        Ok(sources::find(&registry.store, run.source_id).await?.map(|source| (source, run)))
    }
}

struct Walk<'a> {
    registry: &'a Registry,
    source: Source,
    run: Run,
    has_started_again: bool,
}

impl Walk<'_> {
    /// False when the run is no longer this job's. The source's failures come back as refusals.
    async fn go_to_the_end(&mut self) -> Result<bool> {
        let repository = Repository::new(self.registry, &self.source.target.url, Patience::OF_A_JOB)?;
        let tokens = pages::tokens(&self.registry.store, self.run.id).await?;
        let mut token = tokens.last().cloned().flatten();
        let mut seen: HashSet<String> = tokens.into_iter().flatten().collect();
        let mut is_resuming = token.is_some();
        while self.run.pages == 0 || token.is_some() {
            let asked_at = Time::now();
            let answer = match &token {
                None => repository.first_page(&self.source.target, self.run.since).await,
                Some(token) => repository.next_page(token).await,
            };
            let is_ours = match answer {
                Err(failure) if !self.has_started_again && has_lost_its_place(&failure, is_resuming) => {
                    (token, seen, self.has_started_again) = (None, HashSet::new(), true);
                    self.start_again().await?
                }
                Err(failure) => return Err(failure.into()),
                Ok(page) => {
                    token = page.token();
                    if token.as_ref().is_some_and(|token| !seen.insert(token.clone())) {
                        return Err(Failure::TokenRepeats.into());
                    }
                    self.keep(page, asked_at).await?
                }
            };
            is_resuming = false;
            if !is_ours {
                return Ok(false);
            }
        }
        Ok(true)
    }

    async fn start_again(&mut self) -> Result<bool> {
        let Some(tx) = lock(self.registry, &self.run).await? else { return Ok(false) };
        self.run = rewind(&tx, self.run.clone()).await?;
        tx.commit().await?;
        Ok(true)
    }

    async fn keep(&mut self, page: Response, asked_at: Time) -> Result<bool> {
        let run = Run {
            covers_until: self.run.covers_until.or(page.date()).or(Some(asked_at)),
            pages: self.run.pages + 1,
            records: self.run.records + page.records,
            announced: page.list_size().or(self.run.announced),
            bytes: self.run.bytes + page.xml.len() as i64,
            ..self.run.clone()
        };
        let limit = self.registry.settings.max_upload_bytes;
        if run.pages > MAX_PAGES || run.bytes.unsigned_abs() > limit {
            let message = Message::new("harvest-failed-too-long");
            return Err(Error::refused(message.with("pages", MAX_PAGES).with("size", limit >> 20)));
        }
        let (id, number) = (run.id, self.run.pages);
        let page = blocking(move || Page::pack(id, number, page.token(), &page.xml)).await??;

        let Some(tx) = lock(self.registry, &self.run).await? else { return Ok(false) };
        pages::insert(&tx, page).await?;
        self.run = runs::update(&tx, run).await?;
        // Pages fetched anew are no progress: they may lead back to one that kills the process.
        if !self.has_started_again {
            jobs::note_progress(&tx, &subject(id)).await?;
        }
        tx.commit().await?;
        Ok(true)
    }
}

/// A resumed run lacks the cookies that its token may need, and sources refuse that in many ways.
fn has_lost_its_place(failure: &Failure, is_resuming: bool) -> bool {
    failure.is_oai("badResumptionToken") || (is_resuming && failure.is_refusal())
}

async fn fail(registry: &Registry, source: &Source, run: Run, why: Message) -> Result<()> {
    let Some(tx) = lock(registry, &run).await? else { return Ok(()) };
    let say = |key| Message::new(key).with("name", &source.plan.name);
    let news = Mail::new(say("harvest-mail-subject")).say(say("harvest-mail-body")).say(why.clone());
    let news = news.say("harvest-resumes").link(format!("/harvests/{}", source.id));
    mail::to_managers(&tx, source.entity_id, &news).await?;
    halt(&tx, run, why).await?;
    Ok(tx.commit().await?)
}
