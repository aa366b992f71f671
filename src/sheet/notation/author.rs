//! An author in a cell: `Camões, Luís de, 1524?-1580`, then `[role, kind, relators, id=…, url=…]` where
//! needed.

use super::{join, split, unescaped};
use crate::i18n::Locale;
use crate::record::{Author, AuthorKind, AuthorRole, Coded, Link};

const MARKS: &[char] = &[',', '['];
const AUTHORITY_ID: &str = "id=";
const AUTHORITY_URL: &str = "url=";

/// The role of a name with no brackets in the authors' column.
pub fn usual_role(position: usize) -> AuthorRole {
    if position == 0 { AuthorRole::Main } else { AuthorRole::CoAuthor }
}

/// The shortest spelling that reads back as this author.
pub fn write(author: &Author, usual: AuthorRole, locale: Locale) -> String {
    let is_exact = |spelling: &String| read(spelling, usual) == *author;
    let bracketed = |name: &str, dates: Option<String>| {
        let labels = [author.role.label(locale), author.kind.label(locale)];
        let mut details: Vec<_> = labels.into_iter().chain(dates).chain(author.relators.clone()).collect();
        details.extend(author.authority_id.as_ref().map(|id| format!("{AUTHORITY_ID}{id}")));
        details.extend(author.authority_url.as_ref().map(|link| format!("{AUTHORITY_URL}{link}")));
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
    let (mut authority_id, mut authority_url) = (None, None);
    for detail in &details {
        let in_parentheses = detail.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        if let (None, Some(found)) = (role, AuthorRole::parse(detail)) {
            role = Some(found);
        } else if let (None, Some(found)) = (kind, AuthorKind::parse(detail)) {
            kind = Some(found);
        } else if dates.is_none() && in_parentheses.is_some() {
            dates = in_parentheses;
        } else if let Some(id) = detail.strip_prefix(AUTHORITY_ID).filter(|id| !id.is_empty()) {
            authority_id = Some(id.trim_start().to_owned());
        } else if let Some(link) = detail.strip_prefix(AUTHORITY_URL).and_then(Link::parse) {
            authority_url = Some(link);
        } else {
            relators.push(detail.clone());
        }
    }
    let (role, kind) = (role.unwrap_or(usual), kind.unwrap_or_default());
    let Author { name, dates, .. } = match dates {
        None => Author::from_heading(name, role),
        Some(dates) => Author {
            name: name.to_owned(),
            dates: (!dates.is_empty()).then(|| dates.to_owned()),
            ..Author::default()
        },
    };
    Some(Author { kind, role, name, dates, relators, authority_id, authority_url })
}
