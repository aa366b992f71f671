//! Dublin Core, simple or qualified, and Europeana's ESE and EDM, which are built on it, to a record.

mod describe;
mod elements;
mod europeana;
mod graph;
mod split;
#[cfg(test)]
mod tests;
mod values;

pub use elements::Property;
pub use split::one_work_each;

use super::Context;
use super::interpret::contentdm::Item;
use super::interpret::{self, Preference};
use crate::record::{Cause, Coded, Field, FieldSet, Incoming, Link, Profile, ResourceType, Term, text};
use crate::xml::{Element, Header};
use elements::Description;
use europeana::Europeana;
use graph::Graph;
use values::Habit;

const MISSING_RIGHTS: Cause = Cause::warning("missing-rights");
const UNMAPPED_ELEMENT: Cause = Cause::warning("unmapped-element");

#[rustfmt::skip]
const CARRIED: FieldSet = {
    use Field::*;
    FieldSet::of(&[
        OriginId, OaiId, ResourceType, Languages, Title, VariantTitles, Publishers, Year, Dimensions, Notes,
        Summaries, Subjects, Authors, Dates, Issued, Created, Types, Formats, Identifiers, Sources, Relations,
        Coverage, RightsNotes, RightsLink, OtherTerms, OriginUrl, Parents, Contents, Provenances, OwnLanguages,
    ])
};

/// Maps an OAI-PMH `record` or a bare description; `None` when it holds no Dublin Core.
/// The profile that suits it is `rnod` if it names its provider, whom `mdc` would replace with the publishers.
pub fn map(root: &Element, context: &Context) -> Option<(Incoming, Profile)> {
    // An OAI-PMH record's `about` describes something else.
    let scope = if root.child("header").is_some() { root.child("metadata")? } else { root };
    let graph = Graph::of(scope);
    let container = graph.work().or_else(|| elements::container(scope))?;
    let europeana = Europeana::of(container, &graph);
    let oai_id = Header::of(root).and_then(|header| text::non_empty(text::clean(&header.identifier)));
    let habit = Habit::of(container, &europeana, oai_id.as_deref());
    let mut description = Description::of(container, &graph, habit);

    let agency = europeana.provider();
    let natural_profile = if agency.is_some() { Profile::Rnod } else { Profile::Mdc };
    let is_item = |identifier: &str| Link::parse(identifier).is_some_and(|link| Item::at(&link).is_some());
    let is_contentdm = description.values(Property::Term(Term::Identifier)).any(is_item);
    // The MDC's standard was written for CONTENTdm, and is presumed of nothing else.
    let profile = context.profile.unwrap_or(if is_contentdm { natural_profile } else { Profile::Rnod });
    if habit != Habit::Verbatim && !(is_contentdm && profile == Profile::Mdc) {
        values::tidy(&mut description);
    }

    let mut incoming =
        Incoming { carried: CARRIED, agency, vocabulary: Some(europeana.format()), ..Incoming::default() };
    incoming.is_outside_mdc = profile != Profile::Mdc;
    incoming.record.origin_id = oai_id.clone().or_else(|| europeana.origin_id());
    incoming.record.oai_id = oai_id;
    for name in &description.unmapped {
        incoming.findings.push(UNMAPPED_ELEMENT.found().at(name.clone()).with_detail(name));
    }
    describe::describe(description, &mut incoming);
    europeana.describe(&mut incoming, habit);
    classify(&mut incoming, &europeana, habit, profile);
    if !interpret::read_rights(&mut incoming) {
        incoming.findings.push(MISSING_RIGHTS.found().about(Field::RightsNotes));
    }
    let preference = match (habit, profile) {
        (Habit::Verbatim, _) if europeana.has_links() => None,
        (_, Profile::Mdc) if is_contentdm => Some(Preference::Contentdm),
        (Habit::Verbatim, _) | (_, Profile::Mdc) => Some(Preference::Last),
        (_, Profile::Rnod) => Some(Preference::First),
    };
    if let Some(preference) = preference {
        interpret::place_links_by(preference, &mut incoming, Vec::new(), context.options);
    }
    Some((incoming, natural_profile))
}

fn classify(incoming: &mut Incoming, europeana: &Europeana, habit: Habit, profile: Profile) {
    let mut words = std::mem::take(&mut incoming.record.dc.types);
    let is_prescribed = |word: &String| ResourceType::ALL.iter().any(|kind| kind.dc_type() == word);
    // Exports write RNOD's word themselves, so a copy kept here would outlive a change of type.
    let prescribed = words.iter().position(is_prescribed).filter(|_| habit == Habit::Verbatim);
    let prescribed = prescribed.and_then(|at| ResourceType::parse(&words.remove(at)));
    match prescribed.or_else(|| europeana.resource_type(&words)) {
        Some(kind) => incoming.record.resource_type = kind,
        None => interpret::classify(incoming, &words, Some(profile)),
    }
    if words.is_empty() && incoming.type_is_presumed && profile == Profile::Mdc {
        words.push(Incoming::PRESUMED_TYPE_WORD.to_owned());
    }
    incoming.record.dc.types = words;
}
