//! The pictures that a IIIF manifest offers to a record that lacks them.

use serde::{Deserialize, Serialize};

use crate::record::{EuropeanaType, Link, Record};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ManifestPictures {
    pub thumbnail: Option<Link>,
    /// The picture on the first canvas, its media type and its image service.
    pub picture: Option<Link>,
    pub picture_type: Option<String>,
    pub service: Option<Link>,
}

impl ManifestPictures {
    pub fn would_add_to(&self, record: &Record) -> bool {
        (self.thumbnail.is_some() && record.links.thumbnail.is_none()) || self.has_copy_for(record)
    }

    /// Replaces nothing.
    pub fn add_to(&self, record: &mut Record) {
        if self.has_copy_for(record) {
            let links = &mut record.links;
            (links.copy, links.copy_type) = (self.picture.clone(), self.picture_type.clone());
            links.image_service = links.image_service.take().or_else(|| self.service.clone());
        }
        record.links.thumbnail = record.links.thumbnail.take().or_else(|| self.thumbnail.clone());
    }

    /// A picture is no copy of a recording.
    fn has_copy_for(&self, record: &Record) -> bool {
        let is_still =
            matches!(record.resource_type.europeana_type(), EuropeanaType::Text | EuropeanaType::Image);
        self.picture.is_some() && record.links.copy.is_none() && is_still
    }
}
