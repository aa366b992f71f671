//! What SRU sends in place of a record, or of a whole answer.

use std::fmt;

use super::Element;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    /// Such as `info:srw/diagnostic/1/7`.
    pub uri: String,
    pub message: String,
    pub details: String,
}

impl Diagnostic {
    /// The first in this element or within it, in any namespace or none.
    pub fn within(element: &Element) -> Option<Self> {
        let is_one = |found: &Element| found.name() == "diagnostic" && found.children().next().is_some();
        let diagnostic = element.find(&is_one)?;
        let text =
            |name| diagnostic.child(name).map(|child| child.text().trim().to_owned()).unwrap_or_default();
        Some(Self { uri: text("uri"), message: text("message"), details: text("details") })
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.message.is_empty() { &self.uri } else { &self.message })?;
        if self.details.is_empty() { Ok(()) } else { write!(f, ": {}", self.details) }
    }
}
