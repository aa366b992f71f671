//! Opening a file, and any ZIP or gzip around it, and handing each to the reader of its format.

use std::cell::Cell;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::rc::Rc;

use flate2::read::MultiGzDecoder;
use zip::{CompressionMethod, ZipArchive};

use super::detect::{self, Foreign, Signature};
use super::{Error, Input, Lot, records, sheet};
use crate::charset::TextStream;
use crate::i18n::Message;
use crate::marc::Syntax;
use crate::stream::Damage;
use crate::xml;

/// Archives within archives.
const MAX_NESTING: usize = 3;

pub fn read(Input { name, mut file }: Input, lot: &mut Lot) -> Result<(), Error> {
    let head = head(&mut file)?;
    let outcome = match detect::signature(&head) {
        // These need to seek, which a file on disk can do without being copied.
        Some(kind @ (Signature::Zip | Signature::Workbook)) if file.rewind().is_ok() => {
            read_seekable(&name, kind, file, 0, lot)
        }
        _ => read_stream(&name, &mut Cursor::new(head).chain(file), 0, lot),
    };
    outcome.map_err(|error| explained(error, &name, lot))
}

fn head(input: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    input.take(detect::HEAD_BYTES).read_to_end(&mut head)?;
    Ok(head)
}

fn read_stream(name: &str, input: &mut dyn Read, nesting: usize, lot: &mut Lot) -> Result<(), Error> {
    if nesting > MAX_NESTING {
        return Err(Error::refused("import-nested-archives", name));
    }
    let head = head(input)?;
    let signature = detect::signature(&head);
    let mut input = Cursor::new(head).chain(input);
    match signature {
        None => read_text(name, &mut input, lot),
        Some(Signature::Foreign(kind)) => Err(kind.refusal(name)),
        Some(Signature::Gzip) => {
            read_stream(name, &mut Expanding::new(MultiGzDecoder::new(input), lot), nesting + 1, lot)
        }
        Some(kind) => {
            let mut file = tempfile::tempfile()?;
            io::copy(&mut input, &mut file)?;
            file.rewind()?;
            read_seekable(name, kind, file, nesting, lot)
        }
    }
}

fn read_text(name: &str, input: &mut dyn Read, lot: &mut Lot) -> Result<(), Error> {
    let mut text = TextStream::new(input)?;
    lot.is_utf16 = text.is_utf16();
    let head = head(&mut text)?;
    if head.iter().all(|byte| byte.is_ascii_whitespace() || *byte == 0x1a)
        && head.len() < detect::HEAD_BYTES as usize
    {
        return Err(Error::refused("import-empty", name));
    }
    let mut input = head.as_slice().chain(text);
    let Some(syntax) = Syntax::of(&head) else {
        return match detect::foreign_text(&head) {
            Some(kind) => Err(kind.refusal(name)),
            None => sheet::read_text(name, &mut input, lot),
        };
    };
    let before = lot.records();
    records::read(name, syntax, detect::declared_encoding(&head), &mut input, lot)?;
    if lot.records() > before { Ok(()) } else { Err(without_records(name, syntax, &head)) }
}

fn without_records(name: &str, syntax: Syntax, head: &[u8]) -> Error {
    let with =
        |key, value: String| Error::Refused(Message::new(key).with("file", name).with("detail", value));
    let Some(root) = xml::root_name(head).filter(|_| syntax == Syntax::Xml) else {
        return Error::refused("import-no-records", name);
    };
    let first =
        |name| Some(xml::parse(&xml::Scanner::new(head, name).next()?.ok()?, &Default::default()).ok()?.root);
    let oai_error = || Some(first(&["error"])?.attribute("code")?.to_owned());
    if let Some(diagnostic) = first(&["diagnostic"]).as_ref().and_then(xml::Diagnostic::within) {
        let said = crate::record::text::clean(&diagnostic.to_string());
        return with("import-sru-diagnostic", said.chars().take(200).collect());
    }
    match (root.to_ascii_lowercase().as_str(), oai_error()) {
        ("html", _) => Foreign::WebPage.refusal(name),
        ("svg", _) => Foreign::Picture.refusal(name),
        ("oai-pmh", Some(code)) => with("import-oai-error", code),
        ("oai-pmh" | "searchretrieveresponse" | "collection", _) => Error::refused("import-no-records", name),
        _ => with("import-other-xml", root),
    }
}

fn read_seekable(
    name: &str,
    kind: Signature,
    mut file: File,
    nesting: usize,
    lot: &mut Lot,
) -> Result<(), Error> {
    if kind == Signature::Zip {
        let mut archive = ZipArchive::new(BufReader::new(&file))
            .map_err(|_| Error::refused("import-damaged-archive", name))?;
        match office_kind(&mut archive) {
            None => return read_zip(name, archive, nesting, lot),
            Some(Signature::Foreign(kind)) => return Err(kind.refusal(name)),
            Some(_) => {}
        }
    }
    file.rewind()?;
    lot.is_utf16 = false;
    sheet::read_workbook(name, file, lot)
}

type Archive<'a> = ZipArchive<BufReader<&'a File>>;

/// Office files are ZIP archives too.
fn office_kind(archive: &mut Archive) -> Option<Signature> {
    let has = |member| archive.index_for_name(member).is_some();
    if has("xl/workbook.xml") || has("xl/workbook.bin") {
        return Some(Signature::Workbook);
    }
    if has("[Content_Types].xml") {
        return Some(Signature::Foreign(Foreign::Document));
    }
    let mut media_type = String::new();
    archive.by_name("mimetype").ok()?.take(100).read_to_string(&mut media_type).ok()?;
    Some(if media_type.contains("spreadsheet") {
        Signature::Workbook
    } else {
        Signature::Foreign(Foreign::Document)
    })
}

/// A member that holds no records is left out with a remark, unless all are.
fn read_zip(name: &str, mut archive: Archive, nesting: usize, lot: &mut Lot) -> Result<(), Error> {
    let stated = (0..archive.len()).filter_map(|index| Some(archive.by_index_raw(index).ok()?.size()));
    if stated.fold(0, u64::saturating_add) > lot.allowance.get() {
        return Err(io::Error::other(ArchiveFault::TooLarge).into());
    }
    let (at_start, mut first_refusal) = (lot.records(), None);
    for index in 0..archive.len() {
        let listed =
            archive.by_index_raw(index).map_err(|_| Error::refused("import-damaged-archive", name))?;
        let path = listed.name().map_or_else(|_| String::from("?"), |path| path.into_owned());
        let (is_skipped, is_encrypted) = (listed.is_dir() || detect::is_litter(&path), listed.encrypted());
        drop(listed);
        if is_skipped {
            continue;
        }
        let cannot_open =
            if is_encrypted { "import-encrypted-archive" } else { "import-unsupported-archive" };
        // `zip` opens a member in any compression, and fails only when it is read.
        let is_usual = |method| matches!(method, CompressionMethod::Stored | CompressionMethod::Deflated);
        let member = archive.by_index(index).ok().filter(|member| is_usual(member.compression()));
        let member = member.ok_or_else(|| Error::refused(cannot_open, name))?;
        let member_name = format!("{name}/{}", crate::record::text::clean(&path));
        let before = lot.records();
        match read_stream(&member_name, &mut Expanding::new(member, lot), nesting + 1, lot) {
            Err(Error::Refused(reason)) if lot.records() == before => {
                lot.remark(Message::new("import-skipped").with("reason", &reason));
                first_refusal.get_or_insert(reason);
            }
            outcome => outcome?,
        }
    }
    match first_refusal {
        _ if lot.records() > at_start => Ok(()),
        Some(reason) => Err(Error::Refused(reason)),
        None => Err(Error::refused("import-no-records", name)),
    }
}

#[derive(Debug, thiserror::Error)]
enum ArchiveFault {
    #[error("the archive expands to more than is allowed")]
    TooLarge,
    #[error("the archive is damaged")]
    Damaged,
}

/// What comes out of an archive, counted against the lot's allowance whatever sizes it states.
struct Expanding<R> {
    input: R,
    allowance: Rc<Cell<u64>>,
}

impl<R> Expanding<R> {
    fn new(input: R, lot: &Lot) -> Self {
        Self { input, allowance: Rc::clone(&lot.allowance) }
    }
}

impl<R: Read> Read for Expanding<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(into).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput | io::ErrorKind::UnexpectedEof => {
                io::Error::other(ArchiveFault::Damaged)
            }
            _ => error,
        })?;
        let left = self.allowance.get().checked_sub(count as u64);
        self.allowance.set(left.ok_or_else(|| io::Error::other(ArchiveFault::TooLarge))?);
        Ok(count)
    }
}

/// Readers can only report faults of the file as I/O errors. The partner gets a sentence.
fn explained(error: Error, name: &str, lot: &Lot) -> Error {
    let cause = match &error {
        Error::Io(error) => error.get_ref(),
        Error::Refused(_) => None,
    };
    match cause.map(|cause| (cause.downcast_ref(), cause.is::<Damage>())) {
        Some((Some(ArchiveFault::Damaged), _)) => Error::refused("import-damaged-archive", name),
        Some((Some(ArchiveFault::TooLarge), _)) => lot.expands_too_far(name),
        Some((None, true)) => Error::refused("import-too-deep", name),
        _ => error,
    }
}
