//! Writes responses, in the order of OAI-PMH.xsd.

use super::fault::Fault;
use super::identifier::Identifiers;
use super::prefix::{Prefix, XSI};
use super::request::Arguments;
use crate::export::xml::{Attributes, DECLARATION, Xml};
use crate::export::{FixedAddresses, Installation};
use crate::record::RecordNumber;
use crate::registry::Registry;
use crate::registry::downloads;
use crate::registry::oai::{OaiRecord, Page};
use crate::store::Time;

const ROOT_ATTRIBUTES: Attributes = &[
    ("xmlns", "http://www.openarchives.org/OAI/2.0/"),
    ("xmlns:xsi", XSI),
    (
        "xsi:schemaLocation",
        "http://www.openarchives.org/OAI/2.0/ http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd",
    ),
];

const IDENTIFIER_ATTRIBUTES: Attributes = &[
    ("xmlns", "http://www.openarchives.org/OAI/2.0/oai-identifier"),
    (
        "xsi:schemaLocation",
        "http://www.openarchives.org/OAI/2.0/oai-identifier http://www.openarchives.org/OAI/2.0/oai-identifier.xsd",
    ),
];

pub enum Answer {
    Identity {
        earliest: Option<Time>,
    },
    Formats,
    Sets(Vec<(String, String)>),
    Record(Box<OaiRecord>, Prefix),
    /// Headers alone when there is no `metadata`. The token is empty on the last page.
    List {
        page: Page,
        metadata: Option<Prefix>,
        token: String,
    },
    Fault(Fault),
}

pub struct Responder {
    pub identifiers: Identifiers,
    installation: Installation,
    base_url: String,
    admin_email: String,
    date: Time,
}

impl Responder {
    pub fn new(registry: &Registry, date: Time, fixed_addresses: FixedAddresses) -> Self {
        let settings = &registry.settings;
        Self {
            identifiers: Identifiers::new(&fixed_addresses, &settings.base_url),
            installation: Installation { fixed_addresses, ..downloads::installation(registry) },
            base_url: settings.url(super::PATH),
            admin_email: settings.admin_email.clone(),
            date,
        }
    }

    pub fn write(&self, arguments: &Arguments, answer: &Answer) -> String {
        let mut out = String::from(DECLARATION);
        Xml::new(&mut out).parent("OAI-PMH", ROOT_ATTRIBUTES, |xml| {
            xml.text("responseDate", self.date);
            let is_void = matches!(answer, Answer::Fault(fault) if fault.voids_the_arguments());
            xml.text_with("request", &if is_void { Vec::new() } else { arguments.echo() }, &self.base_url);
            match answer {
                Answer::Identity { earliest } => self.identity(xml, earliest.unwrap_or(self.date)),
                Answer::Formats => formats(xml),
                Answer::Sets(all) => sets(xml, all),
                Answer::Record(entry, prefix) => {
                    xml.parent("GetRecord", &[], |xml| self.record(xml, entry, *prefix))
                }
                Answer::List { page, metadata, token } => self.list(xml, page, *metadata, token),
                Answer::Fault(fault) => xml.text_with("error", &[("code", fault.code())], fault),
            }
        });
        out
    }

    fn identity(&self, xml: &mut Xml, earliest: Time) {
        xml.parent("Identify", &[], |xml| {
            xml.text("repositoryName", &self.installation.provider);
            xml.text("baseURL", &self.base_url);
            xml.text("protocolVersion", "2.0");
            xml.text("adminEmail", &self.admin_email);
            xml.text("earliestDatestamp", earliest);
            xml.text("deletedRecord", "persistent");
            xml.text("granularity", "YYYY-MM-DDThh:mm:ssZ");
            xml.parent("description", &[], |xml| {
                xml.parent("oai-identifier", IDENTIFIER_ATTRIBUTES, |xml| {
                    xml.text("scheme", "oai");
                    xml.text("repositoryIdentifier", &self.identifiers.repository);
                    xml.text("delimiter", ":");
                    xml.text("sampleIdentifier", self.identifiers.of(RecordNumber(1)));
                });
            });
        });
    }

    fn list(&self, xml: &mut Xml, page: &Page, metadata: Option<Prefix>, token: &str) {
        xml.parent(if metadata.is_some() { "ListRecords" } else { "ListIdentifiers" }, &[], |xml| {
            for entry in &page.entries {
                match metadata {
                    Some(prefix) => self.record(xml, entry, prefix),
                    None => self.header(xml, entry, entry.content().is_none()),
                }
            }
            let (total, cursor) = (page.total.map(|total| total.to_string()), page.sent_before.to_string());
            let size = total.as_deref().map(|total| ("completeListSize", total));
            let attributes: Vec<_> = size.into_iter().chain([("cursor", cursor.as_str())]).collect();
            xml.text_with("resumptionToken", &attributes, token);
        });
    }

    fn record(&self, xml: &mut Xml, entry: &OaiRecord, prefix: Prefix) {
        let content = entry.content();
        xml.parent("record", &[], |xml| {
            self.header(xml, entry, content.is_none());
            if let Some(content) = content {
                xml.parent("metadata", &[], |xml| {
                    prefix.write_located(xml.raw(), &content.item(), &self.installation)
                });
            }
        });
    }

    fn header(&self, xml: &mut Xml, entry: &OaiRecord, is_deleted: bool) {
        xml.parent("header", if is_deleted { &[("status", "deleted")] } else { &[] }, |xml| {
            xml.text("identifier", self.identifiers.of(entry.number()));
            xml.text("datestamp", entry.datestamp);
            for set in entry.sets() {
                xml.text("setSpec", set);
            }
        });
    }
}

fn formats(xml: &mut Xml) {
    xml.parent("ListMetadataFormats", &[], |xml| {
        for prefix in Prefix::ALL {
            xml.parent("metadataFormat", &[], |xml| {
                xml.text("metadataPrefix", prefix.code);
                xml.text("schema", prefix.schema);
                xml.text("metadataNamespace", prefix.namespace);
            });
        }
    });
}

fn sets(xml: &mut Xml, sets: &[(String, String)]) {
    xml.parent("ListSets", &[], |xml| {
        for (spec, name) in sets {
            xml.parent("set", &[], |xml| {
                xml.text("setSpec", spec);
                xml.text("setName", name);
            });
        }
    });
}
