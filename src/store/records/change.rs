//! Who changed a record, how, and from what source.

use crate::record::{Coded, coded};
use crate::store::lots::LotId;
use crate::store::text_column;
use crate::store::users::UserId;

coded! {
    pub enum How in "changed-how" {
        Form = "form",
        Restore = "restore",
        Lot = "lot",
        Batch = "batch",
        Reread = "reread",
        Undo = "undo",
    }
}

coded! {
    /// A lot brings back what a source or an undo withdrew, never what a person did.
    pub enum Withdrawal in "withdrawal" {
        Hand = "hand",
        Source = "source",
        Undo = "undo",
    }
}

text_column!(How, Withdrawal);

impl How {
    pub fn is_by_hand(self) -> bool {
        matches!(self, Self::Form | Self::Restore | Self::Batch)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Change {
    pub how: How,
    pub by: Option<UserId>,
    pub lot: Option<LotId>,
}

/// Where a record is kept as it arrived.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Source {
    pub lot: LotId,
    /// Counted from 1.
    pub position: i64,
}

impl Source {
    pub(super) fn from_columns(lot: Option<LotId>, position: Option<i64>) -> Option<Self> {
        Some(Self { lot: lot?, position: position? })
    }
}
