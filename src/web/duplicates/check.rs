//! "Check before you scan": a file in, and the answers back on the page or as a spreadsheet.

use actix_web::{HttpRequest, web};
use askama::Template;
use serde::Deserialize;

use crate::record::Coded;
use crate::registry::Problems;
use crate::registry::duplicates::{self, Checked, Verdict};
use crate::sheet::SheetFormat;
use crate::web::shell::{Page, Reply, Upload, checked, download, render, render_form};

const ON_THE_PAGE: &str = "page";

#[derive(Template)]
#[template(path = "duplicates/check.html")]
struct CheckPage<'a> {
    page: &'a Page,
    format: &'a str,
    problems: &'a Problems,
    checked: Option<Checked>,
}

impl CheckPage<'_> {
    fn tone(&self, verdict: &Verdict) -> &'static str {
        match verdict {
            Verdict::Digitised => "bad",
            Verdict::Planned | Verdict::Possible => "warn",
            Verdict::Free => "ok",
            Verdict::Unchecked => "info",
        }
    }

    /// The verdicts that were given, each with how often.
    fn totals(&self, checked: &Checked) -> Vec<(Verdict, usize)> {
        let count = |verdict| checked.answers.iter().filter(|answer| answer.verdict == verdict).count();
        Verdict::ALL
            .iter()
            .map(|&verdict| (verdict, count(verdict)))
            .filter(|&(_, count)| count > 0)
            .collect()
    }
}

#[derive(Deserialize)]
struct Choices {
    #[serde(default)]
    format: String,
}

pub async fn show(page: Page) -> Reply {
    page.actor.working_entity()?;
    let format = SheetFormat::Xlsx.extension();
    render(&CheckPage { page: &page, format, problems: &Problems::default(), checked: None })
}

pub async fn answer(page: Page, request: HttpRequest, payload: web::Payload) -> Reply {
    let (registry, actor) = (&page.registry, &page.actor);
    actor.working_entity()?;
    let Upload { form: Choices { format }, files } =
        Upload::receive(&request, payload, registry.settings.max_upload_bytes).await?;
    let blank = CheckPage { page: &page, format: &format, problems: &Problems::default(), checked: None };
    let problems = if format == ON_THE_PAGE {
        match checked(duplicates::check(registry, actor, files).await)? {
            Ok(checked) => return render(&CheckPage { checked: Some(checked), ..blank }),
            Err(problems) => problems,
        }
    } else {
        let kind = if format == SheetFormat::Csv.extension() { SheetFormat::Csv } else { SheetFormat::Xlsx };
        let name = format!("{}.{}", page.t("check-file-name"), kind.extension());
        match checked(duplicates::check_into_sheet(registry, actor, files, kind, page.locale).await)? {
            Ok(file) => return download(&name, kind.media_type(), file).await,
            Err(problems) => problems,
        }
    };
    render_form(&CheckPage { problems: &problems, ..blank }, &problems)
}
