//! "Can I reuse it?", answered from a record's rights statement.

use crate::record::{ObjectType, Record, Rights, RightsStatement, coded};

coded! {
    /// From the most open to the least.
    pub enum Reuse in "reuse" {
        Open = "open",
        Conditions = "conditions",
        Permission = "permission",
        Unstated = "unstated",
    }
}

impl Reuse {
    /// `None` when there is no digital object yet. Access that is free says nothing of reuse.
    pub fn of(record: &Record) -> Option<Self> {
        let reuse = match record.rights_statement.as_ref().map(RightsStatement::family) {
            _ if record.object_type == ObjectType::Intention => return None,
            _ if record.rights == Rights::Internal => Self::Permission,
            Some("pdm" | "cc0" | "by" | "by-sa") => Self::Open,
            Some("by-nd" | "by-nc" | "by-nc-sa" | "by-nc-nd" | "noc-nc" | "noc-oklr" | "inc-edu") => {
                Self::Conditions
            }
            Some(_) => Self::Permission,
            None => Self::Unstated,
        };
        Some(reuse)
    }
}
