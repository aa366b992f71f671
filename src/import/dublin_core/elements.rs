//! Finding the Dublin Core in a piece of XML, and reading it as a list of single, clean values.

use std::collections::HashSet;

use super::europeana;
use super::graph::Graph;
use super::values::{self, Habit};
use crate::import::interpret::is_address;
use crate::record::{Language, Link, Term, text};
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

    /// By an element's name without its prefix, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        let is_it = |known: &str| known.eq_ignore_ascii_case(name);
        let own =
            Term::ALL.iter().find(|term| term.name().split_once(':').is_some_and(|(_, own)| is_it(own)));
        let parent = || REFINEMENTS.iter().find(|(_, names)| names.iter().any(|known| is_it(known)));
        let term = own.or_else(|| parent().map(|(parent, _)| parent));
        term.map(|&term| Self::Term(term)).or_else(|| is_it("abstract").then_some(Self::Abstract))
    }

    fn of(element: &Element) -> Option<Self> {
        match element.name() {
            name if europeana::is_europeanas(element) => {
                (name == "hasType").then_some(Self::Term(Term::Type))
            }
            _ if element.prefix().is_some() && !is_dublin_core(element) => None,
            name => Self::named(name),
        }
    }
}

pub struct Statement {
    pub property: Property,
    pub value: String,
    /// From `xml:lang`.
    pub language: Option<Language>,
    /// The address of the name in an authority file.
    pub authority: Option<Link>,
}

#[derive(Default)]
pub struct Description {
    /// In the source's order, without repeats.
    pub statements: Vec<Statement>,
    /// Names with the affiliations that followed them.
    pub affiliations: Vec<String>,
    /// The elements that say something and have no place in the record.
    pub unmapped: Vec<String>,
}

impl Description {
    pub fn of(container: &Element, graph: &Graph, habit: Habit) -> Self {
        let mut description = Self::default();
        for element in container.children().filter(|element| !europeana::is_read_apart(element)) {
            description.add(element, container, graph, habit);
        }
        // CONTENTdm's RDF export gives the item's address here. In EDM it is only a name.
        let about = container.attribute("about").filter(|about| !graph.is_edm() && is_address(about.trim()));
        description.statements.extend(about.map(|about| Statement {
            property: Property::Term(Term::Identifier),
            value: text::clean(about),
            language: None,
            authority: None,
        }));
        description.drop_repeats();
        description.unmapped.sort();
        description.unmapped.dedup();
        description
    }

    fn add(&mut self, element: &Element, container: &Element, graph: &Graph, habit: Habit) {
        let entity = graph.entity_of(element);
        // Our own EDM repeats its years, types and subjects as entities, beside their text.
        if habit == Habit::Verbatim
            && entity.is_some_and(|entity| matches!(entity.name(), "TimeSpan" | "Concept"))
        {
            return;
        }
        let said = entity.and_then(Graph::label).unwrap_or(element);
        let Some(value) = Graph::value(said) else { return };
        let leads_nowhere = value.starts_with('#') && element.attribute("resource") == Some(&value);
        let Some(property) = Property::of(element).filter(|_| !leads_nowhere) else {
            let prefix = element.prefix().map(|prefix| format!("{prefix}:")).unwrap_or_default();
            return self.unmapped.push(prefix + element.name());
        };
        let language = said.attribute("lang").or(container.attribute("lang")).and_then(Language::parse);
        let authority = entity.and_then(Graph::authority);
        let mut parts = values::parts(property, &value, habit);
        if habit == Habit::Ojs && property == Property::Term(Term::Creator) && parts.len() > 1 {
            self.affiliations.push(parts.join("; "));
            parts.truncate(1);
        }
        let statement = |value| Statement { property, value, language, authority: authority.clone() };
        self.statements.extend(parts.into_iter().map(statement));
    }

    pub fn drop_repeats(&mut self) {
        let mut seen = HashSet::new();
        self.statements
            .retain(|said| !said.value.is_empty() && seen.insert((said.property, said.value.clone())));
    }

    pub fn values(&self, wanted: Property) -> impl Iterator<Item = &str> {
        self.statements.iter().filter(move |said| said.property == wanted).map(|said| said.value.as_str())
    }
}

/// The element whose children are the description.
pub fn container(scope: &Element) -> Option<&Element> {
    scope.find(&|element| {
        element.children().any(is_dublin_core)
            || CONTAINERS.contains(&element.name()) && element.child("title").is_some()
    })
}

pub fn is_dublin_core(element: &Element) -> bool {
    // A `dc` wrapper is sometimes put in the elements' own namespace.
    element.name() != "dc"
        && match element.namespace() {
            Some(namespace) => namespace.contains("purl.org/dc/"),
            None => matches!(element.prefix(), Some("dc" | "dcterms")),
        }
}
