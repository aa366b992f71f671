//! A posted form with files, which go to disk as they arrive.

use actix_multipart::Multipart;
use actix_web::http::header::CONTENT_LENGTH;
use actix_web::{HttpRequest, web};
use futures_util::TryStreamExt;
use serde::de::DeserializeOwned;
use tokio::io::{AsyncSeekExt, AsyncWriteExt};

use super::security::TOKEN_CONTROL;
use super::{Page, form};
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
        let (controls, files) = receive(request, payload, max_bytes).await?;
        Ok(Self { form: form::parse(controls.as_bytes())?, files })
    }
}

async fn receive(
    request: &HttpRequest,
    payload: web::Payload,
    max_bytes: u64,
) -> Result<(String, Vec<Input>)> {
    let page = Page::of(request)?;
    let too_large =
        || Error::TooLarge(Message::new("error-upload-too-large").with("count", max_bytes.div_ceil(1 << 20)));
    let declared =
        request.headers().get(CONTENT_LENGTH).and_then(|length| length.to_str().ok()?.parse::<u64>().ok());
    if declared.is_some_and(|length| length > max_bytes.saturating_add(MAX_RECORD_BYTES as u64)) {
        return Err(too_large());
    }

    let cut_short = |_| Error::invalid("", "error-cut-short");
    let mut parts = Multipart::new(request.headers(), payload);
    let (mut controls, mut files) = (Vec::new(), Vec::new());
    let (mut control_bytes, mut file_bytes) = (0, 0);
    while let Some(mut part) = parts.try_next().await.map_err(cut_short)? {
        let Some(name) = part.content_disposition().and_then(|header| header.get_filename()).map(file_name)
        else {
            let (name, mut value) = (part.name().unwrap_or_default().to_owned(), Vec::new());
            control_bytes += name.len() + 2;
            while let Some(chunk) =
                part.try_next().await.map_err(cut_short)?.filter(|_| control_bytes <= MAX_RECORD_BYTES)
            {
                control_bytes += chunk.len();
                value.extend_from_slice(&chunk);
            }
            if control_bytes > MAX_RECORD_BYTES {
                return Err(Error::TooLarge("error-form-too-large".into()));
            }
            controls.push((name, String::from_utf8_lossy(&value).into_owned()));
            continue;
        };
        if files.len() == MOST_FILES {
            return Err(Error::TooLarge(Message::new("error-too-many-files").with("count", MOST_FILES)));
        }
        let mut file = tokio::fs::File::from_std(page.registry.settings.scratch_file()?);
        let before = file_bytes;
        while let Some(chunk) = part.try_next().await.map_err(cut_short)? {
            file_bytes += chunk.len() as u64;
            if file_bytes > max_bytes {
                return Err(too_large());
            }
            file.write_all(&chunk).await?;
        }
        file.flush().await?;
        file.rewind().await?;
        if !name.is_empty() || file_bytes > before {
            files.push(Input { name, file: file.into_std().await });
        }
    }
    let token = controls.iter().find(|(name, _)| name == TOKEN_CONTROL);
    page.visit.check_form_token(token.map(|(_, token)| token.as_str()))?;
    Ok((url::form_urlencoded::Serializer::new(String::new()).extend_pairs(controls).finish(), files))
}

/// Without the folders that some browsers send.
fn file_name(sent: &str) -> String {
    text::clean(sent.rsplit(['/', '\\']).next().unwrap_or_default()).chars().take(200).collect()
}
