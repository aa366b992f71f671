//! What went wrong in decoding a record, in the words of its report.

use crate::record::{Cause, Finding};
use crate::stream::{Damage, Repair, Repairs};

pub const UNREADABLE: Cause = Cause::error("unreadable-record");
const ENCODING_REPAIRED: Cause = Cause::warning("encoding-repaired");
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
    })
}

pub fn of_damage(damage: &Damage) -> Finding {
    UNREADABLE.found().with_detail(match damage {
        Damage::TooLarge => "too-large",
        Damage::TooDeep => "too-deep",
        Damage::CutShort => "cut-short",
        Damage::NotARecord => "not-a-record",
        Damage::Directory { .. } => "directory",
        Damage::Xml(reason) => reason,
    })
}
