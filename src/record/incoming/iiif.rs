//! What a IIIF server offers of a work, which depends on the type that its record settles on.

use crate::record::{EuropeanaType, Link, Record};

const FULL_PICTURE: &str = "/full/full/0/default.jpg";

#[derive(Debug, Clone)]
pub struct Iiif {
    pub manifest: Link,
    pub image_service: Link,
}

impl Iiif {
    /// Pages have a manifest; a picture has an image service too, whose full picture is its copy.
    pub(super) fn give_to(self, record: &mut Record) {
        let (kind, links) = (record.resource_type.europeana_type(), &mut record.links);
        if matches!(kind, EuropeanaType::Image | EuropeanaType::Text) {
            links.manifest.get_or_insert(self.manifest);
        }
        if kind != EuropeanaType::Image {
            return;
        }
        let service = links.image_service.get_or_insert(self.image_service);
        // A copy that an earlier import built follows the service to its new address.
        if links.copy.as_ref().is_none_or(|copy| copy.as_str().ends_with(FULL_PICTURE)) {
            links.copy = Link::parse(&format!("{service}{FULL_PICTURE}"));
            links.copy_type = Some("image/jpeg".to_owned());
        }
    }
}
