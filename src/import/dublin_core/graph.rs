//! EDM's resources: the work, its aggregation, and the agents, places and concepts that they refer to.

use std::collections::HashMap;

use super::elements::is_dublin_core;
use crate::record::{Link, text};
use crate::xml::Element;

/// Empty for any XML that is not EDM.
#[derive(Default)]
pub struct Graph<'a> {
    /// In the file's order.
    resources: Vec<&'a Element>,
    by_address: HashMap<&'a str, &'a Element>,
}

impl<'a> Graph<'a> {
    pub fn of(scope: &'a Element) -> Self {
        let mut graph = Self::default();
        if scope.find(&|element| element.name() == "ProvidedCHO").is_some() {
            graph.gather(scope);
        }
        graph
    }

    /// RDF lets a resource stand by itself, or inside the property that refers to it.
    fn gather(&mut self, element: &'a Element) {
        if element.name().starts_with(char::is_uppercase) {
            self.resources.push(element);
            self.by_address.extend(element.attribute("about").map(|about| (about.trim(), element)));
        }
        element.children().for_each(|child| self.gather(child));
    }

    pub fn is_edm(&self) -> bool {
        !self.resources.is_empty()
    }

    pub fn all(&self, class: &str) -> impl Iterator<Item = &'a Element> {
        self.resources.iter().copied().filter(move |resource| resource.name() == class)
    }

    pub fn at(&self, address: &str) -> Option<&'a Element> {
        self.by_address.get(address.trim()).copied()
    }

    /// What describes the work. Europeana's own downloads move the description to a proxy.
    pub fn work(&self) -> Option<&'a Element> {
        let own = self.all("ProvidedCHO").find(|work| work.children().any(is_dublin_core));
        own.or_else(|| self.all("Proxy").find(|proxy| proxy.child("title").is_some()))
    }

    /// The resource that a property refers to, or holds.
    pub fn entity_of(&self, property: &'a Element) -> Option<&'a Element> {
        let held = || {
            property.children().find(|child| self.is_edm() && child.name().starts_with(char::is_uppercase))
        };
        property.attribute("resource").and_then(|address| self.at(address)).or_else(held)
    }

    /// An entity's name: in Portuguese, else in no language, else the first.
    pub fn label(entity: &Element) -> Option<&Element> {
        let labels =
            entity.children().filter(|child| matches!(child.name(), "prefLabel" | "name" | "altLabel"));
        labels.min_by_key(|label| {
            let language = label.attribute("lang");
            (
                label.name() != "prefLabel",
                !language.is_some_and(|code| code.starts_with("pt")),
                language.is_some(),
            )
        })
    }

    /// A property's text, else the address that it refers to.
    pub fn value(property: &Element) -> Option<String> {
        let held = property.children().find_map(|child| child.attribute("about"));
        let own = held.map_or_else(|| property.text(), str::to_owned);
        let reference = || property.attribute("resource").map(|address| address.trim().to_owned());
        text::non_empty(own.trim().to_owned()).or_else(reference)
    }

    /// An entity's address in an authority file. One with a `#` is local to its record.
    pub fn authority(entity: &Element) -> Option<Link> {
        let same = entity.child("sameAs").and_then(|same| same.attribute("resource"));
        Link::parse(same.or(entity.attribute("about").filter(|about| !about.contains('#')))?)
    }
}
