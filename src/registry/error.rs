//! The ways in which an action fails. All but the last two are the user's to mend, and say how.

use std::fmt;
use std::time::Duration;

use crate::i18n::Message;
use crate::{import, store};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("sign in first")]
    SignInNeeded,
    #[error("not allowed")]
    Forbidden,
    #[error("not found")]
    NotFound,
    #[error("withdrawn")]
    Gone,
    /// An administrator must first pick the entity to work for.
    #[error("no entity was chosen")]
    NoEntity,
    #[error("{0}")]
    Invalid(Problems),
    /// Not possible as things stand.
    #[error("{0}")]
    Refused(Message),
    /// Past a limit, which the message names.
    #[error("{0}")]
    TooLarge(Message),
    /// How long to wait, and a message that names the limit.
    #[error("too many attempts. {1}")]
    TooManyRequests(Duration, Message),
    #[error(transparent)]
    Store(#[from] store::Error),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl Error {
    pub fn refused(message: impl Into<Message>) -> Self {
        Self::Refused(message.into())
    }

    pub fn upload_too_large(max_bytes: u64) -> Self {
        Self::TooLarge(Message::new("error-upload-too-large").with("count", max_bytes.div_ceil(1 << 20)))
    }

    pub fn is_disk_full(&self) -> bool {
        match self {
            Self::Io(error) => error.kind() == std::io::ErrorKind::StorageFull,
            Self::Store(error) => error.is_disk_full(),
            _ => false,
        }
    }

    /// Something that the server needs is not ready, and will be.
    pub fn not_yet(what: &'static str) -> Self {
        Self::Io(std::io::Error::new(std::io::ErrorKind::ResourceBusy, what))
    }

    /// Whether the database or the disk is away, so that the same request may succeed later.
    pub fn is_outage(&self) -> bool {
        match self {
            Self::Io(error) => store::outage::is_outage(error),
            Self::Store(error) => error.is_outage(),
            _ => false,
        }
    }

    pub fn invalid(field: &str, message: impl Into<Message>) -> Self {
        Self::Invalid(Problems::one(field, message))
    }
}

impl From<import::Error> for Error {
    fn from(error: import::Error) -> Self {
        match error {
            import::Error::Refused(message) => Self::Refused(message),
            import::Error::Io(error) => Self::Io(error),
        }
    }
}

/// Everything wrong with a form, each problem beside the name of its control.
#[derive(Debug, Clone, Default)]
pub struct Problems(Vec<Problem>);

#[derive(Debug, Clone)]
pub struct Problem {
    pub field: String,
    pub message: Message,
}

impl Problems {
    pub fn one(field: &str, message: impl Into<Message>) -> Self {
        Self(vec![Problem { field: field.to_owned(), message: message.into() }])
    }

    /// From a form's `#[validate(...)]` rules, each of which gives its translation key as `code`.
    pub fn of(form: &impl validator::Validate) -> Self {
        let mut problems = Self::default();
        if let Err(errors) = form.validate() {
            for (field, errors) in errors.field_errors() {
                problems.add(&field, Message::new(errors[0].code.clone()));
            }
        }
        problems
    }

    pub fn add(&mut self, field: &str, message: impl Into<Message>) {
        self.0.push(Problem { field: field.to_owned(), message: message.into() });
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Problem> {
        self.0.iter()
    }

    pub fn into_result(self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { Err(Error::Invalid(self)) }
    }
}

impl fmt::Display for Problems {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sentences: Vec<String> = self.iter().map(|problem| problem.message.to_string()).collect();
        formatter.write_str(&sentences.join(" "))
    }
}
