//! The fields of a record that are only text. Each goes out under its member's name, straight from the
//! table of fields.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;
use utoipa::PartialSchema;
use utoipa::openapi::schema::SchemaType;
use utoipa::openapi::{Object, ObjectBuilder, Type};

use crate::record::{Field, FieldKind, Record};

#[derive(Serialize)]
pub struct Plain(BTreeMap<&'static str, Value>);

impl Plain {
    pub fn of(record: &Record) -> Self {
        let value = |field: Field| match field.repeats() {
            true => Value::from(field.codes(record)),
            false if field == Field::Title => Value::from(record.title.as_str()),
            false => Value::from(field.codes(record).pop()),
        };
        Self(fields().map(|(name, field)| (name, value(field))).collect())
    }

    pub fn describe(object: &mut Object) {
        for (name, field) in fields() {
            let (schema, is_nullable) = match field.repeats() {
                true => (Vec::<String>::schema(), false),
                false if field == Field::Title => (String::schema(), false),
                false => (
                    ObjectBuilder::new()
                        .schema_type(SchemaType::from_iter([Type::String, Type::Null]))
                        .into(),
                    true,
                ),
            };
            object.properties.insert(name.to_owned(), schema);
            object.required.extend((!is_nullable).then(|| name.to_owned()));
        }
    }
}

fn fields() -> impl Iterator<Item = (&'static str, Field)> {
    use Field::*;
    let is_plain = |field: &Field| {
        let has_own_shape = matches!(field, OriginId | Year | FirstResponsibility | OtherResponsibility);
        matches!(field.kind(), FieldKind::Line | FieldKind::Prose | FieldKind::Year)
            && !has_own_shape
            && *field != OaiId
    };
    Field::ALL.iter().copied().filter(is_plain).filter_map(|field| Some((field.member()?, field)))
}
