//! The answers of "Check before you scan".

use serde::Serialize;
use utoipa::ToSchema;

use super::codes;
use crate::record::Coded;
use crate::registry::duplicates::{self, Checked, Match, Verdict};
use crate::search::matching::{self, Agreement, Aspect};
use crate::web::api::call::Call;

#[derive(Serialize, ToSchema)]
pub struct Check {
    answers: Vec<Answer>,
    /// On whole files, such as a column that was not recognised.
    remarks: Vec<String>,
}

#[derive(Serialize, ToSchema)]
struct Answer {
    /// Counted from 1.
    position: usize,
    origin_id: Option<String>,
    title: String,
    #[schema(schema_with = codes::<Verdict>)]
    status: &'static str,
    /// Up to five records of the same edition.
    matches: Vec<SureMatch>,
    /// Up to five records that a person should look at, the closest first. None for what is `digitised`.
    possible_matches: Vec<PossibleMatch>,
    /// Why it is `unchecked`, or what `free` leaves out.
    remark: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct SureMatch {
    record: i64,
    title: String,
    entity_name: String,
    /// The entity only intends to digitise it.
    is_intention: bool,
    #[schema(schema_with = codes::<Agreement>)]
    agreement: &'static str,
}

#[derive(Serialize, ToSchema)]
struct PossibleMatch {
    record: i64,
    title: String,
    entity_name: String,
    /// The entity only intends to digitise it.
    is_intention: bool,
    differences: Vec<Mismatch>,
}

#[derive(Serialize, ToSchema)]
struct Mismatch {
    #[schema(schema_with = codes::<Aspect>)]
    aspect: &'static str,
    /// What the list says; null when it does not.
    asked: Option<String>,
    /// What the record says; null when it does not.
    registered: Option<String>,
    message: String,
}

impl Check {
    pub fn new(call: &Call, checked: Checked) -> Self {
        let mismatch = |mismatch: matching::Mismatch| Mismatch {
            message: mismatch.message().text(call.locale),
            aspect: mismatch.aspect.code(),
            asked: mismatch.asked,
            registered: mismatch.registered,
        };
        let sure = |found: Match| SureMatch {
            record: found.number.0,
            title: found.title,
            entity_name: found.entity_name,
            is_intention: found.is_intention,
            agreement: found.agreement.code(),
        };
        let possible = |found: duplicates::PossibleMatch| PossibleMatch {
            record: found.number.0,
            title: found.title,
            entity_name: found.entity_name,
            is_intention: found.is_intention,
            differences: found.mismatches.into_iter().map(mismatch).collect(),
        };
        let answer = |answer: duplicates::Answer| Answer {
            position: answer.position,
            origin_id: answer.origin_id,
            title: answer.title,
            status: answer.verdict.code(),
            matches: answer.matches.into_iter().map(sure).collect(),
            possible_matches: answer.possible.into_iter().map(possible).collect(),
            remark: answer.remark.map(|remark| remark.text(call.locale)),
        };
        Self {
            answers: checked.answers.into_iter().map(answer).collect(),
            remarks: checked.remarks.iter().map(|remark| remark.text(call.locale)).collect(),
        }
    }
}
