//! Which of a record's addresses is its thumbnail, which its digital copy, and which its page.

use std::collections::HashSet;

use super::address::{self, addresses, read_addresses};
use super::contentdm::Item;
use crate::import::ReadOptions;
use crate::record::{DigitalCopy, Field, Incoming, Link, Record, Term};

/// Words by which an address with no extension still hints that it is no landing page.
const FILE_WORDS: &[&str] = &["download", "img", "getfile", "viewcontent"];

/// How to choose where the rules leave a choice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Preference {
    /// Of two equal pages, the first: most repositories name the page and then its files.
    First,
    /// The last, as the MDC's standard and our own `oai_dc` have it.
    Last,
    /// The standard for CONTENTdm to the letter: the item's address, else the last one, and no copy.
    Contentdm,
}

/// The best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Page {
    OwnItem,
    Persistent,
    Plain,
    Related,
    PerhapsFile,
    Doi,
}

/// Gives the links that a record still lacks, from `given` and from those among its Dublin Core values.
pub fn place_links(incoming: &mut Incoming, given: Vec<Link>, options: &ReadOptions) {
    place_links_by(Preference::First, incoming, given, options);
}

pub fn place_links_by(
    preference: Preference,
    incoming: &mut Incoming,
    mut own: Vec<Link>,
    options: &ReadOptions,
) {
    let Incoming { record, findings, .. } = incoming;
    let mut found = Vec::new();
    own.extend(record.dc.identifiers.iter().flat_map(|identifier| read_addresses(identifier, &mut found)));
    findings.extend(found.into_iter().map(|finding| finding.about(Field::Identifiers)));
    if preference == Preference::Contentdm {
        let item = own.iter().rfind(|link| is_own_item(link, record)).or(own.last()).cloned();
        record.links.origin = record.links.origin.take().or(item);
        own.retain(Link::is_manifest);
    }
    let related = if preference == Preference::Contentdm { Vec::new() } else { related(record, &own) };
    let mut sorted = Sorted::of(own, related, record);
    if preference == Preference::Last {
        sorted.pages.reverse();
    }
    sorted.pages.sort_by_key(|&(rank, _)| rank);
    sorted.fill(incoming, options);
    if preference != Preference::Contentdm {
        take_thumbnail_from_notes(incoming);
    }
}

/// The addresses in `relation`, `source` and `hasFormat` that are on one of the record's own hosts.
/// Any other is somebody else's work.
fn related(record: &Record, own: &[Link]) -> Vec<Link> {
    let is_related = |term| matches!(term, Term::Relation | Term::Source | Term::HasFormat);
    let values = record.dc.values().filter(|&(term, _)| is_related(term));
    let mut related: Vec<Link> = values.flat_map(|(_, value)| addresses(value)).collect();
    if related.is_empty() {
        return related;
    }
    let mut hosts: HashSet<String> = own.iter().chain(&record.links.origin).map(address::host).collect();
    if let Some(repository) = record.oai_id.as_deref().and_then(|id| id.split(':').nth(1)) {
        let repository = repository.to_lowercase();
        // `oai:ojs.revistas.example.org` publishes at `revistas.example.org`.
        let parent = repository
            .split_once('.')
            .filter(|(first, rest)| *first == "www" || rest.matches('.').count() > 1);
        hosts.extend(parent.map(|(_, parent)| parent.to_owned()));
        hosts.insert(repository);
    }
    hosts.retain(|host| !address::is_resolver(host));
    related.retain(|link| hosts.contains(&address::host(link)));
    related
}

#[derive(Default)]
struct Sorted {
    manifests: Vec<Link>,
    thumbnails: Vec<Link>,
    files: Vec<Link>,
    pages: Vec<(Page, Link)>,
}

impl Sorted {
    fn of(own: Vec<Link>, related: Vec<Link>, record: &Record) -> Self {
        let links = &record.links;
        let placed = [&links.origin, &links.catalogue, &links.copy, &links.thumbnail, &links.manifest];
        let mut seen: HashSet<Link> =
            placed.into_iter().flatten().chain(&links.other_origins).cloned().collect();
        seen.extend(links.other_copies.iter().map(|copy| copy.link.clone()));
        let mut sorted = Self::default();
        let all =
            own.into_iter().map(|link| (link, false)).chain(related.into_iter().map(|link| (link, true)));
        for (link, is_related) in all.filter(|(link, _)| seen.insert(link.clone())) {
            match link {
                _ if link.is_manifest() => sorted.manifests.push(link),
                _ if address::is_made_by_dspace(&link, "text/plain")
                    || link.path().ends_with("/license.txt") => {}
                _ if address::is_thumbnail(&link) => sorted.thumbnails.push(link),
                _ if address::is_file(&link) => sorted.files.push(link),
                _ => sorted.pages.push((rank(&link, is_related, record), link)),
            }
        }
        sorted
    }

    /// Only what is found counts as carried, so that a link added by hand outlives the next import.
    fn fill(self, Incoming { record, carried, iiif, spare_links, .. }: &mut Incoming, options: &ReadOptions) {
        let links = &mut record.links;
        let mut give = |field, place: &mut Option<Link>, found: Option<Link>| {
            if place.is_none() && found.is_some() {
                (*place, *carried) = (found, carried.with(field));
            }
        };
        let mut pages = self.pages.into_iter().map(|(_, page)| page);
        if links.origin.is_none() {
            give(Field::OriginUrl, &mut links.origin, pages.next());
        }
        spare_links.extend(pages);
        let mut thumbnails = self.thumbnails.into_iter();
        // The only address of a work on Tom Thumb is its page.
        if !links.reach_the_object() && self.files.is_empty() {
            give(Field::OriginUrl, &mut links.origin, thumbnails.next());
        }
        let item = links.origin.as_ref().and_then(Item::at);
        let built = item.as_ref().and_then(|item| item.thumbnail(options.thumbnail_form.as_deref()));
        give(Field::ThumbnailUrl, &mut links.thumbnail, built.or_else(|| thumbnails.next()));
        give(Field::ManifestUrl, &mut links.manifest, self.manifests.into_iter().next());
        *iiif = item.filter(|_| options.iiif).and_then(|item| item.iiif());
        if iiif.is_some() {
            *carried = carried.with(Field::ManifestUrl).with(Field::ImageServiceUrl);
        }

        let mut files = self
            .files
            .into_iter()
            .map(|link| DigitalCopy { media_type: link.media_type().map(Into::into), link });
        if links.copy.is_none()
            && let Some(DigitalCopy { link, media_type }) = files.next()
        {
            (links.copy, links.copy_type) = (Some(link), media_type);
            *carried = carried.with(Field::CopyUrl).with(Field::CopyType).with(Field::OtherCopies);
        }
        for file in files {
            links.other_copies.push(file);
            *carried = carried.with(Field::OtherCopies);
        }
    }
}

fn rank(page: &Link, is_related: bool, record: &Record) -> Page {
    match page {
        _ if address::is_doi(page) => Page::Doi,
        _ if address::has_word(page, FILE_WORDS) => Page::PerhapsFile,
        _ if is_related => Page::Related,
        _ if is_own_item(page, record) => Page::OwnItem,
        _ if address::is_persistent(page) => Page::Persistent,
        _ => Page::Plain,
    }
}

/// A CONTENTdm item that is this record, rather than its parent or a neighbour.
fn is_own_item(link: &Link, record: &Record) -> bool {
    Item::at(link).is_some_and(|item| record.oai_id.as_deref().is_none_or(|id| item.is_named_by(id)))
}

/// Digital Commons gives the thumbnail as a description. A note that is nothing else is no note.
fn take_thumbnail_from_notes(Incoming { record, carried, .. }: &mut Incoming) {
    let in_note = |note: &String| {
        let words = note.split_whitespace().filter(|word| address::opens_as_address(word));
        words.filter_map(Link::parse).find(address::is_thumbnail)
    };
    if record.links.thumbnail.is_none()
        && let Some(thumbnail) = record.notes.iter().find_map(in_note)
    {
        record.notes.retain(|note| note != thumbnail.as_str());
        (record.links.thumbnail, *carried) = (Some(thumbnail), carried.with(Field::ThumbnailUrl));
    }
}
