//! Reads the columns of one segment.

use std::fmt::Debug;
use std::sync::Arc;

use tantivy::columnar::{Column, ColumnValues, StrColumn};
use tantivy::{DocId, SegmentReader};

use super::{Error, Facet, Result};
use crate::record::Coded;

/// A facet with few different values, of which each record has one.
pub struct CodeColumn {
    pub ordinals: Arc<dyn ColumnValues<u64>>,
    /// By ordinal.
    pub values: Vec<String>,
}

impl CodeColumn {
    pub fn unpack(segment: &SegmentReader, facet: Facet) -> Result<Self> {
        let column = text_column(segment, facet.code())?;
        Ok(Self { ordinals: ordinals(&column), values: dictionary(&column)? })
    }
}

pub trait Value: Copy + Default + PartialOrd + Debug + Send + Sync + 'static {}

impl Value for i64 {}
impl Value for u64 {}

pub fn text_column(segment: &SegmentReader, name: &str) -> Result<StrColumn> {
    segment.fast_fields().str(name)?.ok_or_else(|| Error::FieldNotFound(name.to_owned()))
}

pub fn number_column(segment: &SegmentReader, name: &str) -> Result<Arc<dyn ColumnValues<i64>>> {
    Ok(by_document(segment.fast_fields().i64(name)?))
}

pub fn ordinals(column: &StrColumn) -> Arc<dyn ColumnValues<u64>> {
    by_document(column.ords().clone())
}

/// Where every record has one value, as it should, the values can be read without their index.
fn by_document<T: Value>(column: Column<T>) -> Arc<dyn ColumnValues<T>> {
    if column.get_cardinality().is_full() { column.values } else { column.first_or_default_col(T::default()) }
}

pub fn values<T: Value>(column: &dyn ColumnValues<T>, documents: &[DocId]) -> Vec<T> {
    let mut values = vec![T::default(); documents.len()];
    match documents {
        // Neighbours are unpacked several at a time.
        [first, .., last] if (last - first) as usize == documents.len() - 1 => {
            column.get_range((*first).into(), &mut values)
        }
        _ => column.get_vals(documents, &mut values),
    }
    values
}

fn dictionary(column: &StrColumn) -> Result<Vec<String>> {
    let mut values = Vec::with_capacity(column.num_terms());
    let mut stream = column.dictionary().stream()?;
    while stream.advance() {
        values.push(String::from_utf8_lossy(stream.key()).into_owned());
    }
    Ok(values)
}
