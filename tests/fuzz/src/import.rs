//! The product's two mappings, without the archives, spreadsheets and threads around them.

#[path = "../../../src/import/dublin_core/mod.rs"]
pub mod dublin_core;
#[path = "../../../src/import/findings.rs"]
pub mod findings;
#[path = "../../../src/import/unimarc/mod.rs"]
pub mod unimarc;

/// The part of the product's context that the Dublin Core mapping reads.
#[derive(Default)]
pub struct Context {
    pub profile: Option<crate::record::Profile>,
    pub options: Options,
}

#[derive(Default)]
pub struct Options {
    pub thumbnail_form: Option<String>,
}

pub fn map_dublin_core(root: &crate::xml::Element) -> Option<crate::record::Incoming> {
    dublin_core::map(root, &Context::default())
}
