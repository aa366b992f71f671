//! A look at a source before it is added: what it offers, and how its first records would come in.

use std::time::Duration;

use super::protocol::{Patience, Repository, Response, Set, response};
use super::{SourceForm, managed_entity};
use crate::i18n::Message;
use crate::import::{self, Context};
use crate::marc::charset::Survey;
use crate::record::{Hold, Profile, Settled};
use crate::registry::limits::Limit;
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::store::entities::Partner;
use crate::store::harvests::sources::Target;
use crate::store::lots::Settings;

const SAMPLE_RECORDS: usize = 5;

/// Each look sends several requests to someone else's server.
const LOOKS: Limit = Limit::new("harvest-look", 60, Duration::from_mins(10));

pub struct Offer {
    pub target: Target,
    pub name: String,
    pub sets: Vec<Set>,
    /// The prefixes of the formats that can be read, the most fitting first.
    pub formats: Vec<String>,
    pub sample: Result<Vec<Sample>, Message>,
}

pub struct Sample {
    pub settled: Settled,
    pub hold: Option<Hold>,
}

pub async fn probe(registry: &Registry, actor: &Actor, form: &SourceForm) -> Result<Offer> {
    let entity = managed_entity(actor)?;
    let mut target = form.target()?;
    LOOKS.take(registry, &entity.code).await?;
    let repository = Repository::new(registry, &target.url, Patience::OF_A_PERSON)?;
    let unusable = |failure: super::protocol::Failure| Error::invalid("url", failure.message());
    let name = repository.identify().await.map_err(unusable)?.text("repositoryName").unwrap_or_default();
    let formats = readable(repository.formats().await.map_err(unusable)?, entity.profile);
    let best = formats.first().ok_or_else(|| Error::invalid("url", "harvest-no-format"))?;
    let is_chosen = !form.prefix.is_empty() || form.url.contains("metadataPrefix=");
    if !(is_chosen && formats.contains(&target.prefix)) {
        target.prefix.clone_from(best);
    }
    // A source that cannot list its sets can still be harvested.
    let (mut sets, _) = repository.sets().await.unwrap_or_default();
    if let Some(spec) = target.set.as_ref().filter(|&spec| sets.iter().all(|set| set.spec != *spec)) {
        sets.push(Set { spec: spec.clone(), name: spec.clone() });
    }
    let sample = match repository.first_page(&target, None).await {
        Ok(page) => {
            let (settings, entity) = (form.options.settings().unwrap_or_default(), entity.clone());
            Ok(blocking(move || sample(&page, &settings, &entity)).await?)
        }
        Err(failure) => Err(failure.message()),
    };
    Ok(Offer { target, name: response::quote(&name), sets, formats, sample })
}

/// Koha serves UNIMARC under MARC 21's names, so only its records can tell which it is.
fn readable(formats: Vec<(String, String)>, profile: Profile) -> Vec<String> {
    let marks = match profile {
        Profile::Rnod => ["unimarc", "marcxchange", "qdc", "oai_dc", "marcxml", "marc21"],
        Profile::Mdc => ["qdc", "oai_dc", "unimarc", "marcxchange", "marcxml", "marc21"],
    };
    let rank = |(prefix, namespace): (String, String)| {
        let both = format!("{prefix} {namespace}").to_lowercase();
        Some((marks.iter().position(|mark| both.contains(mark))?, prefix))
    };
    let mut ranked: Vec<_> = formats.into_iter().filter_map(rank).collect();
    ranked.sort();
    ranked.into_iter().map(|(_, prefix)| prefix).collect()
}

fn sample(page: &Response, settings: &Settings, entity: &Partner) -> Vec<Sample> {
    let profile = Some(entity.profile);
    let context =
        Context { options: &settings.read, profile, installation: None, max_bytes: 0, keep_sources: false };
    let mut charsets = Survey::default();
    response::records(&page.xml).for_each(|record| charsets.add(&record.bytes));
    let decoder = charsets.decoder(settings.read.encoding.as_deref().and_then(|name| name.parse().ok()));
    let records =
        response::records(&page.xml).map(|record| import::xml_entry(record, &decoder, &context).0.incoming);
    let live = records.filter(|incoming| !incoming.deleted).take(SAMPLE_RECORDS);
    live.map(|incoming| incoming.settle(&settings.options, &entity.as_owner(), None))
        .map(|settled| Sample { hold: settled.record.hold(entity.is_approved()), settled })
        .collect()
}
