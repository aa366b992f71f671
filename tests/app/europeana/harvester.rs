//! A small OAI-PMH client.

use crate::support::Site;

pub const LIST: &str = "verb=ListRecords&metadataPrefix=oai_dc";

pub struct Response {
    pub xml: String,
    pub date: String,
    pub error: Option<String>,
    pub headers: Vec<Header>,
    pub token: Option<String>,
    pub size_and_cursor: Option<(usize, usize)>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Header {
    pub number: usize,
    pub datestamp: String,
    pub is_deleted: bool,
}

impl Response {
    pub fn read(xml: String) -> Self {
        let document = roxmltree::Document::parse(&xml).unwrap_or_else(|error| panic!("{error}: {xml}"));
        let named = |name: &'static str| document.descendants().filter(move |node| node.has_tag_name(name));
        let header = |node: roxmltree::Node| {
            let mut texts =
                node.children().filter(|child| child.is_element()).filter_map(|child| child.text());
            Header {
                number: texts.next().unwrap().rsplit(':').next().unwrap().parse().unwrap(),
                datestamp: texts.next().unwrap().to_owned(),
                is_deleted: node.attribute("status") == Some("deleted"),
            }
        };
        let token = named("resumptionToken").next();
        let figure = |name| token?.attribute(name)?.parse().ok();
        Self {
            date: named("responseDate").next().unwrap().text().unwrap().to_owned(),
            error: named("error").next().map(|node| node.attribute("code").unwrap().to_owned()),
            headers: named("header").map(header).collect(),
            token: token.map(|node| node.text().unwrap_or_default().to_owned()),
            size_and_cursor: figure("completeListSize").zip(figure("cursor")),
            xml: xml.clone(),
        }
    }

    pub fn next_page(&self, site: &Site) -> Option<Self> {
        let token = self.token.as_ref().filter(|token| !token.is_empty())?;
        Some(ask(site, &format!("verb=ListRecords&resumptionToken={token}")))
    }

    /// The headers of this page and all that follow.
    pub fn and_the_rest(self, site: &Site) -> Vec<Header> {
        let pages = std::iter::successors(Some(self), |page| page.next_page(site));
        pages.flat_map(|page| page.headers).collect()
    }
}

pub fn ask(site: &Site, arguments: &str) -> Response {
    Response::read(site.visitor().get(&format!("/oai?{arguments}")).is(200).text())
}

pub fn harvest(site: &Site, arguments: &str) -> Vec<usize> {
    numbers(&ask(site, &format!("{LIST}&{arguments}")).and_the_rest(site))
}

pub fn get_record(site: &Site, number: usize, prefix: &str) -> Response {
    ask(site, &format!("verb=GetRecord&metadataPrefix={prefix}&identifier=oai:rnod.invalid:{number}"))
}

pub fn numbers(headers: &[Header]) -> Vec<usize> {
    headers.iter().map(|header| header.number).collect()
}

/// Moves every datestamp to 2001-09-09T01:46:40Z.
pub fn age_records(site: &Site) {
    site.sql("UPDATE record SET datestamp = 1000000000");
}
