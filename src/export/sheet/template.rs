//! The empty sheet that a partner fills in. As a workbook it has hints and lists to pick from.

use std::io;

use rust_xlsxwriter::{DataValidation, Formula, Workbook, XlsxError, utility::cell_range_absolute};

use crate::i18n::Locale;
use crate::record::{Coded, Field, Level, ObjectType, Profile, ResourceType, Rights, RightsStatement};
use crate::sheet::{Column, SheetFormat, Table, table};

const LISTS: &str = "lists";
const LAST_ROW: u32 = (1 << 20) - 1;

pub fn template(kind: SheetFormat, profile: Profile, locale: Locale) -> io::Result<Vec<u8>> {
    let columns = Column::of_form(profile);
    let headers: Vec<String> = columns.iter().map(|column| column.label(locale)).collect();
    match kind {
        SheetFormat::Csv => Table::new(Vec::new(), kind, locale, headers)?.finish(),
        SheetFormat::Xlsx => workbook(&columns, &headers, locale).map_err(io::Error::other),
    }
}

fn workbook(columns: &[Column], headers: &[String], locale: Locale) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    table::start_sheet(book.add_worksheet().set_name(locale.text("sheet-name"))?, headers)?;
    book.add_worksheet().set_name(LISTS)?.set_hidden(true);
    for (index, &column) in (0..).zip(columns) {
        let choices = choices(column, locale);
        // Codes and other spellings are read too, so the list offers and never refuses.
        let mut validation = DataValidation::new().allow_any_value().show_error_message(false);
        if let Some(last) = choices.len().checked_sub(1) {
            let range = cell_range_absolute(0, index, last as u32, index);
            validation = validation.allow_list_formula(Formula::new(format!("={LISTS}!{range}")));
            book.worksheet_from_name(LISTS)?.write_column(0, index, &choices)?;
        } else if let Some(hint) = hint(column) {
            validation = validation.set_input_message(locale.text(hint))?;
        } else {
            continue;
        }
        book.worksheet_from_index(0)?.add_data_validation(1, index, LAST_ROW, index, &validation)?;
    }
    book.save_to_buffer()
}

fn choices(column: Column, locale: Locale) -> Vec<String> {
    fn labels<T: Coded>(locale: Locale) -> Vec<String> {
        T::ALL.iter().map(|value| value.label(locale)).collect()
    }
    match column {
        Column::Field(Field::ResourceType) => labels::<ResourceType>(locale),
        Column::Field(Field::Level) => labels::<Level>(locale),
        Column::Field(Field::Rights) => labels::<Rights>(locale),
        Column::Field(Field::ObjectType) => labels::<ObjectType>(locale),
        Column::Field(Field::Europeana | Field::MasterCopy) => vec![locale.text("yes"), locale.text("no")],
        Column::Field(Field::RightsStatement) => {
            RightsStatement::offered().map(|statement| statement.name(locale)).collect()
        }
        _ => Vec::new(),
    }
}

fn hint(column: Column) -> Option<&'static str> {
    match column {
        Column::Field(Field::OriginId) => Some("sheet-hint-origin"),
        Column::Field(Field::Authors) | Column::Contributors => Some("sheet-hint-authors"),
        Column::Field(Field::Languages | Field::Countries) => Some("sheet-hint-coded"),
        Column::Field(Field::OriginUrl | Field::CatalogueUrl | Field::CopyUrl) => Some("sheet-hint-link"),
        Column::Field(Field::Holdings) => Some("sheet-hint-holding"),
        _ if column.separators().contains(&';') => Some("sheet-hint-semicolon"),
        _ => column.repeats().then_some("sheet-hint-bar"),
    }
}
