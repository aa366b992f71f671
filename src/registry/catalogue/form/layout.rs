//! The groups and fields of each profile's form, in order.

use super::entry::{FormField, Shape, Wording};
use crate::record::Field::{self, *};
use crate::record::Profile;

pub struct Group {
    /// Its heading is `group-{name}`.
    pub name: &'static str,
    pub entries: Vec<FormField>,
}

type Table = [(&'static str, &'static [FormField])];

const fn field(field: Field) -> FormField {
    FormField::new(field)
}

const fn manual(field: Field, element: &'static str) -> FormField {
    FormField::new(field).worded(Wording::Manual(element))
}

const fn bare(field: Field) -> FormField {
    FormField::new(field).worded(Wording::Bare).wide()
}

const LINKS: &[FormField] = &[
    field(OriginUrl).wide(),
    field(CatalogueUrl).wide(),
    field(CopyUrl),
    field(CopyType),
    field(ThumbnailUrl).wide(),
];

const RNOD: &Table = &[
    (
        "identification",
        &[
            field(OriginId),
            field(ResourceType).required(),
            field(Level).required(),
            field(Languages).required(),
            field(Countries),
            field(Isbns),
            field(Issns),
            field(Ismns),
        ],
    ),
    (
        "title",
        &[
            field(Title).required().wide(),
            field(Subtitle).wide(),
            field(VariantTitles).wide(),
            field(FirstResponsibility),
            field(OtherResponsibility),
        ],
    ),
    (
        "publication",
        &[field(Places), field(Publishers), field(PrintedDates), field(Year).shaped(Shape::Year).required()],
    ),
    ("physical", &[field(Extents), field(PhysicalDetails), field(Dimensions)]),
    (
        "content",
        &[
            field(Notes).wide(),
            field(Summaries).wide(),
            field(Udc),
            field(Subjects),
            field(CataloguingLanguage),
        ],
    ),
    ("authors", &[field(Authors).shaped(Shape::Authors).wide()]),
    ("links", LINKS),
    (
        "status",
        &[
            field(Rights).required().wide(),
            field(Holdings).shaped(Shape::Holdings).wide(),
            field(Europeana),
            field(MasterCopy),
            field(RightsStatement).wide(),
            field(ObjectType).required().wide(),
        ],
    ),
];

const MDC: &Table = &[
    (
        "description",
        &[
            manual(Title, "dc:title").required().wide(),
            manual(VariantTitles, "dcterms:alternative").wide(),
            manual(Authors, "dc:creator").shaped(Shape::Creators).wide(),
            manual(Notes, "dc:description").wide(),
            manual(Subjects, "dc:subject").shaped(Shape::List).wide(),
            manual(Publishers, "dc:publisher").shaped(Shape::List).required(),
            manual(Issued, "dcterms:issued").shaped(Shape::List).required(),
            manual(Authors, "dc:contributor").shaped(Shape::Contributors).wide(),
            manual(Created, "dcterms:created").shaped(Shape::List).required().wide(),
            manual(Types, "dc:type").shaped(Shape::List).required(),
            manual(Formats, "dc:format").shaped(Shape::List).required(),
            manual(Sources, "dc:source").required().wide(),
            manual(Languages, "dc:language").required().wide(),
            manual(Relations, "dc:relation").required().wide(),
            manual(Coverage, "dc:coverage").shaped(Shape::List).wide(),
            manual(RightsNotes, "dc:rights").shaped(Shape::RightsHolders).required().wide(),
            manual(RightsNotes, "dc:rights").shaped(Shape::RightsProse).wide(),
            manual(RightsStatement, "europeana:rights").shaped(Shape::EuropeanaRights).required().wide(),
            manual(Repository, "dc:source").wide(),
        ],
    ),
    ("preservation", PRESERVATION),
    ("links", LINKS),
    (
        "status",
        &[
            field(Rights).required().wide(),
            field(Europeana),
            field(MasterCopy),
            field(ObjectType).required().wide(),
            field(OriginId),
            field(CataloguingLanguage),
        ],
    ),
];

const PRESERVATION: &[FormField] = &[
    field(Producer).required(),
    field(CaptureDevice).required(),
    field(Resolution).required(),
    field(Compression).required(),
    field(ColourDepth).required(),
    field(PhysicalCharacteristics),
    field(ChangeHistory).required().wide(),
];

/// What only files and harvests bring, or only the `mdc` form asks for in its own way.
const BROUGHT: &[FormField] = &[
    bare(Dates),
    bare(Issued),
    bare(Created),
    bare(Types),
    bare(Formats),
    bare(Identifiers),
    bare(Sources),
    bare(Relations),
    bare(Coverage),
    bare(RightsNotes),
    bare(RightsLink),
    bare(Repository),
    bare(OtherTerms),
    bare(OtherOrigins),
    bare(OtherCopies),
];

fn table(profile: Profile) -> &'static Table {
    match profile {
        Profile::Rnod => RNOD,
        Profile::Mdc => MDC,
    }
}

pub fn own_entries(profile: Profile) -> impl Iterator<Item = FormField> {
    table(profile).iter().flat_map(|(_, entries)| entries.iter().copied())
}

/// The fields outside a profile's form. They are shown when a record has them, so that they can be mended.
pub fn other_entries(profile: Profile) -> impl Iterator<Item = FormField> {
    let all = own_entries(Profile::Rnod).chain([BROUGHT, PRESERVATION].into_iter().flatten().copied());
    all.filter(move |entry| own_entries(profile).all(|own| own.field != entry.field))
        .map(|entry| FormField { is_required: false, ..entry })
}

/// The profile's groups, and a last one for those other entries that are wanted.
pub fn groups(profile: Profile, is_wanted: impl Fn(FormField) -> bool) -> Vec<Group> {
    let own = table(profile).iter().map(|&(name, entries)| Group { name, entries: entries.to_vec() });
    let other = other_entries(profile).filter(|&entry| is_wanted(entry)).collect();
    own.chain([Group { name: "other", entries: other }]).filter(|group| !group.entries.is_empty()).collect()
}
