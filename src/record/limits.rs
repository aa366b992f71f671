//! How large one record may be, and how many are handled at a time.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};

use super::{Cause, Field, Finding, MAX_RECORD_BYTES, Record};

const TOO_MANY_VALUES: Cause = Cause::error("too-many-values");
const TOO_MANY_CODES: Cause = Cause::error("too-many-codes");
pub const TOO_LARGE: Cause = Cause::error("record-too-large");

/// Records are read, stored and written in batches that end at either of these.
pub const BATCH_RECORDS: usize = 500;
pub const BATCH_BYTES: usize = 4 << 20;

/// Findings of one cause that are kept for a record.
const MOST_FINDINGS: usize = 100;

/// Of a field, or of a whole record.
#[derive(Debug, Clone, Copy, Default)]
pub struct Size {
    pub values: usize,
    pub bytes: usize,
}

impl Size {
    pub fn of(record: &Record) -> Self {
        let mut all = Self::default();
        Field::measure(record, |_, one| {
            all.values += one.values;
            all.bytes += one.bytes;
        });
        all
    }

    pub(super) fn of_values<T: Hash>(values: &[T]) -> Self {
        let mut counter = ByteCounter(0);
        values.iter().for_each(|value| value.hash(&mut counter));
        Self { values: values.len(), bytes: counter.0 }
    }
}

/// Hashing shows it every byte of a value, whatever the value's type, and allocates nothing.
struct ByteCounter(usize);

impl Hasher for ByteCounter {
    fn write(&mut self, bytes: &[u8]) {
        self.0 += bytes.len();
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}

impl Field {
    /// Far more than any description needs. On the form, each row of a picker weighs as much as its whole list.
    pub fn most_values(self) -> usize {
        if self.is_picked() { 100 } else { 2000 }
    }

    fn is_picked(self) -> bool {
        matches!(self, Self::Languages | Self::Countries)
    }
}

/// The same for files and for the form, so that whatever comes in can be edited.
pub(super) fn check(record: &Record) -> Vec<Finding> {
    let (mut overfull, mut bytes) = (Vec::new(), 0);
    Field::measure(record, |field, size| {
        bytes += size.bytes;
        if size.values > field.most_values() {
            overfull.push((field, size.values));
        }
    });
    let too_many = overfull.into_iter().filter(|(field, _)| !field.is_annotation()).map(|(field, values)| {
        let cause = if field.is_picked() { TOO_MANY_CODES } else { TOO_MANY_VALUES };
        cause.found().about(field).with_detail(values.to_string())
    });
    too_many.chain((bytes > MAX_RECORD_BYTES).then(|| TOO_LARGE.found())).collect()
}

/// Keeps the first findings of each cause: one cell can hold a hundred thousand bad values.
pub fn thin_out(findings: &mut Vec<Finding>) {
    if findings.len() <= MOST_FINDINGS {
        return;
    }
    let mut counts: HashMap<Cause, usize> = HashMap::new();
    findings.retain(|finding| {
        let count = counts.entry(finding.cause.clone()).or_default();
        *count += 1;
        *count <= MOST_FINDINGS
    });
    findings.shrink_to_fit();
}

/// How many of the leading records make a batch, given the bytes of each. At least one, if there is any.
pub fn batch_length(sizes: impl IntoIterator<Item = usize>) -> usize {
    let mut total = 0;
    let had_room = |bytes: &usize| {
        total += bytes;
        total - bytes < BATCH_BYTES
    };
    sizes.into_iter().take_while(had_room).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn causes(field: Field, values: impl Iterator<Item = String>) -> Vec<Cause> {
        let mut record = Record::default();
        field.fill(&mut record, values.collect::<Vec<_>>().iter().map(String::as_str));
        check(&record).into_iter().map(|finding| finding.cause).collect()
    }

    #[test]
    fn a_field_takes_so_many_different_values_and_no_more() {
        let numbers =
            |count: u32, different: u32| (0..count).map(move |number| (number % different).to_string());
        assert_eq!(causes(Field::Subjects, numbers(100_000, 2000)), []);
        assert_eq!(causes(Field::Subjects, numbers(2001, 2001)), [TOO_MANY_VALUES]);
    }

    #[test]
    fn a_record_takes_so_much_text_and_no_more() {
        let note = |bytes| std::iter::once("é".repeat(bytes / 2));
        assert_eq!(causes(Field::Notes, note(MAX_RECORD_BYTES - 1000)), []);
        assert_eq!(causes(Field::Notes, note(MAX_RECORD_BYTES)), [TOO_LARGE]);
    }

    #[test]
    fn a_batch_ends_with_the_record_that_fills_it() {
        assert_eq!(batch_length([BATCH_BYTES / 2; 9]), 2);
        assert_eq!(batch_length([BATCH_BYTES * 2, 1]), 1);
        assert_eq!(batch_length([]), 0);
    }
}
