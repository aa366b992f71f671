//! The Dublin Core mapping, without the archives, spreadsheets and threads around it.

#[path = "../../../src/import/dublin_core/mod.rs"]
pub mod dublin_core;
#[path = "../../../src/import/findings.rs"]
pub mod findings;
#[path = "../../../src/import/html.rs"]
pub mod html;
#[path = "../../../src/import/interpret/mod.rs"]
pub mod interpret;

/// The part of the product's context that the mapping reads.
pub struct Context<'a> {
    pub profile: Option<crate::record::Profile>,
    pub options: &'a ReadOptions,
}

#[derive(Default)]
pub struct ReadOptions {
    pub thumbnail_form: Option<String>,
    pub iiif: bool,
}

pub fn map_dublin_core(root: &crate::xml::Element) -> Option<crate::record::Incoming> {
    let context = Context { profile: None, options: &ReadOptions::default() };
    dublin_core::map(root, &context).map(|(incoming, _)| incoming)
}
