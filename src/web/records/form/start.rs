//! What a new form takes from another record.

use crate::record::{Field, Holding, Record, Section, text};
use crate::registry::catalogue::defaults;
use crate::store::entities::Entity;

/// What stays the same through a sitting: one kind of document, from one shelf, on one scanner.
const KEPT_FOR_THE_NEXT: [Field; 7] = {
    use Field::*;
    [ResourceType, Types, Languages, CataloguingLanguage, Rights, RightsStatement, Europeana]
};

/// What one library says of its own copy, and is not true of another's.
const OF_THE_COPY: [Field; 7] = {
    use Field::*;
    [Provenances, Issued, Formats, Sources, RightsNotes, RightsLink, Repository]
};

/// Goes on from the record that was just saved.
pub fn after(previous: &Record, entity: &Entity) -> Record {
    let mut record = defaults::of(entity);
    for field in in_section(Section::Preservation).chain(KEPT_FOR_THE_NEXT) {
        field.copy(previous, &mut record);
    }
    record.holdings = libraries(previous);
    record
}

/// Without what identifies or locates the record itself.
pub fn copy_of(mut record: Record) -> Record {
    clear(&mut record, in_section(Section::Links).chain([Field::OriginId, Field::OaiId, Field::Identifiers]));
    record
}

/// Without its standard numbers and call numbers either. An ISSN stays, since every issue has it.
pub fn like(record: Record) -> Record {
    let mut record = copy_of(record);
    clear(&mut record, [Field::Isbns, Field::Ismns]);
    for field in [Field::Relations, Field::Sources, Field::OtherTerms] {
        field.rewrite(&mut record, &|text| if text.contains("://") { "" } else { text }.to_owned());
    }
    record.holdings = libraries(&record);
    record
}

/// Another entity's record, as a description of the same edition in this one.
pub fn borrowed(record: Record, entity: &Entity) -> Record {
    let mut record = like(record);
    clear(
        &mut record,
        in_section(Section::Status).chain(in_section(Section::Preservation)).chain(OF_THE_COPY),
    );
    record.parents.iter_mut().for_each(|parent| parent.origin_id = None);
    record.authors.iter_mut().for_each(|author| author.authority_id = None);
    with_defaults(record, entity)
}

/// The entity's defaults stand wherever the record says nothing.
pub fn with_defaults(mut record: Record, entity: &Entity) -> Record {
    let (blank, defaults) = (Record::default(), defaults::of(entity));
    for field in Field::ALL {
        if !field.differs(&record, &blank) {
            field.copy(&defaults, &mut record);
        }
    }
    record
}

fn in_section(section: Section) -> impl Iterator<Item = Field> {
    Field::ALL.iter().copied().filter(move |field| field.section() == section)
}

fn clear(record: &mut Record, fields: impl IntoIterator<Item = Field>) {
    let blank = Record::default();
    fields.into_iter().for_each(|field| field.copy(&blank, record));
}

/// The first library that the record names, with its call number to come.
fn libraries(record: &Record) -> Vec<Holding> {
    let named = record.holdings.iter().find_map(|holding| text::non_empty(holding.library.clone()));
    named.map(|library| Holding { library, ..Holding::default() }).into_iter().collect()
}
