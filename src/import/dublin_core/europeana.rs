//! What ESE and EDM say in Europeana's own elements: type, rights, links and provider.

use super::graph::Graph;
use super::values::Habit;
use crate::import::interpret;
use crate::record::{
    DigitalCopy, Field, Incoming, Link, Record, ResourceType, Rights, Year, media_type, standard_number, text,
};
use crate::xml::Element;

/// The elements read here, and those that only Europeana's own portal has a use for.
const READ_APART: &[&str] = &[
    "type",
    "rights",
    "isShownAt",
    "isShownBy",
    "hasView",
    "object",
    "preview",
    "provider",
    "dataProvider",
    "year",
    "uri",
    "unstored",
    "country",
    "language",
    "hasObject",
    "UGC",
    "ugc",
    "europeanaProxy",
];

/// Our own ESE gives this picture to a record that has none.
const PLACEHOLDER: &str = "/static/no-preview.png";

pub fn is_europeanas(element: &Element) -> bool {
    match element.namespace() {
        Some(namespace) => namespace.contains("europeana.eu"),
        None => matches!(element.prefix(), Some("europeana" | "ese" | "edm")),
    }
}

pub fn is_read_apart(element: &Element) -> bool {
    is_europeanas(element) && READ_APART.contains(&element.name())
        || matches!(element.name(), "proxyFor" | "proxyIn")
}

pub struct Europeana<'a> {
    work: &'a Element,
    graph: &'a Graph<'a>,
    /// Europeana's elements in the description, then those of its aggregations.
    elements: Vec<&'a Element>,
}

impl<'a> Europeana<'a> {
    pub fn of(work: &'a Element, graph: &'a Graph<'a>) -> Self {
        let holders =
            [work].into_iter().chain(graph.all("Aggregation")).chain(graph.all("EuropeanaAggregation"));
        Self {
            work,
            graph,
            elements: holders.flat_map(Element::children).filter(|one| is_europeanas(one)).collect(),
        }
    }

    fn values(&self, name: &str) -> impl Iterator<Item = String> {
        let named = self.elements.iter().filter(move |element| element.name() == name);
        let said =
            named.map(|element| self.graph.entity_of(element).and_then(Graph::label).unwrap_or(element));
        said.filter_map(Graph::value).map(|value| text::clean(&value))
    }

    fn value(&self, name: &str) -> Option<String> {
        self.values(name).next()
    }

    pub fn format(&self) -> &'static str {
        match self.graph.is_edm() {
            true => "EDM",
            false if self.value("type").is_some() => "ESE",
            false => "Dublin Core",
        }
    }

    pub fn provider(&self) -> Option<String> {
        self.value("dataProvider").or_else(|| self.value("provider"))
    }

    /// The work's own address. A bare number may be an RNOD number or a position in a download, and
    /// must not be taken for the origin number of another record.
    pub fn origin_id(&self) -> Option<String> {
        let id = self.about().map(text::clean).or_else(|| self.value("uri"))?;
        let id = id.trim_start_matches('#');
        (!id.trim_start_matches("record-").bytes().all(|byte| byte.is_ascii_digit())).then(|| id.to_owned())
    }

    fn about(&self) -> Option<&'a str> {
        self.graph.all("ProvidedCHO").next()?.attribute("about")
    }

    pub fn has_links(&self) -> bool {
        self.value("isShownAt").or_else(|| self.value("isShownBy")).is_some()
    }

    /// As our exports under `mdc` are: in ESE one name for both providers, in EDM the aggregation's address.
    pub fn is_laid_out_as_ours(&self) -> bool {
        match self.graph.all("Aggregation").next().and_then(|aggregation| aggregation.attribute("about")) {
            Some(address) => address.strip_suffix("#aggregation") == self.about(),
            None => {
                self.value("provider").is_some_and(|provider| Some(provider) == self.value("dataProvider"))
            }
        }
    }

    /// Europeana's type, made exact by the first of `words` that agrees with it.
    pub fn resource_type(&self, words: &[String]) -> Option<ResourceType> {
        let broad = interpret::type_named(&self.value("type")?)?;
        let kinds = words.iter().filter_map(|word| interpret::type_named(word));
        let mut agreeing = kinds.filter(|kind| kind.europeana_type() == broad.europeana_type());
        Some(agreeing.find(|&kind| kind != broad && broad != ResourceType::Object).unwrap_or(broad))
    }

    /// Adds all but the type to a record that has its Dublin Core.
    pub fn describe(&self, incoming: &mut Incoming, habit: Habit) {
        if self.elements.is_empty() {
            return;
        }
        self.read_links(incoming, habit);
        self.read_years(incoming, habit);
        self.read_unstored(incoming, habit);
        let record = &mut incoming.record;
        let rights =
            self.value("rights").filter(|address| habit != Habit::Verbatim || !is_implied(address, record));
        if let Some(rights) = rights {
            let is_repeat = |value: &String| value.trim_end_matches('/') == rights.trim_end_matches('/');
            record.dc.rights.retain(|value| !is_repeat(value));
            record.dc.rights.insert(0, rights);
        }
    }

    fn read_links(&self, Incoming { record, carried, findings, .. }: &mut Incoming, habit: Habit) {
        let mut links_in = |names: &[&str], field| {
            let typed = names.iter().flat_map(|name| self.values(name));
            let read = typed.filter(|typed| !typed.ends_with(PLACEHOLDER)).filter_map(|typed| {
                let (link, finding) = match habit {
                    Habit::Verbatim => Link::read(&typed),
                    _ => Link::read(&text::decode_references(&typed)),
                };
                findings.extend(finding.map(|finding| finding.about(field)));
                link
            });
            read.collect::<Vec<Link>>().into_iter()
        };
        let links = &mut record.links;
        links.origin = links_in(&["isShownAt"], Field::OriginUrl).next();
        links.thumbnail = links_in(&["object", "preview"], Field::ThumbnailUrl).next();
        let mut files = links_in(&["isShownBy", "hasView"], Field::CopyUrl).map(|link| self.copy(link));
        if let Some(DigitalCopy { link, media_type }) = files.next() {
            links.other_copies = files.filter(|other| other.link != link).collect();
            (links.copy, links.copy_type) = (Some(link), media_type);
        }
        let of_resources = |name| {
            let properties = self.graph.all("WebResource").filter_map(|resource| resource.child(name));
            properties.filter_map(Graph::value).find_map(|address| Link::parse(&address))
        };
        (links.manifest, links.image_service) = (of_resources("isReferencedBy"), of_resources("has_service"));

        let found = [
            (links.thumbnail.is_some(), &[Field::ThumbnailUrl][..]),
            (links.copy.is_some(), &[Field::CopyUrl, Field::CopyType, Field::OtherCopies]),
            (links.manifest.is_some(), &[Field::ManifestUrl]),
            (links.image_service.is_some(), &[Field::ImageServiceUrl]),
        ];
        for &field in found.into_iter().filter(|&(is_found, _)| is_found).flat_map(|(_, fields)| fields) {
            *carried = carried.with(field);
        }
    }

    fn copy(&self, link: Link) -> DigitalCopy {
        let format = self.graph.at(link.as_str()).and_then(|resource| resource.child("format"));
        let stated = format.and_then(|format| media_type::parse(&format.text()));
        DigitalCopy { media_type: stated.or_else(|| link.media_type().map(Into::into)), link }
    }

    fn read_years(&self, Incoming { record, carried, .. }: &mut Incoming, habit: Habit) {
        let dates =
            self.work.children().filter(|child| matches!(child.name(), "created" | "issued" | "date"));
        let span =
            dates.filter_map(|date| self.graph.entity_of(date)).find(|entity| entity.name() == "TimeSpan");
        let year_in = |name| Year::read(&span?.child(name)?.text());
        let begin = year_in("prefLabel").or_else(|| year_in("begin"));
        // In our own EDM the span is the year, even where a cataloguer set it against the dates.
        let sure = begin.filter(|_| habit == Habit::Verbatim);
        record.year = sure.or(record.year).or(begin).or_else(|| Year::read(&self.value("year")?));
        if let Some(year) = begin.filter(|_| begin == record.year) {
            record.end_year = year_in("end").filter(|end| end.span().end() > year.span().end());
            *carried = carried.with(Field::EndYear);
        }
    }

    /// Our own ESE keeps standard numbers and places of publication there. Others keep anything.
    fn read_unstored(&self, Incoming { record, carried, .. }: &mut Incoming, habit: Habit) {
        for value in self.values("unstored") {
            let (field, list) = match &value {
                _ if habit != Habit::Verbatim => (Field::Notes, &mut record.notes),
                number if standard_number::ismn(number).is_some() => (Field::Ismns, &mut record.ismns),
                number if standard_number::isbn(number).is_some() => (Field::Isbns, &mut record.isbns),
                number if standard_number::issn(number).is_some() => (Field::Issns, &mut record.issns),
                _ => (Field::Places, &mut record.places),
            };
            list.push(value);
            *carried = carried.with(field);
        }
    }
}

/// EDM demands a statement, so our own gives one to a record that has only access rights.
fn is_implied(address: &str, record: &Record) -> bool {
    let says = |rights: Rights| record.dc.rights.iter().any(|word| word == rights.standard_name());
    match [Rights::Free, Rights::Restricted, Rights::Paid].into_iter().any(says) {
        true => address.ends_with("/InC/1.0/"),
        false => address.ends_with("/CNE/1.0/"),
    }
}
