//! What a replacement would do, shown on the entity's stored records before it is saved.

use crate::record::{RecordNumber, Replacement};
use crate::registry::{Actor, Registry, Result, blocking};
use crate::store::records;

/// The page must answer at once, however large the entity.
const MOST_TRIED: u64 = 2000;
const PAGE: u64 = 500;
const EXAMPLES: usize = 5;

#[derive(Debug, Default)]
pub struct Trial {
    pub tried: u64,
    pub changed: u64,
    /// Values before and after.
    pub examples: Vec<(String, String)>,
}

/// Nothing is changed.
pub async fn try_out(registry: &Registry, actor: &Actor, rule: &Replacement) -> Result<Trial> {
    let entity = actor.managed_entity()?.id;
    let (mut trial, mut after) = (Trial::default(), RecordNumber::default());
    while trial.tried < MOST_TRIED {
        let rows = records::after(&registry.store, Some(entity), after, PAGE).await?;
        let Some(last) = rows.last() else { break };
        after = last.number;
        let rules = [rule.clone()];
        trial = blocking(move || -> Result<Trial> {
            for row in rows.iter().filter(|row| row.withdrawn.is_none()) {
                let example = Replacement::apply_all(&rules, &mut row.record()?).remove(0).example;
                trial.tried += 1;
                trial.changed += u64::from(example.is_some());
                trial.examples.extend(example.filter(|_| trial.examples.len() < EXAMPLES));
            }
            Ok(trial)
        })
        .await??;
    }
    Ok(trial)
}
