//! Mail: queued in the transaction that causes it, and put into words in each reader's language.

mod delivery;
mod transport;

use serde::{Deserialize, Serialize};

pub use transport::check_settings;

use super::Result;
use super::jobs::{self, JobKinds};
use crate::i18n::{Locale, Message};
use crate::store::Tx;
use crate::store::entities::EntityId;
use crate::store::people::tickets::Purpose;
use crate::store::users::{self, Role, User, UserId};
use delivery::Delivery;

pub fn add_jobs(kinds: &mut JobKinds) {
    kinds.add::<Delivery>();
}

/// Plain text, a paragraph at a time.
#[derive(Clone, Serialize, Deserialize)]
pub struct Mail {
    subject: Message,
    paragraphs: Vec<Paragraph>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Paragraph {
    Said(Message),
    Quoted(String),
    Link(String),
    SecretLink(Purpose),
}

impl Mail {
    pub fn new(subject: impl Into<Message>) -> Self {
        Self { subject: subject.into(), paragraphs: Vec::new() }
    }

    pub fn say(self, message: impl Into<Message>) -> Self {
        self.and(Paragraph::Said(message.into()))
    }

    /// To a path on this site.
    pub fn link(self, path: impl Into<String>) -> Self {
        self.and(Paragraph::Link(path.into()))
    }

    /// Someone's own words.
    pub(super) fn quote(self, text: &str) -> Self {
        if text.is_empty() { self } else { self.and(Paragraph::Quoted(text.to_owned())) }
    }

    /// The link's token is made as the mail leaves. So the queue holds no secret, and a mail that a dead
    /// server delayed does not arrive with an expired link.
    pub(super) fn secret_link(self, purpose: Purpose) -> Self {
        self.and(Paragraph::SecretLink(purpose))
    }

    fn and(mut self, paragraph: Paragraph) -> Self {
        self.paragraphs.push(paragraph);
        self
    }
}

pub(super) async fn to_address(tx: &Tx, address: &str, locale: Locale, mail: &Mail) -> Result<()> {
    jobs::enqueue(tx, Delivery { to: address.to_owned(), locale, mail: mail.clone() }).await
}

pub async fn to_user(tx: &Tx, user: UserId, mail: &Mail) -> Result<()> {
    to_each(tx, users::find(tx, user).await?.into_iter().collect(), mail).await
}

pub async fn to_managers(tx: &Tx, entity: EntityId, mail: &Mail) -> Result<()> {
    to_each(tx, managers(tx, entity).await?, mail).await
}

pub async fn to_admins(tx: &Tx, mail: &Mail) -> Result<()> {
    to_each(tx, users::active_admins(tx).await?, mail).await
}

/// The users that [`to_managers`] reaches.
pub(super) async fn managers(tx: &Tx, entity: EntityId) -> Result<Vec<User>> {
    let mut staff = users::of_entity(tx, entity).await?;
    staff.retain(|user| user.role == Role::Manager && user.is_active());
    Ok(staff)
}

async fn to_each(tx: &Tx, readers: Vec<User>, mail: &Mail) -> Result<()> {
    for reader in readers.iter().filter(|reader| !reader.disabled) {
        to_address(tx, &reader.email, reader.locale, mail).await?;
    }
    Ok(())
}
