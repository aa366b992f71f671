//! A posted form with files, which go to disk as they arrive.

use actix_multipart::Multipart;
use actix_web::http::header::CONTENT_LENGTH;
use actix_web::{HttpMessage, HttpRequest, web};
use bytes::Bytes;
use futures_util::{Stream, TryStreamExt};
use serde::de::DeserializeOwned;
use tokio::io::{AsyncSeekExt, AsyncWriteExt};

use super::security::TOKEN_CONTROL;
use super::{Controls, Page, form};
use crate::i18n::Message;
use crate::import::Input;
use crate::record::{MAX_RECORD_BYTES, text};
use crate::registry::{Error, Result};

const MOST_FILES: usize = 200;

pub struct Upload<T> {
    pub form: T,
    /// Rewound. A file control left empty gives none.
    pub files: Vec<Input>,
}

impl<T: DeserializeOwned> Upload<T> {
    /// Check permission first: this writes up to `max_bytes` to disk.
    pub async fn receive(request: &HttpRequest, payload: web::Payload, max_bytes: u64) -> Result<Self> {
        let (controls, files) = multipart(request, payload, max_bytes).await?;
        let token = controls.iter().find(|(name, _)| name == TOKEN_CONTROL);
        Page::of(request)?.visit.check_form_token(token.map(|(_, token)| token.as_str()))?;
        Self::new("", controls, files)
    }

    /// For programs, which have no form token: the query string counts too, and a body that is not
    /// multipart is the one file.
    pub async fn receive_from_program(
        request: &HttpRequest,
        payload: web::Payload,
        max_bytes: u64,
    ) -> Result<Self> {
        if request.content_type().starts_with("multipart/") {
            let (controls, files) = multipart(request, payload, max_bytes).await?;
            return Self::new(request.query_string(), controls, files);
        }
        let file = Spool::new(request, max_bytes)?.file(payload).await?;
        Self::new(request.query_string(), Vec::new(), vec![Input { name: "API".to_owned(), file }])
    }

    /// A program that sent nothing still has one file, of no length.
    pub fn require_content(&self) -> Result<()> {
        let is_empty = |input: &Input| input.file.metadata().is_ok_and(|file| file.len() == 0);
        if self.files.iter().all(is_empty) { Err(Error::invalid("file", "api-no-file")) } else { Ok(()) }
    }

    fn new(query: &str, controls: Controls, files: Vec<Input>) -> Result<Self> {
        Ok(Self { form: form::read_controls(query, &controls)?, files })
    }
}

async fn multipart(
    request: &HttpRequest,
    payload: web::Payload,
    max_bytes: u64,
) -> Result<(Controls, Vec<Input>)> {
    let mut spool = Spool::new(request, max_bytes)?;
    let mut parts = Multipart::new(request.headers(), payload);
    let (mut controls, mut files) = (Vec::new(), Vec::new());
    let mut room = MAX_RECORD_BYTES;
    let mut spend = |bytes: usize| -> Result<()> {
        room = room.checked_sub(bytes).ok_or_else(|| Error::TooLarge("error-form-too-large".into()))?;
        Ok(())
    };
    while let Some(mut part) = parts.try_next().await.map_err(cut_short)? {
        let control = part.name().unwrap_or_default().to_owned();
        spend(control.len() + 2)?;
        if let Some(name) = part.content_disposition().and_then(|header| header.get_filename()).map(file_name)
        {
            let file = spool.file(part).await?;
            if !name.is_empty() || file.metadata()?.len() > 0 {
                files.push(Input { name, file });
            }
            if files.len() > MOST_FILES {
                return Err(Error::TooLarge(Message::new("error-too-many-files").with("count", MOST_FILES)));
            }
        } else {
            let mut value = Vec::new();
            while let Some(chunk) = part.try_next().await.map_err(cut_short)? {
                spend(chunk.len())?;
                value.extend_from_slice(&chunk);
            }
            controls.push((control, String::from_utf8_lossy(&value).into_owned()));
        }
    }
    Ok((controls, files))
}

/// Writes one request's files to disk, up to a limit on all of them together.
struct Spool {
    page: Page,
    max_bytes: u64,
    written: u64,
}

impl Spool {
    fn new(request: &HttpRequest, max_bytes: u64) -> Result<Self> {
        let declared = request
            .headers()
            .get(CONTENT_LENGTH)
            .and_then(|length| length.to_str().ok()?.parse::<u64>().ok());
        if declared.is_some_and(|length| length > max_bytes.saturating_add(MAX_RECORD_BYTES as u64)) {
            return Err(Error::upload_too_large(max_bytes));
        }
        Ok(Self { page: Page::of(request)?, max_bytes, written: 0 })
    }

    async fn file<E>(
        &mut self,
        mut chunks: impl Stream<Item = Result<Bytes, E>> + Unpin,
    ) -> Result<std::fs::File> {
        let mut file = tokio::fs::File::from_std(self.page.registry.settings.scratch_file()?);
        while let Some(chunk) = chunks.try_next().await.map_err(cut_short)? {
            self.written += chunk.len() as u64;
            if self.written > self.max_bytes {
                return Err(Error::upload_too_large(self.max_bytes));
            }
            file.write_all(&chunk).await?;
        }
        file.flush().await?;
        file.rewind().await?;
        Ok(file.into_std().await)
    }
}

fn cut_short<E>(_: E) -> Error {
    Error::invalid("", "error-cut-short")
}

/// Without the folders that some browsers send.
fn file_name(sent: &str) -> String {
    text::clean(sent.rsplit(['/', '\\']).next().unwrap_or_default()).chars().take(200).collect()
}
