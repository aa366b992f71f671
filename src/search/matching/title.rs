//! A title in the forms that different cataloguers would give it.

use super::volume::Volume;
use super::{typo, words};
use crate::record::{Record, text};
use crate::search::spelling;

const ARTICLES: [&str; 28] = [
    "a", "an", "as", "das", "der", "die", "el", "els", "gli", "il", "l", "la", "las", "le", "les", "lo",
    "los", "o", "os", "the", "um", "uma", "un", "una", "une", "uns", "umas", "unes",
];

/// Longer than any real title; the rest is not compared.
const MOST_WORDS: usize = 200;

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
        // Dublin Core and spreadsheets have the subtitle in the title.
        let (proper, rest) = record.title.split_once(": ").unwrap_or((&record.title, ""));
        let mut proper = with_article_first(proper);
        let mut subtitle = words(rest);
        subtitle.extend(words(record.subtitle.as_deref().unwrap_or_default()));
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
        let article = usize::from(proper.len() > 1 && ARTICLES.contains(&proper[0].as_str()));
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

    pub fn agrees_with(&self, other: &Self) -> bool {
        let by_title_proper = || {
            let forms = [&other.proper[..], other.filed()];
            let is_alike = |own: &[String]| forms.iter().any(|other| typo::are_alike(own, other));
            is_alike(&self.proper) || is_alike(self.filed()) || self.modern() == other.modern()
        };
        !self.proper.is_empty()
            && self.volume == other.volume
            && (by_title_proper() && self.subtitle_agrees_with(other)
                || typo::are_alike(&self.whole(), &other.whole()))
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

    fn modern(&self) -> Vec<String> {
        modern(self.filed())
    }
}

/// Blind to the reforms of Portuguese spelling.
fn modern(words: &[String]) -> Vec<String> {
    words.iter().map(|word| spelling::key(word)).collect()
}

/// Undoes `Trovadors, Los`.
fn with_article_first(title: &str) -> Vec<String> {
    let mut all = words(title);
    let moved = title.rsplit_once(',').map(|(_, last)| words(last));
    if matches!(moved.as_deref(), Some([last]) if ARTICLES.contains(&last.as_str())) {
        all.rotate_right(1);
    }
    all
}
