//! The OpenAPI document, put together from the handlers and the types that they answer with.

use actix_web::HttpResponse;
use actix_web::web::Payload;
use utoipa::OpenApi;
use utoipa::openapi::security::{Http, HttpAuthScheme, SecurityScheme};
use utoipa::openapi::{Content, Ref, ResponseBuilder, Server};

use super::call::Call;
use super::failure::Failure;
use super::{check, entities, lots, records};
use crate::web::shell::Reply;

#[derive(OpenApi)]
#[openapi(
    info(
        title = "RNOD",
        version = "1",
        description = "Search the registry of digital objects; with an entity's token, send it lots. \
                       Within version 1, answers may gain fields and lists may gain values."
    ),
    paths(
        records::search,
        records::show,
        entities::list,
        entities::show,
        check::check,
        lots::list,
        lots::submit,
        lots::show,
        lots::entries,
        lots::apply,
        lots::cancel,
        lots::undo,
    ),
    components(schemas(Failure))
)]
struct Document;

const FOR_ALL: &[(&str, &str)] = &[
    ("422", "A parameter is wrong"),
    ("429", "Past a rate limit; `Retry-After` says how many seconds to wait"),
    ("500", "A fault of the server's own, which is in its log"),
    ("503", "The server cannot use its database or its disk"),
];
const WITH_TOKEN: &[(&str, &str)] =
    &[("401", "The token is missing, unknown or revoked"), ("403", "It is another entity's")];

pub async fn show(call: Call, _: Payload) -> Reply {
    let mut document = Document::openapi();
    document.info.license = None;
    document.servers = Some(vec![Server::new(&call.registry.settings.base_url)]);
    let bearer = SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer));
    document.components.get_or_insert_default().add_security_scheme("token", bearer);

    let operations = document.paths.paths.values_mut().flat_map(|path| [&mut path.get, &mut path.post]);
    for operation in operations.flatten() {
        let needs_token = operation.security.is_some();
        for &(status, meaning) in FOR_ALL.iter().chain(WITH_TOKEN.iter().filter(|_| needs_token)) {
            let body = Content::new(Some(Ref::from_schema_name("Failure")));
            let response = ResponseBuilder::new().description(meaning).content("application/json", body);
            operation.responses.responses.entry(status.to_owned()).or_insert(response.into());
        }
    }
    Ok(HttpResponse::Ok().json(document))
}
