//! Finding a table's header among its first rows, and what each of its columns means.

mod dublin_core;
mod foreign;
mod meaning;
pub mod names;

use std::collections::{BTreeMap, HashMap, HashSet};

use rust_xlsxwriter::utility::column_number_to_name;

use super::cell::Row;
use crate::i18n::Message;
use crate::record::{Field, Language, Profile, text};
use crate::sheet::Column;
pub use foreign::System;
pub use meaning::{Meaning, column_choices, column_code};

/// A header is looked for in so many rows that are not blank.
pub const SEARCHED_ROWS: usize = 50;

/// Excel's own limit.
pub const MAX_COLUMNS: usize = 1 << 14;

/// No longer text is a column's name, and no more of one is shown.
const LONGEST_NAME: usize = 200;

/// Headers that the partner has mapped, each to one of [`column_choices`]. Any other code sets the column aside.
pub type Mapping = BTreeMap<String, String>;

/// Whose word it is that a column means what it does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NamedBy {
    Partner,
    OurLabels,
    DublinCore,
    /// Another system's word, or an everyday one.
    CommonUse,
}

pub struct Heading {
    /// The header's text; with the column's letter where that is missing or taken.
    pub name: String,
    pub meaning: Meaning,
    pub named_by: NamedBy,
    /// As in `dc.title[pt]`.
    pub language: Option<Language>,
    /// What parts the values in its cells.
    pub separators: &'static [char],
    /// Of an unknown column, what a word of its header suggests.
    pub hint: Option<Meaning>,
}

pub struct Header {
    pub headings: Vec<Heading>,
    /// The cells as they were written.
    pub texts: Vec<String>,
    /// The columns that the sheet speaks of, each with the place of its first heading.
    pub columns: Vec<(Column, usize)>,
    /// Whether the registry wrote the sheet. Its cells then mean exactly what they say.
    pub is_export: bool,
    systems: Vec<System>,
}

/// How well a row would serve as the header. Greater is better.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    pub known: usize,
    pub filled: usize,
}

impl Fit {
    pub fn is_clear(self) -> bool {
        self.known > 1
    }
}

/// The position of the row that names the most columns or, if none names any, of the first widest one.
pub fn find(rows: &[Row], mapping: &Mapping) -> Option<(usize, Fit)> {
    let is_table = rows.iter().any(|row| row.filled() > 1);
    let fit = |row: &Row| {
        let header = Header::new(row, mapping);
        let telling = || header.headings.iter().filter(|heading| heading.tells_a_header());
        let known = match () {
            // A lone cell above a table is its title, whatever it says.
            () if is_table && row.filled() == 1 => 0,
            // `Imagem` and `PDF` head a column of links, but are as often a record's type or format.
            () if telling().all(|heading| heading.meaning == Meaning::Links) => 0,
            // Each meaning counts once, or a cell of `Subject 1; Subject 2; …` would outdo the header.
            () => telling().filter_map(|heading| heading.meaning.code()).collect::<HashSet<_>>().len(),
        };
        Fit { known, filled: row.filled() }
    };
    rows.iter().map(fit).enumerate().rev().max_by_key(|&(_, fit)| fit)
}

/// Tells the partner when the rows above the header look like a table, rather than like its title.
pub fn remark_on_rows_above(name: &str, above: &[Row], header: &Row) -> Option<Message> {
    let remark = Message::new("sheet-rows-above").with("name", name).with("count", above.len());
    let is_table = above.iter().filter(|row| row.filled() > 1).count() > 1;
    is_table.then(|| remark.with("row", header.number.to_string()))
}

impl Header {
    pub fn new(row: &Row, mapping: &Mapping) -> Self {
        let shortened = |text: &str| text::clean(&text[..text.floor_char_boundary(LONGEST_NAME)]);
        let texts: Vec<String> = row.cells.iter().map(|cell| shortened(&cell.text)).collect();
        let systems = System::all_of(&texts);
        let mut header = Self { headings: Vec::new(), texts, columns: Vec::new(), is_export: false, systems };
        header.widen(row.cells.len(), mapping);
        header
    }

    /// Gives a heading to each of the first `width` columns, even beyond the header's last cell.
    pub fn widen(&mut self, width: usize, mapping: &Mapping) {
        if width <= self.headings.len() {
            return;
        }
        let loosely: HashMap<String, &String> =
            mapping.iter().map(|(name, code)| (loose(name), code)).collect();
        let mut names_taken = HashSet::new();
        for index in self.headings.len()..width.min(MAX_COLUMNS) {
            let written = self.texts.get(index).map_or("", String::as_str);
            let name = match !written.is_empty() && names_taken.insert(written) {
                true => written.to_owned(),
                false => format!("{written} [{}]", column_number_to_name(index as u16)).trim().to_owned(),
            };
            let code = mapping.get(&name).or_else(|| loosely.get(&loose(&name)).copied());
            self.headings.push(Heading::new(name, written, code.map_or("", String::as_str), &self.systems));
        }
        self.settle_rivals();
    }

    /// Of two headings for a field that takes one value, the partner's choice wins, else the first.
    fn settle_rivals(&mut self) {
        let mut order: Vec<usize> = (0..self.headings.len()).collect();
        order.sort_by_key(|&index| self.headings[index].named_by != NamedBy::Partner);
        self.columns.clear();
        for index in order {
            let heading = &mut self.headings[index];
            let Some(column) = heading.meaning.column() else { continue };
            match self.columns.iter().find(|(taken, _)| *taken == column) {
                None => self.columns.push((column, index)),
                Some(_) if heading.meaning == Meaning::Address || column.repeats() => {}
                Some(_) if column == Column::Field(Field::Title) => {}
                Some(_) => heading.meaning = Meaning::Unknown,
            }
        }
        let is_ours = |column| self.heading_of(column).is_some_and(|own| own.named_by == NamedBy::OurLabels);
        // `convert` and a partner who copies records elsewhere may have taken the numbers out.
        self.is_export =
            is_ours(Column::Number) || is_ours(Column::Entity) && is_ours(Column::Field(Field::OtherTerms));
    }

    pub fn heading_of(&self, column: Column) -> Option<&Heading> {
        self.columns.iter().find(|(own, _)| *own == column).map(|&(_, index)| &self.headings[index])
    }

    pub fn is_from(&self, system: System) -> bool {
        !self.is_export && self.systems.contains(&system)
    }

    /// Sheets pasted one below another repeat their header.
    pub fn is_repeated_by(&self, row: &Row) -> bool {
        row.cells.len() == self.texts.len()
            && row.cells.iter().zip(&self.texts).all(|(cell, own)| text::clean(&cell.text) == *own)
    }

    /// `mdc` for its template and exports, where the Dublin Core columns come before any year.
    pub fn natural_profile(&self) -> Profile {
        let mut ours = self.headings.iter().filter(|heading| heading.named_by == NamedBy::OurLabels);
        let telling = ours.find_map(|heading| match heading.meaning.column()? {
            Column::Field(Field::Created) => Some(Profile::Mdc),
            Column::Field(Field::Year) => Some(Profile::Rnod),
            _ => None,
        });
        telling.unwrap_or_default()
    }
}

impl Heading {
    fn new(name: String, written: &str, code: &str, systems: &[System]) -> Self {
        let element = dublin_core::read(written);
        let (mut meaning, mut named_by) = match element {
            Some((meaning, _)) => (meaning, NamedBy::DublinCore),
            None => by_name(foreign::tainacan_name(written).unwrap_or(written), systems),
        };
        // A partner who confirms what the column was read as keeps all that is known of it.
        if !code.is_empty() && meaning.code() != Some(code) {
            (meaning, named_by) = (Meaning::from_code(code).unwrap_or(Meaning::SetAside), NamedBy::Partner);
        }
        let separators = match meaning.column() {
            Some(Column::Field(Field::Title)) if element.is_some() => &['|'][..],
            column => column.map_or(&[][..], Column::separators),
        };
        let hint = (meaning == Meaning::Unknown).then(|| hint(written)).flatten();
        Self {
            name,
            meaning,
            named_by,
            language: element.and_then(|(_, language)| language),
            separators,
            hint,
        }
    }

    /// Its name for people.
    pub fn label(&self) -> &str {
        foreign::tainacan_name(&self.name).unwrap_or(&self.name)
    }

    /// Whether the addresses in its cells are the record's links.
    pub fn may_hold_links(&self) -> bool {
        use Field::*;
        let is_about_links = |meaning| match meaning {
            Meaning::Column(Column::Field(field)) => {
                matches!(field, Identifiers | OriginUrl | CopyUrl | ThumbnailUrl | RightsStatement)
            }
            other => matches!(other, Meaning::Address | Meaning::Links | Meaning::Rights),
        };
        self.meaning == Meaning::Unknown && self.hint.is_none_or(is_about_links)
    }

    /// A column that is mapped by its letter is so in every row.
    fn tells_a_header(&self) -> bool {
        self.meaning != Meaning::Unknown && !self.name.starts_with('[')
    }
}

fn by_name(name: &str, systems: &[System]) -> (Meaning, NamedBy) {
    if let Some(meaning) = foreign::overriding(name, systems) {
        return (meaning, NamedBy::CommonUse);
    }
    match names::column(name) {
        Some(column) => (Meaning::Column(column), NamedBy::OurLabels),
        None => {
            let bare = name.split('(').next().unwrap_or(name);
            let uncounted = bare.trim_end_matches(|last: char| !last.is_alphabetic());
            let meaning = foreign::overriding(uncounted, &[]).or_else(|| foreign::everyday(uncounted));
            (meaning.unwrap_or(Meaning::Unknown), NamedBy::CommonUse)
        }
    }
}

/// A word that names a field says more than one that names a link: `Link do autor` is about the author.
fn hint(header: &str) -> Option<Meaning> {
    let folded = text::fold(header);
    let meanings = folded.split(' ').take(8).map(|word| by_name(word, &[]).0);
    let telling = |meaning: &Meaning| {
        !matches!(meaning, Meaning::Unknown | Meaning::Column(Column::Number | Column::Entity))
    };
    meanings.filter(telling).min_by_key(|meaning| matches!(meaning, Meaning::Address | Meaning::Links))
}

/// Whether a mapping of the one header is also the other's.
pub fn is_same_header(one: &str, other: &str) -> bool {
    loose(one) == loose(other)
}

/// Blind to letter case, accents and spacing, but not to punctuation: `dc.date[]` is not `dc.date`.
fn loose(name: &str) -> String {
    names::key(name) + &name.replace(|character: char| !character.is_ascii_punctuation(), "")
}
