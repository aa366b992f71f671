//! Cataloguing by hand: reading a record, its form, saving it, and its history.

mod access;

pub use access::{Viewed, own, view};
