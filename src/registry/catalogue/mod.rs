//! Cataloguing by hand: reading a record, its form, saving it, and its history.

mod access;
pub mod form;
mod history;
mod save;

pub use access::{Viewed, own, view};
pub use history::{History, Step, history, restore, withdraw};
pub use save::{Conflict, Outcome, edit_form, new_form, save};
