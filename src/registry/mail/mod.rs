//! Pending.

pub fn add_jobs(_kinds: &mut super::jobs::Kinds) {}
