//! One row's cells to a record.

mod cards;
mod derive;
mod habits;
mod links;
mod said;
mod statements;

use super::cell::Row;
use super::header::Header;
use crate::import::ReadOptions;
use crate::record::{Incoming, Profile, text};
use crate::sheet::Column;
pub use links::links_in;
use statements::Statements;

pub fn read(header: &Header, row: &Row, profile: Profile, options: &ReadOptions) -> Incoming {
    let mut statements = Statements::of(header, row);
    // Contributors follow the authors, wherever their column stands.
    statements.columns.sort_by_key(|said| said.column == Column::Contributors);
    let mut incoming = Incoming::default();
    for said in &mut statements.columns {
        // In an export, a name that is given twice is an author in two roles.
        if !header.is_export {
            text::drop_repeats(&mut said.values);
        }
        said.apply(&mut incoming);
    }
    statements.derive(&mut incoming, profile, options);
    incoming
}
