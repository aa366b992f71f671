//! How other systems, and people, put several values or none in a cell. Our own exports need none of this.

use std::borrow::Cow;

use super::cards;
use crate::import::interpret::{self, is_placeholder};
use crate::import::sheet::header::{Header, Heading, NamedBy, System};
use crate::record::Field;
use crate::sheet::{Column, notation};

/// The values of a cell that has no more HTML in it.
pub fn values(cell: &str, heading: &Heading, header: &Header) -> Vec<String> {
    use Field::*;
    let is_element = heading.named_by == NamedBy::DublinCore;
    let is_from_dspace = is_element && header.is_from(System::DSpace);
    let cell: Cow<str> = match () {
        () if heading.separators.is_empty() => cell.into(),
        () if is_from_dspace => with_single_bars_as_text(cell, heading).into(),
        () if is_element => cell.replace("^^", "|").into(),
        () => cell.into(),
    };
    let mut values = notation::split(&cell, heading.separators);
    let field = match heading.meaning.column() {
        Some(Column::Field(field)) => field,
        Some(Column::Contributors) => Authors,
        _ => return values,
    };
    let mut split = |parts: &dyn Fn(&str) -> Vec<&str>| {
        values = values.iter().flat_map(|value| parts(value)).map(|part| part.trim().to_owned()).collect();
    };
    if is_from_dspace && matches!(field, Authors | Subjects) {
        // An authority's key and a confidence may follow.
        split(&|value| value.split("::").take(1).collect());
    }
    if header.is_from(System::Cards) && matches!(field, Authors | Subjects) {
        split(&cards::tracings);
    }
    if header.is_from(System::Tainacan) && matches!(field, Created | Dates | PhysicalDetails | Types | Places)
    {
        // A term comes after all those above it in its taxonomy.
        split(&|value| value.rsplit('>').take(1).collect());
    }
    if field == Authors {
        split(&names);
    }
    if matches!(
        field,
        Authors | Places | Publishers | Provenances | PhysicalDetails | Dates | Created | Issued
    ) {
        values.retain(|value| !is_placeholder(value));
    }
    values
}

/// A category, and the noun that opens it where that names a type: `Folheto de cordel` is a `Folheto`.
pub fn with_head_noun(category: &str) -> impl Iterator<Item = String> {
    let parts = category.split_once(' ').filter(|(_, rest)| !rest.starts_with("ou "));
    let head = parts.map(|(head, _)| head).filter(|head| interpret::type_named(head).is_some());
    [category].into_iter().chain(head).map(str::to_owned)
}

/// DSpace joins values with two bars, and with nothing else.
fn with_single_bars_as_text(cell: &str, heading: &Heading) -> String {
    let unwrapped =
        if heading.separators.contains(&'\n') { cell.replace('\n', " ") } else { cell.to_owned() };
    unwrapped.split("||").map(|value| value.replace('|', "\\|")).collect::<Vec<_>>().join(" | ")
}

/// A slash parts inverted names, but is as often within the name of a body.
fn names(value: &str) -> Vec<&str> {
    let parts: Vec<&str> = value.split(" / ").collect();
    let are_inverted = parts[0].contains(", ") && !value.contains('[');
    if are_inverted { parts } else { vec![value] }
}
