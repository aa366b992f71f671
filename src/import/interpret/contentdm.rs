//! The addresses of items and thumbnails in each generation of CONTENTdm.

use url::Url;

use crate::record::{Iiif, Link};

/// The generations of thumbnail address, oldest first.
pub const THUMBNAIL_FORMS: &[&str] = &[CGI_BIN, UTILS, DIGITAL];
const CGI_BIN: &str = "cgi-bin";
const UTILS: &str = "utils";
const DIGITAL: &str = "digital";

/// The thumbnail of the item at this address, if that is a CONTENTdm one.
pub fn thumbnail_of(item: &Link) -> Option<Link> {
    Item::at(item)?.thumbnail(None)
}

pub struct Item {
    /// Scheme, host and port.
    server: String,
    alias: String,
    number: String,
    thumbnail_form: &'static str,
}

impl Item {
    pub fn at(link: &Link) -> Option<Self> {
        let url = Url::parse(link.as_str()).ok()?;
        let parameter = |name: &str| {
            url.query_pairs()
                .find(|(key, _)| key.eq_ignore_ascii_case(name))
                .map(|(_, value)| value.into_owned())
        };
        let segments: Vec<&str> = url.path_segments()?.filter(|segment| !segment.is_empty()).collect();
        let (alias, number, thumbnail_form) = match segments[..] {
            ["u"] => {
                let (alias, number) = url.query()?.split_once(',')?;
                (alias.to_owned(), number.to_owned(), CGI_BIN)
            }
            ["cdm4", "item_viewer.php" | "document.php"] => {
                (parameter("CISOROOT")?, parameter("CISOPTR")?, CGI_BIN)
            }
            ["cdm", "ref" | "singleitem" | "compoundobject", "collection", alias, "id", number, ..] => {
                (alias.to_owned(), number.to_owned(), UTILS)
            }
            ["digital", "collection", alias, "id", number, ..] => {
                (alias.to_owned(), number.to_owned(), DIGITAL)
            }
            _ => return None,
        };
        let alias = alias.trim_start_matches('/').to_owned();
        let is_alias =
            !alias.is_empty() && alias.chars().all(|one| one.is_alphanumeric() || "-_.".contains(one));
        let is_number = !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
        let server = url.origin().ascii_serialization();
        (is_alias && is_number).then_some(Self { server, alias, number, thumbnail_form })
    }

    /// CONTENTdm's OAI identifiers end in `:alias/number`.
    pub fn is_named_by(&self, oai_id: &str) -> bool {
        let own = oai_id.rsplit(':').next().and_then(|name| name.trim_start_matches('/').split_once('/'));
        own.is_some_and(|(alias, number)| alias.eq_ignore_ascii_case(&self.alias) && number == self.number)
    }

    /// In the form that goes with the item's own address, unless one is `forced`.
    pub fn thumbnail(&self, forced: Option<&str>) -> Option<Link> {
        let Self { server, alias, number, .. } = self;
        Link::parse(&match forced.unwrap_or(self.thumbnail_form) {
            CGI_BIN => format!("{server}/cgi-bin/thumbnail.exe?CISOROOT={alias}&CISOPTR={number}"),
            UTILS => format!("{server}/utils/getthumbnail/collection/{alias}/id/{number}"),
            _ => format!("{server}/digital/api/singleitem/collection/{alias}/id/{number}/thumbnail"),
        })
    }

    /// Where a server that has IIIF offers this item.
    pub fn iiif(&self) -> Option<Iiif> {
        let Self { server, alias, number, .. } = self;
        Some(Iiif {
            manifest: Link::parse(&format!("{server}/iiif/info/{alias}/{number}/manifest.json"))?,
            image_service: Link::parse(&format!("{server}/digital/iiif/{alias}/{number}"))?,
        })
    }
}
