//! The address in a `HYPERLINK` formula. A saved workbook keeps only the words that such a cell shows.

use super::rows::position;
use crate::import::sheet::cell::{Cell, CellKind};

/// The function in the languages of those who type it into a CSV file.
const HYPERLINK: [&str; 6] =
    ["HYPERLINK", "HIPERLIGAÇÃO", "HIPERLINK", "HIPERVINCULO", "ENLLAÇ", "HIPERENLLAÇ"];

/// Excel's limit, on a formula and so on the address that it may spell.
const LONGEST: usize = 8192;

#[derive(Debug, Clone, PartialEq)]
pub enum Piece {
    Text(String),
    /// The cell of the same row in this column.
    Column(usize),
}

/// Texts and cells joined together, as in `"https://example.org/"&A2`.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Address(pub Vec<Piece>);

impl Address {
    /// `None` for any other formula, and for an address that is worked out in another way.
    pub fn in_formula(formula: &str, row: u64) -> Option<Self> {
        let (name, rest) =
            formula.trim_start_matches("of:").trim_start_matches(['=', '+']).split_once('(')?;
        if formula.len() > LONGEST || !HYPERLINK.contains(&name.trim().to_uppercase().as_str()) {
            return None;
        }
        let joined = ["CONCATENATE(", "_xlfn.CONCAT(", "COM.MICROSOFT.CONCAT("];
        let (mut rest, joints) = match joined.iter().find_map(|name| rest.trim_start().strip_prefix(name)) {
            Some(rest) => (rest, &['&', ',', ';'][..]),
            None => (rest, &['&'][..]),
        };
        let mut pieces = Vec::new();
        loop {
            let (piece, after) = piece(rest.trim_start(), row)?;
            pieces.push(piece);
            match after.trim_start().strip_prefix(joints) {
                Some(after) => rest = after,
                None => {
                    let after = after.trim_start();
                    let after = if joints.len() > 1 { after.strip_prefix(')')?.trim_start() } else { after };
                    return after.starts_with([',', ';', ')']).then_some(Self(pieces));
                }
            }
        }
    }

    pub fn bytes(&self) -> usize {
        let text = |piece: &Piece| if let Piece::Text(text) = piece { text.len() } else { 0 };
        self.0.iter().map(|piece| size_of::<Piece>() + text(piece)).sum()
    }

    pub fn among(&self, cells: &[Cell]) -> Option<String> {
        let mut address = String::new();
        for piece in &self.0 {
            let text = match piece {
                Piece::Text(text) => text,
                Piece::Column(column) => &cells.get(*column).filter(|cell| !cell.is_blank())?.text,
            };
            if address.len() + text.len() > LONGEST {
                return None;
            }
            address.push_str(text);
        }
        Some(address)
    }
}

/// A CSV cell that spells a whole formula, as other programs write for Excel to open.
pub fn typed_hyperlink(text: &str) -> Option<Cell> {
    let address = Address::in_formula(text.strip_prefix('=')?, 0)?.among(&[])?;
    let words = text.rsplit('"').nth(1).filter(|words| !words.is_empty()).unwrap_or(&address);
    Some(Cell { text: words.to_owned(), kind: CellKind::Linked(address) })
}

fn piece(formula: &str, row: u64) -> Option<(Piece, &str)> {
    let Some(mut rest) = formula.strip_prefix('"') else {
        let (reference, rest) = formula.split_at(formula.find(['&', ',', ';', ')'])?);
        // OpenDocument writes `[.$A2]`.
        let reference = reference.trim().trim_start_matches("[.").trim_end_matches(']').replace('$', "");
        let (_, column) = position(&reference).filter(|&(own_row, _)| own_row == row)?;
        return Some((Piece::Column(column), rest));
    };
    let mut text = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        text.push_str(part);
        let Some(after_doubled) = after.strip_prefix('"') else { return Some((Piece::Text(text), after)) };
        text.push('"');
        rest = after_doubled;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_is_worked_out_from_texts_and_cells_of_its_own_row() {
        let cells = [Cell::text("7".into())];
        let address = |formula| Address::in_formula(formula, 2)?.among(&cells);
        for formula in [
            r#"HYPERLINK("https://example.org/7")"#,
            r#"=hyperlink("https://example.org/" & $A2, "ver, aqui")"#,
            r#"of:=HYPERLINK(CONCATENATE("https://example.org/";[.A2]);"ver")"#,
        ] {
            assert_eq!(address(formula).as_deref(), Some("https://example.org/7"), "{formula}");
        }
        for formula in [r#"HYPERLINK("https://example.org/"&A1)"#, r#"HYPERLINK("a"&LOWER(A2))"#, "SUM(A2)"] {
            assert_eq!(address(formula), None, "{formula}");
        }
    }
}
