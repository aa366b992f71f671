//! The people and bodies answerable for a work.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::{Link, Record, coded, is_default};

coded! {
    #[derive(Default)]
    pub enum AuthorKind in "author-kind" {
        #[default]
        Person = "person",
        Body = "body",
        Meeting = "meeting",
        Family = "family",
    }
}

coded! {
    #[derive(Default)]
    pub enum AuthorRole in "author-role" {
        #[default]
        Main = "main",
        CoAuthor = "co-author",
        Secondary = "secondary",
    }
}

impl AuthorKind {
    /// A body or a meeting has its dates within its name, as a qualifier.
    pub fn has_dates(self) -> bool {
        matches!(self, Self::Person | Self::Family)
    }
}

impl AuthorRole {
    /// `dc:creator` rather than `dc:contributor`.
    pub fn is_creator(self) -> bool {
        self != Self::Secondary
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Author {
    pub kind: AuthorKind,
    pub role: AuthorRole,
    /// The whole heading but for a person's or family's dates.
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub dates: Option<String>,
    /// UNIMARC relator codes, or the words that the source had in their place.
    #[serde(skip_serializing_if = "is_default")]
    pub relators: Vec<String>,
    /// The name's number in the library's own authority file.
    #[serde(skip_serializing_if = "is_default")]
    pub authority_id: Option<String>,
    /// The name's address in VIAF, Wikidata or another authority file.
    #[serde(skip_serializing_if = "is_default")]
    pub authority_url: Option<Link>,
}

impl Author {
    /// Reads a heading typed whole, keeping apart the dates that close it.
    pub fn from_heading(heading: &str, role: AuthorRole) -> Self {
        let is_dates = |part: &str| {
            let digits = part.chars().filter(char::is_ascii_digit).count();
            let letters = part.chars().filter(|character| character.is_alphabetic()).count();
            digits >= 3 && letters <= digits && part.matches('(').count() == part.matches(')').count()
        };
        let (name, dates) = match heading.rsplit_once(", ") {
            Some((name, dates)) if !name.is_empty() && is_dates(dates) => (name, Some(dates.to_owned())),
            _ => (heading, None),
        };
        Self { role, name: name.to_owned(), dates, ..Self::default() }
    }

    /// As in `Camões, Luís de, 1524?-1580`.
    pub fn heading(&self) -> String {
        match &self.dates {
            Some(dates) => format!("{}, {dates}", self.name),
            None => self.name.clone(),
        }
    }

    fn has_authority(&self) -> bool {
        self.authority_id.is_some() || self.authority_url.is_some()
    }
}

impl Record {
    /// Most files cannot say which authority a name has, so a name that comes without keeps the stored one.
    pub(super) fn keep_authorities(&mut self, stored: &Self) {
        let known = stored.authors.iter().filter(|author| author.has_authority());
        let known: HashMap<String, &Author> = known.map(|author| (author.heading(), author)).collect();
        if known.is_empty() {
            return;
        }
        // A record may list one name both with its authority and without.
        let bare = stored.authors.iter().filter(|author| !author.has_authority());
        let bare: HashSet<&Author> = bare.collect();
        for author in
            self.authors.iter_mut().filter(|author| !author.has_authority() && !bare.contains(&**author))
        {
            if let Some(&same) = known.get(&author.heading()) {
                (author.authority_id, author.authority_url) =
                    (same.authority_id.clone(), same.authority_url.clone());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_heading_gives_up_its_dates_and_reads_back_whole() {
        for (heading, dates) in [
            ("Camões, Luís de, 1524?-1580", Some("1524?-1580")),
            ("Fontana, Guillem, trad.", None),
            ("Regimento de Infantaria, Companhia 112", None),
        ] {
            let author = Author::from_heading(heading, AuthorRole::Main);
            assert_eq!((author.dates.as_deref(), author.heading().as_str()), (dates, heading));
        }
    }
}
