//! What went wrong in decoding a record, in the words of its report.

use crate::marc;
use crate::record::{Cause, Finding};
use crate::stream::{Damage, Repair, Repairs};

pub const UNREADABLE: Cause = Cause::error("unreadable-record");
const ENCODING_REPAIRED: Cause = Cause::warning("encoding-repaired");
pub const SOURCE_DIAGNOSTIC: Cause = Cause::error("source-diagnostic");
pub const ENCODING_DOUBTFUL: Cause = Cause::warning("encoding-doubtful");
const UNREADABLE_SUBFIELD: Cause = Cause::warning("unreadable-subfield");
const LOST_CHARACTERS: Cause = Cause::warning("lost-characters");
const CONTROL_CHARACTERS: Cause = Cause::warning("control-characters");
const WRONG_LENGTHS: Cause = Cause::warning("wrong-lengths");
const UNKNOWN_ENTITY: Cause = Cause::warning("unknown-xml-entity");
const STRAY_TEXT: Cause = Cause::warning("stray-text");

/// The details of these findings are keywords, on which their translations select.
pub fn of_repairs(repairs: Repairs) -> impl Iterator<Item = Finding> {
    repairs.iter().map(|repair| match repair {
        Repair::DoubleUtf8 => ENCODING_REPAIRED.found().with_detail("double-utf-8"),
        Repair::Bibliopac => ENCODING_REPAIRED.found().with_detail("bibliopac"),
        Repair::MixedEncodings => ENCODING_REPAIRED.found().with_detail("mixed"),
        Repair::LostCharacters => LOST_CHARACTERS.found(),
        Repair::ControlCharacters => CONTROL_CHARACTERS.found(),
        Repair::Lengths => WRONG_LENGTHS.found(),
        Repair::UnknownEntity => UNKNOWN_ENTITY.found(),
        Repair::StrayText => STRAY_TEXT.found(),
        Repair::DoubtfulEncoding => ENCODING_DOUBTFUL.found(),
    })
}

pub fn of_subfields(record: &marc::Record) -> impl Iterator<Item = Finding> {
    let found = |(tag, code, value): (marc::Tag, char, &str)| {
        UNREADABLE_SUBFIELD.found().at(tag.to_string()).with_detail(format!("${code}{value}"))
    };
    record.miscoded_subfields().map(found)
}

pub fn of_damage(damage: &Damage) -> Finding {
    UNREADABLE.found().with_detail(match damage {
        Damage::TooLarge => "too-large",
        Damage::TooDeep => "too-deep",
        Damage::CutShort => "cut-short",
        Damage::NotARecord => "not-a-record",
        Damage::Directory { .. } => "directory",
        Damage::Xml(reason) => reason,
        Damage::Json => "json",
    })
}
