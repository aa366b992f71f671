//! The encodings, and the names that they go by.

use std::{fmt, str::FromStr};

use encoding_rs as web;

/// A way of turning bytes into text, the two kinds of damage that we can undo included.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Windows1252,
    Iso5426,
    /// ASCII with Cyrillic.
    Iso5427,
    /// ASCII with Greek.
    Iso5428,
    Marc8,
    Cp850,
    /// The Portuguese edition of DOS.
    Cp860,
    /// What Excel on a Mac saves plain CSV in.
    MacRoman,
    /// Latin-1 that was passed through CP850: `CivilizaþÒo` for `Civilização`.
    Bibliopac,
    /// UTF-8 that was read as Latin-1 and encoded again: `Ã©` for `é`.
    DoubleUtf8,
    /// Told from a file's first bytes by [`super::TextStream`], which hands on UTF-8.
    Utf16,
    /// Any other of the WHATWG Encoding Standard.
    Web(&'static web::Encoding),
}

/// Each encoding with its name on the command line and in stored data, the commonest first.
const NAMED: [(&str, Encoding); 44] = [
    ("utf-8", Encoding::Utf8),
    ("windows-1252", Encoding::Windows1252),
    ("iso-5426", Encoding::Iso5426),
    ("marc-8", Encoding::Marc8),
    ("cp850", Encoding::Cp850),
    ("cp860", Encoding::Cp860),
    ("mac-roman", Encoding::MacRoman),
    ("bibliopac", Encoding::Bibliopac),
    ("double-utf-8", Encoding::DoubleUtf8),
    ("utf-16", Encoding::Utf16),
    ("iso-5427", Encoding::Iso5427),
    ("iso-5428", Encoding::Iso5428),
    ("windows-1250", Encoding::Web(&web::WINDOWS_1250_INIT)),
    ("iso-8859-2", Encoding::Web(&web::ISO_8859_2_INIT)),
    ("windows-1251", Encoding::Web(&web::WINDOWS_1251_INIT)),
    ("koi8-r", Encoding::Web(&web::KOI8_R_INIT)),
    ("windows-1253", Encoding::Web(&web::WINDOWS_1253_INIT)),
    ("iso-8859-3", Encoding::Web(&web::ISO_8859_3_INIT)),
    ("iso-8859-4", Encoding::Web(&web::ISO_8859_4_INIT)),
    ("iso-8859-5", Encoding::Web(&web::ISO_8859_5_INIT)),
    ("iso-8859-6", Encoding::Web(&web::ISO_8859_6_INIT)),
    ("iso-8859-7", Encoding::Web(&web::ISO_8859_7_INIT)),
    ("iso-8859-8", Encoding::Web(&web::ISO_8859_8_INIT)),
    ("iso-8859-10", Encoding::Web(&web::ISO_8859_10_INIT)),
    ("iso-8859-13", Encoding::Web(&web::ISO_8859_13_INIT)),
    ("iso-8859-14", Encoding::Web(&web::ISO_8859_14_INIT)),
    ("iso-8859-15", Encoding::Web(&web::ISO_8859_15_INIT)),
    ("iso-8859-16", Encoding::Web(&web::ISO_8859_16_INIT)),
    ("windows-874", Encoding::Web(&web::WINDOWS_874_INIT)),
    ("windows-1254", Encoding::Web(&web::WINDOWS_1254_INIT)),
    ("windows-1255", Encoding::Web(&web::WINDOWS_1255_INIT)),
    ("windows-1256", Encoding::Web(&web::WINDOWS_1256_INIT)),
    ("windows-1257", Encoding::Web(&web::WINDOWS_1257_INIT)),
    ("windows-1258", Encoding::Web(&web::WINDOWS_1258_INIT)),
    ("ibm866", Encoding::Web(&web::IBM866_INIT)),
    ("koi8-u", Encoding::Web(&web::KOI8_U_INIT)),
    ("x-mac-cyrillic", Encoding::Web(&web::X_MAC_CYRILLIC_INIT)),
    ("gb18030", Encoding::Web(&web::GB18030_INIT)),
    ("big5", Encoding::Web(&web::BIG5_INIT)),
    ("euc-jp", Encoding::Web(&web::EUC_JP_INIT)),
    ("iso-2022-jp", Encoding::Web(&web::ISO_2022_JP_INIT)),
    ("shift_jis", Encoding::Web(&web::SHIFT_JIS_INIT)),
    ("euc-kr", Encoding::Web(&web::EUC_KR_INIT)),
    ("x-user-defined", Encoding::Web(&web::X_USER_DEFINED_INIT)),
];

impl Encoding {
    pub const CODES: [&str; NAMED.len()] = {
        let (mut codes, mut at) = ([""; NAMED.len()], 0);
        while at < codes.len() {
            codes[at] = NAMED[at].0;
            at += 1;
        }
        codes
    };

    pub fn code(self) -> &'static str {
        NAMED.iter().find(|(_, named)| *named == self).expect("every encoding is named").0
    }

    pub fn with_code(code: &[u8]) -> Option<Self> {
        NAMED.iter().find(|(named, _)| named.as_bytes() == code).map(|(_, encoding)| *encoding)
    }

    /// `None` for the standard's "replacement", which reads nothing.
    pub(super) fn of_web(encoding: &'static web::Encoding) -> Option<Self> {
        match encoding.name() {
            "macintosh" => Some(Self::MacRoman),
            "UTF-16LE" | "UTF-16BE" => Some(Self::Utf16),
            // Each of these two is read as the other of its pair is.
            "ISO-8859-8-I" => Some(Self::Web(web::ISO_8859_8)),
            "GBK" => Some(Self::Web(web::GB18030)),
            name => Self::with_code(name.to_ascii_lowercase().as_bytes()),
        }
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}

#[derive(Debug, thiserror::Error)]
#[error("unknown encoding '{0}'; use one of {names}", names = Encoding::CODES.join(", "))]
pub struct UnknownEncoding(String);

impl FromStr for Encoding {
    type Err = UnknownEncoding;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let bare = |name: &str| name.replace(['-', '_', ' '], "").to_ascii_lowercase();
        let typed = bare(name);
        let code = match typed.as_str() {
            "ansi" => "windows1252",
            "5426" => "iso5426",
            "5427" => "iso5427",
            "5428" => "iso5428",
            "ansel" => "marc8",
            "ibm850" | "850" | "dos" => "cp850",
            "ibm860" | "860" => "cp860",
            "utf16le" | "utf16be" => "utf16",
            other => other,
        };
        let code_page = format!("windows-{}", typed.trim_start_matches("cp").trim_start_matches("win"));
        let own = NAMED.iter().find(|(named, _)| bare(named) == code).map(|(_, encoding)| *encoding);
        let standard = |label: &str| Self::of_web(web::Encoding::for_label(label.as_bytes())?);
        own.or_else(|| [name, &typed, &code_page].into_iter().find_map(standard))
            .ok_or_else(|| UnknownEncoding(name.to_owned()))
    }
}
