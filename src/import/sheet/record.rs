//! One row's cells to a record.

use std::sync::LazyLock;

use super::cell::{Cell, CellKind, Row};
use super::header::{Header, Meaning};
use super::numbers::{self, Reading};
use crate::i18n::Locale;
use crate::import::dublin_core;
use crate::record::{
    AuthorRole, Cause, Coded, Field, Finding, Incoming, Language, Link, Profile, RecordNumber, ResourceType,
    Rights, Severity, media_type, text,
};
use crate::sheet::{Column, notation, year_of_dates};

const BAD_NUMBER: Cause = Cause::error("bad-number");
const NUMBER_ROUNDED: Cause = Cause::warning("number-rounded");
const NUMBER_RESTORED: Cause = Cause::warning("number-restored");
const DATE_MAY_BE_YEAR: Cause = Cause::warning("date-may-be-year");
const CELL_ERROR: Cause = Cause::warning("cell-error");

/// Ways of saying that there is no year, folded.
const NO_YEAR: [&str; 7] = ["", "s d", "sd", "n d", "unknown", "desconhecido", "desconegut"];

static TOO_LONG: LazyLock<[String; 3]> = LazyLock::new(|| Locale::ALL.map(notation::too_long));

/// All that a row says of one column, which may stand under several headings.
struct Said<'a> {
    column: Column,
    heading: &'a str,
    values: Vec<String>,
    /// A cell could not be read, so the stored field must not be emptied.
    is_spoilt: bool,
    findings: Vec<Finding>,
}

pub fn read(header: &Header, row: &Row, profile: Profile) -> Incoming {
    let mut columns: Vec<Said> = Vec::new();
    for (index, heading) in header.headings.iter().enumerate() {
        let Meaning::Column(column) = heading.meaning else { continue };
        let at = columns.iter().position(|said| said.column == column).unwrap_or_else(|| {
            let (values, findings) = (Vec::new(), Vec::new());
            columns.push(Said { column, heading: &heading.name, values, is_spoilt: false, findings });
            columns.len() - 1
        });
        if let Some(cell) = row.cells.get(index).filter(|cell| !cell.is_blank()) {
            columns[at].add(cell);
        }
    }
    // Contributors follow the authors, wherever their column stands.
    columns.sort_by_key(|said| said.column == Column::Contributors);
    let mut incoming = Incoming::default();
    for said in &mut columns {
        said.apply(&mut incoming);
    }
    derive(&mut incoming, &columns, profile);
    incoming
}

/// A cell that reads "see here" over a hyperlink stands for the address.
pub fn link_behind<'a>(text: &'a str, target: &'a str) -> &'a str {
    if Link::parse(text).is_some() { text } else { target }
}

impl Said<'_> {
    fn add(&mut self, cell: &Cell) {
        let separators = self.column.separators();
        match (&cell.kind, numbers::read(self.column, cell)) {
            (CellKind::Error, _) => self.spoil(CELL_ERROR, cell),
            (_, Reading::Rounded) => self.spoil(NUMBER_ROUNDED, cell),
            (_, Reading::Certain(value)) => self.values.push(value),
            (_, Reading::Restored(value)) => {
                self.findings.push(NUMBER_RESTORED.found().with_detail(&value));
                self.values.push(value);
            }
            (_, Reading::MayBeYear(year)) => {
                self.findings.push(DATE_MAY_BE_YEAR.found().with_detail(year));
                self.values.push(cell.text.clone());
            }
            (CellKind::Linked(target), _) if self.column.code().ends_with("_url") => {
                self.values.extend(notation::split(link_behind(&cell.text, target), separators));
            }
            _ if TOO_LONG.contains(&cell.text) => self.is_spoilt = true,
            _ => self.values.extend(notation::split(&cell.text, separators)),
        }
    }

    fn spoil(&mut self, mut cause: Cause, cell: &Cell) {
        // Without its number a row could be taken for another record, or double its own.
        if matches!(self.column, Column::Number | Column::Field(Field::OriginId)) {
            cause.severity = Severity::Error;
        }
        self.findings.push(cause.found().with_detail(&cell.text));
        self.is_spoilt = true;
    }

    fn apply(&mut self, incoming: &mut Incoming) {
        let first = self.values.first().map(|value| text::clean(value)).and_then(text::non_empty);
        match (self.column, first) {
            (Column::Entity, name) => incoming.entity_name = name,
            (Column::Number, None) => {}
            (Column::Number, Some(typed)) => {
                incoming.rnod_number = typed.parse().ok().filter(|&number| number > 0).map(RecordNumber);
                self.findings
                    .extend(incoming.rnod_number.is_none().then(|| BAD_NUMBER.found().with_detail(typed)));
            }
            (Column::Contributors, _) => self.apply_to(Field::Authors, incoming),
            (Column::Field(field), _) => self.apply_to(field, incoming),
        }
        incoming.findings.extend(self.findings.drain(..).map(|finding| finding.at(self.heading.to_owned())));
    }

    fn apply_to(&mut self, field: Field, incoming: &mut Incoming) {
        let found = self.fill(field, incoming);
        let unread =
            found.iter().filter(|found| [Cause::UNKNOWN_VALUE, Cause::BAD_LINK].contains(&found.cause));
        let read = self.values.len().saturating_sub(unread.count());
        self.findings.extend(found);
        self.findings.iter_mut().for_each(|finding| finding.field = Some(field));
        if read == 0 && (self.is_spoilt || !self.values.is_empty()) {
            return;
        }
        let Incoming { record, stated, carried, .. } = incoming;
        match field {
            // These always have a value, and an empty cell makes no choice of it.
            Field::ResourceType | Field::Level | Field::MasterCopy if read == 0 => {}
            Field::Rights if read > 0 => stated.rights = Some(record.rights),
            Field::ObjectType if read > 0 => stated.object_type = Some(record.object_type),
            Field::Europeana if read > 0 => stated.europeana = Some(record.europeana),
            Field::RightsStatement => stated.rights_statement.clone_from(&record.rights_statement),
            _ => *carried = carried.with(field),
        }
    }

    fn fill(&mut self, field: Field, Incoming { record, stated, .. }: &mut Incoming) -> Vec<Finding> {
        let first = self.values.first().map_or("", String::as_str);
        let cleaned = self.values.iter().map(|value| text::clean(value)).filter(|value| !value.is_empty());
        match field {
            Field::Authors => {
                for value in cleaned {
                    let usual = match self.column {
                        Column::Contributors => AuthorRole::Secondary,
                        _ => notation::author::usual_role(record.authors.len()),
                    };
                    text::push_new(&mut record.authors, notation::author::read(&value, usual));
                }
            }
            Field::Holdings => {
                cleaned
                    .for_each(|value| text::push_new(&mut record.holdings, notation::holding::read(&value)));
            }
            Field::Languages => {
                let parts = |value: String| match Language::parse(&value) {
                    Some(_) => vec![value],
                    None => notation::split(&value, &[',', '/']),
                };
                self.values = cleaned.flat_map(parts).collect();
                return field.fill(record, self.values.iter().map(String::as_str));
            }
            Field::Year if NO_YEAR.contains(&text::fold(first).as_str()) => {}
            Field::ThumbnailUrl if text::fold(first) == "no preview rnod" => {}
            Field::CopyType if !first.is_empty() => {
                record.links.copy_type = media_type::parse(first);
                let unknown = record.links.copy_type.is_none().then(|| Cause::UNKNOWN_VALUE.found());
                return unknown.map(|finding| finding.with_detail(first)).into_iter().collect();
            }
            // The `mdc` form offers one of Europeana's former addresses among its statements.
            Field::RightsStatement if let Some(rights) = Rights::from_ese_uri(first) => {
                stated.rights.get_or_insert(rights);
            }
            Field::ResourceType
                if ResourceType::parse(first).is_none()
                    && let Some(kind) = dublin_core::resource_type(first) =>
            {
                record.resource_type = kind;
            }
            _ => return field.fill(record, self.values.iter().map(String::as_str)),
        }
        Vec::new()
    }
}

/// Fills what the row leaves unsaid from what it does say.
fn derive(Incoming { record, carried, findings, .. }: &mut Incoming, columns: &[Said], profile: Profile) {
    let said = |field| columns.iter().find(|said| said.column == Column::Field(field));
    let is_unsaid = |field| said(field).is_none_or(|said| said.values.is_empty() && !said.is_spoilt);
    if is_unsaid(Field::Year)
        && let Some(year) = year_of_dates(record)
    {
        record.year = Some(year);
        *carried = carried.with(Field::Year);
    }
    if is_unsaid(Field::ResourceType) && !record.dc.types.is_empty() {
        match record.dc.types.iter().find_map(|typed| dublin_core::resource_type(typed)) {
            Some(kind) => (record.resource_type, *carried) = (kind, carried.with(Field::ResourceType)),
            None => findings.push(dublin_core::UNKNOWN_TYPE.found().about(Field::Types)),
        }
    }
    // The MDC manual calls `dc:type` by the name that RNOD gives its own list of types.
    if profile == Profile::Mdc
        && said(Field::Types).is_none()
        && let Some(kinds) = said(Field::ResourceType).filter(|_| carried.contains(Field::ResourceType))
    {
        Field::Types.fill(record, kinds.values.iter().map(String::as_str));
        *carried = carried.with(Field::Types);
    }
    if said(Field::CopyType).is_none()
        && let Some(media_type) = record.links.copy.as_ref().and_then(Link::media_type)
    {
        record.links.copy_type = Some(media_type.to_owned());
        *carried = carried.with(Field::CopyType);
    }
}
