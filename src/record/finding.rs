//! What is wrong with a record, as data: a cause, a place and the value at fault.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::{Field, is_default};
use crate::i18n::{Locale, Message};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// Rejects the record.
    Error,
    Warning,
}

/// A kind of fault. Each is a constant beside the code that finds it, and is translated as
/// `finding-{code}` (a sentence, which may quote `$detail`) with a `.title` for lists of them.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Cause {
    pub severity: Severity,
    pub code: Cow<'static, str>,
}

impl Cause {
    pub const MISSING_TITLE: Self = Self::error("missing-title");
    pub const MISSING_LINK: Self = Self::error("missing-link");
    pub const MISSING_PROVIDER: Self = Self::error("missing-provider");
    pub const MISSING_ID: Self = Self::warning("missing-id");
    pub const MISSING_YEAR: Self = Self::warning("missing-year");
    pub const MISSING_LANGUAGE: Self = Self::warning("missing-language");
    pub const MISSING_THUMBNAIL: Self = Self::warning("missing-thumbnail");
    pub const BAD_LINK: Self = Self::warning("bad-link");
    pub const LINK_REPAIRED: Self = Self::warning("link-repaired");
    pub const COPY_IS_PAGE: Self = Self::warning("copy-is-web-page");
    pub const BAD_CHECK_DIGIT: Self = Self::warning("bad-check-digit");
    /// A value that is not in its field's list, or not of its field's form.
    pub const UNKNOWN_VALUE: Self = Self::warning("unknown-value");
    pub const OTHER_ENTITY: Self = Self::warning("other-entity");

    pub const fn error(code: &'static str) -> Self {
        Self { severity: Severity::Error, code: Cow::Borrowed(code) }
    }

    pub const fn warning(code: &'static str) -> Self {
        Self { severity: Severity::Warning, code: Cow::Borrowed(code) }
    }

    pub fn found(self) -> Finding {
        Finding { cause: self, field: None, place: None, detail: None }
    }

    pub fn title(&self, locale: Locale) -> String {
        locale.text(&format!("finding-{}.title", self.code))
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub cause: Cause,
    #[serde(default, skip_serializing_if = "is_default")]
    pub field: Option<Field>,
    /// Where in the source: a UNIMARC tag, an element or a column.
    #[serde(default, skip_serializing_if = "is_default")]
    pub place: Option<Cow<'static, str>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub detail: Option<String>,
}

impl Finding {
    const LONGEST_DETAIL: usize = 300;

    pub fn about(self, field: Field) -> Self {
        Self { field: Some(field), ..self }
    }

    pub fn at(self, place: impl Into<Cow<'static, str>>) -> Self {
        Self { place: Some(place.into()), ..self }
    }

    pub fn with_detail(self, detail: impl AsRef<str>) -> Self {
        let detail = detail.as_ref();
        let detail = super::text::clean(&detail[..detail.floor_char_boundary(Self::LONGEST_DETAIL)]);
        Self { detail: Some(detail), ..self }
    }

    pub fn rejects(&self) -> bool {
        self.cause.severity == Severity::Error
    }

    /// The place in the source, else the field's own tag.
    pub fn location(&self) -> Option<&str> {
        self.place.as_deref().or_else(|| self.field?.tag())
    }

    pub fn message(&self) -> Message {
        Message::new(format!("finding-{}", self.cause.code))
            .with("detail", self.detail.as_deref().unwrap_or_default())
    }
}
