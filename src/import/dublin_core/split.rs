//! An EDM document that describes several works, cut into one for each, so that each can be kept and read again.

use std::collections::{BTreeSet, HashMap};

use memchr::memmem;

use crate::charset::Decoder;
use crate::stream::{Chunk, Damage};
use crate::xml::{self, Element, Scanner};

const CLASSES: &[&str] = &[
    "ProvidedCHO",
    "Aggregation",
    "EuropeanaAggregation",
    "Proxy",
    "WebResource",
    "Service",
    "Agent",
    "Place",
    "TimeSpan",
    "Concept",
    "Organization",
];

/// From an aggregation to its web resource, and on to that one's service.
const STEPS: usize = 2;

/// Works may share their entities, but not so much that a small file fills the memory.
const MOST_BYTES: usize = 32 << 20;

const START: &[u8] = b"<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">";
const END: &[u8] = b"</rdf:RDF>";

struct Resource {
    bytes: Vec<u8>,
    root: Element,
}

/// `None` for any other record, and for a document that cannot be cut, which is then reported whole.
pub fn one_work_each(chunk: &Chunk) -> Option<Vec<Chunk>> {
    let bytes = chunk.intact().ok()?;
    // One work has its name in two tags.
    if !bytes.strip_prefix(b"<")?.split(u8::is_ascii_whitespace).next()?.ends_with(b"RDF")
        || memmem::find_iter(bytes, "ProvidedCHO").count() <= 2
    {
        return None;
    }
    let read = |part: Chunk| {
        Some(Resource { root: xml::parse(&part, &Decoder::default()).ok()?.root, bytes: part.bytes })
    };
    let resources: Vec<Resource> =
        Scanner::new(bytes, CLASSES).map(|part| read(part.ok()?)).collect::<Option<_>>()?;
    let mut by_address = HashMap::new();
    let mut by_work: HashMap<&str, Vec<usize>> = HashMap::new();
    for (at, Resource { root, .. }) in resources.iter().enumerate() {
        match root
            .child("aggregatedCHO")
            .or(root.child("proxyFor"))
            .and_then(|work| work.attribute("resource"))
        {
            Some(work) => by_work.entry(work).or_default().push(at),
            None if work_in(root).is_none() => {
                by_address.extend(root.attribute("about").map(|about| (about, at)))
            }
            None => {}
        }
    }
    let document = |at: usize, work: &Element| {
        let about = work.attribute("about").unwrap_or_default();
        let mut members: BTreeSet<usize> =
            by_work.get(about).into_iter().flatten().copied().chain([at]).collect();
        for _ in 0..STEPS {
            let mut referred = Vec::new();
            members.iter().for_each(|&member| references(&resources[member].root, &mut referred));
            members.extend(referred.into_iter().filter_map(|address| by_address.get(address)));
        }
        let mut chunk = Chunk::from(START.to_vec());
        members.into_iter().for_each(|member| chunk.extend(&resources[member].bytes));
        chunk.extend(END);
        chunk
    };
    let works =
        resources.iter().enumerate().filter_map(|(at, resource)| Some((at, work_in(&resource.root)?)));
    let mut documents = Vec::new();
    let mut room = MOST_BYTES;
    for (at, work) in works {
        let chunk = document(at, work);
        let Some(left) = room.checked_sub(chunk.bytes.len()) else {
            return Some(vec![Chunk::default().damaged(Damage::TooLarge)]);
        };
        room = left;
        documents.push(chunk);
    }
    Some(documents).filter(|documents| documents.len() > 1)
}

fn work_in(resource: &Element) -> Option<&Element> {
    resource.find(&|element| element.name() == "ProvidedCHO")
}

fn references<'a>(element: &'a Element, found: &mut Vec<&'a str>) {
    found.extend(element.attribute("resource"));
    element.children().for_each(|child| references(child, found));
}
