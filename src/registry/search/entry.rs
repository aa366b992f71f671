//! A stored record as the index takes it, with its grades and its keys for finding duplicates and parts.

use crate::record::Coded;
use crate::registry::catalogue;
use crate::search::{Facet, IndexEntry, matching};
use crate::store::entities::Entity;
use crate::store::lots::LotId;
use crate::store::{self, records::RecordRow};
use crate::tiers::{Grade, LinkFacts, Problem, lifting_changes};

pub fn of(row: &RecordRow, entity: &Entity, earlier_lots: &[LotId]) -> store::Result<IndexEntry> {
    let record = row.record()?;
    let facts = LinkFacts::read(row.link_facts.as_deref());
    let grade = Grade::of(&record, entity.profile, &facts);
    let circumstances = entity.circumstances(&facts);
    let mut quality =
        vec![(Facet::ContentTier, grade.content.code()), (Facet::MetadataTier, grade.metadata.code())];
    quality.extend(Problem::of(&record, circumstances).map(|problem| (Facet::Problem, problem.code())));
    let mut keys = matching::keys(&record);
    keys.extend(
        record.parents.iter().filter_map(|parent| parent.origin_id.as_deref()).map(catalogue::part_key),
    );
    quality.extend(
        lifting_changes(&record, circumstances).into_iter().map(|change| (Facet::Advice, change.code())),
    );
    Ok(IndexEntry {
        number: row.number,
        entity: row.entity_id.0,
        sequence: row.sequence,
        created: row.created_at.timestamp(),
        withdrawn: row.withdrawn.is_some(),
        lots: earlier_lots.iter().chain(&row.changed_in).map(LotId::to_string).collect(),
        quality,
        keys,
        record,
    })
}
