//! The rows of authors, and the `mdc` form's lists of creators and contributors.

use std::collections::{HashMap, HashSet};

use super::draft::Row;
use super::entry::{FormField, Shape};
use super::read::Reader;
use super::{manual, show};
use crate::i18n::Message;
use crate::record::{Author, AuthorKind, AuthorRole, Coded, Link, text};
use crate::web::records::relator::Relator;

impl Reader<'_> {
    pub(super) fn authors(&mut self, entry: FormField, rows: &[(usize, Row)]) {
        let known: HashMap<Row, &Author> =
            self.form.base.authors.iter().map(|author| (show::author_row(author), author)).collect();
        let mut named = Vec::new();
        for (index, row) in rows {
            match known.get(row).map_or_else(|| author(row), |&known| Ok((known.clone(), Some(known.role)))) {
                Ok(author) => named.push(author),
                Err(message) => self.fault(entry, *index, message),
            }
        }
        let resource_type = self.record.resource_type;
        let mut has_main = named.iter().any(|(_, chosen)| *chosen == Some(AuthorRole::Main));
        text::drop_repeats(&mut named);
        let mut role_of = |author: &Author| {
            let mut functions = author.relators.iter().map(|code| Relator::from_code(code));
            let is_secondary = |function: Option<Relator>| {
                function.is_some_and(|known| known.is_secondary_in(resource_type))
            };
            if !author.relators.is_empty() && functions.all(is_secondary) {
                AuthorRole::Secondary
            } else if std::mem::replace(&mut has_main, true) {
                AuthorRole::CoAuthor
            } else {
                AuthorRole::Main
            }
        };
        self.record.authors = (named.into_iter())
            .map(|(author, chosen)| Author { role: chosen.unwrap_or_else(|| role_of(&author)), ..author })
            .collect();
    }

    /// Replaces the creators or the contributors. A heading that stays keeps its other details.
    pub(super) fn headings(&mut self, entry: FormField, headings: &[(usize, String)]) {
        let are_creators = entry.shape == Shape::Creators;
        let (former, mut authors): (Vec<_>, Vec<_>) = std::mem::take(&mut self.record.authors)
            .into_iter()
            .partition(|author| author.role.is_creator() == are_creators);
        let former: HashMap<String, Author> =
            former.into_iter().map(|author| (author.heading(), author)).collect();
        let mut seen = HashSet::new();
        for (position, (_, heading)) in
            headings.iter().filter(|(_, heading)| seen.insert(heading)).enumerate()
        {
            let role = match (are_creators, position) {
                (true, 0) => AuthorRole::Main,
                (true, _) => AuthorRole::CoAuthor,
                (false, _) => AuthorRole::Secondary,
            };
            let known = former.get(heading).cloned();
            authors.push(Author { role, ..known.unwrap_or_else(|| Author::from_heading(heading, role)) });
        }
        authors.sort_by_key(|author| !author.role.is_creator());
        self.record.authors = authors;
    }
}

/// With the role that the cataloguer chose, if any.
fn author(row: &Row) -> Result<(Author, Option<AuthorRole>), Message> {
    let [name, dates, relators, role, kind, authority_id, authority_url] =
        std::array::from_fn(|index| row.get(index).and_then(|part| text::non_empty(text::clean(part))));
    let name = name.ok_or("problem-nameless-author")?;
    let (kind, role) = (picked::<AuthorKind>(kind)?.unwrap_or_default(), picked::<AuthorRole>(role)?);
    let relators = manual::split(&relators.unwrap_or_default()).collect();
    let link =
        |typed: String| Link::parse(&typed).ok_or_else(|| Message::new("problem-link").with("detail", typed));
    let named = match dates {
        None if kind.has_dates() => Author::from_heading(&name, AuthorRole::default()),
        Some(dates) if !kind.has_dates() => Author { name: format!("{name} ({dates})"), ..Author::default() },
        dates => Author { name, dates, ..Author::default() },
    };
    let authority_url = authority_url.map(link).transpose()?;
    Ok((Author { kind, relators, authority_id, authority_url, ..named }, role))
}

fn picked<T: Coded>(typed: Option<String>) -> Result<Option<T>, Message> {
    let read = |typed: String| {
        T::parse(&typed).ok_or_else(|| Message::new("problem-unknown-value").with("detail", typed))
    };
    typed.map(read).transpose()
}
