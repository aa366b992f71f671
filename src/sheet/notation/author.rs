//! An author in a cell: `Camões, Luís de, 1524?-1580`, then `[role, kind, relators]` where needed.

use super::{join, split, unescaped};
use crate::i18n::Locale;
use crate::record::{Author, AuthorKind, AuthorRole, Coded};

const MARKS: &[char] = &[',', '['];

/// The role of a name with no brackets in the authors' column.
pub fn usual_role(position: usize) -> AuthorRole {
    if position == 0 { AuthorRole::Main } else { AuthorRole::CoAuthor }
}

/// The shortest spelling that reads back as this author.
pub fn write(author: &Author, usual: AuthorRole, locale: Locale) -> String {
    let is_exact = |spelling: &String| read(spelling, usual) == *author;
    let bracketed = |name: &str, dates: Option<String>| {
        let labels = [author.role.label(locale), author.kind.label(locale)];
        let details: Vec<_> = labels.into_iter().chain(dates).chain(author.relators.clone()).collect();
        format!("{name} [{}]", join(&details, ", ", MARKS))
    };
    Some(author.heading())
        .filter(is_exact)
        .or_else(|| Some(bracketed(&author.heading(), None)).filter(is_exact))
        .unwrap_or_else(|| {
            bracketed(&author.name, Some(format!("({})", author.dates.as_deref().unwrap_or_default())))
        })
}

pub fn read(typed: &str, usual: AuthorRole) -> Author {
    with_details(typed, usual).unwrap_or_else(|| Author::from_heading(typed, usual))
}

/// Brackets that open with neither a role nor a kind are part of the name, as in `Mário [pseud.]`.
fn with_details(typed: &str, usual: AuthorRole) -> Option<Author> {
    let open = unescaped(typed, '[').next_back()?;
    let name = Some(typed[..open].trim_end()).filter(|name| !name.is_empty())?;
    let details = split(typed[open + 1..].strip_suffix(']')?, MARKS);
    let first = details.first()?;
    if AuthorRole::parse(first).is_none() && AuthorKind::parse(first).is_none() {
        return None;
    }
    let (mut role, mut kind, mut dates, mut relators) = (None, None, None, Vec::new());
    for detail in &details {
        let in_parentheses = detail.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        if let (None, Some(found)) = (role, AuthorRole::parse(detail)) {
            role = Some(found);
        } else if let (None, Some(found)) = (kind, AuthorKind::parse(detail)) {
            kind = Some(found);
        } else if dates.is_none() && in_parentheses.is_some() {
            dates = in_parentheses;
        } else {
            relators.push(detail.clone());
        }
    }
    let (role, kind) = (role.unwrap_or(usual), kind.unwrap_or_default());
    Some(match dates {
        None => Author { kind, relators, ..Author::from_heading(name, role) },
        Some(dates) => {
            let dates = (!dates.is_empty()).then(|| dates.to_owned());
            Author { kind, role, name: name.to_owned(), dates, relators, ..Author::default() }
        }
    })
}
