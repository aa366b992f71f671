//! The bodies of a submitted lot. They are streamed to disk, so these types only describe them.

use utoipa::openapi::schema::{KnownFormat, SchemaFormat};
use utoipa::openapi::{ArrayBuilder, ObjectBuilder, RefOr, Schema, Type};
use utoipa::{PartialSchema, ToSchema};

pub struct File;

impl ToSchema for File {}

impl PartialSchema for File {
    fn schema() -> RefOr<Schema> {
        let binary = SchemaFormat::KnownFormat(KnownFormat::Binary);
        ObjectBuilder::new().schema_type(Type::String).format(Some(binary)).into()
    }
}

pub struct Files;

impl ToSchema for Files {}

impl PartialSchema for Files {
    fn schema() -> RefOr<Schema> {
        ObjectBuilder::new()
            .property("file", ArrayBuilder::new().items(File::schema()))
            .required("file")
            .into()
    }
}
