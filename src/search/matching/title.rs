//! A title in the forms that different cataloguers would give it.

use super::volume::Volume;
use super::{typo, words};
use crate::record::{Record, text};
use crate::search::analysis::is_article;
use crate::search::spelling;

/// Beside the articles and the words of one or two letters.
const LINKING_WORDS: [&str; 17] = [
    "amb", "and", "aos", "com", "con", "del", "dels", "des", "dos", "for", "nas", "nos", "para", "per",
    "por", "pour", "que",
];

/// Longer than any real title; the rest is not compared.
const MOST_WORDS: usize = 200;

/// Of the words that tell one title from another, only the first so many are weighed.
const MOST_TELLING_WORDS: usize = 16;
const MOST_OTHER_TITLES: usize = 40;

/// How one title is like another, volumes aside, from the closest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kinship {
    Same,
    /// It is one of the other record's further titles.
    Variant,
    OtherSubtitle,
    /// Cut short, reworded or misspelt.
    Near,
    Other,
}

#[derive(Debug, Clone)]
pub struct Title {
    /// Without its volume and its subtitle.
    proper: Vec<String>,
    /// How many words open it that are not filed on.
    article: usize,
    subtitle: Vec<String>,
    pub volume: Volume,
}

impl Title {
    pub fn of(record: &Record) -> Self {
        let mut title = Self::new(&record.title, record.subtitle.as_deref().unwrap_or_default());
        if title.volume == Volume::default() {
            // A part that bears the title of its whole is a volume of it.
            let mut parents = record.parents.iter().take(MOST_OTHER_TITLES);
            let whole = parents.find(|parent| Self::new(&parent.title, "").opens_like(&title));
            title.volume = whole.and_then(|it| it.part.as_deref()).map(Volume::stated).unwrap_or_default();
        }
        title
    }

    /// What else a record may be asked for by: its variant titles, its wholes, and the works in it.
    pub fn others_of(record: &Record) -> Vec<Self> {
        let variants = record.variant_titles.iter().map(String::as_str);
        let parents = record.parents.iter().map(|parent| parent.title.as_str());
        let series = record.series.iter().map(|series| series.title.as_str());
        let contents =
            record.contents.iter().flat_map(|note| note.split(" ; ").flat_map(|it| it.split(" -- ")));
        let titles = variants.chain(parents).chain(series).chain(contents).take(MOST_OTHER_TITLES);
        titles.map(|text| Self::new(text.split_once(" / ").map_or(text, |(title, _)| title), "")).collect()
    }

    fn new(title: &str, stated_subtitle: &str) -> Self {
        // Dublin Core and spreadsheets have the subtitle in the title.
        let (proper, rest) = title.split_once(": ").unwrap_or((title, ""));
        let mut proper = with_article_first(proper);
        let mut subtitle = words(rest);
        subtitle.extend(words(stated_subtitle));
        proper.truncate(MOST_WORDS);
        subtitle.truncate(MOST_WORDS);

        let mut volume = Volume::default();
        volume.take_from(&mut proper);
        if proper.len() > 1 {
            volume.take_last(&mut proper);
        }
        volume.take_from(&mut subtitle);
        // A Roman numeral that closes a phrase is more often a century or a king.
        if subtitle.len() == 1 || subtitle.last().is_some_and(|last| last.parse::<u32>().is_ok()) {
            volume.take_last(&mut subtitle);
        }
        if proper.is_empty() {
            proper = std::mem::take(&mut subtitle);
        }
        let article = usize::from(proper.len() > 1 && is_article(&proper[0]));
        Self { proper, article, subtitle, volume }
    }

    pub fn words(&self) -> usize {
        self.filed().len()
    }

    /// Titles that agree have one of these in common. None for a title without words.
    pub fn parts(&self) -> Vec<String> {
        let mut forms = Vec::new();
        for form in [self.proper.clone(), self.filed().to_vec(), self.whole()] {
            text::push_new(&mut forms, form);
        }
        let ends = forms.iter().flat_map(|form| typo::ends(form));
        let modern = typo::ends(&self.modern()).into_iter().take(1);
        ends.chain(modern).filter(|_| !self.proper.is_empty()).collect()
    }

    /// As [`Title::parts`], for the title proper in today's spelling alone.
    pub fn modern_ends(&self) -> Vec<String> {
        if self.proper.is_empty() { Vec::new() } else { typo::ends(&self.modern()) }
    }

    /// With its subtitle, as one text.
    pub fn in_full(&self) -> String {
        self.whole().concat()
    }

    /// The spelling keys of the title proper, without its articles and prepositions.
    pub fn telling_words(&self) -> Vec<String> {
        telling(&self.proper)
    }

    /// As [`Title::telling_words`], with the subtitle's.
    pub fn all_telling_words(&self) -> Vec<String> {
        [telling(&self.proper), telling(&self.subtitle)].concat()
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        self.volume == other.volume && self.names_the_work_of(other)
    }

    pub fn kinship(&self, other: &Self) -> Kinship {
        if self.names_the_work_of(other) {
            Kinship::Same
        } else if self.opens_like(other) {
            Kinship::OtherSubtitle
        } else if self.is_mostly_in(other) || other.is_mostly_in(self) || self.is_misspelt_as(other) {
            Kinship::Near
        } else {
            Kinship::Other
        }
    }

    /// The titles proper agree.
    pub fn opens_like(&self, other: &Self) -> bool {
        let forms = [&other.proper[..], other.filed()];
        let is_alike = |own: &[String]| forms.iter().any(|other| typo::are_alike(own, other));
        !self.proper.is_empty()
            && (is_alike(&self.proper) || is_alike(self.filed()) || self.modern() == other.modern())
    }

    fn names_the_work_of(&self, other: &Self) -> bool {
        self.opens_like(other) && self.subtitle_agrees_with(other)
            || !self.proper.is_empty() && typo::are_alike(&self.whole(), &other.whole())
    }

    /// Three in four of its telling words, in any order.
    fn is_mostly_in(&self, other: &Self) -> bool {
        let (own, others) = (self.telling_words(), other.all_telling_words());
        let found = own.iter().filter(|word| others.iter().any(|other| typo::are_near(word, other))).count();
        found > 0 && 4 * found >= 3 * own.len()
    }

    /// In either spelling, since a slip may look like an old one.
    fn is_misspelt_as(&self, other: &Self) -> bool {
        typo::are_two_slips_apart(self.filed(), other.filed())
            || typo::are_two_slips_apart(&self.modern(), &other.modern())
    }

    /// A subtitle may be dropped or cut short, but another subtitle is another work.
    fn subtitle_agrees_with(&self, other: &Self) -> bool {
        let shared = self.subtitle.len().min(other.subtitle.len());
        let (own, others) = (&self.subtitle[..shared], &other.subtitle[..shared]);
        typo::are_alike(own, others)
            || typo::are_alike(&self.subtitle, &other.subtitle)
            || modern(own) == modern(others)
    }

    fn filed(&self) -> &[String] {
        &self.proper[self.article..]
    }

    /// For when only one of two cataloguers saw where the subtitle starts.
    fn whole(&self) -> Vec<String> {
        [self.filed(), &self.subtitle].concat()
    }

    pub fn modern(&self) -> Vec<String> {
        modern(self.filed())
    }
}

pub fn is_telling(word: &str) -> bool {
    let is_short = word.len() < 3 && word.chars().all(char::is_alphabetic);
    !is_short && !is_article(word) && !LINKING_WORDS.contains(&word)
}

fn telling(words: &[String]) -> Vec<String> {
    let telling = words.iter().filter(|word| is_telling(word));
    telling.take(MOST_TELLING_WORDS).map(|word| spelling::key(word)).collect()
}

/// Blind to the reforms of Portuguese spelling.
pub fn modern(words: &[String]) -> Vec<String> {
    words.iter().map(|word| spelling::key(word)).collect()
}

/// Undoes `Trovadors, Los`.
fn with_article_first(title: &str) -> Vec<String> {
    let mut all = words(title);
    let moved = title.rsplit_once(',').map(|(_, last)| words(last));
    if matches!(moved.as_deref(), Some([last]) if is_article(last)) {
        all.rotate_right(1);
    }
    all
}
