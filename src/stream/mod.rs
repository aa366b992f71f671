//! Cutting a stream of bytes into records, whatever their syntax, and what can be wrong with each.

mod chunk;
mod window;

pub use chunk::{Chunk, Damage, MAX_RECORD_BYTES, Repair, Repairs};
pub use window::Window;
