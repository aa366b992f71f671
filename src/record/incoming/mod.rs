//! A record as a file states it, and how it settles against the lot's options and the stored record.

mod iiif;
#[cfg(test)]
mod tests;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize};

pub use iiif::Iiif;

use super::{
    Cause, Choices, EuropeanaType, Field, FieldSet, Finding, Language, Link, ObjectType, Profile, Record,
    RecordNumber, ResourceType, Rights, rules, text,
};

#[derive(Debug, Clone, Default)]
pub struct Incoming {
    /// The record's rights, statement, object type and Europeana flag are ignored: `stated` speaks for those.
    pub record: Record,
    /// The record's own values: a 958, a spreadsheet's cells.
    pub stated: Choices,
    /// What the format can say. Any other field is kept from the stored record.
    pub carried: FieldSet,
    /// The source names no type, or one that is not known, so the record has only the default.
    pub type_is_presumed: bool,
    /// The source's words for the type, when no rule knows any of them. A partner may say what they mean.
    pub unknown_types: Vec<String>,
    /// Pages that lost to Ver na origem, the best first. A partner may say that they are something else.
    pub spare_links: Vec<Link>,
    /// What the source's IIIF server offers of the work.
    pub iiif: Option<Iiif>,
    /// It was not read by the MDC's standard, so Catalan is not presumed of it, whatever it is written as.
    pub is_outside_mdc: bool,
    /// `Dublin Core`, `ESE` or `EDM`, for a record in one of these.
    pub vocabulary: Option<&'static str>,
    /// `UNIMARC` or `MARC 21`, for a record in one of these.
    pub marc_format: Option<&'static str>,
    /// The record's number here, which only this installation's own exports state.
    pub rnod_number: Option<RecordNumber>,
    /// Which of our own MARC exports this is, if it is one.
    pub own_export: Option<OwnExport>,
    /// The MARC tags that no rule read.
    pub unread_tags: Vec<[u8; 3]>,
    /// Where the format keeps each field, if not at its UNIMARC tag.
    pub places: &'static [(Field, &'static str)],
    /// Leader/05 = d, or a deleted OAI-PMH header.
    pub deleted: bool,
    /// The owner that the record names (958$a).
    pub entity_name: Option<String>,
    /// The agency that catalogued it (801$b).
    pub agency: Option<String>,
    /// What reading it found. With an error among these, the record may be empty.
    pub findings: Vec<Finding>,
}

#[derive(Debug, Clone)]
pub enum OwnExport {
    /// As release 0.1.0 made it, with what the fields that it knew say.
    FirstUnimarc(Box<Record>),
    Unimarc,
    Marc21,
}

/// What a partner chooses for a whole lot.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct LotOptions {
    pub choices: Choices,
    /// Lets `choices` beat the record's own values.
    pub overrides: bool,
    /// The language of records that name none.
    pub language: Option<Language>,
    /// The type of records whose own is missing or unknown.
    pub resource_type: Option<ResourceType>,
    /// Ver na origem for records with no link.
    pub link_template: Option<LinkTemplate>,
}

/// The entity that a lot is for.
#[derive(Debug, Clone, Default)]
pub struct EntityDefaults {
    pub name: Option<String>,
    pub profile: Profile,
    pub defaults: Choices,
}

#[derive(Debug, Clone)]
pub struct Settled {
    pub record: Record,
    pub findings: Vec<Finding>,
}

impl Settled {
    pub fn is_rejected(&self) -> bool {
        self.findings.iter().any(Finding::rejects)
    }
}

impl Incoming {
    /// The `dc:type` that the MDC gives to a record that has none.
    pub const PRESUMED_TYPE_WORD: &str = "Text";

    /// A record that could not be read.
    pub fn rejected(finding: Finding) -> Self {
        Self { findings: vec![finding], ..Self::default() }
    }

    /// Decides every value that the file leaves open, then applies the rules.
    pub fn settle(self, lot: &LotOptions, owner: &EntityDefaults, stored: Option<&Record>) -> Settled {
        if self.deleted || self.findings.iter().any(Finding::rejects) {
            return Settled { record: self.record, findings: self.findings };
        }
        let choices = self.winning_choices(lot, owner, stored);
        let Self { mut record, mut findings, .. } = self;
        if let Some(stored) = stored {
            record.keep_from(stored, self.carried);
        }
        choices.impose(&mut record);
        if let Some(resource_type) = lot.resource_type.filter(|_| self.type_is_presumed) {
            record.resource_type = resource_type;
            record.dc.types.retain(|word| word != Self::PRESUMED_TYPE_WORD);
            findings.retain(|finding| !matches!(finding.field, Some(Field::ResourceType | Field::Types)));
        }
        if let Some(iiif) = self.iiif {
            iiif.give_to(&mut record);
        }
        if record.languages.is_empty() {
            let is_mdc = owner.profile == Profile::Mdc && !self.is_outside_mdc;
            record.languages = fallback_languages(&record, lot, is_mdc, stored);
        }
        if !record.links.reach_the_object()
            && let (Some(template), Some(id)) = (&lot.link_template, &record.origin_id)
        {
            record.links.origin = template.link_for(id);
        }

        findings.extend(rules::check(&record));
        if stored.is_some_and(|stored| stored.origin_id == record.origin_id && stored.oai_id == record.oai_id)
        {
            // Version 0.1.0 took identifiers of any length, and their records must not be locked by it.
            findings.retain(|finding| finding.cause != rules::LONG_IDENTIFIER);
        }
        if record.origin_id.is_none() && record.oai_id.is_none() && self.rnod_number.is_none() {
            findings.push(Cause::MISSING_ID.found().about(Field::OriginId));
        }
        if owner.name.is_none() && (owner.profile == Profile::Rnod || record.publishers.is_empty()) {
            findings.push(Cause::MISSING_PROVIDER.found());
        }
        if let (Some(named), Some(own)) = (&self.entity_name, &owner.name)
            && named != own
            && text::fold(named) != text::fold(own)
        {
            findings.push(Cause::OTHER_ENTITY.found().at("958$a").with_detail(named));
        }
        for finding in findings.iter_mut().filter(|finding| finding.place.is_none()) {
            let place = self.places.iter().find(|(field, _)| Some(*field) == finding.field);
            finding.place = place.map(|&(_, place)| place.into());
        }
        Settled { record, findings }
    }

    /// The record's own value, the lot's, the stored one, then the entity's default.
    fn winning_choices(&self, lot: &LotOptions, owner: &EntityDefaults, stored: Option<&Record>) -> Choices {
        let states_language = stored.is_none() || self.carried.contains(Field::CataloguingLanguage);
        let cataloguing_language = self.record.cataloguing_language.filter(|_| states_language);
        let own = Choices { cataloguing_language, ..self.stated.clone() };
        let mut choices = if lot.overrides { lot.choices.clone().or(&own) } else { own.or(&lot.choices) };
        if self.stated.rights.or(stored.map(|stored| stored.rights)) == Some(Rights::Internal) {
            choices.rights = Some(Rights::Internal);
        }
        let Some(stored) = stored else {
            return choices.or(&owner.defaults);
        };
        if stored.object_type == ObjectType::Intention && self.brings_new_object_link(stored) {
            choices.object_type.get_or_insert(ObjectType::Digitised);
        }
        choices.or(&Choices::of(stored))
    }

    fn brings_new_object_link(&self, stored: &Record) -> bool {
        let (new, old) = (&self.record.links, &stored.links);
        [&new.origin, &new.copy]
            .into_iter()
            .any(|link| link.is_some() && *link != old.origin && *link != old.copy)
    }
}

fn fallback_languages(
    record: &Record,
    lot: &LotOptions,
    is_mdc: bool,
    stored: Option<&Record>,
) -> Vec<Language> {
    let is_text = record.resource_type.europeana_type() == EuropeanaType::Text;
    match (lot.language, stored) {
        (Some(language), _) if is_text || !is_mdc => vec![language],
        (_, Some(stored)) if !stored.languages.is_empty() => stored.languages.clone(),
        _ if is_mdc && is_text => vec![Language::CATALAN],
        _ => Vec::new(),
    }
}

/// An address with `{001}` where the origin number goes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct LinkTemplate(String);

impl LinkTemplate {
    const PLACEHOLDER: &str = "{001}";

    pub fn parse(typed: &str) -> Option<Self> {
        let template = Self(typed.trim().to_owned());
        (typed.contains(Self::PLACEHOLDER) && template.link_for("1").is_some()).then_some(template)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn link_for(&self, origin_id: &str) -> Option<Link> {
        Link::parse(&self.0.replace(Self::PLACEHOLDER, &Self::escaped(origin_id)))
    }

    /// An origin number as it stands in an address.
    pub(super) fn escaped(origin_id: &str) -> String {
        const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
        utf8_percent_encode(origin_id, RESERVED).to_string()
    }
}
