//! The OAI-PMH 2.0 provider, from which Europeana harvests.

mod fault;
mod identifier;
mod prefix;
mod request;
mod response;
mod token;
mod verbs;

use actix_web::web::{Bytes, Data};
use actix_web::{HttpRequest, HttpResponse};

use super::shell::{Reply, Routes};
use crate::registry::Registry;

const PATH: &str = "/oai";

pub fn routes(routes: &mut Routes) {
    routes.get(PATH, answer).post(PATH, answer);
}

/// A GET has its arguments in the address and a POST in the body; some harvesters mix the two.
async fn answer(registry: Data<Registry>, request: HttpRequest, body: Bytes) -> Reply {
    let arguments = [request.query_string().as_bytes(), &body].join(&b'&');
    let xml = verbs::respond(&registry, &arguments).await?;
    Ok(HttpResponse::Ok().content_type("text/xml; charset=utf-8").body(xml))
}
