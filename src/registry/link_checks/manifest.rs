//! Reads the thumbnail and the first picture of a IIIF manifest, in Presentation API 2 or 3.

use serde_json::Value;

use crate::record::{Link, media_type};
use crate::tiers::ManifestPictures;

/// As wide as Europeana's previews.
const THUMBNAIL_REQUEST: &str = "full/400,/0/default.jpg";

/// `None` for anything but a manifest.
pub fn read(body: &[u8]) -> Option<ManifestPictures> {
    let manifest: Value = serde_json::from_slice(body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body)).ok()?;
    let (canvas, painted) = match kind(&manifest)? {
        "sc:Manifest" => {
            let canvas = first(&manifest, &["sequences", "canvases"]);
            (canvas, first(canvas, &["images", "resource"]))
        }
        "Manifest" => {
            let canvas = first(&manifest, &["items"]);
            (canvas, first(canvas, &["items", "items", "body"]))
        }
        _ => return None,
    };
    let painted = match kind(painted) {
        Some("oa:Choice") => first(painted, &["default"]),
        Some("Choice") => first(painted, &["items"]),
        _ => painted,
    };
    let picture =
        if kind(painted).is_some_and(|kind| kind.ends_with("Image")) { painted } else { &Value::Null };
    let service = first(picture, &["service"]);
    let thumbnail = [&manifest, canvas].into_iter().find_map(|owner| address(first(owner, &["thumbnail"])));
    Some(ManifestPictures {
        thumbnail: thumbnail.or_else(|| scaled(service)),
        picture: address(picture),
        picture_type: picture["format"].as_str().and_then(media_type::parse),
        service: address(service),
    })
}

/// Follows these properties, any of which may hold one value or a list.
fn first<'a>(value: &'a Value, path: &[&str]) -> &'a Value {
    path.iter().fold(value, |value, &name| match &value[name] {
        list @ Value::Array(_) => &list[0],
        one => one,
    })
}

/// Version 2 writes `@id` and `@type`, and a version 3 manifest may embed a version 2 service.
fn keyword<'a>(value: &'a Value, name: &str) -> Option<&'a str> {
    value[name].as_str().or_else(|| value[format!("@{name}")].as_str())
}

fn kind(value: &Value) -> Option<&str> {
    keyword(value, "type")
}

fn address(value: &Value) -> Option<Link> {
    Link::parse(value.as_str().or_else(|| keyword(value, "id"))?)
}

/// A service of level 0 cannot scale, and version 1 of the Image API names its pictures otherwise.
fn scaled(service: &Value) -> Option<Link> {
    let profile = first(service, &["profile"]).as_str()?;
    let level = profile.trim_start_matches("http://iiif.io/api/image/2/").trim_end_matches(".json");
    let base = address(service).filter(|_| ["level1", "level2"].contains(&level))?;
    Link::parse(&format!("{}/{THUMBNAIL_REQUEST}", base.as_str().trim_end_matches('/')))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// The paths of the thumbnail, the picture and the service.
    fn paths(manifest: &Value) -> [String; 3] {
        let found = read(manifest.to_string().as_bytes()).unwrap();
        [found.thumbnail, found.picture, found.service]
            .map(|link| link.map_or("".into(), |link| link.path().into()))
    }

    #[test]
    fn version_two_is_read() {
        let service =
            json!({"@id": "https://example.org/s", "profile": ["http://iiif.io/api/image/2/level1.json"]});
        let resource =
            json!({"@id": "https://example.org/p.jpg", "@type": "dctypes:Image", "service": service});
        let canvas = json!({"images": [{"resource": {"@type": "oa:Choice", "default": resource}}]});
        let mut manifest = json!({"@type": "sc:Manifest", "sequences": [{"canvases": [canvas]}]});
        assert_eq!(paths(&manifest), ["/s/full/400,/0/default.jpg", "/p.jpg", "/s"]);
        manifest["thumbnail"] = json!("https://example.org/t.jpg");
        assert_eq!(paths(&manifest)[0], "/t.jpg");
    }

    #[test]
    fn version_three_is_read_and_a_recording_is_no_picture() {
        let manifest = |kind: &str| {
            let service = json!([{"id": "https://example.org/s", "profile": "level0"}]);
            let body = json!({"id": "https://example.org/p", "type": kind, "service": service});
            json!({"type": "Manifest", "items": [{"items": [{"items": [{"body": body}]}]}]})
        };
        assert_eq!(paths(&manifest("Image")), ["", "/p", "/s"]);
        let mut film = manifest("Video");
        film["items"][0]["thumbnail"] = json!([{"id": "https://example.org/t.jpg"}]);
        assert_eq!(paths(&film), ["/t.jpg", "", ""]);
    }

    #[test]
    fn nothing_else_is_a_manifest() {
        for body in ["", "<html>", "[]", "7", r#"{"type": "Collection"}"#, r#"{"type": "Manifest""#] {
            assert_eq!(read(body.as_bytes()), None, "{body}");
        }
        assert_eq!(read(br#"{"type": "Manifest", "items": 7}"#), Some(ManifestPictures::default()));
    }
}
