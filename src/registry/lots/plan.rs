//! Decides what becomes of each record of a lot. `convert` uses it too, with nothing stored to match.

use std::collections::HashMap;

use sha2::{Digest, Sha256};

use crate::export;
use crate::marc::mapping;
use crate::record::{Cause, EntityDefaults, Field, Finding, Incoming, Record, Settled};
use crate::registry::Result;
use crate::store::lots::{LotEntry, LotSettings, Outcome};
use crate::store::records::{RecordRow, Withdrawal};

const DUPLICATE_ID: Cause = Cause::error("duplicate-id");
const NOTHING_TO_WITHDRAW: Cause = Cause::warning("nothing-to-withdraw");
const WITHDRAWN_BY_HAND: Cause = Cause::warning("withdrawn-by-hand");
const RESTORED: Cause = Cause::warning("restored");
pub const OVERWRITES_EDIT: Cause = Cause::warning("overwrites-edit");
const EDIT_KEPT: Cause = Cause::warning("edit-kept");

pub struct Planner {
    settings: LotSettings,
    entity_is_approved: bool,
    position: u32,
    /// The position at which each identifier was first met.
    positions: HashMap<Fingerprint, u32>,
}

/// Stands for a text, in a fraction of the memory.
type Fingerprint = [u8; 12];

fn fingerprint(kind: &str, text: impl AsRef<[u8]>) -> Fingerprint {
    let digest = Sha256::new().chain_update(kind).chain_update(text).finalize();
    std::array::from_fn(|index| digest[index])
}

impl Planner {
    pub fn new(settings: LotSettings, entity_is_approved: bool) -> Self {
        Self { settings, entity_is_approved, position: 0, positions: HashMap::new() }
    }

    pub fn plan(
        &mut self,
        mut incoming: Incoming,
        owner: &EntityDefaults,
        stored: Option<&RecordRow>,
    ) -> Result<LotEntry> {
        self.position += 1;
        let duplicate = self.duplicate(&incoming);
        incoming.findings.extend(duplicate);
        let before = stored.map(RecordRow::record).transpose()?;
        let mut entry = self.decide(incoming, owner, stored.zip(before.as_ref()));
        // Two different identifiers may still lead to one stored record.
        if let Some(row) = stored.filter(|_| entry.outcome.writes())
            && let Some(duplicate) = self.met_before(fingerprint("row", row.number.0.to_le_bytes()))
        {
            entry.findings.push(duplicate);
            (entry.outcome, entry.record, entry.hold) = (Outcome::Rejected, None, None);
        }
        Ok(LotEntry { position: self.position.into(), ..entry })
    }

    /// What becomes of one record, whatever else is in its lot.
    pub fn decide(
        &self,
        mut incoming: Incoming,
        owner: &EntityDefaults,
        stored: Option<(&RecordRow, &Record)>,
    ) -> LotEntry {
        let (stored, before) = stored.unzip();
        if let Some(before) = before {
            mapping::keep_unchanged(&mut incoming, before, export::marc::describe);
        }
        let is_deleted = incoming.deleted;
        let settled = incoming.settle(&self.settings.options, owner, before);
        let is_rejected = settled.is_rejected();
        let Settled { mut record, mut findings } = settled;

        let outcome = match (stored, before) {
            _ if is_rejected => Outcome::Rejected,
            (Some(row), _) if is_deleted && row.withdrawn.is_none() => Outcome::Withdrawn,
            _ if is_deleted => {
                findings.push(NOTHING_TO_WITHDRAW.found());
                Outcome::Absent
            }
            (Some(row), Some(before)) => self.compare(row, before, &mut record, &mut findings),
            _ => Outcome::New,
        };

        let shown = before.filter(|_| record.title.is_empty()).unwrap_or(&record);
        let stays_withdrawn =
            outcome == Outcome::Unchanged && stored.is_some_and(|row| row.withdrawn.is_some());
        let is_accepted =
            matches!(outcome, Outcome::New | Outcome::Updated | Outcome::Unchanged) && !stays_withdrawn;
        LotEntry {
            origin_id: record.origin_id.clone().or_else(|| record.oai_id.clone()),
            title: shown.full_title(),
            outcome,
            number: stored.map(|row| row.number),
            version: stored.map_or(0, |row| row.version),
            hold: record.hold(self.entity_is_approved).filter(|_| is_accepted),
            record: is_accepted.then_some(record),
            findings,
            ..LotEntry::default()
        }
    }

    fn duplicate(&mut self, incoming: &Incoming) -> Option<Finding> {
        let record = &incoming.record;
        let identifier = match (incoming.rnod_number, record.origin_id.as_ref().or(record.oai_id.as_ref())) {
            (Some(number), _) => fingerprint("number", number.0.to_le_bytes()),
            (None, id) => fingerprint("id", id?),
        };
        self.met_before(identifier)
    }

    fn met_before(&mut self, identifier: Fingerprint) -> Option<Finding> {
        let first = *self.positions.entry(identifier).or_insert(self.position);
        (first != self.position)
            .then(|| DUPLICATE_ID.found().about(Field::OriginId).with_detail(first.to_string()))
    }

    fn compare(
        &self,
        row: &RecordRow,
        before: &Record,
        record: &mut Record,
        findings: &mut Vec<Finding>,
    ) -> Outcome {
        if row.withdrawn == Some(Withdrawal::Hand) {
            findings.push(WITHDRAWN_BY_HAND.found());
            return Outcome::Unchanged;
        }
        for &field in row.hand_fields.iter() {
            if !field.differs(before, record) {
                continue;
            }
            if self.settings.keep_hand_edits {
                field.copy(before, record);
            }
            if !field.is_annotation() {
                let cause = if self.settings.keep_hand_edits { EDIT_KEPT } else { OVERWRITES_EDIT };
                findings.push(cause.found().about(field));
            }
        }
        match row.withdrawn {
            Some(_) => findings.push(RESTORED.found()),
            None if record == before => return Outcome::Unchanged,
            None => {}
        }
        Outcome::Updated
    }
}
