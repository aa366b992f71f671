//! One change made to many records.

use serde::{Deserialize, Serialize};

use super::{Cause, Choices, Field, Finding, Language, Link, Record, Replacement, ThumbnailTemplate};

const THUMBNAIL_NOT_BUILT: Cause = Cause::warning("thumbnail-not-built");

/// `None` leaves a field as it is.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Edit {
    pub choices: Choices,
    pub remove_statement: bool,
    pub master_copy: Option<bool>,
    pub language: Option<Language>,
    /// Gives `language`, and the cataloguing language, only to records that have none.
    pub keep_languages: bool,
    /// The old start of links and the new one, for when a server moves.
    pub moved_links: Option<(Link, Link)>,
    pub replacement: Option<Replacement>,
    /// Builds a thumbnail for each record that has none.
    pub thumbnail_template: Option<ThumbnailTemplate>,
    /// Builds one for the others too.
    pub replace_thumbnails: bool,
    /// Gives the Public Domain Mark to the records for which it is suggested. Like the next, it depends
    /// on more than the record, so the lot applies it.
    pub public_domain: bool,
    /// Gives records the pictures that link checks found in their IIIF manifests.
    pub manifest_pictures: bool,
    pub withdraw: bool,
}

impl Edit {
    /// Returns what could not be done to this record.
    pub fn apply(&self, record: &mut Record) -> Vec<Finding> {
        self.set_values(record);
        self.move_links(record);
        let replaced = Replacement::apply_all(self.replacement.as_slice(), record);
        replaced
            .into_iter()
            .flat_map(|replaced| replaced.findings)
            .chain(self.build_thumbnail(record))
            .collect()
    }

    fn set_values(&self, record: &mut Record) {
        if self.remove_statement {
            record.rights_statement = None;
        }
        let mut choices = self.choices.clone();
        choices
            .cataloguing_language
            .take_if(|_| self.keep_languages && record.cataloguing_language.is_some());
        choices.or(&Choices::of(record)).impose(record);
        record.master_copy = self.master_copy.unwrap_or(record.master_copy);
        if let Some(language) = self.language.filter(|_| record.languages.is_empty() || !self.keep_languages)
        {
            record.languages = vec![language];
        }
    }

    fn build_thumbnail(&self, record: &mut Record) -> Option<Finding> {
        let is_wanted = self.replace_thumbnails || record.links.thumbnail.is_none();
        let Some(built) = self.thumbnail_template.as_ref().filter(|_| is_wanted)?.link_for(record) else {
            return Some(THUMBNAIL_NOT_BUILT.found().about(Field::ThumbnailUrl));
        };
        record.links.thumbnail = Some(built);
        None
    }

    fn move_links(&self, record: &mut Record) {
        let Some((old, new)) = &self.moved_links else { return };
        let moved = |address: &str| {
            let rest = address.strip_prefix(old.as_str())?;
            // `example.org` is not the start of `example.org.br`.
            let ends_inside_host =
                old.path().is_empty() && !rest.is_empty() && !rest.starts_with(['/', '?', '#']);
            if ends_inside_host { None } else { Link::parse(&format!("{new}{rest}")) }
        };
        for link in record.links.all_mut() {
            *link = moved(link.as_str()).unwrap_or_else(|| link.clone());
        }
        // Dublin Core repeats the item's address among its identifiers.
        for identifier in &mut record.dc.identifiers {
            *identifier = moved(identifier).map_or_else(|| identifier.clone(), |link| link.to_string());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_links_on_the_server_that_moved_are_changed() {
        let link = |address| Link::parse(address).unwrap();
        let mut record = Record::default();
        record.links.origin = Some(link("http://example.org/obra/1"));
        record.links.copy = Some(link("http://example.org.example.org/1.pdf"));
        let moved_links = Some((link("http://example.org"), link("https://novo.example.org")));
        Edit { moved_links, ..Edit::default() }.apply(&mut record);
        assert_eq!(record.links.origin, Some(link("https://novo.example.org/obra/1")));
        assert_eq!(record.links.copy, Some(link("http://example.org.example.org/1.pdf")));
    }
}
