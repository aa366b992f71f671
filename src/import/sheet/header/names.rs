//! The names by which a header is known as a column.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::i18n::Locale;
use crate::record::{Field, Profile, text};
use crate::sheet::Column;

/// What partners write instead of the labels: the standards' own words and plain variants.
const OTHER_NAMES: &[(Column, &str)] = &[
    (Column::Number, "rnod, numero rnod, n rnod, no rnod, numero de registo rnod, n de registo rnod"),
    (
        Column::Field(Field::OriginId),
        "001, numero de origem, numero de registo de origem, n de registo de origem",
    ),
    (Column::Field(Field::Languages), "idioma, linguas, languages, llengues, dc language"),
    (Column::Field(Field::Title), "dc title"),
    (
        Column::Field(Field::VariantTitles),
        "variante de titulo, alternative title, additional title, titulo adicional",
    ),
    (Column::Field(Field::Places), "local, local de publicacao, lugar de publicacao, place of publication"),
    (Column::Field(Field::Publishers), "editora, editores, publishers, dc publisher"),
    (Column::Field(Field::PrintedDates), "publication date, date of publication"),
    (
        Column::Field(Field::Year),
        "ano de publicacao, year of publication, publication year, any de publicacio",
    ),
    (Column::Field(Field::Dimensions), "dimensoes"),
    (Column::Field(Field::Notes), "nota, descricao, description, descripcio, dc description"),
    (Column::Field(Field::Subjects), "assuntos, subjects, materies, dc subject"),
    (Column::Field(Field::Authors), "autor, creator, dc creator"),
    (Column::Contributors, "contribuidor, colaboradores, dc contributor"),
    (Column::Field(Field::Types), "type, tipo, tipus"),
    (Column::Field(Field::ThumbnailUrl), "thumbnail url"),
    (Column::Field(Field::RightsStatement), "gestio dels drets europeana, gestao dos direitos europeana"),
    (Column::Field(Field::ObjectType), "tipo de objeto, tipo de objecto, tipo de objecto registado"),
];

static COLUMNS: LazyLock<HashMap<String, Column>> = LazyLock::new(|| {
    let columns = Column::all(Profile::default());
    let others =
        OTHER_NAMES.iter().flat_map(|&(column, names)| names.split(", ").map(move |name| (name, column)));
    let codes = columns.iter().map(|&column| (column.code(), column));
    let labels =
        columns.iter().flat_map(|&column| Locale::ALL.map(|locale| (key(&column.label(locale)), column)));
    // Labels come last, so that nothing hides one.
    others.chain(codes).map(|(name, column)| (key(name), column)).chain(labels).collect()
});

/// Also reads a header with a remark or a count after it: `País (ISO 3166)`, `Assunto 2`.
pub fn column(header: &str) -> Option<Column> {
    let named = |name: &str| COLUMNS.get(&key(name)).copied();
    let uncounted = || named(header.trim_end_matches(|last: char| !last.is_alphabetic()));
    named(header)
        .or_else(|| named(header.split_once('(')?.0))
        .or_else(|| uncounted().filter(|column| column.repeats()))
}

pub fn key(name: &str) -> String {
    text::fold(name).replace(' ', "")
}
