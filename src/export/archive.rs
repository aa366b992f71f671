//! A ZIP written front to back, as APPNOTE 6.3 lays it out.
//!
//! The `zip` crate keeps every entry in memory and closes the archive when dropped. Here the directory
//! waits in a temporary file, and an archive that was not finished has none, so nothing opens it.

use std::io::{self, BufWriter, Seek, Write};

use flate2::{Compress, Compression, Crc, FlushCompress, Status};
use jiff::Timestamp;
use jiff::tz::Offset;
use tempfile::SpooledTempFile;

const DIRECTORY_IN_MEMORY: usize = 1 << 20;
const VERSION_DEFLATE: u16 = 20;
const VERSION_ZIP64: u16 = 45;
const METHOD_DEFLATE: u16 = 8;

/// Appends integers in little-endian order.
macro_rules! put {
    ($bytes:expr, $($number:expr),+ $(,)?) => {{ $($bytes.extend_from_slice(&$number.to_le_bytes());)+ }};
}

/// A member's content, compressed.
pub struct Packed {
    bytes: Vec<u8>,
    size: u32,
    crc: u32,
}

pub struct Packer(Compress);

impl Packer {
    pub fn new() -> Self {
        Self(Compress::new(Compression::fast(), false))
    }

    pub fn pack(&mut self, content: &[u8]) -> io::Result<Packed> {
        self.0.reset();
        // Deflate's worst case is nine bits a byte, plus its block headers.
        let mut bytes = Vec::with_capacity(content.len() + content.len() / 4 + 64);
        if self.0.compress_vec(content, &mut bytes, FlushCompress::Finish)? != Status::StreamEnd {
            return Err(io::Error::other("a file outgrew its compression buffer"));
        }
        let mut crc = Crc::new();
        crc.update(content);
        Ok(Packed { bytes, size: u32::try_from(content.len()).map_err(io::Error::other)?, crc: crc.sum() })
    }
}

pub struct Archive<W> {
    out: W,
    offset: u64,
    entries: u64,
    directory: BufWriter<SpooledTempFile>,
    modified: u32,
    header: Vec<u8>,
}

impl<W: Write> Archive<W> {
    pub fn new(out: W) -> Self {
        Self {
            out,
            offset: 0,
            entries: 0,
            directory: BufWriter::new(SpooledTempFile::new(DIRECTORY_IN_MEMORY)),
            modified: dos_time(Timestamp::now()),
            header: Vec::new(),
        }
    }

    pub fn add(&mut self, name: &str, Packed { bytes, size, crc }: &Packed) -> io::Result<()> {
        let packed_size = u32::try_from(bytes.len()).map_err(io::Error::other)?;
        let name_length = u16::try_from(name.len()).map_err(io::Error::other)?;
        let modified = self.modified;
        let describe = |header: &mut Vec<u8>, version: u16| {
            put!(header, version, 0u16, METHOD_DEFLATE, modified, crc, packed_size, size, name_length);
        };

        let header = &mut self.header;
        header.clear();
        header.extend_from_slice(b"PK\x03\x04");
        describe(header, VERSION_DEFLATE);
        put!(header, 0u16);
        header.extend_from_slice(name.as_bytes());
        self.out.write_all(header)?;
        self.out.write_all(bytes)?;
        let start = self.offset;
        self.offset += (header.len() + bytes.len()) as u64;

        let is_far = start >= u64::from(u32::MAX);
        let (version, extra_length) = if is_far { (VERSION_ZIP64, 12u16) } else { (VERSION_DEFLATE, 0) };
        header.clear();
        header.extend_from_slice(b"PK\x01\x02");
        put!(header, version);
        describe(header, version);
        put!(header, extra_length, 0u16, 0u16, 0u16, 0u32, saturated(start));
        header.extend_from_slice(name.as_bytes());
        if is_far {
            put!(header, 1u16, 8u16, start);
        }
        self.entries += 1;
        self.directory.write_all(header)
    }

    pub fn finish(mut self) -> io::Result<W> {
        let mut directory = self.directory.into_inner()?;
        directory.rewind()?;
        let size = io::copy(&mut directory, &mut self.out)?;
        let (entries, start) = (self.entries, self.offset);
        let mut end = Vec::new();
        if entries >= u64::from(u16::MAX) || start + size >= u64::from(u32::MAX) {
            end.extend_from_slice(b"PK\x06\x06");
            put!(end, 44u64, VERSION_ZIP64, VERSION_ZIP64, 0u32, 0u32, entries, entries, size, start);
            end.extend_from_slice(b"PK\x06\x07");
            put!(end, 0u32, start + size, 1u32);
        }
        let entries = u16::try_from(entries).unwrap_or(u16::MAX);
        end.extend_from_slice(b"PK\x05\x06");
        put!(end, 0u16, 0u16, entries, entries, saturated(size), saturated(start), 0u16);
        self.out.write_all(&end)?;
        Ok(self.out)
    }
}

/// A full field tells readers to look in the ZIP64 record.
fn saturated(number: u64) -> u32 {
    u32::try_from(number).unwrap_or(u32::MAX)
}

fn dos_time(now: Timestamp) -> u32 {
    let now = Offset::UTC.to_datetime(now);
    let year = u32::try_from(now.year() - 1980).unwrap_or(0);
    let parts =
        [(now.month(), 21), (now.day(), 16), (now.hour(), 11), (now.minute(), 5), (now.second() / 2, 0)];
    parts.into_iter().fold(year << 25, |time, (part, shift)| time | u32::from(part.unsigned_abs()) << shift)
}

#[cfg(test)]
mod tests {
    use std::io::{Cursor, read_to_string};

    use zip::ZipArchive;

    use super::*;

    #[test]
    fn archives_read_back_whether_empty_or_past_the_classic_limit_of_entries() {
        for count in [0, 3, 65_536] {
            let (mut archive, mut packer) = (Archive::new(Vec::new()), Packer::new());
            for index in 0..count {
                archive
                    .add(&format!("{index}.xml"), &packer.pack(index.to_string().as_bytes()).unwrap())
                    .unwrap();
            }
            let mut read = ZipArchive::new(Cursor::new(archive.finish().unwrap())).unwrap();
            assert_eq!(read.len(), count);
            if let Some(last) = count.checked_sub(1) {
                let file = read.by_name(&format!("{last}.xml")).unwrap();
                assert_eq!(read_to_string(file).unwrap(), last.to_string());
            }
        }
    }

    #[test]
    fn an_unfinished_archive_does_not_open() {
        let mut bytes = Vec::new();
        Archive::new(&mut bytes).add("1.xml", &Packer::new().pack(b"<a/>").unwrap()).unwrap();
        assert!(ZipArchive::new(Cursor::new(bytes)).is_err());
    }
}
