//! Records as they came, joined again into a file that can be mended and sent once more.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::charset::Decoder;
use crate::marc::iso2709::RECORD_END;
use crate::marc::{self, Syntax};

/// Sheets with yet other headers than so many share the last file, each under its own header.
const MAX_PARTS: usize = 64;

/// Sources that can stand in one file.
#[derive(PartialEq)]
pub enum SourceSyntax {
    Marc(Syntax),
    /// Rows under this header line.
    Sheet(Vec<u8>),
}

struct Part {
    kind: SourceSyntax,
    file: BufWriter<File>,
    is_empty: bool,
}

/// Writes one file in the sources' own format or, if they have several, a ZIP with a file for each.
/// Returns the extension that suits what was written.
pub fn write_sources(
    sources: &mut dyn Iterator<Item = Vec<u8>>,
    out: &mut dyn Write,
) -> io::Result<&'static str> {
    let mut parts: Vec<Part> = Vec::new();
    for source in sources.filter(|source| !source.is_empty()) {
        let (source, decoder) = marc::source::unpack(&source);
        let kind = SourceSyntax::of(source);
        let at = match parts.iter().position(|part| part.kind == kind) {
            Some(at) => at,
            None if parts.len() < MAX_PARTS || matches!(kind, SourceSyntax::Marc(_)) => {
                parts.push(Part::new(kind)?);
                parts.len() - 1
            }
            None => parts.iter().rposition(|part| matches!(part.kind, SourceSyntax::Sheet(_))).unwrap_or(0),
        };
        parts[at].append(source, &decoder)?;
    }
    if parts.len() <= 1 {
        return parts.pop().map_or(Ok("txt"), |part| {
            let extension = part.kind.extension();
            part.copy_to(out).map(|()| extension)
        });
    }
    let mut archive = ZipWriter::new_stream(out);
    for (number, part) in (1..).zip(parts) {
        archive.start_file(format!("{number}.{}", part.kind.extension()), SimpleFileOptions::default())?;
        part.copy_to(&mut archive)?;
    }
    archive.finish()?;
    Ok("zip")
}

impl SourceSyntax {
    pub fn of(source: &[u8]) -> Self {
        match (Syntax::of(source), memchr::memchr(b'\n', source)) {
            (Some(syntax), _) => Self::Marc(syntax),
            (None, _) if source.starts_with(b"{") && !source.ends_with(b"\r\n") => Self::Marc(Syntax::Json),
            (None, Some(end)) if source.ends_with(b"\n") && end + 1 < source.len() => {
                Self::Sheet(source[..=end].to_vec())
            }
            // Only ISO 2709 yields records too damaged to recognise.
            (None, _) => Self::Marc(Syntax::Iso2709),
        }
    }

    fn extension(&self) -> &'static str {
        match self {
            Self::Marc(Syntax::Iso2709) => "mrc",
            Self::Marc(Syntax::Isis) => "iso",
            Self::Marc(Syntax::Lines | Syntax::Aleph) => "txt",
            Self::Marc(Syntax::Json) => "json",
            Self::Marc(Syntax::Xml) => "xml",
            Self::Sheet(_) => "csv",
        }
    }
}

impl Part {
    fn new(kind: SourceSyntax) -> io::Result<Self> {
        let mut file = BufWriter::new(tempfile::tempfile()?);
        match &kind {
            SourceSyntax::Marc(Syntax::Xml) => {
                file.write_all(b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection>\n")?
            }
            // Excel needs the byte order mark to read UTF-8.
            SourceSyntax::Sheet(header) => file.write_all(&["\u{feff}".as_bytes(), header].concat())?,
            SourceSyntax::Marc(_) => {}
        }
        Ok(Self { kind, file, is_empty: true })
    }

    fn append(&mut self, source: &[u8], decoder: &Decoder) -> io::Result<()> {
        match &self.kind {
            SourceSyntax::Marc(Syntax::Iso2709) if source.ends_with(&[RECORD_END]) => {
                self.file.write_all(source)
            }
            SourceSyntax::Marc(Syntax::Iso2709) => self.file.write_all(&[source, &[RECORD_END]].concat()),
            SourceSyntax::Marc(Syntax::Isis) => self.file.write_all(&[source, b"\r\n"].concat()),
            SourceSyntax::Marc(Syntax::Lines) => {
                self.file.write_all(&[source.trim_ascii_end(), b"\r\n\r\n"].concat())
            }
            SourceSyntax::Marc(Syntax::Aleph) => {
                self.file.write_all(&[source.trim_ascii_end(), b"\r\n"].concat())
            }
            SourceSyntax::Marc(Syntax::Json) => {
                let separator = if std::mem::replace(&mut self.is_empty, false) { "[" } else { "," };
                writeln!(self.file, "{separator}{}", decoder.decode(source).text.trim())
            }
            // One document has one encoding, and no editor would open it otherwise.
            SourceSyntax::Marc(Syntax::Xml) => writeln!(self.file, "{}", decoder.decode(source).text),
            SourceSyntax::Sheet(header) => {
                self.file.write_all(source.strip_prefix(header.as_slice()).unwrap_or(source))
            }
        }
    }

    fn copy_to(mut self, out: &mut dyn Write) -> io::Result<()> {
        match self.kind {
            SourceSyntax::Marc(Syntax::Xml) => self.file.write_all(b"</collection>\n")?,
            SourceSyntax::Marc(Syntax::Json) => self.file.write_all(b"]\n")?,
            _ => {}
        }
        let mut file = self.file.into_inner().map_err(io::IntoInnerError::into_error)?;
        file.rewind()?;
        io::copy(&mut file, out).map(drop)
    }
}
