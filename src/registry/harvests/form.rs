//! A source as a manager types it, and the rules for reading it.

use serde::Deserialize;
use url::Url;

use super::protocol::response::quote;
use crate::record::{Coded, Link, text};
use crate::registry::lots::OptionsForm;
use crate::registry::{Error, Result};
use crate::store::harvests::sources::{Plan, Target};
use crate::store::lots::LotSettings;

/// Every repository must offer it.
const DEFAULT_PREFIX: &str = "oai_dc";

/// The protocol's own arguments, which come along when a request is pasted as the address.
const ARGUMENTS: [&str; 7] =
    ["verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken"];

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct SourceForm {
    pub url: String,
    pub set: String,
    pub prefix: String,
    pub name: String,
    pub schedule: String,
    pub review: String,
    /// Set by the button that saves and harvests.
    pub run: String,
    #[serde(flatten)]
    pub options: OptionsForm,
}

impl SourceForm {
    pub fn of(plan: &Plan) -> Self {
        Self {
            name: plan.name.clone(),
            schedule: plan.schedule.code().to_owned(),
            review: if plan.lot.auto_apply { "" } else { "yes" }.to_owned(),
            options: OptionsForm::from(&plan.lot),
            ..Self::default()
        }
    }

    pub fn target(&self) -> Result<Target> {
        target(&self.url, &self.set, &self.prefix)
    }

    pub fn plan(&self, target: &Target) -> Result<Plan> {
        Ok(Plan {
            name: text::non_empty(quote(&self.name)).unwrap_or_else(|| target.name()),
            schedule: Coded::parse(&self.schedule).unwrap_or_default(),
            lot: LotSettings { auto_apply: self.review.is_empty(), ..self.options.settings()? },
        })
    }
}

/// An empty set or prefix is taken from the address, if that has one.
pub fn target(address: &str, set: &str, prefix: &str) -> Result<Target> {
    let url = Link::parse(address).and_then(|link| Url::parse(link.as_str()).ok());
    let mut url = url.ok_or_else(|| Error::invalid("url", "harvest-bad-address"))?;
    let (pasted, kept): (Vec<_>, Vec<_>) =
        url.query_pairs().into_owned().partition(|(name, _)| ARGUMENTS.contains(&name.as_str()));
    url.set_fragment(None);
    url.set_query(None);
    if !kept.is_empty() {
        url.query_pairs_mut().extend_pairs(kept);
    }
    let argument = |typed: &str, name: &str| {
        let pasted = || Some(text::clean(&pasted.iter().find(|(own, _)| own == name)?.1));
        text::non_empty(text::clean(typed)).or_else(pasted).and_then(text::non_empty)
    };
    Ok(Target {
        url: url.into(),
        set: argument(set, "set"),
        prefix: argument(prefix, "metadataPrefix").unwrap_or_else(|| DEFAULT_PREFIX.to_owned()),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pasted_request_gives_up_its_set_and_format_and_keeps_the_servers_own_arguments() {
        let pasted =
            target(" https://example.org/?page=oai&verb=ListRecords&set=a&metadataPrefix=qdc#x", "b", "");
        let expected = Target {
            url: "https://example.org/?page=oai".into(),
            set: Some("b".into()),
            prefix: "qdc".into(),
        };
        assert_eq!(pasted.unwrap(), expected);
        assert!(target("ftp://example.org/oai", "", "").is_err());
    }
}
