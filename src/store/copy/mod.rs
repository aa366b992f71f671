//! The remote catalogues that records are copied from, and what they last answered.

pub mod catalogues;
pub mod found;
