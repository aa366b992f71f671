//! The engine that both tables share: it runs each field's rules, and then what needs the whole record.

use super::joining::Style;
use super::rule::{List, Pattern, Rule, TextKind, Use};
use super::{coded, dates, imprint, links, marc21, names, related, subjects, title, unimarc};
use crate::marc::{self, Dialect, Field};
use crate::record::Incoming;

/// The most values that one field keeps looking through for a repeat, lest a huge record take forever.
pub const REPEAT_WINDOW: usize = 1000;

pub struct Reading<'a> {
    pub marc: &'a marc::Record,
    pub dialect: Dialect,
    /// A registry wrote the record, so its values are taken at their word.
    pub is_export: bool,
    pub incoming: Incoming,
    pub title: title::Pending,
    pub imprint: imprint::Pending,
    pub links: links::Pending,
    pub related: related::Pending,
}

impl<'a> Reading<'a> {
    /// The description, and what became of each field, in the record's order.
    pub fn run(marc: &'a marc::Record, dialect: Dialect, is_export: bool) -> (Incoming, Vec<Use>) {
        let mut reading = Self {
            marc,
            dialect,
            is_export,
            incoming: Incoming::default(),
            title: title::Pending::default(),
            imprint: imprint::Pending::default(),
            links: links::Pending::default(),
            related: related::Pending::default(),
        };
        let mut uses = vec![Use::Unread; marc.tags().count()];
        let mut steps = Vec::with_capacity(uses.len());
        for (at, field) in marc.fields().enumerate() {
            rules(dialect, field).iter().for_each(|rule| steps.push((rule.turn(), rule, at, field)));
        }
        coded::leader(&mut reading);
        for turn in 0..3 {
            for &(_, &rule, at, field) in steps.iter().filter(|step| step.0 == turn) {
                uses[at] = reading.apply(rule, field).max(uses[at]);
            }
        }
        title::finish(&mut reading);
        imprint::finish(&mut reading);
        links::finish(&mut reading);
        dates::finish(&mut reading);
        (reading.incoming, uses)
    }

    fn apply(&mut self, rule: Rule, field: Field) -> Use {
        match rule {
            Rule::One(pattern, list) => self.one(pattern, list, field),
            Rule::Each(pattern, list) => self.each(pattern, list, field),
            Rule::OtherLanguage(pattern, code) => title::in_other_language(self, pattern, code, field),
            Rule::Imprint(stage, codes) => imprint::read(self, stage, codes, field),
            Rule::Series(pattern) => related::series(self, pattern, field),
            Rule::SeriesEntry(pattern) => related::series_entry(self, pattern, field),
            Rule::Related(relation) => related::note(self, relation, field),
            Rule::Subject(pattern) => subjects::term(self, pattern, field),
            Rule::Place(pattern) => subjects::place(self, pattern, field),
            Rule::NameSubject(kind, pattern) => subjects::name(self, kind, pattern, field),
            Rule::Name(kind, role) => names::author(self, kind, role, field),
            Rule::With(read) | Rule::First(read) | Rule::Last(read) => read(self, field),
            Rule::Elsewhere => Use::Taken,
        }
    }

    pub fn one(&mut self, pattern: Pattern, list: List, field: Field) -> Use {
        let value = self.style(list.kind()).join(pattern, field.subfields());
        self.add(list, value)
    }

    pub fn each(&mut self, pattern: Pattern, list: List, field: Field) -> Use {
        let mut used = Use::Spare;
        self.style(list.kind())
            .split(pattern, field.subfields(), |value| used = self.add(list, value).max(used));
        used
    }

    pub fn add(&mut self, list: List, value: String) -> Use {
        let record = &mut self.incoming.record;
        if list == List::VariantTitles && value == record.title {
            return Use::Spare;
        }
        Use::taken_if(add(list.of(record), value))
    }

    pub fn style(&self, kind: TextKind) -> Style {
        Style { dialect: self.dialect, kind }
    }

    /// The style of titles, names and headings.
    pub fn phrase(&self) -> Style {
        self.style(TextKind::Phrase)
    }
}

pub fn rules(dialect: Dialect, field: Field) -> &'static [Rule] {
    let Some(tag) = field.tag.number() else { return &[] };
    match dialect {
        Dialect::Unimarc => unimarc::rules(tag, field.indicators()),
        Dialect::Marc21 => marc21::rules(tag, field.indicators()),
    }
}

/// Adds to a repeating field, and says so, unless the value is empty or there already.
pub fn add<T: PartialEq + Default>(values: &mut Vec<T>, value: T) -> bool {
    let is_new = value != T::default() && !values.iter().take(REPEAT_WINDOW).any(|earlier| *earlier == value);
    if is_new {
        values.push(value);
    }
    is_new
}
