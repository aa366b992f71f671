//! The files of `static`, built into the binary.

use std::collections::HashMap;
use std::sync::LazyLock;

use actix_web::http::header::CACHE_CONTROL;
use actix_web::{HttpRequest, HttpResponse, web};
use include_dir::{Dir, include_dir};

use super::Reply;
use crate::registry::{Error, secret};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/static");

struct Asset {
    contents: Vec<u8>,
    version: String,
}

/// By file name. The parts in `css` are served as the one style sheet, `site.css`.
static ASSETS: LazyLock<HashMap<&str, Asset>> = LazyLock::new(|| {
    let folder = |name| FILES.get_dir(name).into_iter().flat_map(Dir::files);
    let mut parts: Vec<_> = folder("css").collect();
    parts.sort_by_key(|part| (!part.path().ends_with("base.css"), part.path()));
    let sheet = ("site.css", parts.iter().flat_map(|part| part.contents()).copied().collect());
    let files = FILES.files().chain(folder("js")).chain(folder("demo"));
    let named = files.filter_map(|file| Some((file.path().file_name()?.to_str()?, file.contents().to_vec())));
    let asset = |contents: Vec<u8>| Asset { version: secret::digest(&contents)[..10].to_owned(), contents };
    named.chain([sheet]).map(|(name, contents)| (name, asset(contents))).collect()
});

pub fn address(file: &str) -> String {
    debug_assert!(ASSETS.contains_key(file), "no static file {file}");
    format!("/static/{file}?v={}", ASSETS.get(file).map_or("", |asset| &asset.version))
}

pub async fn serve(request: HttpRequest, file: web::Path<String>) -> Reply {
    let asset = ASSETS.get(file.as_str()).ok_or(Error::NotFound)?;
    let content_type = match file.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        _ => "application/octet-stream",
    };
    let is_versioned = request.query_string().strip_prefix("v=") == Some(&asset.version);
    let caching = if is_versioned { "public, max-age=31536000, immutable" } else { "public, max-age=3600" };
    Ok(HttpResponse::Ok()
        .content_type(content_type)
        .insert_header((CACHE_CONTROL, caching))
        .body(asset.contents.as_slice()))
}
