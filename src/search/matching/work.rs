//! Records that are not surely one edition, but that a person should look at before scanning: another
//! volume, year or edition of a work, or the same one described in another way.

use super::name::Credits;
use super::title::{Kinship, Title};
use super::{Agreement, DISTINCTIVE_WORDS, Edition};
use crate::i18n::Message;
use crate::record::{Author, Coded, Record, coded, text};

coded! {
    /// What two descriptions can differ in.
    pub enum Aspect in "aspect" {
        Title = "title",
        Volume = "volume",
        Author = "author",
        Year = "year",
        Edition = "edition",
        Series = "series",
        Number = "number",
        Publisher = "publisher",
        Type = "type",
    }
}

/// Either side is `None` when it does not say.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mismatch {
    pub aspect: Aspect,
    pub asked: Option<String>,
    pub registered: Option<String>,
}

/// How alike two records are. The closer of two sorts first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Closeness(bool, Authorship, Kinship, usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Authorship {
    Same,
    /// A surname of one is among the other's names.
    Akin,
    /// One of the two has no author.
    Unknown,
    Other,
}

/// A record with all the titles and names that it may be known by.
#[derive(Debug, Clone)]
pub struct Work {
    pub record: Record,
    pub edition: Edition,
    pub(super) other_titles: Vec<Title>,
    credits: Credits,
}

impl Work {
    pub fn of(record: Record) -> Self {
        let (edition, credits) = (Edition::of(&record), Credits::of(&record));
        Self { edition, credits, other_titles: Title::others_of(&record), record }
    }

    /// The spelling keys of its title's words and of its surnames, to search by.
    pub fn words(&self) -> (Vec<String>, &[String]) {
        (self.edition.title.all_telling_words(), self.credits.surnames())
    }

    /// `None` for another work altogether.
    pub fn resemblance(&self, registered: &Self) -> Option<(Closeness, Vec<Mismatch>)> {
        let (own, other) = (&self.edition, &registered.edition);
        let (title, authors) = (self.kinship(registered), self.authorship(registered));
        let shares_a_number = match own.shared_number(other) {
            Some(Agreement::Issn) => !own.is_by_another_person(other),
            number => number.is_some(),
        };
        let years_allow = !own.is_of_another_year(other);
        let words = own.title.telling_words().len().min(other.title.telling_words().len());
        let may_be_it = match (title, authors) {
            (Kinship::Other, _) => false,
            (_, Authorship::Same | Authorship::Akin)
            | (Kinship::Same | Kinship::Variant, Authorship::Unknown) => true,
            (Kinship::OtherSubtitle, Authorship::Unknown) => years_allow,
            (Kinship::Near, Authorship::Unknown) => years_allow && (words > 1 || own.year == other.year),
            // A pseudonym, or a body in place of a person.
            (Kinship::Same, Authorship::Other) => years_allow && words >= DISTINCTIVE_WORDS,
            (_, Authorship::Other) => false,
        };
        (shares_a_number || may_be_it).then(|| {
            let differing = Aspect::ALL.iter().filter(|&&aspect| self.differs_in(aspect, registered));
            let mismatch =
                |&aspect| Mismatch { aspect, asked: self.says(aspect), registered: registered.says(aspect) };
            let mismatches: Vec<Mismatch> = differing.map(mismatch).collect();
            (Closeness(!shares_a_number, authors, title, mismatches.len()), mismatches)
        })
    }

    fn kinship(&self, other: &Self) -> Kinship {
        let is_known_as =
            |work: &Self, title: &Title| work.other_titles.iter().any(|it| it.opens_like(title));
        match self.edition.title.kinship(&other.edition.title) {
            Kinship::Same => Kinship::Same,
            _ if is_known_as(other, &self.edition.title) || is_known_as(self, &other.edition.title) => {
                Kinship::Variant
            }
            kinship => kinship,
        }
    }

    fn authorship(&self, other: &Self) -> Authorship {
        match self.edition.authors_agree(&other.edition) {
            Some(true) => Authorship::Same,
            _ if self.credits.are_akin_to(&other.credits) => Authorship::Akin,
            Some(false) => Authorship::Other,
            None => Authorship::Unknown,
        }
    }

    fn differs_in(&self, aspect: Aspect, other: &Self) -> bool {
        let (own, other) = (&self.edition, &other.edition);
        match aspect {
            Aspect::Title => own.title.kinship(&other.title) != Kinship::Same,
            Aspect::Volume => own.title.volume != other.title.volume,
            Aspect::Author => {
                !own.authors_agree(other).unwrap_or(own.author.is_none() && other.author.is_none())
            }
            Aspect::Year => own.year != other.year || own.year.is_none(),
            Aspect::Edition => own.is_another_edition_than(other),
            Aspect::Series => own.places.contradict(&other.places),
            Aspect::Number => own.shared_number(other).is_none() && own.is_numbered_like(other),
            Aspect::Publisher => own.publishers_agree(other) == Some(false),
            Aspect::Type => own.medium != other.medium,
        }
    }

    fn says(&self, aspect: Aspect) -> Option<String> {
        let record = &self.record;
        text::non_empty(match aspect {
            Aspect::Title => record.full_title(),
            Aspect::Volume => self.edition.title.volume.to_string().trim_start_matches('.').to_owned(),
            Aspect::Author => record.first_author().map(Author::heading)?,
            Aspect::Year => record.known_year()?.to_string(),
            Aspect::Edition => record.editions.join(", "),
            Aspect::Series => {
                let series = record.series.iter().map(ToString::to_string);
                Vec::from_iter(series.chain(record.parents.iter().map(ToString::to_string))).join(", ")
            }
            Aspect::Number => {
                Vec::from_iter(self.edition.numbers.iter().map(|(_, it)| it.as_str())).join(", ")
            }
            Aspect::Publisher => record.publishers_of_original().join(", "),
            Aspect::Type => record.resource_type.to_string(),
        })
    }
}

impl Mismatch {
    /// As in "Year: 1890 in your list, 1888 in the record".
    pub fn message(&self) -> Message {
        let side = |value: &Option<String>| match value {
            None => Message::new("mismatch.unsaid"),
            Some(code) if self.aspect == Aspect::Type => Message::new(format!("resource-type-{code}")),
            Some(value) => Message::new("mismatch.said").with("value", value),
        };
        Message::new("mismatch")
            .with("aspect", self.aspect.message())
            .with("asked", side(&self.asked))
            .with("registered", side(&self.registered))
    }
}
