//! MARC-in-JSON: `{"leader": "…", "fields": [{"001": "…"}, {"245": {"ind1": "1", "subfields": [{"a": "…"}]}}]}`.

mod cut;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use serde_json::Value;

pub(super) use cut::{Cutter, recognise};

use super::{Parsed, Record, Tag};
use crate::charset::Decoder;
use crate::stream::{Damage, Repair, Repairs};

pub(super) fn parse(bytes: &[u8], decoder: &Decoder) -> Result<Parsed, Damage> {
    let decoded = decoder.decode(bytes);
    let json: Value = serde_json::from_str(&decoded.text).map_err(|_| Damage::Json)?;
    let mut repairs = decoded.repairs;
    let mut record = Record::new(json["leader"].as_str().unwrap_or_default().as_bytes());
    for (name, field) in members(&json["fields"], &mut repairs) {
        match (Tag::parse(name.as_bytes()), text(field)) {
            (Some(tag), Some(value)) if tag.is_control() => record.push_control(tag, &value),
            (Some(tag), Some(value)) => record.push_data(tag, [' '; 2], [('a', value)]),
            (Some(tag), None) if !field["subfields"].is_null() => {
                push_data(&mut record, tag, field, &mut repairs)
            }
            _ => repairs.add(Repair::StrayText),
        }
    }
    if record.fields().next().is_none() {
        return Err(Damage::NotARecord);
    }
    Ok(Parsed { record, encoding: decoded.encoding, repairs })
}

fn push_data(record: &mut Record, tag: Tag, field: &Value, repairs: &mut Repairs) {
    let indicator = |name| text(&field[name]).and_then(|shown| shown.chars().next()).unwrap_or(' ');
    let subfields = members(&field["subfields"], repairs).into_iter().map(|(code, value)| {
        match (code.parse(), text(value)) {
            (Ok(code), Some(value)) => (code, value),
            (_, value_text) => (Record::NO_CODE, value_text.unwrap_or_else(|| value.to_string().into())),
        }
    });
    record.push_data(tag, ["ind1", "ind2"].map(indicator), subfields);
}

/// The keys and values of a list of objects, in order.
fn members<'a>(list: &'a Value, repairs: &mut Repairs) -> Vec<(&'a String, &'a Value)> {
    let items = list.as_array().map_or(std::slice::from_ref(list), Vec::as_slice);
    if !items.iter().all(Value::is_object) {
        repairs.add(Repair::StrayText);
    }
    items.iter().filter_map(Value::as_object).flatten().collect()
}

/// Hand-made files have numbers where MARC has text.
fn text(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(text.into()),
        Value::Number(number) => Some(number.to_string().into()),
        Value::Null => Some("".into()),
        _ => None,
    }
}
