//! The job that writes one mail and sends it.

use std::io;

use lettre::Address;
use lettre::message::header::{
    ContentTransferEncoding, ContentType, HeaderName, HeaderValue, MIME_VERSION_1_0,
};
use lettre::message::{Body, Mailbox};
use serde::{Deserialize, Serialize};

use super::transport::Transport;
use super::{Mail, Paragraph};
use crate::i18n::Locale;
use crate::record::text;
use crate::registry::accounts::tickets;
use crate::registry::jobs::Job;
use crate::registry::{Registry, Result, secret};

/// RFC 5322, section 2.1.1.
const LONGEST_LINE: usize = 998;

#[derive(Serialize, Deserialize)]
pub struct Delivery {
    pub to: String,
    pub locale: Locale,
    pub mail: Mail,
}

impl Job for Delivery {
    const KIND: &str = "mail";
    /// About three days. After that it waits on the page of jobs.
    const ATTEMPTS: i64 = 80;

    fn subject(&self) -> String {
        format!("mail to {}", self.to)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        let transport = Transport::of(&registry.settings)?;
        let text = self.text(&registry).await?;
        let body = match transport {
            Transport::Outbox(_) => readable(text),
            Transport::Smtp(_) => Body::new(text),
        };
        Ok(transport.send(self.message(&registry, body)?).await?)
    }
}

impl Delivery {
    async fn text(&self, registry: &Registry) -> Result<String> {
        let settings = &registry.settings;
        let mut paragraphs = Vec::new();
        for paragraph in &self.mail.paragraphs {
            paragraphs.push(match paragraph {
                Paragraph::Said(message) => message.text(self.locale),
                Paragraph::Quoted(text) => text.clone(),
                Paragraph::Link(path) => settings.url(path),
                Paragraph::SecretLink(purpose) => {
                    let tx = registry.store.write().await?;
                    let path = tickets::issue(&tx, purpose.clone()).await?;
                    tx.commit().await?;
                    settings.url(&path)
                }
            });
        }
        paragraphs.push(format!("-- \n{} · {}\n", settings.provider, self.locale.text("site-name")));
        Ok(paragraphs.join("\n\n"))
    }

    fn message(&self, registry: &Registry, body: Body) -> io::Result<lettre::Message> {
        let address = |text: &str| text.parse::<Address>().map_err(io::Error::other);
        let sender = address(&registry.settings.admin_email)?;
        // RFC 3834: keeps out-of-office replies from coming back.
        let automatic =
            HeaderValue::new(HeaderName::new_from_ascii_str("Auto-Submitted"), "auto-generated".to_owned());
        lettre::Message::builder()
            .message_id(Some(format!("<{}@{}>", secret::generate(), sender.domain())))
            .from(Mailbox::new(Some(registry.settings.provider.clone()), sender))
            .to(address(&self.to)?.into())
            .subject(text::clean(&self.mail.subject.text(self.locale)))
            .raw_header(automatic)
            .header(MIME_VERSION_1_0)
            .header(ContentType::TEXT_PLAIN)
            .body(body)
            .map_err(io::Error::other)
    }
}

/// Not encoded, so that a link can be copied from the file with any text editor.
fn readable(text: String) -> Body {
    if text.lines().any(|line| line.len() > LONGEST_LINE) {
        return Body::new(text);
    }
    Body::dangerous_pre_encoded(text.replace('\n', "\r\n").into_bytes(), ContentTransferEncoding::EightBit)
}
