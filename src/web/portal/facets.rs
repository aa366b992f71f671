//! Facet values and filters in the reader's words.

use super::chart::Bar;
use crate::i18n::{Locale, Message};
use crate::record::{Coded, Language, Level, ObjectType, ResourceType, Rights};
use crate::registry::search::Finder;
use crate::search::{Counts, Facet, Filter, Period, Query, Reuse, Status, TextBox, Years};
use crate::tiers::{Change, ContentTier, MetadataTier, Problem};

#[derive(Clone, Copy)]
pub struct Wording<'a> {
    pub locale: Locale,
    pub finder: &'a Finder,
}

impl Wording<'_> {
    /// A value that nothing has, as a mistyped address may hold, is shown as it is.
    pub fn value(self, facet: Facet, code: &str) -> String {
        let locale = self.locale;
        let known = match facet {
            Facet::Status => Status::from_code(code).map(|status| status.message().text(locale)),
            Facet::Entity => self.finder.entity(code).map(|entity| entity.name.clone()),
            Facet::Language => Language::parse(code).map(|language| language.name(locale).to_owned()),
            Facet::Type => label::<ResourceType>(code, locale),
            Facet::Rights => label::<Rights>(code, locale),
            Facet::ObjectType => label::<ObjectType>(code, locale),
            Facet::Level => label::<Level>(code, locale),
            Facet::ContentTier => label::<ContentTier>(code, locale),
            Facet::MetadataTier => label::<MetadataTier>(code, locale),
            Facet::Problem => label::<Problem>(code, locale),
            Facet::Advice => label::<Change>(code, locale),
            Facet::Reuse => label::<Reuse>(code, locale),
            Facet::Year | Facet::Lot | Facet::Month => None,
            Facet::AuthorHeading
            | Facet::SubjectHeading
            | Facet::Publisher
            | Facet::Place
            | Facet::Series
            | Facet::Parent
            | Facet::ParentId
            | Facet::WholeTitle => None,
        };
        known.unwrap_or_else(|| code.to_owned())
    }

    pub fn filter(self, filter: &Filter) -> String {
        let locale = self.locale;
        let (name, value) = match filter {
            Filter::Text(TextBox::Anywhere, text) => return text.clone(),
            Filter::Text(text_box, text) => (text_box.label(locale), text.clone()),
            Filter::Value(facet, code) => (facet.label(locale), self.value(*facet, code)),
            Filter::Years(years) => (Facet::Year.label(locale), self.years(*years)),
        };
        format!("{name}: {value}")
    }

    fn years(self, years: Years) -> String {
        let open = |key, year: u16| Message::new(key).with("year", year.to_string()).text(self.locale);
        match (years.from, years.to) {
            (Some(from), Some(to)) if from == to => from.to_string(),
            (Some(from), Some(to)) => format!("{from}–{to}"),
            (Some(from), None) => open("search-since", from),
            (None, Some(to)) => open("search-until", to),
            (None, None) => String::new(),
        }
    }

    /// The values of a facet, largest first, each leading to `query` narrowed to it at `path`.
    pub fn bars(self, counts: &Counts, facet: Facet, query: &Query, path: &str) -> Vec<Bar> {
        let bar = |(code, count)| Bar::new(self.value(facet, code), count, query.with(facet, code).at(path));
        counts.largest_first(facet).into_iter().map(bar).collect()
    }

    pub fn periods(self, periods: &[Period], query: &Query, path: &str) -> Vec<Bar> {
        let bar = |period: &Period| {
            let address = (period.count > 0).then(|| query.within(period.years()).at(path));
            Bar::new(self.years(period.years()), period.count, address)
        };
        periods.iter().map(bar).collect()
    }
}

fn label<T: Coded>(code: &str, locale: Locale) -> Option<String> {
    T::from_code(code).map(|value| value.label(locale))
}
