//! The changes that can raise a tier: when each makes sense, and a trial of it on a copy of the record.

use super::{Answer, Circumstances, LinkFacts, exported_links};
use crate::description::Heading;
use crate::record::{
    Author, AuthorKind, Coded, EuropeanaType, Field, Language, Link, Profile, Record, RightsStatement, Year,
    coded,
};

coded! {
    /// Of two changes that gain as much, the earlier is advised.
    pub enum Change in "advice" {
        MendLinks = "mend-links",
        ManifestPictures = "manifest-pictures",
        Pdf = "pdf",
        LargeImage = "large-image",
        Audio = "audio",
        LargeVideo = "large-video",
        PublicDomain = "public-domain",
        Statement = "statement",
        OpenLicence = "open-licence",
        Year = "year",
        Language = "language",
        CataloguingLanguage = "cataloguing-language",
        AuthorDates = "author-dates",
        Author = "author",
        Publisher = "publisher",
        Subject = "subject",
        Note = "note",
    }
}

impl Change {
    /// Those that can raise the content tier, and those that can raise the metadata tier.
    pub(super) fn by_scale() -> (&'static [Self], &'static [Self]) {
        Self::ALL.split_at(Self::Year as usize)
    }

    /// Where on the form the change is made.
    pub fn field(self, profile: Profile) -> Field {
        match self {
            Self::MendLinks => Field::OriginUrl,
            Self::ManifestPictures | Self::Pdf | Self::LargeImage | Self::Audio | Self::LargeVideo => {
                Field::CopyUrl
            }
            Self::PublicDomain | Self::Statement | Self::OpenLicence => Field::RightsStatement,
            Self::Year if profile == Profile::Mdc => Field::Created,
            Self::Year => Field::Year,
            Self::Language => Field::Languages,
            Self::CataloguingLanguage => Field::CataloguingLanguage,
            Self::AuthorDates | Self::Author => Field::Authors,
            Self::Publisher => Field::Publishers,
            Self::Subject => Field::Subjects,
            Self::Note => Field::Notes,
        }
    }

    /// Whether the change makes sense for this record.
    pub(super) fn is_open(
        self,
        record: &Record,
        Circumstances { facts, copyright, .. }: Circumstances,
    ) -> bool {
        let kind = record.resource_type.europeana_type();
        match self {
            Self::MendLinks => exported_links(record).any(|(link, _)| facts.is_out_of_reach(link)),
            Self::ManifestPictures => facts.pictures_for(record).is_some(),
            Self::LargeImage => kind == EuropeanaType::Image,
            Self::Pdf => kind == EuropeanaType::Text,
            Self::Audio => kind == EuropeanaType::Sound,
            Self::LargeVideo => kind == EuropeanaType::Video,
            Self::PublicDomain => copyright.expiry(record).is_some(),
            Self::Statement => record.rights_statement.is_none() && copyright.expiry(record).is_none(),
            Self::OpenLicence => record.rights_statement.is_some(),
            Self::Year => record.year.is_none(),
            Self::Language => record.languages.iter().all(|&language| language == Language::UNKNOWN),
            Self::CataloguingLanguage => record.cataloguing_language.is_none(),
            Self::AuthorDates => record.authors.iter().any(is_undated_person),
            Self::Author => record.authors.is_empty(),
            Self::Publisher => record.publishers.is_empty(),
            Self::Subject => !record.subjects.iter().any(|subject| Heading::of(record, subject).is_some()),
            Self::Note => record.notes.is_empty(),
        }
    }

    /// Any value will do, since the tiers count properties and never read them.
    pub(super) fn apply(self, record: &mut Record, facts: &mut LinkFacts) {
        let words = || "…".to_owned();
        let life = || Some("1900-1990".to_owned());
        let file = |extension: &str| Link::parse(&format!("https://example.org/file.{extension}"));
        let mut link_copy = |extension| (record.links.copy, record.links.copy_type) = (file(extension), None);
        match self {
            Self::MendLinks => facts
                .links
                .retain(|fact| !fact.is_broken() && !fact.answer.as_ref().is_some_and(Answer::is_too_far)),
            Self::ManifestPictures => facts.add_pictures_to(record),
            Self::Pdf => link_copy("pdf"),
            Self::LargeImage => link_copy("jpg"),
            Self::Audio => link_copy("mp3"),
            Self::LargeVideo => link_copy("mp4"),
            Self::PublicDomain | Self::Statement | Self::OpenLicence => {
                record.rights_statement = RightsStatement::offered().next()
            }
            Self::Year => record.year = Year::parse("1950"),
            Self::Language => record.languages = vec![Language::PORTUGUESE],
            Self::CataloguingLanguage => record.cataloguing_language = Some(Language::PORTUGUESE),
            Self::AuthorDates => {
                let undated = record.authors.iter_mut().filter(|author| is_undated_person(author));
                undated.for_each(|author| author.dates = life());
            }
            Self::Author => record.authors.push(Author { name: words(), dates: life(), ..Author::default() }),
            Self::Publisher => record.publishers.push(words()),
            Self::Subject => record.subjects.push("Tema -- Subdivisão".to_owned()),
            Self::Note => record.notes.push(words()),
        }
    }
}

fn is_undated_person(author: &Author) -> bool {
    author.kind == AuthorKind::Person && author.dates.is_none()
}
