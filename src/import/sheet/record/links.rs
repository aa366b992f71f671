//! The addresses in a row's cells.

use super::statements::Statements;
use crate::import::sheet::header::{Heading, Meaning};
use crate::import::{html, interpret};
use crate::record::{Cause, Field, Finding, Link, text};
use crate::sheet::{Column, notation};

/// The addresses that no header gives a part, and that are told apart by their looks.
#[derive(Default)]
pub struct LooseLinks<'a> {
    /// From the column of the record's own address.
    pub own: Vec<Link>,
    pub others: Vec<Link>,
    /// Behind a title or a number. They count only where the row has no other.
    pub behind_words: Vec<Link>,
    /// What stands in a column of links and is no address, with its header.
    paths: Vec<(String, &'a str)>,
}

/// The targets of a cell's HTML links, else the addresses that its text is.
pub fn links_in(cell: &str, findings: &mut Vec<Finding>) -> Vec<Link> {
    let targets = targets(cell);
    if !targets.is_empty() {
        return targets;
    }
    // Tainacan says before an address what it is to do with it.
    let bare = ["file:", "url:"].iter().find_map(|verb| cell.strip_prefix(verb)).unwrap_or(cell);
    interpret::read_addresses(&html::to_text(bare), findings)
}

pub fn targets(cell: &str) -> Vec<Link> {
    html::link_targets(cell).iter().filter_map(|target| Link::parse(target)).collect()
}

impl<'a> Statements<'a> {
    /// Under a header that says which link it is.
    pub(super) fn add_named_links(&mut self, field: Field, heading: &'a Heading, cell: &str) {
        let is_export = self.header.is_export;
        let said = self.said(Column::Field(field), heading);
        for value in notation::split(cell, heading.separators) {
            // An exported address holds no space, and may hold anything else.
            let is_exact = is_export && !value.contains(char::is_whitespace);
            match Some(&value).filter(|_| !is_exact).map(|value| links_in(value, &mut said.findings)) {
                Some(links) if !links.is_empty() => said.values.extend(links.iter().map(Link::to_string)),
                _ => said.values.push(value),
            }
        }
        let others = match field {
            Field::OriginUrl | Field::CatalogueUrl if said.values.len() > 1 => Field::OtherOrigins,
            Field::CopyUrl if said.values.len() > 1 => Field::OtherCopies,
            _ => return,
        };
        let further = said.values.split_off(1);
        self.say(others, heading, further);
    }

    pub(super) fn add_own_address(&mut self, heading: &'a Heading, cell: &str) {
        let said = self.said(Column::Field(Field::OriginUrl), heading);
        let links = links_in(cell, &mut said.findings);
        if links.is_empty() {
            said.is_spoilt = true;
            text::push_new(&mut said.findings, Cause::BAD_LINK.found().with_detail(cell));
        }
        self.links.own.extend(links);
    }

    /// A rights statement is no link to the work, under whatever header it stands.
    pub(super) fn add_other_links(&mut self, heading: &'a Heading, cell: &str) {
        let links = links_in(cell, &mut Vec::new());
        if links.is_empty() && heading.meaning == Meaning::Links {
            self.links.paths.push((cell.to_owned(), &heading.name));
        }
        for link in links {
            match interpret::statement_named(link.as_str()) {
                Some(_) => self.say(Field::RightsNotes, heading, [link.to_string()]),
                None => self.links.others.push(link),
            }
        }
    }
}

impl LooseLinks<'_> {
    /// A path from a site's root is taken to be on the host of another link with the same first folder.
    pub fn resolve_paths(&mut self) -> Vec<Finding> {
        let folder = |path: &str| path.split('/').find(|segment| !segment.is_empty()).map(str::to_owned);
        let mut findings = Vec::new();
        for (path, header) in std::mem::take(&mut self.paths) {
            let own = path.strip_prefix('/').and_then(folder);
            let neighbour =
                self.others.iter().take(10).find(|link| own.is_some() && folder(link.path()) == own);
            let address = neighbour.and_then(|link| url::Url::parse(link.as_str()).ok()?.join(&path).ok());
            match address.and_then(|address| Link::parse(address.as_str())) {
                Some(link) => self.others.push(link),
                None => findings.push(Cause::BAD_LINK.found().at(header.to_owned()).with_detail(path)),
            }
        }
        findings
    }
}
