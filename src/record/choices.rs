//! The fields that a record, a lot and an entity may each have an opinion on.

use serde::{Deserialize, Serialize};

use super::{Language, ObjectType, Record, Rights, RightsStatement};

/// `None` is "no choice".
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    pub rights: Option<Rights>,
    pub rights_statement: Option<RightsStatement>,
    pub object_type: Option<ObjectType>,
    pub europeana: Option<bool>,
    pub cataloguing_language: Option<Language>,
}

impl Choices {
    pub fn of(record: &Record) -> Self {
        Self {
            rights: Some(record.rights),
            rights_statement: record.rights_statement.clone(),
            object_type: Some(record.object_type),
            europeana: Some(record.europeana),
            cataloguing_language: record.cataloguing_language,
        }
    }

    pub fn or(self, weaker: &Self) -> Self {
        Self {
            rights: self.rights.or(weaker.rights),
            rights_statement: self.rights_statement.or_else(|| weaker.rights_statement.clone()),
            object_type: self.object_type.or(weaker.object_type),
            europeana: self.europeana.or(weaker.europeana),
            cataloguing_language: self.cataloguing_language.or(weaker.cataloguing_language),
        }
    }

    /// Sets every one of the fields, to RNOD's default where there is no choice.
    pub fn impose(self, record: &mut Record) {
        record.rights = self.rights.unwrap_or_default();
        record.rights_statement = self.rights_statement;
        record.object_type = self.object_type.unwrap_or_default();
        record.europeana = self.europeana.unwrap_or_default();
        record.cataloguing_language = self.cataloguing_language;
    }
}
