//! Pending.

pub fn routes(_routes: &mut super::shell::Routes) {}
