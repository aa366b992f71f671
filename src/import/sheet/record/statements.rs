//! What a row says, sorted under the columns that it is about.

use super::links::{self, LooseLinks};
use super::said::Said;
use super::{cards, habits};
use crate::import::sheet::cell::{CellKind, Row};
use crate::import::sheet::header::{Header, Heading, Meaning, NamedBy, System};
use crate::import::sheet::numbers::{self, Reading};
use crate::import::{html, interpret};
use crate::record::{Coded, Field, FieldKind, Language, Link, Rights, text};
use crate::sheet::{Column, notation};

pub struct Statements<'a> {
    pub header: &'a Header,
    pub columns: Vec<Said<'a>>,
    pub links: LooseLinks<'a>,
    pub spare: Spare,
    /// Values that complete another column's.
    pub parts: Vec<(Meaning, String)>,
    titles: Vec<(String, &'a Heading)>,
}

/// What counts only where the row has nothing better.
#[derive(Default)]
pub struct Spare {
    pub dates: Vec<String>,
    pub types: Vec<String>,
}

impl<'a> Statements<'a> {
    pub fn of(header: &'a Header, row: &Row) -> Self {
        let (columns, links, spare, parts, titles) = Default::default();
        let mut statements = Self { header, columns, links, spare, parts, titles };
        // An empty cell empties its field, unless it is unsure which field that is.
        for &(column, index) in &header.columns {
            if !matches!(header.headings[index].meaning, Meaning::Rights | Meaning::LastResortDate) {
                statements.said(column, &header.headings[index]);
            }
        }
        for (heading, cell) in header.headings.iter().zip(&row.cells).filter(|(_, cell)| !cell.is_blank()) {
            let column = heading.meaning.column().filter(|_| heading.meaning != Meaning::LastResortDate);
            match column.map(|column| (column, numbers::read(column, cell))) {
                None if cell.kind == CellKind::Error => {}
                None | Some((_, Reading::AsTyped)) => statements.add(heading, cell.text.trim()),
                Some((column, reading)) => statements.said(column, heading).add(cell, reading),
            }
        }
        statements.choose_title();
        statements
    }

    pub(super) fn said(&mut self, column: Column, heading: &'a Heading) -> &mut Said<'a> {
        let at = self.columns.iter().position(|said| said.column == column).unwrap_or_else(|| {
            let (values, findings) = Default::default();
            self.columns.push(Said { column, heading: &heading.name, values, is_spoilt: false, findings });
            self.columns.len() - 1
        });
        &mut self.columns[at]
    }

    pub(super) fn say(
        &mut self,
        field: Field,
        heading: &'a Heading,
        values: impl IntoIterator<Item = String>,
    ) {
        self.said(Column::Field(field), heading)
            .values
            .extend(values.into_iter().filter_map(text::non_empty));
    }

    fn add(&mut self, heading: &'a Heading, cell: &str) {
        match heading.meaning {
            Meaning::Unknown if heading.may_hold_links() => self.add_other_links(heading, cell),
            Meaning::SetAside | Meaning::Unknown => {}
            Meaning::Address => self.add_own_address(heading, cell),
            Meaning::Links => self.add_other_links(heading, cell),
            // A further copy has its media type after its address.
            Meaning::Column(Column::Field(field))
                if field.kind() == FieldKind::Link && field != Field::OtherCopies =>
            {
                self.add_named_links(field, heading, cell);
            }
            _ if self.header.is_export => self.add_text(heading, cell),
            meaning => {
                match meaning.column() {
                    Some(Column::Field(Field::Identifiers)) => self.links.others.extend(links::targets(cell)),
                    Some(Column::Field(Field::Title | Field::Holdings | Field::OriginId)) => {
                        self.links.behind_words.extend(links::targets(cell));
                    }
                    Some(Column::Field(Field::RightsNotes)) if cell.contains('<') => {
                        self.say(
                            Field::RightsNotes,
                            heading,
                            links::targets(cell).iter().map(Link::to_string),
                        );
                    }
                    _ => {}
                }
                self.add_text(heading, &html::to_text(cell));
            }
        }
    }

    fn add_text(&mut self, heading: &'a Heading, cell: &str) {
        let header = self.header;
        let values = || match header.is_export {
            true => notation::split(cell, heading.separators),
            false => habits::values(cell, heading, header),
        };
        let labelled = || (!interpret::is_placeholder(cell)).then(|| format!("{}: {cell}", heading.label()));
        match heading.meaning {
            Meaning::Column(Column::Field(Field::Title)) if header.is_from(System::Cards) => {
                let mut parts = cards::title(cell).into_iter();
                self.titles.extend(parts.next().map(|(_, title)| (title, heading)));
                parts.for_each(|(field, part)| self.say(field, heading, [part]));
            }
            Meaning::Column(Column::Field(Field::Title)) | Meaning::SuppliedTitle => {
                self.titles.extend(values().into_iter().map(|title| (title, heading)));
            }
            Meaning::Column(Column::Field(Field::Series))
                if header.is_from(System::Cards) || header.is_from(System::DSpace) =>
            {
                self.say(Field::Series, heading, values().iter().map(|value| cards::series(value)));
            }
            // DSpace's mark for an item that it has yet to number.
            Meaning::Column(Column::Field(Field::OriginId))
                if cell == "+" && header.is_from(System::DSpace) => {}
            Meaning::Column(column) => self.said(column, heading).values.extend(values()),
            Meaning::Term(term) => {
                self.say(
                    Field::OtherTerms,
                    heading,
                    values().iter().map(|value| format!("{}: {value}", term.name())),
                );
            }
            Meaning::Rights => values().into_iter().for_each(|value| self.add_rights(heading, value)),
            Meaning::Imprint => {
                cards::imprint(cell).into_iter().for_each(|(field, part)| self.say(field, heading, [part]));
            }
            Meaning::ObjectName => {
                self.titles.push((values().join(", "), heading));
                self.say(Field::Types, heading, values());
            }
            Meaning::Category => {
                let values = values();
                let terms = || values.iter().flat_map(|value| value.split(" / ")).map(str::to_owned);
                terms().for_each(|term| self.spare.types.extend(habits::with_head_noun(&term)));
                self.say(Field::Subjects, heading, terms());
            }
            Meaning::TypeAndLanguage => {
                let parts =
                    cell.rsplit_once(" - ").filter(|(_, language)| Language::parse(language).is_some());
                let kind = parts.map_or(cell, |(kind, _)| kind);
                self.spare.types.extend(habits::with_head_noun(kind).skip(1));
                self.say(Field::Types, heading, [kind.to_owned()]);
                self.say(Field::Languages, heading, parts.map(|(_, language)| language.to_owned()));
            }
            Meaning::Measure => self.say(Field::Dimensions, heading, labelled()),
            Meaning::LabelledNote => self.say(Field::Notes, heading, labelled()),
            Meaning::LastResortDate => self.spare.dates.extend(values()),
            // The table has put the whole's title before its number, which is then in brackets.
            Meaning::ParentId if cell.ends_with(']') => self.say(Field::Parents, heading, [cell.to_owned()]),
            // The whole was not met, so there is no title to give it.
            Meaning::ParentId => self.say(Field::Relations, heading, [cell.to_owned()]),
            Meaning::SeriesNumber | Meaning::HoldingLibrary | Meaning::AuthorDates => {
                self.parts.push((heading.meaning, text::clean(cell)));
            }
            Meaning::Address | Meaning::Links | Meaning::SetAside | Meaning::Unknown => {}
        }
    }

    fn add_rights(&mut self, heading: &'a Heading, value: String) {
        /// Fewer words are no conditions, but the name of a right that may have been meant to restrict.
        const FEWEST_IN_PROSE: usize = 3;
        let is_known =
            || interpret::statement_named(&value).is_some() || interpret::access_named(&value).is_some();
        let is_name = value.split(' ').count() < FEWEST_IN_PROSE && !value.contains(['/', '©']);
        let is_ours = Rights::parse(&value).is_some()
            || is_name && heading.named_by != NamedBy::DublinCore && !is_known();
        self.say(if is_ours { Field::Rights } else { Field::RightsNotes }, heading, [value]);
    }

    /// The partner's own choice of column, else the title in the work's language, else the first. The
    /// rest are variants, but for an object's name.
    fn choose_title(&mut self) {
        let languages = self.columns.iter().find(|said| said.column == Column::Field(Field::Languages));
        let language = languages
            .filter(|_| self.titles.len() > 1)
            .and_then(|said| Language::parse(said.values.first()?));
        let mut titles = std::mem::take(&mut self.titles);
        titles.retain(|(title, _)| !title.is_empty());
        titles.sort_by_key(|(_, heading)| {
            let rank = [Meaning::SuppliedTitle, Meaning::ObjectName]
                .iter()
                .position(|spare| *spare == heading.meaning);
            (rank, heading.named_by != NamedBy::Partner, language.is_some() && heading.language != language)
        });
        for (index, (title, heading)) in titles.into_iter().enumerate() {
            match index {
                0 => self.say(Field::Title, heading, [title]),
                _ if heading.meaning == Meaning::ObjectName => {}
                _ => self.say(Field::VariantTitles, heading, [title]),
            }
        }
    }
}
