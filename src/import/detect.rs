//! Telling what a file is from its first bytes. Its name is never consulted.

use memchr::memmem;

use super::Error;
use crate::charset::Encoding;
use crate::i18n::Message;

/// So much of a file tells what it is.
pub const HEAD_BYTES: u64 = 128 * 1024;

/// The kinds of file that are known by a signature.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Signature {
    Zip,
    Gzip,
    /// Excel's former format, `.xls`.
    Workbook,
    Foreign(Foreign),
}

/// What people upload by mistake.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Foreign {
    Pdf,
    Picture,
    AudioVisual,
    Document,
    Archive,
    Database,
    WebPage,
    Json,
    Utf32,
    Unknown,
}

impl Foreign {
    pub fn refusal(self, file: &str) -> Error {
        let what = match self {
            Self::Pdf => "import-kind-pdf",
            Self::Picture => "import-kind-picture",
            Self::AudioVisual => "import-kind-audiovisual",
            Self::Document => "import-kind-document",
            Self::Archive => "import-kind-archive",
            Self::Database => "import-kind-database",
            Self::WebPage => "import-kind-web-page",
            Self::Json => "import-kind-json",
            Self::Utf32 => "import-kind-utf-32",
            Self::Unknown => "import-kind-unknown",
        };
        Error::Refused(Message::new("import-foreign").with("file", file).with("what", Message::new(what)))
    }
}

/// Each signature with the offset at which it stands.
const FOREIGN: &[(usize, &[u8], Foreign)] = &[
    (0, b"%PDF-", Foreign::Pdf),
    (0, b"\x89PNG", Foreign::Picture),
    (0, b"\xff\xd8\xff", Foreign::Picture),
    (0, b"GIF87a", Foreign::Picture),
    (0, b"GIF89a", Foreign::Picture),
    (0, b"II*\0", Foreign::Picture),
    (0, b"MM\0*", Foreign::Picture),
    (8, b"WEBPVP8", Foreign::Picture),
    (8, b"WAVEfmt", Foreign::AudioVisual),
    (0, b"ID3\x03", Foreign::AudioVisual),
    (0, b"ID3\x04", Foreign::AudioVisual),
    (0, b"OggS\0", Foreign::AudioVisual),
    (4, b"ftyp", Foreign::AudioVisual),
    (0, b"{\\rtf", Foreign::Document),
    (0, b"Rar!\x1a", Foreign::Archive),
    (0, b"7z\xbc\xaf", Foreign::Archive),
    (0, b"\xfd7zXZ", Foreign::Archive),
    (0, b"\x28\xb5\x2f\xfd", Foreign::Archive),
    (4, b"1AY&SY", Foreign::Archive),
    (257, b"ustar\0", Foreign::Archive),
    (257, b"ustar  \0", Foreign::Archive),
    (0, b"SQLite format", Foreign::Database),
    (4, b"Standard Jet", Foreign::Database),
    (4, b"Standard ACE", Foreign::Database),
    (0, b"\xff\xfe\0\0", Foreign::Utf32),
    (0, b"\0\0\xfe\xff", Foreign::Utf32),
];

pub fn signature(head: &[u8]) -> Option<Signature> {
    match head {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Signature::Zip),
        [0x1f, 0x8b, ..] => Some(Signature::Gzip),
        // Word and Excel share this container. Its first stream, after the header, tells them apart.
        [0xd0, 0xcf, 0x11, 0xe0, ..]
            if memmem::find(head, b"W\0o\0r\0d\0D\0o\0c\0").is_some()
                || head.get(512..514) == Some(b"\xec\xa5") =>
        {
            Some(Signature::Foreign(Foreign::Document))
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Some(Signature::Workbook),
        _ => FOREIGN
            .iter()
            .find(|(offset, magic, _)| head.get(*offset..).is_some_and(|rest| rest.starts_with(magic)))
            .map(|(.., kind)| Signature::Foreign(*kind)),
    }
}

/// What a file that is no MARC is, if it cannot be a table either.
pub fn foreign_text(head: &[u8]) -> Option<Foreign> {
    let controls = head.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    let mut visible = head.iter().filter(|byte| !byte.is_ascii_whitespace());
    match (visible.next(), visible.next()) {
        (Some(b'{'), Some(b'"')) | (Some(b'['), Some(b'{')) => Some(Foreign::Json),
        _ => (controls > 2 + head.len() / 20).then_some(Foreign::Unknown),
    }
}

/// The encoding that an XML declaration names. UTF-8 and Latin-1 do not count: they are written by default.
pub fn declared_encoding(head: &[u8]) -> Option<Encoding> {
    let declaration = head.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let rest = &declaration[memmem::find(declaration, b"encoding")?..];
    let name = str::from_utf8(rest.split(|byte| b"\"'".contains(byte)).nth(1)?).ok()?;
    name.parse().ok().filter(|encoding| matches!(encoding, Encoding::Web(_)))
}

/// Whether this member of an archive was left there by an operating system or an office suite.
pub fn is_litter(path: &str) -> bool {
    path.split(['/', '\\']).any(|part| {
        let is_hidden = part.starts_with('.') && part != "." && part != "..";
        is_hidden
            || part.starts_with("~$")
            || ["__MACOSX", "Thumbs.db", "ehthumbs.db", "desktop.ini", "Icon\r"]
                .iter()
                .any(|known| part.eq_ignore_ascii_case(known))
    })
}
