//! The answers that handlers give: a page, a redirect with something to say, or a file.

use actix_web::cookie::Cookie;
use actix_web::http::StatusCode;
use actix_web::http::header::{self, ContentDisposition, ContentType};
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::Page;
use crate::i18n::Message;
use crate::registry::{Error, Problems, Result};

pub type Reply = Result<HttpResponse>;

const NOTICE_COOKIE: &str = "rnod_notice";

pub fn render(template: &impl Template) -> Reply {
    render_as(StatusCode::OK, template)
}

pub fn render_as(status: StatusCode, template: &impl Template) -> Reply {
    let html = template.render().map_err(askama::Error::into_io_error)?;
    Ok(HttpResponse::build(status).content_type(ContentType::html()).body(html))
}

/// Sets apart what a form can show beside its controls from every other failure.
pub fn checked<T>(outcome: Result<T>) -> Result<Result<T, Problems>> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(Error::Invalid(problems)) => Ok(Err(problems)),
        Err(error) => Err(error),
    }
}

/// A page with a form: as 422 when it has problems to show.
pub fn render_form(page: &impl Template, problems: &Problems) -> Reply {
    render_as(if problems.is_empty() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY }, page)
}

pub fn redirect(path: impl AsRef<str>) -> Reply {
    Ok(HttpResponse::SeeOther().insert_header((header::LOCATION, path.as_ref())).finish())
}

/// The next page shows the message once. It travels in a cookie, so keep it short and free of secrets.
pub fn redirect_saying(path: impl AsRef<str>, message: impl Into<Message>) -> Reply {
    let mut response = redirect(path)?;
    response.extensions_mut().insert::<Message>(message.into());
    Ok(response)
}

pub(super) fn leave_notice<B>(page: &Page, response: &mut HttpResponse<B>) {
    let message = response.extensions_mut().remove::<Message>();
    if let Some(json) = message.and_then(|message| serde_json::to_vec(&message).ok()) {
        set_cookie(response, &page.cookie(NOTICE_COOKIE, URL_SAFE_NO_PAD.encode(json)));
    }
}

pub(super) fn notice(request: &HttpRequest) -> Option<Message> {
    serde_json::from_slice(&URL_SAFE_NO_PAD.decode(request.cookie(NOTICE_COOKIE)?.value()).ok()?).ok()
}

pub(super) fn forget_notice<B>(page: &Page, response: &mut HttpResponse<B>) {
    if page.notice.is_some() {
        let mut cookie = page.cookie(NOTICE_COOKIE, String::new());
        cookie.make_removal();
        set_cookie(response, &cookie);
    }
}

pub(super) fn set_cookie<B>(response: &mut HttpResponse<B>, cookie: &Cookie) {
    response.add_cookie(cookie).expect("our cookies hold only header-safe characters");
}

/// The address, if following it stays on this site.
pub fn local_path(address: &str) -> Option<&str> {
    let is_plain = address.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
    (is_plain && address.starts_with('/') && !address.starts_with("//")).then_some(address)
}

/// Asks the browser to save the body under a name that is safe on any system.
pub fn attachment(file_name: &str) -> ContentDisposition {
    let safe = |character: char| {
        if character.is_ascii_alphanumeric() || "-_.".contains(character) { character } else { '_' }
    };
    ContentDisposition::attachment(file_name.chars().map(safe).collect::<String>())
}

/// Sends a file that has been written whole, from its start.
pub async fn download(file_name: &str, content_type: &str, file: std::fs::File) -> Reply {
    use tokio::io::{AsyncReadExt, AsyncSeekExt};
    let mut file = tokio::fs::File::from_std(file);
    file.rewind().await?;
    let length = file.metadata().await?.len();
    let chunks = futures_util::stream::try_unfold(file, async |mut file| {
        let mut chunk = bytes::BytesMut::with_capacity(64 * 1024);
        let read = file.read_buf(&mut chunk).await?;
        Ok::<_, std::io::Error>((read > 0).then(|| (chunk.freeze(), file)))
    });
    Ok(HttpResponse::Ok()
        .content_type(content_type)
        .insert_header(attachment(file_name))
        .no_chunking(length)
        .streaming(chunks))
}

#[cfg(test)]
mod tests {
    use super::local_path;

    #[test]
    fn only_paths_on_this_site_are_followed() {
        assert_eq!(local_path("/search?q=a%20b"), Some("/search?q=a%20b"));
        for address in ["", "https://example.org", "//example.org", "/\\example.org", "/\t/example.org"] {
            assert_eq!(local_path(address), None, "{address}");
        }
    }
}
