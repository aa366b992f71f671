//! The backup file: a first line naming the format, JSON lines compressed with Zstandard, and the SHA-256
//! of all that. Every later version must go on reading it.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Take, Write};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::Cells;
use crate::store::migrations::Migrator;
use crate::store::{Error, Result};

const FORMAT: &[u8] = b"rnod backup 1\n";
const CHECKSUM_BYTES: u64 = 32;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Line {
    /// The first line: the schema's version, which also fixes each table's columns and their order.
    Migrations(Vec<String>),
    Table(String),
    Rows(Vec<Cells>),
}

pub struct Writer<W: Write>(zstd::Encoder<'static, Summing<W>>);

struct Summing<W>(W, Sha256);

impl<W: Write> Write for Summing<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.0.write(bytes)?;
        self.1.update(&bytes[..written]);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

impl<W: Write> Writer<W> {
    pub fn start(out: W, migrations: Vec<String>) -> Result<Self> {
        let mut out = Summing(out, Sha256::new());
        out.write_all(FORMAT)?;
        let mut writer = Self(zstd::Encoder::new(out, 3)?);
        writer.line(&Line::Migrations(migrations))?;
        Ok(writer)
    }

    pub fn line(&mut self, line: &Line) -> Result<()> {
        let mut json = serde_json::to_vec(line)?;
        json.push(b'\n');
        Ok(self.0.write_all(&json)?)
    }

    pub fn finish(self) -> Result<()> {
        let Summing(mut out, sum) = self.0.finish()?;
        Ok(out.write_all(&sum.finalize())?)
    }
}

/// A backup that is whole, and that this version can read.
pub struct Backup {
    lines: io::Lines<BufReader<zstd::Decoder<'static, BufReader<Take<File>>>>>,
    pub(super) migrations: usize,
}

impl Backup {
    pub fn verify(mut file: File) -> Result<Self> {
        let mut start = Vec::new();
        (&file).take(FORMAT.len() as u64).read_to_end(&mut start)?;
        if start != FORMAT {
            return Err(Error::NotBackup);
        }
        let length = file
            .metadata()?
            .len()
            .checked_sub(CHECKSUM_BYTES + FORMAT.len() as u64)
            .ok_or(Error::DamagedBackup)?;
        let mut sum = Summing(io::sink(), Sha256::new_with_prefix(FORMAT));
        io::copy(&mut (&file).take(length), &mut sum)?;
        let mut stated = Vec::new();
        file.read_to_end(&mut stated)?;
        if stated[..] != sum.1.finalize()[..] {
            return Err(Error::DamagedBackup);
        }

        file.seek(SeekFrom::Start(FORMAT.len() as u64))?;
        let mut backup =
            Self { lines: BufReader::new(zstd::Decoder::new(file.take(length))?).lines(), migrations: 0 };
        let Some(Line::Migrations(names)) = backup.line()? else {
            return Err(Error::DamagedBackup);
        };
        Migrator::require_known(&names)?;
        Ok(Self { migrations: names.len(), ..backup })
    }

    pub(super) fn line(&mut self) -> Result<Option<Line>> {
        self.lines.next().map(|line| Ok(serde_json::from_str(&line?)?)).transpose()
    }
}
