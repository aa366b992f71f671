//! "Check before you scan": a file in, a spreadsheet back.

use actix_web::{HttpRequest, web};
use askama::Template;
use serde::Deserialize;

use crate::registry::{Problems, duplicates};
use crate::sheet::SheetFormat;
use crate::web::shell::{Page, Reply, Upload, checked, download, render, render_form};

#[derive(Template)]
#[template(path = "duplicates/check.html")]
struct CheckPage<'a> {
    page: &'a Page,
    kind: SheetFormat,
    problems: &'a Problems,
}

#[derive(Deserialize)]
struct Choices {
    #[serde(default)]
    format: String,
}

pub async fn show(page: Page) -> Reply {
    page.actor.working_entity()?;
    render(&CheckPage { page: &page, kind: SheetFormat::Xlsx, problems: &Problems::default() })
}

pub async fn answer(page: Page, request: HttpRequest, payload: web::Payload) -> Reply {
    page.actor.working_entity()?;
    let upload =
        Upload::<Choices>::receive(&request, payload, page.registry.settings.max_upload_bytes).await?;
    let kind =
        if upload.form.format == SheetFormat::Csv.extension() { SheetFormat::Csv } else { SheetFormat::Xlsx };
    match checked(duplicates::check(&page.registry, &page.actor, upload.files, kind, page.locale).await)? {
        Ok(file) => {
            download(&format!("{}.{}", page.t("check-file-name"), kind.extension()), kind.media_type(), file)
                .await
        }
        Err(problems) => render_form(&CheckPage { page: &page, kind, problems: &problems }, &problems),
    }
}
