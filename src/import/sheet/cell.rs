//! Rows and cells as either format yields them.

use std::collections::BTreeMap;

use jiff::civil::Date;

use crate::charset::Encoding;
use crate::record::Cause;
use crate::stream::Repairs;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    pub kind: CellKind,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub enum CellKind {
    /// Known to be text, and so exactly what was typed.
    #[default]
    Text,
    /// A number, or an unguarded CSV cell: a spreadsheet program may have reshaped it.
    Loose,
    Date(Date),
    /// Text with a hyperlink behind it.
    Linked(String),
    /// A formula's failure, such as `#REF!`.
    Error,
}

#[derive(Debug, Clone, Default)]
pub struct Row {
    /// As a spreadsheet program numbers it.
    pub number: u64,
    pub cells: Vec<Cell>,
    /// By column, what 0.1.0 kept of the cells that are now read or kept otherwise.
    pub formerly: BTreeMap<usize, String>,
    /// Why the cells cannot be trusted.
    pub damage: Option<Cause>,
    pub encoding: Option<Encoding>,
    pub repairs: Repairs,
}

impl Cell {
    pub fn text(text: String) -> Self {
        Self { text, kind: CellKind::Text }
    }

    pub fn bytes(&self) -> usize {
        self.text.len() + if let CellKind::Linked(target) = &self.kind { target.len() } else { 0 }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

impl Row {
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_blank()).count()
    }

    pub fn is_blank(&self) -> bool {
        self.damage.is_none() && self.cells.iter().all(Cell::is_blank)
    }
}
