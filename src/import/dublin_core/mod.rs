//! Dublin Core to the record.

pub(super) fn map(_: &crate::marc::xml::Element, _: &super::Context) -> Option<crate::record::Incoming> {
    None
}
