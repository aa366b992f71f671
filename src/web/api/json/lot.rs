//! A lot and its entries. Counts and findings are named as in the command line's `--report`.

use std::collections::BTreeMap;

use serde::Serialize;
use utoipa::ToSchema;

use super::{Place, codes};
use crate::i18n::Locale;
use crate::record::{self, Cause, Coded, Severity};
use crate::registry::duplicates::Match;
use crate::registry::lots::Listed;
use crate::store::lots::{self, LotKind, LotState, Outcome, Summary};
use crate::web::api::call::Call;

#[derive(Serialize, ToSchema)]
pub struct Lots {
    #[serde(flatten)]
    pub place: Place,
    pub lots: Vec<Lot>,
}

/// Its counts say what it would do while it is `previewed`, and what it did once it is `applied`.
#[derive(Serialize, ToSchema)]
pub struct Lot {
    number: i64,
    /// Its address in the API.
    pub url: String,
    /// Its page on the site, for signed-in people.
    page_url: String,
    name: String,
    #[schema(schema_with = codes::<LotKind>)]
    kind: &'static str,
    #[schema(schema_with = codes::<LotState>)]
    state: &'static str,
    /// The state will change by itself.
    is_running: bool,
    /// Of the running step.
    percent: i64,
    /// Why it failed or stopped.
    error: Option<String>,
    /// `accepted` + `rejected` + `deleted`.
    read: u64,
    accepted: u64,
    rejected: u64,
    deleted: u64,
    /// Accepted, and not going to Europeana.
    held_back: u64,
    created: u64,
    updated: u64,
    unchanged: u64,
    /// Changed by someone else since the preview or, with `apply`, since the lot was sent.
    skipped: u64,
    /// Left as they were by an undo, having been changed after the lot.
    not_undone: u64,
    /// Errors first, then the most frequent.
    findings: Vec<FindingGroup>,
    /// On whole files, such as one that was cut short.
    remarks: Vec<String>,
    /// Spreadsheet headers that were left out.
    unknown_columns: Vec<String>,
    /// MARC tags that no rule read, each with the number of records that have it.
    unread_tags: BTreeMap<String, u64>,
    #[schema(format = DateTime)]
    created_at: String,
    #[schema(format = DateTime)]
    changed_at: String,
}

#[derive(Serialize, ToSchema)]
struct FindingGroup {
    /// An `error` rejects the record; a `warning` does not.
    severity: &'static str,
    code: String,
    title: String,
    count: u64,
    /// The address that lists the entries with this finding.
    url: String,
}

#[derive(Serialize, ToSchema)]
pub struct Entries {
    #[serde(flatten)]
    pub place: Place,
    pub entries: Vec<Entry>,
}

/// What a lot does with one of its records.
#[derive(Serialize, ToSchema)]
pub struct Entry {
    /// Counted from 1.
    position: i64,
    origin_id: Option<String>,
    title: String,
    #[schema(schema_with = codes::<Outcome>)]
    outcome: &'static str,
    /// The stored record that it matches or, once applied, that it made.
    record: Option<i64>,
    /// Why it does not go to Europeana: `entity`, `internal`, `intention`, `not-flagged` or `no-language`.
    held_back: Option<&'static str>,
    /// Other entities' records of the same edition.
    duplicates: Vec<Duplicate>,
    findings: Vec<Finding>,
}

#[derive(Serialize, ToSchema)]
struct Duplicate {
    record: i64,
    entity_name: String,
    /// The entity only intends to digitise it.
    is_intention: bool,
}

#[derive(Serialize, ToSchema)]
struct Finding {
    /// `error` or `warning`.
    severity: &'static str,
    code: String,
    /// A UNIMARC tag, an element or a column.
    field: Option<String>,
    message: String,
}

impl Lot {
    pub fn new(call: &Call, lot: &lots::Lot) -> Self {
        let Summary { tally, survey, error, .. } = &*lot.summary;
        let url = call.url(&format!("/api/v1/lots/{}", lot.id));
        let group = |(cause, count): (Cause, u64)| FindingGroup {
            severity: severity(&cause),
            title: cause.title(call.locale),
            url: format!("{url}/entries?list={}", cause.code),
            code: cause.code.into_owned(),
            count,
        };
        Self {
            number: lot.id.0,
            page_url: call.url(&format!("/lots/{}", lot.id)),
            name: lot.name.clone(),
            kind: lot.kind.code(),
            state: lot.state.code(),
            is_running: lot.state.is_running(),
            percent: if lot.state.is_running() { lot.percent } else { 100 },
            error: error.as_ref().map(|error| error.text(call.locale)),
            read: tally.read(),
            accepted: tally.accepted(),
            rejected: tally.rejected(),
            deleted: tally.deleted(),
            held_back: tally.held_back(),
            created: tally.of(Outcome::New),
            updated: tally.of(Outcome::Updated),
            unchanged: tally.of(Outcome::Unchanged),
            skipped: tally.of(Outcome::Skipped),
            not_undone: lot.not_undone(),
            findings: tally.causes().into_iter().map(group).collect(),
            remarks: lot
                .summary
                .notice
                .iter()
                .chain(&survey.remarks)
                .map(|remark| remark.text(call.locale))
                .collect(),
            unknown_columns: survey.unknown_columns.clone(),
            unread_tags: survey.unread_tags.clone(),
            created_at: lot.created_at.to_string(),
            changed_at: lot.changed_at.to_string(),
            url,
        }
    }
}

impl Entry {
    pub fn new(Listed { entry, matches, .. }: Listed, locale: Locale) -> Self {
        let duplicate = |found: Match| Duplicate {
            record: found.number.0,
            entity_name: found.entity_name,
            is_intention: found.is_intention,
        };
        let finding = |finding: &record::Finding| Finding {
            severity: severity(&finding.cause),
            code: finding.cause.code.to_string(),
            field: finding.location().map(str::to_owned),
            message: finding.message().text(locale),
        };
        Self {
            position: entry.position,
            origin_id: entry.origin_id,
            title: entry.title,
            outcome: entry.outcome.code(),
            record: entry.number.map(|number| number.0),
            held_back: entry.hold.map(Coded::code),
            duplicates: matches.into_iter().map(duplicate).collect(),
            findings: entry.findings.iter().map(finding).collect(),
        }
    }
}

fn severity(cause: &Cause) -> &'static str {
    match cause.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}
