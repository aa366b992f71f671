//! The upload form.

use std::io::{Seek, Write};

use actix_web::{HttpRequest, ResponseError, web};
use askama::Template;
use serde::Deserialize;

use super::go_to;
use crate::import::Input;
use crate::registry::lots::{self, OptionsForm};
use crate::registry::{Error, Problems, Result};
use crate::store::lots::LotId;
use crate::web::shell::{Page, Reply, Upload, render, render_as};

#[derive(Default, Deserialize)]
struct Posted {
    #[serde(default)]
    pasted: String,
    #[serde(flatten)]
    options: OptionsForm,
}

#[derive(Template)]
#[template(path = "lots/new.html")]
struct New {
    page: Page,
    form: Posted,
    problems: Problems,
}

pub async fn show(page: Page) -> Reply {
    page.actor.working_entity()?;
    render(&New { page, form: Posted::default(), problems: Problems::default() })
}

pub async fn upload(page: Page, request: HttpRequest, payload: web::Payload) -> Reply {
    page.actor.working_entity()?;
    let Upload { form, files } =
        Upload::<Posted>::receive(&request, payload, page.registry.settings.max_upload_bytes).await?;
    let had_files = !files.is_empty();
    let refusal = match start(&page, &form, files).await {
        Ok(id) => return go_to(&page, id).await,
        Err(refusal) => refusal,
    };
    let status = refusal.status_code();
    let mut problems = match refusal {
        Error::Invalid(problems) => problems,
        Error::TooLarge(limit) => Problems::one("", limit),
        other => return Err(other),
    };
    if had_files {
        problems.add("file", "lot-choose-again");
    }
    render_as(status, &New { page, form, problems })
}

async fn start(page: &Page, form: &Posted, mut files: Vec<Input>) -> Result<LotId> {
    let settings = form.options.settings()?;
    if !form.pasted.trim().is_empty() {
        let mut file = page.registry.settings.scratch_file()?;
        file.write_all(form.pasted.as_bytes())?;
        file.rewind()?;
        files.push(Input { name: page.t("lot-pasted-name"), file });
    }
    lots::upload(&page.registry, &page.actor, files, settings).await
}
