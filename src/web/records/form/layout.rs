//! The groups and fields of each profile's form, in order, from the table of fields.

use super::entry::{FormField, Shape, Wording};
use crate::record::{Coded, Field, Profile, ResourceType, Section};

pub struct Group {
    /// Its heading is `group-{name}`.
    pub name: &'static str,
    pub is_folded: bool,
    pub entries: Vec<FormField>,
}

/// What nearly every record needs, in the order that it is typed.
#[rustfmt::skip]
const ESSENTIAL: &[Field] = {
    use Field::*;
    &[
        ResourceType, Title, Authors, PrintedDates, Year, Languages, OriginUrl, CopyUrl, Rights,
        RightsStatement, Europeana, ObjectType,
    ]
};

/// What an `mdc` record needs besides its manual's fields.
const MDC_ACCESS: &[Field] = &[Field::OriginUrl, Field::CopyUrl, Field::Rights, Field::Europeana];

/// Every entry that a profile's form can have, those that it does not ask for last.
pub fn all_entries(profile: Profile) -> Vec<FormField> {
    let own = Field::of(profile).into_iter().flat_map(|field| match profile {
        Profile::Mdc if field.place_in_manual().is_some() => manual(field),
        _ => vec![FormField { is_required: field.is_required(), ..FormField::new(field) }],
    });
    let is_other =
        |field: &&Field| !field.is_on(profile) && !field.is_annotation() && **field != Field::OaiId;
    own.chain(Field::ALL.iter().filter(is_other).map(|&field| FormField::new(field))).collect()
}

/// The manual's entries, then the others by section. One that the profile does not ask for is there when
/// it is wanted, so that whatever a file brought can be mended.
pub fn by_section(profile: Profile, is_wanted: impl Fn(FormField) -> bool) -> Vec<Group> {
    let mut entries = all_entries(profile);
    entries.retain(|&entry| entry.field.is_on(profile) || is_wanted(entry));
    entries.sort_by_key(|entry| (!entry.follows_manual()).then_some(entry.field));
    let mut take = |name, is_folded, belongs: &dyn Fn(FormField) -> bool| Group {
        name,
        is_folded,
        entries: entries.extract_if(.., |entry| belongs(*entry)).collect(),
    };
    let mut groups = vec![take("description", false, &FormField::follows_manual)];
    for &section in Section::ALL {
        groups.push(take(section.code(), true, &|entry| entry.field.section() == section));
    }
    groups.retain(|group| !group.entries.is_empty());
    groups
}

/// As [`by_section`], with what such a record most needs lifted out of the folds.
pub fn of_form(
    profile: Profile,
    resource_type: ResourceType,
    is_intention: bool,
    is_wanted: impl Fn(FormField) -> bool,
) -> Vec<Group> {
    let mut groups = by_section(profile, is_wanted);
    for entry in groups.iter_mut().flat_map(|group| &mut group.entries) {
        entry.is_required &= !(is_intention && is_about_the_scan(*entry));
    }
    let mut lift = |name, fields: &[Field]| {
        let mut entries = Vec::new();
        for &field in fields {
            groups
                .iter_mut()
                .for_each(|group| entries.extend(group.entries.extract_if(.., |entry| entry.field == field)));
        }
        Group { name, is_folded: false, entries }
    };
    if profile == Profile::Mdc {
        // Whether there is a scan at all decides what the manual's fields demand.
        let (first, access) = (lift("essential", &[Field::ObjectType]), lift("access", MDC_ACCESS));
        groups.insert(0, first);
        groups.insert(2, access);
    } else {
        let mut usual: Vec<Field> =
            Field::ALL.iter().copied().filter(|field| field.is_first_for(resource_type)).collect();
        usual.sort_by_key(|field| field.section());
        let first = lift("essential", &[ESSENTIAL, &usual].concat());
        groups.insert(0, first);
    }
    groups.retain(|group| !group.entries.is_empty());
    groups
}

/// What nobody can say of a work that is still to be digitised.
pub fn is_about_the_scan(entry: FormField) -> bool {
    use Field::*;
    let is_of_the_copy = matches!(entry.field, Publishers | Issued | Formats | RightsNotes | RightsStatement);
    entry.field.section() == Section::Preservation || entry.follows_manual() && is_of_the_copy
}

/// How the MDC's manual asks for one of its fields.
fn manual(field: Field) -> Vec<FormField> {
    use Field::*;
    use Shape::{Contributors, Creators, EuropeanaRights, List, Plain, RightsHolders, RightsProse};
    let optional =
        |element, shape| FormField { field, shape, wording: Wording::Manual(element), is_required: false };
    let required = |element, shape| FormField { is_required: true, ..optional(element, shape) };
    match field {
        Title => vec![required("dc:title", Plain)],
        VariantTitles => vec![optional("dcterms:alternative", Plain)],
        Authors => vec![optional("dc:creator", Creators)],
        Notes => vec![optional("dc:description", Plain)],
        Subjects => vec![optional("dc:subject", List)],
        Publishers => vec![required("dc:publisher", List)],
        Issued => vec![
            required("dcterms:issued", List),
            FormField { field: Authors, ..optional("dc:contributor", Contributors) },
        ],
        Created => vec![required("dcterms:created", List)],
        Types => vec![required("dc:type", List)],
        Formats => vec![required("dc:format", List)],
        Sources => vec![required("dc:source", Plain)],
        Languages => vec![required("dc:language", Plain)],
        Relations => vec![required("dc:relation", Plain)],
        Coverage => vec![optional("dc:coverage", List)],
        RightsNotes => vec![required("dc:rights", RightsHolders), optional("dc:rights", RightsProse)],
        RightsStatement => vec![required("europeana:rights", EuropeanaRights)],
        Repository => vec![optional("dc:source", Plain)],
        _ => vec![FormField::new(field)],
    }
}
