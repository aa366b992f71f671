//! The OAI-PMH 2.0 provider, from which Europeana harvests.

mod addresses;
mod fault;
mod identifier;
mod prefix;
mod request;
mod response;
mod token;
mod verbs;

use std::time::Duration;

use actix_web::web::{Data, Payload};
use actix_web::{HttpRequest, HttpResponse};

use super::shell::{Reply, Routes};
use crate::registry::Registry;

const PATH: &str = "/oai";
const MOST_BODY_BYTES: usize = 256 << 10;
const BODY_PATIENCE: Duration = Duration::from_secs(10);

pub fn routes(routes: &mut Routes) {
    routes.get(PATH, answer).post(PATH, answer);
    addresses::routes(routes);
}

/// A GET has its arguments in the address and a POST in the body; some harvesters mix the two.
async fn answer(registry: Data<Registry>, request: HttpRequest, body: Payload) -> Reply {
    let body = match tokio::time::timeout(BODY_PATIENCE, body.to_bytes_limited(MOST_BODY_BYTES)).await {
        Ok(Ok(Ok(body))) => body,
        Ok(Ok(Err(_))) => return Ok(HttpResponse::BadRequest().force_close().finish()),
        Ok(Err(_)) => return Ok(HttpResponse::PayloadTooLarge().force_close().finish()),
        Err(_) => return Ok(HttpResponse::RequestTimeout().force_close().finish()),
    };
    let arguments = [request.query_string().as_bytes(), &body].join(&b'&');
    let xml = verbs::respond(&registry, &arguments).await?;
    Ok(HttpResponse::Ok().content_type("text/xml; charset=utf-8").body(xml))
}
