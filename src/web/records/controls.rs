//! A form's entries as sections of rows of controls.

use std::collections::HashMap;

use super::form::{self, Form, FormField, Offer, Shape, Wording, control_id};
use crate::record::{AuthorKind, Coded, Finding, Profile, Record};
use crate::registry::Problems;
use crate::web::shell::{Control, Page};

/// The controls of an author's row that are always in sight. The rest are folded.
const AUTHORS_FIRST_PARTS: usize = 4;

pub struct Section {
    pub name: &'static str,
    pub is_folded: bool,
    pub is_open: bool,
    pub blocks: Vec<Block>,
}

pub struct Block {
    pub entry: FormField,
    pub label: String,
    /// It holds a value, a problem, the focus, or something that must be filled in: its fold opens.
    pub wants_attention: bool,
    pub lines: Vec<Line>,
    /// What the values typed so far come to.
    pub notes: Vec<String>,
}

pub struct Line {
    pub id: String,
    pub controls: Vec<Control>,
    /// Seldom needed, so folded unless `is_open`.
    pub further: Vec<Control>,
    pub is_open: bool,
    /// Each with the words on its button.
    pub offers: Vec<(Offer, String)>,
}

pub struct Builder<'a> {
    pub page: &'a Page,
    pub form: &'a Form,
    /// The form as far as it can be read.
    pub record: &'a Record,
    /// By the id of their control.
    problems: HashMap<&'a str, Problems>,
    warnings: Vec<Finding>,
    focus: Option<&'a str>,
}

impl Section {
    /// What a closed fold holds.
    pub fn labels(&self) -> String {
        self.blocks.iter().map(|block| block.label.as_str()).collect::<Vec<_>>().join(" · ")
    }
}

impl<'a> Builder<'a> {
    pub fn new(
        page: &'a Page,
        form: &'a Form,
        record: &'a Record,
        problems: &'a Problems,
        focus: Option<&'a str>,
    ) -> Self {
        let mut by_control: HashMap<&str, Problems> = HashMap::new();
        for problem in problems.iter() {
            by_control.entry(&problem.field).or_default().add(&problem.field, problem.message.clone());
        }
        Self { page, form, record, problems: by_control, warnings: form::warnings(record), focus }
    }

    pub fn sections(&self) -> Vec<Section> {
        let filled = self.form.filled_entries();
        let is_in_play =
            |line: &Line| self.problems.contains_key(line.id.as_str()) || self.focus == Some(&line.id);
        let block = |entry: FormField| {
            let rows = self.form.draft.rows(entry);
            let lines: Vec<Line> =
                rows.iter().enumerate().map(|(index, row)| self.line(entry, index, row)).collect();
            let is_awaited =
                entry.is_required && self.form.is_new() && self.form.draft.filled_rows(entry).is_empty();
            Block {
                entry,
                label: self.page.say(&entry.label()),
                wants_attention: is_awaited || filled.contains(&entry) || lines.iter().any(is_in_play),
                lines,
                notes: self.notes(entry),
            }
        };
        let section = |group: form::Group| {
            let blocks: Vec<Block> = group.entries.into_iter().map(block).collect();
            let is_open = blocks.iter().any(|block| block.wants_attention);
            Section { name: group.name, is_folded: group.is_folded, is_open, blocks }
        };
        self.form.groups().into_iter().map(section).collect()
    }

    fn line(&self, entry: FormField, index: usize, row: &form::Row) -> Line {
        let control = |(name, value): (&'static str, &String)| {
            let id = control_id(name, index);
            let mut control = match entry.is_compound() || name != entry.name() {
                true => self.part(entry, name, value).id(&id),
                false => self.labelled(entry, index, value).id(&id),
            };
            if let Some(problems) = self.problems.get(id.as_str()) {
                control = control.problems(problems);
            }
            if self.focus == Some(id.as_str()) { control.attribute("autofocus", "") } else { control }
        };
        let typed = row.first().map_or("", String::as_str);
        let offer = |&offer: &Offer| {
            let offered = offer.apply(typed, &self.form.entity.name)?;
            Some((offer, self.page.say(&offer.message().with("offered", offered))))
        };
        let mut controls: Vec<Control> = entry.parts().into_iter().zip(row).map(control).collect();
        let in_sight = if entry.shape == Shape::Authors { AUTHORS_FIRST_PARTS } else { controls.len() };
        Line {
            id: control_id(entry.name(), index),
            further: controls.split_off(in_sight),
            is_open: row[in_sight..]
                .iter()
                .any(|value| !["", AuthorKind::default().code()].contains(&value.as_str())),
            controls,
            offers: entry.offers().iter().filter_map(offer).collect(),
        }
    }

    fn labelled(&self, entry: FormField, index: usize, value: &str) -> Control {
        let mut control = self.control(entry, value);
        if let Some(hint) = entry.hint_key() {
            control = control.hint(hint);
        }
        let tag = match entry.wording {
            Wording::Manual(element) => Some(element),
            Wording::Common if self.form.profile() == Profile::Mdc => None,
            Wording::Common | Wording::Bare => entry.field.tag(),
        };
        if let Some(tag) = tag {
            control = control.tag(tag);
        }
        match index {
            0 if entry.is_required => control.required(),
            0 => control,
            _ => control.attribute("aria-label", format!("{} {}", self.page.say(&entry.label()), index + 1)),
        }
    }

    fn notes(&self, entry: FormField) -> Vec<String> {
        match entry.shape {
            Shape::RightsHolders => {
                self.form.draft.first(entry.name()).and_then(form::rights_sentence).into_iter().collect()
            }
            _ if self.problems.contains_key(entry.name()) => Vec::new(),
            _ => {
                let own = self.warnings.iter().filter(|warning| warning.field == Some(entry.field));
                own.map(|warning| self.page.say(&warning.message())).collect()
            }
        }
    }
}
