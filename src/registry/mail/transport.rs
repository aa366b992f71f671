//! Where mail goes: to an SMTP server, or into the outbox folder.

use std::io::{self, Write};
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::time::Duration;

use lettre::transport::smtp::authentication::Credentials;
use lettre::transport::smtp::client::{Certificate, Tls, TlsParameters};
use lettre::transport::smtp::extension::ClientId;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use percent_encoding::percent_decode_str;
use url::Url;

use crate::registry::{Settings, secret};

const PATIENCE: Duration = Duration::from_secs(30);

type Smtp = AsyncSmtpTransport<Tokio1Executor>;

pub enum Transport {
    Smtp(Box<Smtp>),
    Outbox(PathBuf),
}

/// So that a mistyped `RNOD_SMTP_URL` stops the server from starting, rather than its mail from leaving.
pub fn check_settings(settings: &Settings) -> io::Result<()> {
    Transport::of(settings).map(drop)
}

impl Transport {
    pub fn of(settings: &Settings) -> io::Result<Self> {
        let Some(url) = &settings.smtp_url else {
            return Ok(Self::Outbox(settings.data_dir.join("outbox")));
        };
        // The address itself stays out of the error: it may hold a password.
        let unusable = |error| io::Error::other(format!("RNOD_SMTP_URL cannot be used: {error}"));
        smtp(url, &settings.base_url).map(|smtp| Self::Smtp(Box::new(smtp))).map_err(unusable)
    }

    pub async fn send(self, message: Message) -> io::Result<()> {
        match self {
            Self::Smtp(smtp) => {
                let sent = tokio::time::timeout(PATIENCE, smtp.send(message)).await;
                let sent = sent.map_err(|_| io::Error::other("the mail server did not answer in time"))?;
                sent.map(drop).map_err(|error| io::Error::other(format!("the mail server: {error}")))
            }
            Self::Outbox(folder) => tokio::task::spawn_blocking(move || save(&folder, &message)).await?,
        }
    }
}

/// Named by time, and whole or not at all, for whoever watches the folder.
fn save(folder: &Path, message: &Message) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(&message.formatted())?;
    file.as_file().sync_all()?;
    let time = jiff::Timestamp::now().strftime("%Y%m%dT%H%M%S%.3f");
    file.persist(folder.join(format!("{time}-{}.eml", &secret::digest(secret::generate())[..8])))?;
    Ok(())
}

#[derive(Debug, PartialEq, Eq)]
enum Encryption {
    FromTheStart,
    Starttls,
    None,
}

impl Encryption {
    /// Mail holds secret links, so it leaves this machine unencrypted only when told to.
    fn of(url: &Url) -> Result<Self, &'static str> {
        let host = host(url)?;
        let is_local = host == "localhost" || host.parse().is_ok_and(|address: IpAddr| address.is_loopback());
        match (url.scheme(), option(url, "tls").as_deref()) {
            ("smtps", None) => Ok(Self::FromTheStart),
            ("smtp", Some("none")) => Ok(Self::None),
            ("smtp", None) if is_local => Ok(Self::None),
            ("smtp", None | Some("required")) => Ok(Self::Starttls),
            _ => Err("expected smtps://, or smtp:// with an optional ?tls=required or ?tls=none"),
        }
    }
}

fn smtp(url: &str, base_url: &str) -> Result<Smtp, Box<dyn std::error::Error>> {
    let url = Url::parse(url)?;
    let host = host(&url)?;
    let mut parameters = TlsParameters::builder(host.to_owned());
    if let Some(path) = option(&url, "ca") {
        let pem = std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?;
        parameters = parameters.add_root_certificate(Certificate::from_pem(&pem)?);
    }
    let (tls, usual_port) = match Encryption::of(&url)? {
        Encryption::FromTheStart => (Tls::Wrapper(parameters.build()?), 465),
        Encryption::Starttls => (Tls::Required(parameters.build()?), 587),
        Encryption::None => (Tls::None, 25),
    };
    let mut server = Smtp::builder_dangerous(host).tls(tls).port(url.port().unwrap_or(usual_port));
    if let Some(domain) = Url::parse(base_url)?.domain() {
        server = server.hello_name(ClientId::Domain(domain.to_owned()));
    }
    if let Some(password) = url.password() {
        let decoded = |text| percent_decode_str(text).decode_utf8().map(String::from);
        server = server.credentials(Credentials::new(decoded(url.username())?, decoded(password)?));
    }
    Ok(server.build())
}

fn host(url: &Url) -> Result<&str, &'static str> {
    url.host_str().map(|host| host.trim_matches(['[', ']'])).ok_or("expected smtp://HOST or smtps://HOST")
}

fn option(url: &Url, name: &str) -> Option<String> {
    url.query_pairs().find(|(key, _)| key == name).map(|(_, value)| value.into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mail_to_another_machine_is_encrypted_unless_the_operator_says_not() {
        let encryption = |url| Encryption::of(&Url::parse(url).unwrap()).ok();
        assert_eq!(encryption("smtp://mail.example.org"), Some(Encryption::Starttls));
        assert_eq!(encryption("smtps://mail.example.org"), Some(Encryption::FromTheStart));
        assert_eq!(encryption("smtp://mail.example.org?tls=none"), Some(Encryption::None));
        assert_eq!(encryption("smtp://[::1]:2525"), Some(Encryption::None));
        assert_eq!(encryption("smtp://localhost?tls=required"), Some(Encryption::Starttls));
        assert_eq!(encryption("smtp://mail.example.org?tls=maybe"), None);
        assert_eq!(encryption("https://mail.example.org"), None);
    }
}
