//! The approved partner entities.

use actix_web::HttpResponse;
use actix_web::web::Payload;

use super::call::Call;
use super::failure::Failure;
use super::json;
use super::parameters::Paging;
use crate::registry::Error;
use crate::registry::search::Finder;
use crate::search::{Facet, Query};
use crate::web::shell::Reply;

/// List the entities
///
/// By name.
#[utoipa::path(get, path = "/api/v1/entities", operation_id = "list_entities", params(Paging), responses(
    (status = OK, description = "A page of entities", body = json::Entities),
))]
pub async fn list(call: Call, _: Payload) -> Reply {
    let paging = Paging::of(&call)?;
    let finder = Finder::public(&call.registry).await?;
    let counts = finder.count(&Query::default(), &[Facet::Entity]).await?.counts;
    let page = finder.entities.iter().skip(paging.offset() as usize).take(paging.per_page as usize);
    Ok(HttpResponse::Ok().json(json::Entities {
        place: paging.place(&call, finder.entities.len() as u64),
        entities: page.map(|it| json::Entity::new(&call, it, counts.get(Facet::Entity, &it.code))).collect(),
    }))
}

/// Get an entity
#[utoipa::path(get, path = "/api/v1/entities/{code}", operation_id = "get_entity", params(("code" = String, Path)), responses(
    (status = OK, description = "The entity", body = json::Entity),
    (status = NOT_FOUND, description = "No approved entity has that code", body = Failure),
))]
pub async fn show(call: Call, _: Payload) -> Reply {
    let finder = Finder::public(&call.registry).await?;
    let entity = finder.entity(call.request.match_info().query("code")).ok_or(Error::NotFound)?;
    let hits = finder.count(&Query::default().with(Facet::Entity, &entity.code), &[]).await?;
    Ok(HttpResponse::Ok().json(json::Entity::new(&call, entity, hits.total)))
}
