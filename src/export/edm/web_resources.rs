//! One `edm:WebResource` for each address that the aggregation names, however many roles it plays.

use std::collections::HashSet;

use super::link;
use crate::export::xml::Xml;
use crate::record::{Link, Links};

const IIIF_IMAGE_API: &str = "http://iiif.io/api/image";

/// IIIF describes the first of them: the digital copy, else the landing page.
pub(super) fn write(xml: &mut Xml, links: &Links, shown_at: Option<&str>) {
    let copies = links.copies().map(|(link, media_type)| (link.as_str(), media_type));
    let others = shown_at.into_iter().chain(links.thumbnail.as_ref().map(Link::as_str));
    let mut iiif = (links.manifest.as_ref(), links.image_service.as_ref());
    let mut written = HashSet::new();
    for (address, media_type) in copies.chain(others.map(|address| (address, None))) {
        if !written.insert(address) {
            continue;
        }
        let about = [("rdf:about", address)];
        let (manifest, service) = std::mem::take(&mut iiif);
        if media_type.is_none() && manifest.is_none() && service.is_none() {
            xml.empty("edm:WebResource", &about);
            continue;
        }
        xml.parent("edm:WebResource", &about, |xml| {
            media_type.inspect(|name| xml.text("dc:format", name));
            manifest.inspect(|manifest| link(xml, "dcterms:isReferencedBy", manifest.as_str()));
            service.inspect(|service| link(xml, "svcs:has_service", service.as_str()));
        });
        if let Some(service) = service {
            let about = [("rdf:about", service.as_str())];
            xml.parent("svcs:Service", &about, |xml| link(xml, "dcterms:conformsTo", IIIF_IMAGE_API));
        }
    }
}
