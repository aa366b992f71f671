//! An entity, with only what its public page shows.

use serde::Serialize;
use utoipa::ToSchema;

use super::{Place, codes};
use crate::record::{Coded, Profile, text};
use crate::store::entities;
use crate::web::api::call::Call;

#[derive(Serialize, ToSchema)]
pub struct Entities {
    #[serde(flatten)]
    pub place: Place,
    pub entities: Vec<Entity>,
}

#[derive(Serialize, ToSchema)]
pub struct Entity {
    /// Also the name of its OAI-PMH set.
    code: String,
    name: String,
    acronym: Option<String>,
    /// `public`, `university`, `school` or `special` for a library; `archive`, `museum` or `other`.
    kind: Option<&'static str>,
    isil: Option<String>,
    district: Option<String>,
    website: Option<String>,
    #[schema(schema_with = codes::<Profile>)]
    profile: &'static str,
    /// How many it has in the public search.
    records: u64,
    /// Its page on the site.
    url: String,
}

impl Entity {
    pub fn new(call: &Call, entity: &entities::Entity, records: u64) -> Self {
        let details = &entity.details;
        Self {
            code: entity.code.clone(),
            name: entity.name.clone(),
            acronym: text::non_empty(details.acronym.clone()),
            kind: details.kind.map(Coded::code),
            isil: text::non_empty(details.isil.clone()),
            district: text::non_empty(details.district.clone()),
            website: details.website.as_ref().map(ToString::to_string),
            profile: entity.profile.code(),
            records,
            url: call.url(&format!("/partners/{}", entity.code)),
        }
    }
}
