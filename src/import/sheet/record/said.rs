//! What a row says of one column, and how that fills the record.

use crate::import::interpret;
use crate::import::sheet::cell::Cell;
use crate::import::sheet::numbers::Reading;
use crate::record::{
    AuthorRole, Cause, Coded, Field, Finding, Incoming, Language, RecordNumber, ResourceType, Rights,
    Severity, Year, media_type, text,
};
use crate::sheet::{Column, notation};

const BAD_NUMBER: Cause = Cause::error("bad-number");
const NUMBER_ROUNDED: Cause = Cause::warning("number-rounded");
const NUMBER_RESTORED: Cause = Cause::warning("number-restored");
const DATE_MAY_BE_YEAR: Cause = Cause::warning("date-may-be-year");
const CELL_ERROR: Cause = Cause::warning("cell-error");

/// A column may stand under several headings.
pub struct Said<'a> {
    pub column: Column,
    pub heading: &'a str,
    pub values: Vec<String>,
    /// A cell could not be read, so the stored field must not be emptied.
    pub is_spoilt: bool,
    pub findings: Vec<Finding>,
}

impl Said<'_> {
    pub fn add(&mut self, cell: &Cell, reading: Reading) {
        match reading {
            Reading::AsTyped => self.values.push(cell.text.clone()),
            Reading::Certain(value) => self.values.push(value),
            Reading::Restored(value) => {
                self.findings.push(NUMBER_RESTORED.found().with_detail(&value));
                self.values.push(value);
            }
            Reading::MayBeYear(year) => {
                self.findings.push(DATE_MAY_BE_YEAR.found().with_detail(year));
                self.values.push(cell.text.clone());
            }
            Reading::Rounded => self.spoil(NUMBER_ROUNDED, cell),
            Reading::Error => self.spoil(CELL_ERROR, cell),
            Reading::LeftOut => self.is_spoilt = true,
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

    pub fn apply(&mut self, incoming: &mut Incoming) {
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
                    record.authors.push(notation::author::read(&value, usual));
                }
                text::drop_repeats(&mut record.authors);
            }
            Field::Holdings => {
                record.holdings = cleaned.map(|value| notation::holding::read(&value)).collect();
                text::drop_repeats(&mut record.holdings);
            }
            Field::Languages => {
                self.values = cleaned.flat_map(languages).collect();
                return field.fill(record, self.values.iter().map(String::as_str));
            }
            Field::Year if interpret::is_placeholder(first) => {}
            Field::Year if let Some(year) = Year::parse(first).or_else(|| Year::read(first)) => {
                record.year = Some(year)
            }
            Field::RightsStatement if let Some(statement) = interpret::statement_named(first) => {
                record.rights_statement = Some(statement);
            }
            Field::Rights if let Some(rights) = interpret::access_named(first) => record.rights = rights,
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
                    && let Some(kind) = interpret::type_named(first) =>
            {
                record.resource_type = kind;
            }
            _ => return field.fill(record, self.values.iter().map(String::as_str)),
        }
        Vec::new()
    }
}

/// `por, fre`, `Português / Francês`, and `Português Francês` where every word is a language.
fn languages(value: String) -> Vec<String> {
    if Language::parse(&value).is_some() {
        return vec![value];
    }
    let listed = |part: String| {
        let words: Vec<String> =
            part.split(' ').filter(|word| !matches!(*word, "e" | "i" | "and")).map(Into::into).collect();
        let are_several =
            Language::parse(&part).is_none() && words.iter().all(|word| Language::parse(word).is_some());
        if are_several { words } else { vec![part] }
    };
    notation::split(&value, &[',', '/']).into_iter().flat_map(listed).collect()
}
