//! The records of Excel's binary format, whose data may run on into `CONTINUE` records.

use std::io::{BufRead, Seek, SeekFrom};

use encoding_rs::Encoding;

use crate::import::sheet::workbook::{Fault, Result};

const CONTINUE: u16 = 0x003C;

pub struct Records<R> {
    input: R,
    data: Vec<u8>,
    at: usize,
    /// How far the input has been read.
    position: u64,
    /// Before Excel 97, text is in this encoding. Since then it is Unicode.
    pub code_page: Option<&'static Encoding>,
}

impl<R: BufRead + Seek> Records<R> {
    pub fn new(input: R) -> Self {
        Self { input, data: Vec::new(), at: 0, position: 0, code_page: None }
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    pub fn go_to(&mut self, position: u64) -> Result<()> {
        self.position = self.input.seek(SeekFrom::Start(position))?;
        Ok(())
    }

    /// Moves to the next record, and says what kind it is.
    pub fn advance(&mut self) -> Result<u16> {
        let mut head = [[0; 2]; 2];
        self.input.read_exact(head.as_flattened_mut())?;
        let [kind, length] = head.map(u16::from_le_bytes);
        self.data.resize(length.into(), 0);
        self.input.read_exact(&mut self.data)?;
        (self.at, self.position) = (0, self.position + 4 + u64::from(length));
        Ok(kind)
    }

    /// What is left of the record, without its continuations.
    pub fn rest(&self) -> &[u8] {
        &self.data[self.at..]
    }

    /// False where the data ends, continuations and all.
    pub fn has_more(&mut self) -> Result<bool> {
        while self.rest().is_empty() {
            if self.advance()? != CONTINUE {
                self.go_to(self.position - 4 - self.data.len() as u64)?;
                self.data.clear();
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn byte(&mut self) -> Result<u8> {
        if !self.has_more()? {
            return Err(Fault::Damaged);
        }
        self.at += 1;
        Ok(self.data[self.at - 1])
    }

    pub fn bytes<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Ok(bytes)
    }

    pub fn u16(&mut self) -> Result<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    pub fn skip(&mut self, count: u64) -> Result<()> {
        (0..count).try_for_each(|_| self.byte().map(drop))
    }

    /// A text whose length takes one byte.
    pub fn short_text(&mut self) -> Result<String> {
        let length = self.byte()?;
        self.characters(length.into())
    }

    pub fn text(&mut self) -> Result<String> {
        let length = self.u16()?;
        self.characters(length)
    }

    fn characters(&mut self, length: u16) -> Result<String> {
        const WIDE: u8 = 0x01;
        const PHONETIC: u8 = 0x04;
        const RICH: u8 = 0x08;
        if let Some(encoding) = self.code_page {
            let bytes: Vec<u8> = (0..length).map(|_| self.byte()).collect::<Result<_>>()?;
            return Ok(encoding.decode_without_bom_handling(&bytes).0.into_owned());
        }
        if length == 0 && self.rest().is_empty() {
            return Ok(String::new());
        }
        let mut flags = self.byte()?;
        let runs = if flags & RICH != 0 { self.u16()? } else { 0 };
        let phonetic_bytes = if flags & PHONETIC != 0 { self.u32()? } else { 0 };
        let mut units = Vec::with_capacity(length.into());
        for _ in 0..length {
            // Each continuation says anew how wide its characters are.
            if self.rest().is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & WIDE != 0 { self.u16()? } else { self.byte()?.into() });
        }
        self.skip(4 * u64::from(runs) + u64::from(phonetic_bytes))?;
        Ok(String::from_utf16_lossy(&units))
    }
}
