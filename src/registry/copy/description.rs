//! What is taken of another library's record: the description of the edition, and nothing of its copy.

use crate::marc;
use crate::record::{Finding, Links, Record};

/// `None` for what describes no work, such as an authority record.
pub fn of(theirs: &marc::Record) -> Option<Record> {
    let is_marc21 = theirs.is_marc21();
    let mut edition = marc::Record::new(theirs.leader());
    theirs.fields().filter(|&field| !is_local(field, is_marc21)).for_each(|field| edition.push(field));
    let incoming = marc::mapping::read(&edition, None);
    if incoming.deleted || incoming.record.title.is_empty() || incoming.findings.iter().any(Finding::rejects)
    {
        return None;
    }
    let mut record = Record {
        origin_id: None,
        holdings: Vec::new(),
        provenances: Vec::new(),
        links: Links::default(),
        ..incoming.record
    };
    record.parents.iter_mut().for_each(|parent| parent.origin_id = None);
    Some(record)
}

fn is_local(field: marc::Field, is_marc21: bool) -> bool {
    match field.tag.number() {
        // Record numbers, call numbers, links, and each library's own fields, 958 among them.
        None | Some(1 | 3 | 35 | 852 | 856 | 900..) => true,
        // Terms of use, custody, marks and binding, and local notes.
        Some(506 | 540 | 561..=563 | 590..=599) if is_marc21 => true,
        Some(316..=318 | 371) if !is_marc21 => true,
        // In both formats, $5 names the library whose copy the field is about.
        Some(_) => field.get('5').is_some(),
    }
}
