//! The one or two changes that would raise a tier. Each is tried on a copy of the record and graded,
//! so advice cannot disagree with the grade.

use super::{ContentTier, LinkFacts, MetadataTier};
use crate::record::{
    Author, AuthorKind, Coded, EuropeanaType, Field, Language, Link, Profile, Record, RightsStatement, Year,
    coded,
};

coded! {
    /// Of two changes that gain as much, the earlier is advised.
    pub enum Change in "advice" {
        MendLinks = "mend-links",
        Pdf = "pdf",
        LargeImage = "large-image",
        Audio = "audio",
        LargeVideo = "large-video",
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

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Advice<Tier> {
    /// One change, or two that only help together.
    pub changes: Vec<Change>,
    pub reaches: Tier,
}

impl Advice<ContentTier> {
    pub fn for_content(record: &Record, facts: &LinkFacts) -> Option<Self> {
        advise(record, facts, ContentTier::of)
    }
}

impl Advice<MetadataTier> {
    pub fn for_metadata(record: &Record, profile: Profile) -> Option<Self> {
        advise(record, &LinkFacts::default(), |record, _| MetadataTier::of(record, profile))
    }
}

fn advise<Tier: Ord + Copy>(
    record: &Record,
    facts: &LinkFacts,
    grade: impl Fn(&Record, &LinkFacts) -> Tier,
) -> Option<Advice<Tier>> {
    let now = grade(record, facts);

    let open: Vec<Change> =
        Change::ALL.iter().copied().filter(|change| change.is_open(record, facts)).collect();
    let best = |plans: Vec<Vec<Change>>| {
        let tried = plans.into_iter().map(|changes| {
            let (mut record, mut facts) = (record.clone(), facts.clone());
            changes.iter().for_each(|change| change.apply(&mut record, &mut facts));
            Advice { reaches: grade(&record, &facts), changes }
        });
        tried.filter(|advice| advice.reaches > now).rev().max_by_key(|advice| advice.reaches)
    };
    best(open.iter().map(|&change| vec![change]).collect()).or_else(|| {
        let later = |first: Change| open.iter().filter(move |&&second| second > first);
        best(open.iter().flat_map(|&first| later(first).map(move |&second| vec![first, second])).collect())
    })
}

impl Change {
    /// Where on the form the change is made.
    pub fn field(self, profile: Profile) -> Field {
        match self {
            Self::MendLinks => Field::OriginUrl,
            Self::Pdf | Self::LargeImage | Self::Audio | Self::LargeVideo => Field::CopyUrl,
            Self::Statement | Self::OpenLicence => Field::RightsStatement,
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
    fn is_open(self, record: &Record, facts: &LinkFacts) -> bool {
        let kind = record.resource_type.europeana_type();
        match self {
            Self::MendLinks => facts.has_broken(record),
            Self::LargeImage => kind == EuropeanaType::Image,
            Self::Pdf => kind == EuropeanaType::Text,
            Self::Audio => kind == EuropeanaType::Sound,
            Self::LargeVideo => kind == EuropeanaType::Video,
            Self::Statement => record.rights_statement.is_none(),
            Self::OpenLicence => record.rights_statement.is_some(),
            Self::Year => record.year.is_none(),
            Self::Language => record.languages.iter().all(|&language| language == Language::UNKNOWN),
            Self::CataloguingLanguage => record.cataloguing_language.is_none(),
            Self::AuthorDates => record.authors.iter().any(is_undated_person),
            Self::Author => record.authors.is_empty(),
            Self::Publisher => record.publishers.is_empty(),
            Self::Subject => record.subjects.is_empty(),
            Self::Note => record.notes.is_empty(),
        }
    }

    /// Any value will do, since the tiers count properties and never read them.
    fn apply(self, record: &mut Record, facts: &mut LinkFacts) {
        let words = || "…".to_owned();
        let life = || Some("1900-1990".to_owned());
        let file = |extension: &str| Link::parse(&format!("https://example.org/file.{extension}"));
        let mut link_copy = |extension| (record.links.copy, record.links.copy_type) = (file(extension), None);
        match self {
            Self::MendLinks => facts.links.retain(|fact| !fact.is_broken()),
            Self::Pdf => link_copy("pdf"),
            Self::LargeImage => link_copy("jpg"),
            Self::Audio => link_copy("mp3"),
            Self::LargeVideo => link_copy("mp4"),
            Self::Statement | Self::OpenLicence => {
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
            Self::Subject => record.subjects.push(words()),
            Self::Note => record.notes.push(words()),
        }
    }
}

fn is_undated_person(author: &Author) -> bool {
    author.kind == AuthorKind::Person && author.dates.is_none()
}
