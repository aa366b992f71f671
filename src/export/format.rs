//! The formats in which records are downloaded.

use crate::record::{Hold, coded};

coded! {
    #[derive(Default)]
    pub enum Format in "export-format" {
        #[default]
        Ese = "ese",
        Edm = "edm",
        Marcxchange = "marcxchange",
        Iso2709 = "iso2709",
        Marc21 = "marc21",
        Csv = "csv",
        Xlsx = "xlsx",
    }
}

impl Format {
    /// Whether a record held back for this reason is missing from the file.
    pub fn leaves_out(self, hold: Hold) -> bool {
        self.is_for_europeana() || hold == Hold::EntityNotApproved
    }

    /// ESE and EDM hold only the records that go to Europeana; the other formats hold all.
    pub fn is_for_europeana(self) -> bool {
        matches!(self, Self::Ese | Self::Edm)
    }

    /// Whether the format can carry the unmapped fields of a record's source.
    pub fn is_marc(self) -> bool {
        matches!(self, Self::Marcxchange | Self::Iso2709 | Self::Marc21)
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Ese => "ese.xml",
            Self::Edm => "edm.zip",
            Self::Marcxchange => "unimarc.xml",
            Self::Iso2709 => "mrc",
            Self::Marc21 => "marc21.xml",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Ese | Self::Marcxchange | Self::Marc21 => "application/xml; charset=utf-8",
            Self::Edm => "application/zip",
            Self::Iso2709 => "application/marc",
            Self::Csv => "text/csv; charset=utf-8",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        }
    }
}
