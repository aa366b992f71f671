//! RNOD's conventions within MARC, on which reading and writing must agree.

use super::{Dialect, Field, Record};
use crate::record::text;

/// What an 856 calls its link: in $2 in UNIMARC, and in $3 in MARC 21.
pub mod label {
    pub const DIGITAL_COPY: &str = "Ver objeto";
    pub const THUMBNAIL: &str = "Miniatura";
    /// The placeholder that stands for no thumbnail.
    pub const NO_PREVIEW: &str = "No preview RNOD";
    pub const CATALOGUE: &str = "Mais informação";
    pub const MANIFEST: &str = "IIIF manifest";
    pub const IMAGE_SERVICE: &str = "IIIF image";
}

/// "Not coded".
pub const FILL: char = '|';

/// The 206 that UNIMARC demands of a map whose scale the record does not give.
pub const NO_SCALE: &str = "[Escala não indicada]";

/// 801 $2 of an export that has every field. The first release wrote no $2.
pub const EXPORT_VERSION: &str = "rnod-2";

const AGENCY: &str = "RNOD:";

/// What UNIMARC's 801 $b says of the installation that exported a record.
pub fn agency(installation: &str) -> String {
    format!("{AGENCY}{installation}")
}

/// What MARC 21's 035 $a says of the same, with the RNOD number.
pub fn system_number(installation: &str, number: &str) -> String {
    format!("({AGENCY}{installation}){number}")
}

/// The installation that this field names as a record's exporter, and the number that it had there.
pub fn exporter(field: Field<'_>, dialect: Dialect) -> Option<(&str, Option<&str>)> {
    match (dialect, field.tag.number()?) {
        (Dialect::Unimarc, 801) => Some((field.get('b')?.trim().strip_prefix(AGENCY)?, field.get('h'))),
        (Dialect::Marc21, 35) => {
            let numbered = field.get('a')?.trim().strip_prefix('(')?.strip_prefix(AGENCY)?;
            numbered.rsplit_once(')').map(|(installation, number)| (installation, Some(number)))
        }
        _ => None,
    }
}

/// The origin number of an export, whose 001 is the RNOD number.
pub fn moved_origin_id(marc: &Record) -> Option<String> {
    let mut numbers = marc.all(35).filter(|field| exporter(*field, Dialect::Marc21).is_none());
    numbers.find_map(|field| field.get('a')).map(text::clean).and_then(text::non_empty)
}

/// The proof that a record is as a registry exported it.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub is_ours: bool,
    pub is_first_release: bool,
}

impl Stamp {
    /// A library system that loads an export keeps the stamp, but gives the record a 001 of its own.
    pub fn of(marc: &Record, dialect: Dialect, installation: Option<&str>) -> Option<Self> {
        let own_number = marc.field(1).map(|field| field.value().trim());
        let stamps = marc.all(if dialect == Dialect::Unimarc { 801 } else { 35 }).filter_map(|field| {
            let (exporter, number) = exporter(field, dialect)?;
            number.is_none_or(|number| Some(number.trim()) == own_number).then(|| Self {
                is_ours: Some(exporter) == installation,
                is_first_release: dialect == Dialect::Unimarc && field.get('2').is_none(),
            })
        });
        stamps.max_by_key(|stamp| stamp.is_ours)
    }
}
