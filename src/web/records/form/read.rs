//! What was typed, as a record and its problems.
//!
//! Only the entries that differ from what the form showed are read. So whatever an import brought stays
//! exactly as it was until someone changes it.

use std::hash::Hash;

use super::draft::Row;
use super::entry::{FormField, Shape, control_id};
use super::{Form, manual};
use crate::i18n::Message;
use crate::record::{Cause, Field, Holding, Parent, Record, Rights, Series, media_type, text};
use crate::registry::Problems;

pub struct Reading {
    /// As far as it could be read.
    pub record: Record,
    pub problems: Problems,
    /// Worth saying once, after the save.
    pub remarks: Vec<Message>,
}

pub(super) struct Reader<'a> {
    pub form: &'a Form,
    pub record: Record,
    pub remarks: Vec<Message>,
    /// The entries that were changed.
    touched: Vec<FormField>,
    faults: Vec<(FormField, usize, Message)>,
}

pub(super) fn read(form: &Form) -> Reading {
    let entries: Vec<FormField> = form.entries().collect();
    let touched: Vec<FormField> =
        entries.iter().copied().filter(|&entry| !form.draft.says_the_same(&form.shown, entry)).collect();
    let mut reader = Reader {
        form,
        record: form.base.clone(),
        remarks: Vec::new(),
        touched: touched.clone(),
        faults: Vec::new(),
    };
    for entry in touched {
        reader.entry(entry, &form.draft.filled_rows(entry));
    }
    reader.infer();
    reader.check();

    let Reader { record, remarks, mut faults, .. } = reader;
    faults
        .sort_by_cached_key(|(at_fault, row, _)| (entries.iter().position(|entry| entry == at_fault), *row));
    let mut problems = Problems::default();
    for (entry, row, message) in faults {
        problems.add(&control_id(entry.name(), row), message.with("label", entry.label()));
    }
    Reading { record, problems, remarks }
}

impl Reader<'_> {
    pub fn touched(&self, field: Field) -> bool {
        self.touched.iter().any(|entry| entry.field == field)
    }

    pub fn is_at_fault(&self, field: Field) -> bool {
        self.faults.iter().any(|(entry, ..)| entry.field == field)
    }

    /// The message may quote the entry's `$label`.
    pub fn fault(&mut self, entry: FormField, row: usize, message: impl Into<Message>) {
        self.faults.push((entry, row, message.into()));
    }

    pub fn fault_in(&mut self, field: Field, message: impl Into<Message>) {
        if let Some(entry) = self.form.entries().find(|entry| entry.field == field) {
            self.fault(entry, 0, message);
        }
    }

    fn entry(&mut self, entry: FormField, rows: &[(usize, Row)]) {
        let is_split = entry.is_list() || entry.field == Field::Languages && entry.follows_manual();
        let firsts = rows.iter().filter_map(|(index, row)| Some((*index, row.first()?.as_str())));
        let values: Vec<(usize, String)> = match is_split {
            true => firsts
                .clone()
                .flat_map(|(index, all)| manual::split(all).map(move |one| (index, one)))
                .collect(),
            false => firsts.clone().map(|(index, value)| (index, value.to_owned())).collect(),
        };
        match entry.shape {
            Shape::Plain | Shape::List => self.values(entry, values),
            Shape::Year => self.year(entry, values.first().map_or("", |(_, year)| year)),
            Shape::Authors => self.authors(entry, rows),
            Shape::Holdings => {
                let holding = |[library, call_number]: [Option<String>; 2]| {
                    Some(Holding {
                        library: library.unwrap_or_default(),
                        call_number: call_number.unwrap_or_default(),
                    })
                };
                self.record.holdings = self.compounds(entry, rows, holding);
            }
            Shape::Series => {
                self.record.series =
                    self.compounds(entry, rows, |[title, number]| Some(Series { title: title?, number }));
            }
            Shape::Parents => {
                let parent = |[title, part, origin_id]: [Option<String>; 3]| {
                    Some(Parent { title: title?, part, origin_id })
                };
                self.record.parents = self.compounds(entry, rows, parent);
            }
            Shape::Creators | Shape::Contributors => self.headings(entry, &values),
            Shape::RightsHolders => {
                let names =
                    firsts.map(|(_, names)| text::clean(names)).collect::<Vec<_>>().join(manual::SEPARATOR);
                self.rights(manual::rights_sentence(&names), manual::split_rights(&self.record).1);
            }
            Shape::RightsProse => {
                let names = manual::split_rights(&self.record).0.unwrap_or_default();
                self.rights(
                    manual::rights_sentence(&names),
                    values.into_iter().map(|(_, prose)| prose).collect(),
                );
            }
            Shape::EuropeanaRights => {
                let is_statement = |(_, address): &(usize, String)| Rights::from_ese_uri(address).is_none();
                self.values(entry, values.into_iter().filter(is_statement).collect());
            }
        }
    }

    fn values(&mut self, entry: FormField, typed: Vec<(usize, String)>) {
        let mut values = Vec::new();
        for (row, value) in typed {
            match self.value(entry, value) {
                Ok(value) => values.push(value),
                Err(message) => self.fault(entry, row, message),
            }
        }
        entry.field.fill(&mut self.record, values.iter().map(String::as_str));
    }

    /// One value as it is to be stored, or what is wrong with it.
    fn value(&mut self, entry: FormField, typed: String) -> Result<String, Message> {
        let problem = |key| Message::new(key).with("detail", &typed);
        match entry.field {
            Field::CopyType => return media_type::parse(&typed).ok_or_else(|| problem("problem-media-type")),
            _ if !entry.follows_manual() => {}
            Field::Subjects => return Ok(manual::subject(&typed)),
            Field::Formats if !self.form.base.dc.formats.contains(&typed) => {
                return manual::format(&typed).ok_or_else(|| problem("problem-media-type"));
            }
            Field::Sources if manual::citation(&typed, &self.form.entity.name).is_empty() => {
                return Err(problem("problem-bare-pattern"));
            }
            _ => {}
        }
        match entry.field.fill(&mut Record::default(), [typed.as_str()]).pop() {
            Some(finding) if finding.cause == Cause::LINK_REPAIRED => self.remarks.push(finding.message()),
            Some(finding) if finding.cause == Cause::BAD_LINK => return Err(problem("problem-link")),
            Some(_) => return Err(problem("problem-unknown-value")),
            None => {}
        }
        Ok(typed)
    }

    /// One value for each row, without repeats. `read` gives none for a row that lacks its title.
    fn compounds<T: Eq + Hash, const PARTS: usize>(
        &mut self,
        entry: FormField,
        rows: &[(usize, Row)],
        read: impl Fn([Option<String>; PARTS]) -> Option<T>,
    ) -> Vec<T> {
        let mut values = Vec::new();
        for (index, row) in rows {
            match read(std::array::from_fn(|part| text::non_empty(text::clean(row.get(part)?)))) {
                Some(value) => values.push(value),
                None => self.fault(entry, *index, "problem-untitled-row"),
            }
        }
        text::drop_repeats(&mut values);
        values
    }

    fn rights(&mut self, sentence: Option<String>, prose: Vec<String>) {
        Field::RightsNotes.fill(&mut self.record, sentence.iter().chain(&prose).map(String::as_str));
    }
}
