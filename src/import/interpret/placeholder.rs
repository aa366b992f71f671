//! What people write where they have nothing to say.

use crate::record::text;

/// Folded.
const PLACEHOLDERS: &str = "s d, sd, n d, s l, s n, s l s n, n a, sem data, s data, sem autor, sem local, \
    sense data, sin fecha, no date, undated, unknown, desconhecido, desconhecida, desconegut, desconeguda, \
    desconocido, nao identificado, nao identificada, nao especificado, nao se aplica, nao consta, not identified";

/// No placeholder is longer, so that other values need not be folded.
const LONGEST: usize = 30;

/// Whether the value only says that a name, a place or a date is not known. So does bare punctuation.
pub fn is_placeholder(value: &str) -> bool {
    let is_listed = |folded: String| folded.is_empty() || PLACEHOLDERS.split(", ").any(|one| one == folded);
    value.len() <= LONGEST && is_listed(text::fold(value))
}
