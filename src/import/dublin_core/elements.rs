//! Finding the Dublin Core in a piece of XML, and reading it as a list of single, clean values.

use std::collections::HashSet;

use super::is_address;
use crate::import::html;
use crate::record::{Term, text};
use crate::xml::Element;

/// Within these, elements count as Dublin Core even without its namespace.
const CONTAINERS: &[&str] = &["record", "dc", "qualifieddc", "simpledc"];

/// The refinements that ESE has no element for, under the one that takes their values.
const REFINEMENTS: [(Term, &[&str]); 3] = [
    (Term::Rights, &["license", "accessRights", "rightsHolder"]),
    (Term::Identifier, &["bibliographicCitation"]),
    (Term::Date, &["available", "dateAccepted", "dateCopyrighted", "dateSubmitted", "modified", "valid"]),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Property {
    Term(Term),
    /// Exported as `dc:description`, but the record has a field for summaries.
    Abstract,
}

impl Property {
    pub fn name(self) -> &'static str {
        match self {
            Self::Term(term) => term.name(),
            Self::Abstract => "dcterms:abstract",
        }
    }

    fn named(name: &str) -> Option<Self> {
        let is_it = |known: &str| known.eq_ignore_ascii_case(name);
        let own =
            Term::ALL.iter().find(|term| term.name().split_once(':').is_some_and(|(_, own)| is_it(own)));
        let parent = || REFINEMENTS.iter().find(|(_, names)| names.iter().any(|known| is_it(known)));
        let term = own.or_else(|| parent().map(|(parent, _)| parent));
        term.map(|&term| Self::Term(term)).or_else(|| is_it("abstract").then_some(Self::Abstract))
    }
}

#[derive(Default)]
pub struct Description {
    /// In the source's order, without repeats.
    pub statements: Vec<(Property, String)>,
    /// The elements that say something and have no place in the record.
    pub unmapped: Vec<String>,
}

impl Description {
    pub fn of(root: &Element) -> Option<Self> {
        let container = container(root)?;
        let mut description = Self::default();
        for element in container.children() {
            let own = text::non_empty(element.text().trim().to_owned());
            let Some(value) = own.or_else(|| element.attribute("resource").map(str::to_owned)) else {
                continue;
            };
            let is_foreign = element.prefix().is_some() && !is_dublin_core(element);
            match Property::named(element.name()).filter(|_| !is_foreign) {
                Some(property) => {
                    description
                        .statements
                        .extend(parts(property, &value).into_iter().map(|part| (property, part)));
                }
                None => description.unmapped.push(qualified_name(element)),
            }
        }
        // CONTENTdm's RDF export gives the item's address here.
        let about = container.attribute("about").map(text::clean).filter(|about| is_address(about));
        description.statements.extend(about.map(|about| (Property::Term(Term::Identifier), about)));
        let mut seen = HashSet::new();
        description.statements.retain(|statement| seen.insert(statement.clone()));
        description.unmapped.sort();
        description.unmapped.dedup();
        Some(description)
    }

    pub fn values(&self, wanted: Property) -> impl Iterator<Item = &str> {
        self.statements
            .iter()
            .filter(move |(property, _)| *property == wanted)
            .map(|(_, value)| value.as_str())
    }
}

/// The element whose children are the description. An OAI-PMH record's `about` describes something else.
fn container(root: &Element) -> Option<&Element> {
    let scope = if root.child("header").is_some() { root.child("metadata")? } else { root };
    scope.find(&|element| {
        element.children().any(is_dublin_core)
            || CONTAINERS.contains(&element.name()) && element.child("title").is_some()
    })
}

fn is_dublin_core(element: &Element) -> bool {
    // A `dc` wrapper is sometimes put in the elements' own namespace.
    element.name() != "dc"
        && match element.namespace() {
            Some(namespace) => namespace.contains("purl.org/dc/"),
            None => matches!(element.prefix(), Some("dc" | "dcterms")),
        }
}

fn qualified_name(element: &Element) -> String {
    element
        .prefix()
        .map_or_else(|| element.name().to_owned(), |prefix| format!("{prefix}:{}", element.name()))
}

fn parts(property: Property, typed: &str) -> Vec<String> {
    use Term::*;
    let shown = html::to_text(typed);
    let value = &*shown;
    let cleaned: Vec<String> = match property {
        Property::Term(Identifier | Relation) => {
            [text::clean(value)].into_iter().chain(html::link_targets(typed)).collect()
        }
        Property::Abstract | Property::Term(Description) => vec![text::clean_lines(value)],
        Property::Term(Language) => value.split([';', ',']).map(text::clean).collect(),
        Property::Term(Subject) => {
            at_line_breaks(typed).flat_map(|line| at_semicolons(&html::to_text(line))).collect()
        }
        Property::Term(Creator | Contributor | Type | Coverage | Spatial | Temporal | Format | Medium) => {
            at_semicolons(value)
        }
        Property::Term(_) => vec![text::clean(value)],
    };
    cleaned.into_iter().filter(|part| !part.is_empty()).collect()
}

/// Splits at `<br>`, in any of its spellings.
fn at_line_breaks(value: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(value);
    std::iter::from_fn(move || {
        let value = rest.take()?;
        let found = value.match_indices('<').find_map(|(at, _)| {
            let after = value.get(at + 3..).filter(|_| value[at + 1..at + 3].eq_ignore_ascii_case("br"))?;
            Some((at, after.trim_start_matches([' ', '/']).strip_prefix('>')?))
        });
        rest = found.map(|(_, after)| after);
        Some(found.map_or(value, |(at, _)| &value[..at]))
    })
}

/// A semicolon within an address parts nothing.
fn at_semicolons(value: &str) -> Vec<String> {
    let mut parts = Vec::new();
    let (mut start, mut in_address) = (0, false);
    for (at, character) in value.char_indices() {
        if character.is_whitespace() {
            in_address = false;
        } else if character == ':' {
            in_address |= value[at..].starts_with("://");
        } else if character == ';' {
            let rest = &value[at + 1..];
            let goes_on = rest.starts_with(|next: char| !next.is_whitespace()) && !rest.starts_with("http");
            if !(in_address && goes_on) {
                parts.push(text::clean(&value[start..at]));
                (start, in_address) = (at + 1, false);
            }
        }
    }
    parts.push(text::clean(&value[start..]));
    parts
}
