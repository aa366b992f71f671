//! "Check before you scan", with a token.

use actix_web::HttpResponse;
use actix_web::web::Payload;

use super::call::Call;
use super::failure::Failure;
use super::json;
use crate::registry::duplicates;
use crate::web::shell::{Controls, Reply, Upload};

/// Check before you scan
///
/// Says of each work in a list whether it is digitised already. The list is any file that a lot takes, of
/// up to 2,000 works: the whole body, or one or more `file` parts. Nothing is stored.
#[utoipa::path(post, path = "/api/v1/check", operation_id = "check", security(("token" = [])),
    request_body(content((json::Files = "multipart/form-data"), (json::File = "application/octet-stream"))),
    responses(
        (status = OK, description = "An answer for each work, in the list's order", body = json::Check),
        (status = CONFLICT, description = "The search index is behind, so records would be missed", body = Failure),
        (status = PAYLOAD_TOO_LARGE, description = "Past the limit on uploads", body = Failure),
    ),
)]
pub async fn check(call: Call, body: Payload) -> Reply {
    call.actor.working_entity()?;
    let max_bytes = call.registry.settings.max_upload_bytes;
    let upload = Upload::<Controls>::receive_from_program(&call.request, body, max_bytes).await?;
    upload.require_content()?;
    let checked = duplicates::check(&call.registry, &call.actor, upload.files).await?;
    Ok(HttpResponse::Ok().json(json::Check::new(&call, checked)))
}
