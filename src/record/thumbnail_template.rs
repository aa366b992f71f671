//! A thumbnail's address, built from a record's number or from its other links.

use serde::{Deserialize, Serialize};

use super::{Link, LinkTemplate, Record};

/// Each placeholder, with the part of a record that it stands for.
const PLACEHOLDERS: [(&str, Part); 5] = [
    ("{001}", |record| Some(LinkTemplate::escaped(record.origin_id.as_ref()?))),
    ("{page}", |record| Some(record.links.shown_at()?.as_str().trim_end_matches('/').to_owned())),
    ("{number}", |record| last_number(record.links.shown_at()?)),
    ("{copy}", |record| Some(without_extension(record.links.copy.as_ref()?).to_owned())),
    ("{file}", |record| Some(without_extension(record.links.copy.as_ref()?).rsplit('/').next()?.to_owned())),
];

type Part = fn(&Record) -> Option<String>;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct ThumbnailTemplate(String);

impl ThumbnailTemplate {
    /// `None` unless it has a placeholder, no unknown one, and makes an address.
    pub fn parse(typed: &str) -> Option<Self> {
        let template = Self(typed.trim().to_owned());
        let mut sample = Record { origin_id: Some("1".to_owned()), ..Record::default() };
        sample.links.origin = Link::parse("http://example.org/1");
        sample.links.copy = Link::parse("http://example.org/1.pdf");
        let filled = template.filled(&sample)?;
        (filled != template.0 && !filled.contains(['{', '}']) && Link::parse(&filled).is_some())
            .then_some(template)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// `None` when the record lacks a part that the template needs.
    pub fn link_for(&self, record: &Record) -> Option<Link> {
        Link::parse(&self.filled(record)?)
    }

    fn filled(&self, record: &Record) -> Option<String> {
        let mut used = PLACEHOLDERS.iter().filter(|(name, _)| self.0.contains(name));
        used.try_fold(self.0.clone(), |address, (name, part)| Some(address.replace(name, &part(record)?)))
    }
}

fn last_number(link: &Link) -> Option<String> {
    let after_host = link.as_str().splitn(4, '/').nth(3)?;
    after_host.rsplit(|one: char| !one.is_ascii_digit()).find(|digits| !digits.is_empty()).map(str::to_owned)
}

fn without_extension(link: &Link) -> &str {
    let address = link.as_str().split(['?', '#']).next().unwrap_or_default();
    address.rsplit_once('.').filter(|_| link.media_type().is_some()).map_or(address, |(stem, _)| stem)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_placeholder_stands_for_its_part_of_the_record() {
        let mut record = Record { origin_id: Some("A/7".into()), ..Record::default() };
        record.links.origin = Link::parse("https://example.org:81/obra/42/");
        let built = |template, record: &Record| {
            Some(ThumbnailTemplate::parse(template).unwrap().link_for(record)?.to_string())
        };
        assert_eq!(built("{copy}_t.jpg", &record), None);
        record.links.copy = Link::parse("https://example.org/pdf/obra.v2.pdf?x=1");
        for (template, link) in [
            ("https://example.org/{001}/{number}.jpg", "https://example.org/A%2F7/42.jpg"),
            ("{page}/cover", "https://example.org:81/obra/42/cover"),
            ("{copy}_t.jpg", "https://example.org/pdf/obra.v2_t.jpg"),
            ("https://example.org/t/{file}.jpg", "https://example.org/t/obra.v2.jpg"),
        ] {
            assert_eq!(built(template, &record).as_deref(), Some(link));
        }
        for template in ["https://example.org/t.jpg", "{001}.jpg", "https://example.org/{001}/{id}"] {
            assert_eq!(ThumbnailTemplate::parse(template), None, "{template}");
        }
    }
}
