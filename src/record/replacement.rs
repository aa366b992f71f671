//! Find and replace, in plain text: for a lot as it is read, and for a batch edit.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use super::{Cause, Coded, Field, FieldKind, Finding, Link, Record};
use crate::i18n::Locale;

const BREAKS_LINK: Cause = Cause::warning("replacement-breaks-link");
const GROWS_TOO_MUCH: Cause = Cause::warning("replacement-too-long");

/// The most bytes that replacements may add to one record, since rules can multiply each other's text.
const MOST_GROWTH: usize = 64 * 1024;

/// Dublin Core repeats a record's links in these.
const MAY_HOLD_LINKS: [Field; 4] = [Field::Identifiers, Field::Relations, Field::Sources, Field::OtherTerms];

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Replacement {
    pub scope: Scope,
    /// Never empty. Letter case and accents count.
    pub find: String,
    pub with: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Scope {
    Links,
    Texts,
    Field(Field),
}

/// What one rule did to one record.
#[derive(Debug, Default)]
pub struct Replaced {
    /// The first value that it changed, before and after.
    pub example: Option<(String, String)>,
    pub findings: Vec<Finding>,
}

impl Scope {
    /// Not the origin number nor the OAI identifier: by those a record is known when it comes again.
    pub fn all() -> impl Iterator<Item = Self> {
        let is_offered = |field: &&Field| {
            (field.has_words() || field.kind() == FieldKind::Link)
                && !matches!(field, Field::OriginId | Field::OaiId)
        };
        [Self::Links, Self::Texts]
            .into_iter()
            .chain(Field::ALL.iter().filter(is_offered).map(|&field| Self::Field(field)))
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::all().find(|scope| scope.code() == code)
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Links => "links",
            Self::Texts => "texts",
            Self::Field(field) => field.code(),
        }
    }

    pub fn label(self, locale: Locale) -> String {
        match self {
            Self::Field(field) => field.label(locale),
            _ => locale.text(&format!("replace-in-{}", self.code())),
        }
    }

    fn covers(self, field: Field) -> bool {
        match self {
            Self::Links => field.kind() == FieldKind::Link || MAY_HOLD_LINKS.contains(&field),
            Self::Texts => {
                field.has_words() && !matches!(field, Field::OriginId | Field::OaiId | Field::CopyType)
            }
            Self::Field(own) => own == field,
        }
    }

    fn covers_value(self, value: &str) -> bool {
        let is_address = || !value.contains(' ') && Link::parse(value).is_some();
        match self {
            Self::Links => Link::parse(value).is_some(),
            Self::Texts => !is_address(),
            Self::Field(_) => true,
        }
    }
}

impl Replacement {
    /// Applies the rules in their order, and says what each did.
    pub fn apply_all(rules: &[Self], record: &mut Record) -> Vec<Replaced> {
        let mut room = MOST_GROWTH;
        rules.iter().map(|rule| rule.apply(record, &mut room)).collect()
    }

    fn apply(&self, record: &mut Record, room: &mut usize) -> Replaced {
        let state = RefCell::new((Replaced::default(), room));
        for &field in Field::ALL.iter().filter(|&&field| self.scope.covers(field)) {
            field.rewrite(record, &|old| {
                let (replaced, room) = &mut *state.borrow_mut();
                match self.in_value(field, old, room) {
                    Ok(Some(new)) => {
                        replaced.example.get_or_insert_with(|| (old.to_owned(), new.clone()));
                        return new;
                    }
                    Ok(None) => {}
                    Err(finding) => replaced.findings.push(finding.about(field)),
                }
                old.to_owned()
            });
        }
        let (mut replaced, _) = state.into_inner();
        replaced.findings.dedup();
        replaced
    }

    /// The same change in a link that is not in its field yet.
    pub fn apply_to_link(&self, field: Field, link: &mut Link) {
        if self.scope.covers(field)
            && let Ok(Some(new)) = self.in_value(field, link.as_str(), &mut { MOST_GROWTH })
            && let Some(new) = Link::parse(&new)
        {
            *link = new;
        }
    }

    /// `None` when the value stays as it is.
    fn in_value(&self, field: Field, old: &str, room: &mut usize) -> Result<Option<String>, Finding> {
        if !old.contains(&self.find) || !self.scope.covers_value(old) {
            return Ok(None);
        }
        // Where `example.org` becomes `www.example.org`, a value that is right already must not get `www.` twice.
        let pieces: Vec<&str> =
            if self.with.contains(&self.find) { old.split(&self.with).collect() } else { vec![old] };
        let found: usize = pieces.iter().map(|piece| piece.matches(&self.find).count()).sum();
        let growth = found * self.with.len().saturating_sub(self.find.len());
        *room = room.checked_sub(growth).ok_or_else(|| GROWS_TOO_MUCH.found().with_detail(&self.find))?;
        let pieces: Vec<String> = pieces.iter().map(|piece| piece.replace(&self.find, &self.with)).collect();
        let new = pieces.join(&self.with);
        if (field.kind() == FieldKind::Link || self.scope == Scope::Links) && Link::parse(&new).is_none() {
            return Err(BREAKS_LINK.found().with_detail(old));
        }
        Ok((found > 0).then_some(new))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> Record {
        let mut record =
            Record { title: "O sítio old.example.org (1.ª parte)".into(), ..Record::default() };
        Field::OriginUrl.fill(&mut record, ["http://old.example.org/1"]);
        Field::Identifiers.fill(&mut record, ["http://old.example.org/1", "old.example.org 1"]);
        Field::Authors.fill(&mut record, ["Lima, Rui, 1850-1910"]);
        record
    }

    fn replaced(scope: Scope, find: &str, with: &str) -> (Record, Replaced) {
        let mut record = sample();
        let rule = Replacement { scope, find: find.into(), with: with.into() };
        let outcome = Replacement::apply_all(&[rule], &mut record).remove(0);
        (record, outcome)
    }

    #[test]
    fn a_rule_changes_its_scope_and_nothing_else() {
        let changed = |scope| Vec::from_iter(Field::differing(&sample(), &replaced(scope, "old.", "new.").0));
        assert_eq!(changed(Scope::Links), [Field::Identifiers, Field::OriginUrl]);
        assert_eq!(changed(Scope::Texts), [Field::Title, Field::Identifiers]);
        assert_eq!(changed(Scope::Field(Field::Title)), [Field::Title]);
        let (record, outcome) = replaced(Scope::Links, "old.", "new.");
        assert_eq!(record.dc.identifiers, ["http://new.example.org/1", "old.example.org 1"]);
        assert_eq!(outcome.example.unwrap().1, "http://new.example.org/1");
    }

    #[test]
    fn the_text_is_plain_and_what_is_right_already_stays() {
        assert_eq!(replaced(Scope::Texts, " (1.ª parte)", "").0.title, "O sítio old.example.org");
        assert_eq!(replaced(Scope::Texts, ".*", "$0").0, sample());
        assert_eq!(replaced(Scope::Links, "example.org", "old.example.org").0, sample());
        assert_eq!(
            replaced(Scope::Texts, "Rui, 1850", "Ruy, 1851").0.authors[0].dates.as_deref(),
            Some("1851-1910")
        );
    }

    #[test]
    fn a_change_that_would_break_a_link_or_swell_a_record_is_reported_and_not_made() {
        for (scope, find, with, cause) in [
            (Scope::Links, "http://", "", BREAKS_LINK),
            (Scope::Texts, "Lima", &*"x".repeat(MOST_GROWTH * 2), GROWS_TOO_MUCH),
        ] {
            let (record, outcome) = replaced(scope, find, with);
            assert_eq!((record, &outcome.findings[0].cause), (sample(), &cause));
        }
    }
}
