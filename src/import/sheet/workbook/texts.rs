//! The texts that a workbook's cells share. They move to disk once they are many.

use std::io::{BufWriter, Read, Seek, SeekFrom, Write};

use tempfile::SpooledTempFile;

use super::budget::Budget;
use super::{Fault, Result};

const MOST_IN_MEMORY: usize = 16 << 20;
const OFFSET_BYTES: usize = size_of::<u64>();

pub struct Texts {
    bytes: BufWriter<SpooledTempFile>,
    /// Where each text starts in `bytes`, and where the last one ends.
    offsets: BufWriter<SpooledTempFile>,
    length: u64,
    count: u64,
    /// Reading moves both files away from their ends.
    is_being_read: bool,
}

impl Texts {
    pub fn new() -> Result<Self> {
        let file = || BufWriter::new(SpooledTempFile::new(MOST_IN_MEMORY));
        let mut texts = Self { bytes: file(), offsets: file(), length: 0, count: 0, is_being_read: false };
        texts.offsets.write_all(&[0; OFFSET_BYTES])?;
        Ok(texts)
    }

    /// Returns the text's index.
    pub fn push(&mut self, text: &str, budget: &Budget) -> Result<u64> {
        budget.share(text.len() + OFFSET_BYTES)?;
        if std::mem::take(&mut self.is_being_read) {
            self.bytes.seek(SeekFrom::End(0))?;
            self.offsets.seek(SeekFrom::End(0))?;
        }
        self.length += text.len() as u64;
        self.bytes.write_all(text.as_bytes())?;
        self.offsets.write_all(&self.length.to_le_bytes())?;
        self.count += 1;
        Ok(self.count - 1)
    }

    pub fn get(&mut self, index: u64) -> Result<String> {
        if index >= self.count {
            return Err(Fault::Damaged);
        }
        self.is_being_read = true;
        let mut bounds = [[0; OFFSET_BYTES]; 2];
        self.offsets.seek(SeekFrom::Start(index * OFFSET_BYTES as u64))?;
        self.offsets.get_mut().read_exact(bounds.as_flattened_mut())?;
        let [start, end] = bounds.map(u64::from_le_bytes);
        let mut text = vec![0; (end - start) as usize];
        self.bytes.seek(SeekFrom::Start(start))?;
        self.bytes.get_mut().read_exact(&mut text)?;
        String::from_utf8(text).map_err(|_| Fault::Damaged)
    }
}
