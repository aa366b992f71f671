//! Submitting, following and applying lots, with a token.

use std::time::Duration;

use actix_web::HttpResponse;
use actix_web::http::header::LOCATION;
use actix_web::web::Payload;

use super::call::Call;
use super::failure::Failure;
use super::json;
use super::lot_options::{self, LotOptions};
use super::parameters::{Paging, Parameters};
use crate::i18n::Message;
use crate::record::Coded;
use crate::registry::limits::Limit;
use crate::registry::{Error, Result, lots};
use crate::store::lots::{EntryList, LotId};
use crate::web::shell::{Controls, Reply, Upload};

/// For each entity. Every lot is kept on the server's disk for days.
const SUBMISSIONS: Limit = Limit::new("api-lots", 60, Duration::from_hours(1));

/// List the entity's lots
///
/// The newest first, however they were sent.
#[utoipa::path(get, path = "/api/v1/lots", operation_id = "list_lots", security(("token" = [])), params(Paging), responses(
    (status = OK, description = "A page of lots", body = json::Lots),
))]
pub async fn list(call: Call, _: Payload) -> Reply {
    let paging = Paging::of(&call)?;
    let (page, total) =
        lots::list(&call.registry, &call.actor, paging.offset(), paging.per_page.into()).await?;
    let lots = page.iter().map(|(lot, _)| json::Lot::new(&call, lot)).collect();
    Ok(HttpResponse::Ok().json(json::Lots { place: paging.place(&call, total), lots }))
}

/// Submit a lot
///
/// Any file that the site takes: as the whole body, or as one or more `file` parts. The options may be
/// parts too. The lot is read in the background; get it until `is_running` is false. No record changes
/// until it is applied.
#[utoipa::path(post, path = "/api/v1/lots", operation_id = "submit_lot", security(("token" = [])), params(LotOptions),
    request_body(content((json::Files = "multipart/form-data"), (json::File = "application/octet-stream"))),
    responses(
        (status = ACCEPTED, description = "The lot, whose address is also in `Location`", body = json::Lot),
        (status = PAYLOAD_TOO_LARGE, description = "Past the limit on uploads", body = Failure),
    ),
)]
pub async fn submit(call: Call, body: Payload) -> Reply {
    let entity = call.actor.working_entity()?;
    // What can be refused without the upload is refused before it.
    lot_options::settings(call.parameters())?;
    SUBMISSIONS.take(&call.registry, &entity.id.to_string()).await?;
    let max_bytes = call.registry.settings.max_upload_bytes;
    let upload = Upload::<Controls>::receive_from_program(&call.request, body, max_bytes).await?;
    let settings = lot_options::settings(Parameters::new(upload.form.clone()))?;
    upload.require_content()?;
    let id = lots::upload(&call.registry, &call.actor, upload.files, settings).await?;
    let lot = soon(&call, id).await?;
    Ok(HttpResponse::Accepted().insert_header((LOCATION, lot.url.clone())).json(lot))
}

/// Follow a lot
#[utoipa::path(get, path = "/api/v1/lots/{number}", operation_id = "get_lot", security(("token" = [])), params(("number" = i64, Path)), responses(
    (status = OK, description = "The lot", body = json::Lot),
    (status = NOT_FOUND, description = "There is no such lot", body = Failure),
))]
pub async fn show(call: Call, _: Payload) -> Reply {
    let lot = lots::get(&call.registry, &call.actor, LotId(call.number()?)).await?;
    Ok(HttpResponse::Ok().json(json::Lot::new(&call, &lot)))
}

/// List some of a lot's records, with their findings
#[utoipa::path(get, path = "/api/v1/lots/{number}/entries", operation_id = "list_lot_entries", security(("token" = [])),
    params(
        ("number" = i64, Path),
        ("list" = Option<String>, Query, description = "An `outcome` (by default `rejected`), `stored`, `held-back`, or the `code` of one of the lot's `findings`."),
        Paging,
    ),
    responses(
        (status = OK, description = "A page of entries, in file order", body = json::Entries),
        (status = CONFLICT, description = "The lot is still running, or has no entries to show", body = Failure),
    ),
)]
pub async fn entries(call: Call, _: Payload) -> Reply {
    let lot = lots::get(&call.registry, &call.actor, LotId(call.number()?)).await?;
    if !lot.state.has_entries() {
        return Err(Error::refused(Message::new("api-no-entries").with("state", lot.state.code())));
    }
    let tally = &lot.summary.tally;
    let is_known = |list: &EntryList| !matches!(list, EntryList::Cause(_)) || tally.length_of(list) > 0;
    let mut parameters = call.parameters();
    let list = parameters
        .read("list", "api-not-a-list".into(), |name| Some(EntryList::named(name)).filter(is_known));
    let (list, paging) = (list.unwrap_or_else(|| EntryList::named("rejected")), parameters.paging());
    parameters.finish()?;
    let listed =
        lots::entries(&call.registry, &lot, &list, paging.offset(), paging.per_page as usize).await?;
    Ok(HttpResponse::Ok().json(json::Entries {
        place: paging.place(&call, tally.length_of(&list)),
        entries: listed.into_iter().map(|listed| json::Entry::new(listed, call.locale)).collect(),
    }))
}

/// Apply a previewed lot
///
/// Asking twice is harmless.
#[utoipa::path(post, path = "/api/v1/lots/{number}/apply", operation_id = "apply_lot", security(("token" = [])), params(("number" = i64, Path)), responses(
    (status = OK, description = "The lot, which may still be running", body = json::Lot),
    (status = CONFLICT, description = "The lot is not previewed", body = Failure),
))]
pub async fn apply(call: Call, _: Payload) -> Reply {
    let id = LotId(call.number()?);
    lots::apply(&call.registry, &call.actor, id, lots::Seen::default()).await?;
    Ok(HttpResponse::Ok().json(soon(&call, id).await?))
}

/// Cancel a lot
///
/// One that is being applied stops; what it has stored stands, and can be undone.
#[utoipa::path(post, path = "/api/v1/lots/{number}/cancel", operation_id = "cancel_lot", security(("token" = [])), params(("number" = i64, Path)), responses(
    (status = OK, description = "The lot", body = json::Lot),
    (status = CONFLICT, description = "The lot has ended", body = Failure),
))]
pub async fn cancel(call: Call, _: Payload) -> Reply {
    let id = LotId(call.number()?);
    lots::cancel(&call.registry, &call.actor, id).await?;
    Ok(HttpResponse::Ok().json(soon(&call, id).await?))
}

/// Undo an applied lot
///
/// Records changed since are left as they are, and counted in `not_undone`. An undo can be run again for those.
#[utoipa::path(post, path = "/api/v1/lots/{number}/undo", operation_id = "undo_lot", security(("token" = [])), params(
    ("number" = i64, Path),
    ("withdraw_anyway" = Option<String>, Query, description = "With `yes`, the records that the lot made are withdrawn even if they have been changed since."),
), responses(
    (status = OK, description = "The lot, which may still be running", body = json::Lot),
    (status = CONFLICT, description = "The lot is not applied", body = Failure),
))]
pub async fn undo(call: Call, _: Payload) -> Reply {
    let id = LotId(call.number()?);
    let mut parameters = call.parameters();
    let withdraws_anyway = parameters.flag("withdraw_anyway");
    parameters.finish()?;
    lots::undo(&call.registry, &call.actor, id, withdraws_anyway).await?;
    Ok(HttpResponse::Ok().json(soon(&call, id).await?))
}

/// The lot after the moment that a small one needs to finish.
async fn soon(call: &Call, id: LotId) -> Result<json::Lot> {
    lots::wait_briefly(&call.registry, id).await;
    Ok(json::Lot::new(call, &lots::get(&call.registry, &call.actor, id).await?))
}
