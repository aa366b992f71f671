//! Media types of digital copies, and the extensions that suggest them.

pub const HTML: &str = "text/html";

/// Each type with its extensions.
pub const KNOWN: &[(&str, &[&str])] = &[
    ("application/pdf", &["pdf"]),
    ("image/jpeg", &["jpg", "jpeg", "jpe"]),
    ("image/png", &["png"]),
    ("image/tiff", &["tif", "tiff"]),
    ("image/gif", &["gif"]),
    ("image/webp", &["webp"]),
    ("image/jp2", &["jp2"]),
    ("image/bmp", &["bmp"]),
    ("image/vnd.djvu", &["djvu", "djv"]),
    ("application/epub+zip", &["epub"]),
    ("text/plain", &["txt"]),
    ("audio/mpeg", &["mp3"]),
    ("audio/wav", &["wav"]),
    ("audio/flac", &["flac"]),
    ("audio/ogg", &["ogg", "oga", "opus"]),
    ("audio/mp4", &["m4a"]),
    ("audio/aiff", &["aif", "aiff"]),
    ("video/mp4", &["mp4", "m4v"]),
    ("video/webm", &["webm"]),
    ("video/ogg", &["ogv"]),
    ("video/mpeg", &["mpg", "mpeg"]),
    ("video/quicktime", &["mov"]),
    ("video/x-msvideo", &["avi"]),
    ("video/x-ms-wmv", &["wmv"]),
    ("video/x-matroska", &["mkv"]),
    (HTML, &["html", "htm", "xhtml", "shtml"]),
];

pub fn from_extension(extension: &str) -> Option<&'static str> {
    let matches = |known: &&str| known.eq_ignore_ascii_case(extension);
    KNOWN.iter().find(|(_, extensions)| extensions.iter().any(matches)).map(|&(name, _)| name)
}

/// Reads a full media type, or the bare extension (`PDF`) that catalogues write in its place.
pub fn parse(typed: &str) -> Option<String> {
    let essence = typed.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
    let Some((kind, subtype)) = essence.split_once('/') else {
        return from_extension(essence.trim_start_matches('.')).map(str::to_owned);
    };
    let is_token = !subtype.is_empty()
        && subtype.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-._".contains(&byte));
    let is_registered =
        ["application", "audio", "image", "model", "multipart", "text", "video"].contains(&kind);
    (is_registered && is_token).then_some(essence)
}

pub fn is_web_page(media_type: &str) -> bool {
    media_type == HTML || media_type == "application/xhtml+xml"
}
