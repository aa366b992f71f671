//! Tells from a file's first bytes what it is, and how large its picture.

use imagesize::ImageType;

use crate::record::media_type;
use crate::tiers::{Answer, Pixels};

/// PDF readers look this far for the signature, and no other is further in.
const SIGNATURE_BYTES: usize = 1024;

/// What servers call a file when they do not know.
const VAGUE_TYPES: [&str; 5] = [
    "application/octet-stream",
    "application/binary",
    "application/download",
    "application/force-download",
    "application/x-download",
];

/// Each type with the offset of its signature. The more particular come first.
const SIGNATURES: [(usize, &[u8], &str); 17] = [
    (0, b"AT&TFORM", "image/vnd.djvu"),
    (0, b"\0\0\0\x0CjP  ", "image/jp2"),
    (30, b"mimetypeapplication/epub+zip", "application/epub+zip"),
    (0, b"ID3", "audio/mpeg"),
    (0, b"\xFF\xFB", "audio/mpeg"),
    (0, b"\xFF\xF3", "audio/mpeg"),
    (0, b"fLaC", "audio/flac"),
    (8, b"WAVE", "audio/wav"),
    (8, b"AIFF", "audio/aiff"),
    (8, b"AVI ", "video/x-msvideo"),
    (29, b"vorbis", "audio/ogg"),
    (28, b"OpusHead", "audio/ogg"),
    (29, b"theora", "video/ogg"),
    (4, b"ftypM4A", "audio/mp4"),
    (4, b"ftypqt", "video/quicktime"),
    (4, b"ftypisom", "video/mp4"),
    (4, b"ftypmp4", "video/mp4"),
];

/// The bytes are believed before the server's `Content-Type`, which is often wrong.
pub fn answer(start: &[u8], content_type: Option<&str>) -> Answer {
    let declared =
        content_type.and_then(media_type::parse).filter(|name| !VAGUE_TYPES.contains(&name.as_str()));
    let media_type = match (signature(start), declared) {
        // The container is the same for sound alone.
        (Some("video/mp4"), Some(declared)) if declared.starts_with("audio/") => Some(declared),
        (found, declared) => found.map(str::to_owned).or(declared),
    };
    let pixels = match media_type.as_deref().and_then(|name| name.split_once('/')) {
        Some(("image", "jp2")) => jp2_pixels(start),
        Some(("image", _)) => image_pixels(start),
        Some(("video", _)) => track_pixels(start),
        _ => None,
    };
    Answer { media_type, pixels, ..Answer::default() }
}

/// Whether reading on would tell nothing more.
pub fn is_enough(start: &[u8]) -> bool {
    if start.len() < SIGNATURE_BYTES {
        return false;
    }
    let Answer { media_type, pixels, .. } = answer(start, None);
    pixels.is_some()
        || !media_type.is_some_and(|name| name.starts_with("image/") || name.starts_with("video/"))
}

fn signature(start: &[u8]) -> Option<&'static str> {
    let head = &start[..start.len().min(SIGNATURE_BYTES)];
    let is_at = |offset: usize, bytes: &[u8]| head.get(offset..).is_some_and(|rest| rest.starts_with(bytes));
    match imagesize::image_type(head) {
        Ok(ImageType::Jpeg) => Some("image/jpeg"),
        Ok(ImageType::Png) => Some("image/png"),
        Ok(ImageType::Gif) => Some("image/gif"),
        Ok(ImageType::Tiff) => Some("image/tiff"),
        Ok(ImageType::Webp) => Some("image/webp"),
        _ if is_web_page(head) => Some(media_type::HTML),
        _ if memchr::memmem::find(head, b"%PDF-").is_some() => Some("application/pdf"),
        _ => SIGNATURES.iter().find(|(offset, bytes, _)| is_at(*offset, bytes)).map(|&(.., name)| name),
    }
}

fn is_web_page(head: &[u8]) -> bool {
    let text = String::from_utf8_lossy(head).to_ascii_lowercase();
    text.trim_start_matches('\u{FEFF}').trim_start().starts_with('<')
        && ["<!doctype html", "<html", "<head", "<body"].iter().any(|tag| text.contains(tag))
}

fn image_pixels(start: &[u8]) -> Option<Pixels> {
    let size = imagesize::blob_size(start).ok()?;
    Some(Pixels { width: size.width.try_into().ok()?, height: size.height.try_into().ok()? })
}

/// ISO 15444-1, I.5.3.1: the image header box opens with the height and the width.
fn jp2_pixels(start: &[u8]) -> Option<Pixels> {
    let content = memchr::memmem::find(start, b"ihdr")? + 4;
    Some(Pixels { height: word(start, content)?, width: word(start, content + 4)? })
}

/// ISO 14496-12, 8.3.2: a track header ends with the width and the height, in 16.16 fixed point.
fn track_pixels(start: &[u8]) -> Option<Pixels> {
    memchr::memmem::find_iter(start, b"tkhd").find_map(|name| {
        let opening = name.checked_sub(4)?;
        let length = word(start, opening).filter(|length| matches!(length, 92 | 104))?;
        let end = opening + length as usize;
        let pixels = Pixels { width: word(start, end - 8)? >> 16, height: word(start, end - 4)? >> 16 };
        (pixels.height > 0).then_some(pixels)
    })
}

fn word(bytes: &[u8], offset: usize) -> Option<u32> {
    bytes.get(offset..)?.first_chunk().copied().map(u32::from_be_bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(start: &[u8], content_type: &str) -> Option<String> {
        answer(start, Some(content_type)).media_type
    }

    #[test]
    fn the_bytes_are_believed_before_the_server() {
        assert_eq!(found(b"%PDF-1.7\n% and so on", "text/html").unwrap(), "application/pdf");
        assert_eq!(found(b"\xEF\xBB\xBF\n<!DOCTYPE HTML><title>", "application/pdf").unwrap(), "text/html");
        assert_eq!(found(b"plain words", "text/plain; charset=utf-8").unwrap(), "text/plain");
        assert_eq!(found(b"", "application/octet-stream"), None);
    }

    #[test]
    fn pictures_and_videos_are_measured_from_their_headers() {
        let size = Some(Pixels { width: 640, height: 480 });
        let track = |size: &[u8]| [&b"\0\0\0\x5Ctkhd"[..], &[0; 76], size].concat();
        for start in [
            b"GIF89a\x80\x02\xE0\x01\0\0\0\0".to_vec(),
            b"\0\0\0\x0CjP  \r\n\x87\n\0\0\0\x16ihdr\0\0\x01\xE0\0\0\x02\x80".to_vec(),
            [&b"\0\0\0\x0Cftypisom"[..], &track(&[0; 8]), &track(b"\x02\x80\0\0\x01\xE0\0\0")].concat(),
        ] {
            assert_eq!(answer(&start, None).pixels, size);
            assert!((0..10).all(|end| answer(&start[..end], None).pixels.is_none()));
        }
    }
}
