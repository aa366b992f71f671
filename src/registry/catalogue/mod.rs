//! Cataloguing by hand: reading a record, saving one, its history, and an entity's templates.

mod access;
pub mod defaults;
mod history;
mod relatives;
mod save;
pub mod templates;

pub use access::{Viewed, own, view};
pub use history::{History, Step, history, restore, withdraw};
pub(super) use relatives::part_key;
pub use relatives::{Relatives, relatives};
pub use save::{Conflict, Opened, Outcome, create, open, update};
