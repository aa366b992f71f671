//! A look at a source before it is added: what it offers, and how its first records would come in.

use std::time::Duration;

use super::SourceForm;
use super::formats::{self, Format};
use super::protocol::{Failure, Patience, Repository, Response, Set, response};
use crate::charset::Survey;
use crate::i18n::Message;
use crate::import::{self, Context};
use crate::record::{Hold, Profile, Settled};
use crate::registry::limits::Limit;
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::store::entities::Entity;
use crate::store::harvests::sources::Target;
use crate::store::lots::LotSettings;

const SAMPLE_RECORDS: usize = 5;

/// A list may open with pages of nothing but deleted headers.
const SAMPLE_PAGES: usize = 4;

/// Each look sends several requests to someone else's server.
const LOOKS: Limit = Limit::new("harvest-look", 60, Duration::from_mins(10));

pub struct Offer {
    pub target: Target,
    pub name: String,
    pub sets: Vec<Set>,
    pub formats: Vec<Format>,
    pub sample: Result<Vec<Sample>, Message>,
}

impl Offer {
    /// What was chosen already, for a source that has stopped answering.
    pub fn unanswered(target: Target, why: Message) -> Self {
        let sets = target.set.iter().map(|spec| Set { spec: spec.clone(), name: spec.clone() }).collect();
        let formats = formats::readable(vec![(target.prefix.clone(), String::new())], Profile::default());
        Self { target, name: String::new(), sets, formats, sample: Err(why) }
    }
}

pub struct Sample {
    pub settled: Settled,
    pub hold: Option<Hold>,
}

pub async fn probe(registry: &Registry, actor: &Actor, form: &SourceForm) -> Result<Offer> {
    let entity = actor.managed_entity()?;
    let mut target = form.target()?;
    LOOKS.take(registry, &entity.code).await?;
    let repository = Repository::new(registry, &target.url, Patience::OF_A_PERSON)?;
    let unusable = |failure: Failure| Error::invalid("url", failure.message());
    let name = repository.identify().await.map_err(unusable)?.text("repositoryName").unwrap_or_default();
    let formats = formats::readable(repository.formats().await.map_err(unusable)?, entity.profile);
    // A source that cannot list its sets can still be harvested.
    let (mut sets, _) = repository.sets().await.unwrap_or_default();
    if let Some(spec) = target.set.as_ref().filter(|&spec| sets.iter().all(|set| set.spec != *spec)) {
        sets.push(Set { spec: spec.clone(), name: spec.clone() });
    }

    let is_named = !form.prefix.is_empty() || form.url.contains("metadataPrefix=");
    let chosen = formats.iter().find(|format| is_named && format.prefix == target.prefix);
    let best = chosen.or(formats.first()).ok_or_else(|| Error::invalid("url", "harvest-no-format"))?;
    let settings = form.options.settings().unwrap_or_default();
    target.prefix.clone_from(&best.prefix);
    let mut sample = sample(&repository, &target, &settings, entity).await?;
    // DSpace offers MARC too, but makes it from its Dublin Core and leaves the links out.
    if chosen.is_none()
        && !best.vocabulary.is_dublin_core()
        && !is_usable(&sample)
        && let Some(plainer) = formats.iter().find(|format| format.vocabulary.is_dublin_core())
    {
        let plainer = Target { prefix: plainer.prefix.clone(), ..target.clone() };
        let other = self::sample(&repository, &plainer, &settings, entity).await?;
        if is_usable(&other) {
            (target, sample) = (plainer, other);
        }
    }
    Ok(Offer { target, name: response::quote(&name), sets, formats, sample })
}

fn is_usable(sample: &Result<Vec<Sample>, Message>) -> bool {
    sample.iter().flatten().any(|sample| !sample.settled.is_rejected())
}

/// The list's first live records, or why it cannot be had.
async fn sample(
    repository: &Repository,
    target: &Target,
    settings: &LotSettings,
    entity: &Entity,
) -> Result<Result<Vec<Sample>, Message>> {
    let (mut answer, mut pages) = (repository.first_page(target, None).await, 0);
    loop {
        pages += 1;
        let page = match answer {
            Ok(page) => page,
            Err(failure) => return Ok(Err(failure.message())),
        };
        let (token, settings, entity) = (page.token(), settings.clone(), entity.clone());
        let found = blocking(move || live_records(&page, &settings, &entity)).await?;
        match token.filter(|_| found.is_empty() && pages < SAMPLE_PAGES) {
            Some(token) => answer = repository.next_page(&token).await,
            None => return Ok(Ok(found)),
        }
    }
}

fn live_records(page: &Response, settings: &LotSettings, entity: &Entity) -> Vec<Sample> {
    let profile = Some(entity.profile);
    let context =
        Context { options: &settings.read, profile, installation: None, max_bytes: 0, keep_sources: false };
    let mut charsets = Survey::default();
    response::records(&page.xml).for_each(|record| charsets.add(&record.bytes));
    let decoder = charsets.decoder(settings.read.encoding.as_deref().and_then(|name| name.parse().ok()));
    let records =
        response::records(&page.xml).map(|record| *import::xml_entry(record, &decoder, &context).0.incoming);
    let live = records.filter(|incoming| !incoming.deleted).take(SAMPLE_RECORDS);
    live.map(|incoming| incoming.settle(&settings.options, &entity.for_settling(), None))
        .map(|settled| Sample { hold: settled.record.hold(entity.is_approved()), settled })
        .collect()
}
