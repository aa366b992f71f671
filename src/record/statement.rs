//! Rights statements, held only in the spellings that Europeana accepts.

use serde::{Deserialize, Serialize};

use super::text;
use crate::i18n::Locale;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct RightsStatement(String);

const LICENCES: &str = "creativecommons.org/licenses/";

/// Each family's name in translation keys, and its current address.
const FAMILIES: [(&str, &str); 14] = [
    ("pdm", "creativecommons.org/publicdomain/mark/1.0/"),
    ("cc0", "creativecommons.org/publicdomain/zero/1.0/"),
    ("by", "creativecommons.org/licenses/by/4.0/"),
    ("by-sa", "creativecommons.org/licenses/by-sa/4.0/"),
    ("by-nd", "creativecommons.org/licenses/by-nd/4.0/"),
    ("by-nc", "creativecommons.org/licenses/by-nc/4.0/"),
    ("by-nc-sa", "creativecommons.org/licenses/by-nc-sa/4.0/"),
    ("by-nc-nd", "creativecommons.org/licenses/by-nc-nd/4.0/"),
    ("noc-nc", "rightsstatements.org/vocab/NoC-NC/1.0/"),
    ("noc-oklr", "rightsstatements.org/vocab/NoC-OKLR/1.0/"),
    ("inc-edu", "rightsstatements.org/vocab/InC-EDU/1.0/"),
    ("inc-ow-eu", "rightsstatements.org/vocab/InC-OW-EU/1.0/"),
    ("inc", "rightsstatements.org/vocab/InC/1.0/"),
    ("cne", "rightsstatements.org/vocab/CNE/1.0/"),
];

/// Creative Commons versions and their national ports; `-` is the unported text.
const VERSIONS: [(&str, &str); 6] = [
    ("1.0", "- fi il nl"),
    ("2.0", "- at au be br ca cl de es fr hr it jp kr nl pl tw uk"),
    ("2.1", "au es jp"),
    ("2.5", "- ar au bg br ca ch cn co dk es hr hu il in it mk mt mx my nl pe pl pt scotland se si tw za"),
    (
        "3.0",
        "- at au br ch cl cn cr cz de ec ee eg es fr gr gt hk hr ie igo it lu nl no nz ph pl pr pt ro rs sg th tw ug us ve vn za",
    ),
    ("4.0", "-"),
];

impl RightsStatement {
    /// The current version of each family, from the most open to the least.
    pub fn offered() -> impl Iterator<Item = Self> {
        FAMILIES.into_iter().map(|(_, address)| Self(format!("http://{address}")))
    }

    /// The statements on offer, and the older version or national port that a record may have already.
    pub fn offered_with(own: &str) -> Vec<Self> {
        let mut statements = Vec::from_iter(Self::offered());
        Self::parse(own).into_iter().for_each(|own| text::push_new(&mut statements, own));
        statements
    }

    /// Reads an address, also in its `https`, `/deed.pt`, `/legalcode` and `/page/` forms.
    pub fn parse(typed: &str) -> Option<Self> {
        let typed = typed.trim().to_ascii_lowercase();
        let address = typed.strip_prefix("https://").or(typed.strip_prefix("http://")).unwrap_or(&typed);
        let address: String = address
            .trim_start_matches("www.")
            .split(['?', '#'])
            .next()?
            .split('/')
            .filter(|part| !part.is_empty() && !part.starts_with("deed") && !part.starts_with("legalcode"))
            .flat_map(|part| [if part == "page" { "vocab" } else { part }, "/"])
            .collect();
        if let Some((_, known)) = FAMILIES.iter().find(|(_, known)| known.eq_ignore_ascii_case(&address)) {
            return Some(Self(format!("http://{known}")));
        }
        let (family, version, port) = licence_parts(&address)?;
        let is_family = FAMILIES.iter().any(|&(name, _)| name == family && name.starts_with("by"))
            || (family, version) == ("by-nd-nc", "1.0");
        let is_version = VERSIONS.iter().any(|&(known, ports)| {
            known == version && ports.split(' ').any(|known| known == port.unwrap_or("-"))
        });
        (is_family && is_version && port != Some("-")).then(|| Self(format!("http://{address}")))
    }

    pub fn uri(&self) -> &str {
        &self.0
    }

    /// `pdm`, `by-sa`, `inc-edu` and so on, whatever the version.
    pub fn family(&self) -> &str {
        let address = self.0.trim_start_matches("http://");
        match licence_parts(address) {
            Some(("by-nd-nc", ..)) => "by-nc-nd",
            Some((family, ..)) => family,
            None => FAMILIES.iter().find(|&&(_, known)| known == address).map_or("cne", |&(name, _)| name),
        }
    }

    pub fn name(&self, locale: Locale) -> String {
        let name = locale.text(&format!("statement-{}", self.family()));
        match licence_parts(self.0.trim_start_matches("http://")) {
            Some((_, version, Some(port))) => format!("{name} {version} {}", port.to_uppercase()),
            Some((_, version, None)) => format!("{name} {version}"),
            None => name,
        }
    }

    pub fn explanation(&self, locale: Locale) -> String {
        locale.text(&format!("statement-{}.hint", self.family()))
    }

    /// As a picker lists it.
    pub fn explained(&self, locale: Locale) -> String {
        format!("{} — {}", self.name(locale), self.explanation(locale))
    }
}

fn licence_parts(address: &str) -> Option<(&str, &str, Option<&str>)> {
    let mut parts = address.strip_prefix(LICENCES)?.split_terminator('/');
    let found = (parts.next()?, parts.next()?, parts.next());
    parts.next().is_none().then_some(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn everyday_spellings_become_the_one_that_europeana_takes() {
        for (typed, uri) in [
            (
                "https://creativecommons.org/licenses/by/4.0/deed.pt",
                "http://creativecommons.org/licenses/by/4.0/",
            ),
            (
                "https://creativecommons.org/licenses/by-nc/3.0/pt/legalcode",
                "http://creativecommons.org/licenses/by-nc/3.0/pt/",
            ),
            (
                "https://rightsstatements.org/page/inc-edu/1.0/?language=en",
                "http://rightsstatements.org/vocab/InC-EDU/1.0/",
            ),
        ] {
            assert_eq!(RightsStatement::parse(typed).unwrap().uri(), uri);
        }
    }

    #[test]
    fn what_europeana_refuses_is_no_statement() {
        for typed in [
            "http://creativecommons.org/licenses/by/4.0/pt/",
            "http://rightsstatements.org/vocab/NoC-US/1.0/",
            "http://www.europeana.eu/rights/rr-f/",
        ] {
            assert_eq!(RightsStatement::parse(typed), None, "{typed}");
        }
    }
}
