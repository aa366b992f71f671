//! One record's bytes as cut from a file, and what can be wrong with them.

pub use crate::record::MAX_RECORD_BYTES;

/// How much of an oversized record is kept, to help its sender find it.
const KEPT_OF_OVERSIZED: usize = 4096;

/// The bytes of one record, not yet decoded.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Chunk {
    pub bytes: Vec<u8>,
    /// Set when cutting the record out already showed that it cannot be read.
    pub damage: Option<Damage>,
}

impl Chunk {
    /// Appends, up to the limit on a record's size.
    pub fn extend(&mut self, bytes: &[u8]) {
        if self.damage == Some(Damage::TooLarge) {
            return;
        }
        if self.bytes.len() + bytes.len() > MAX_RECORD_BYTES {
            self.damage = Some(Damage::TooLarge);
            self.bytes.extend(bytes.iter().take(KEPT_OF_OVERSIZED));
            self.bytes.truncate(KEPT_OF_OVERSIZED);
            self.bytes.shrink_to_fit();
        } else {
            self.bytes.extend_from_slice(bytes);
        }
    }

    /// Records the damage, unless another was found first.
    pub fn damaged(mut self, damage: Damage) -> Self {
        self.damage.get_or_insert(damage);
        self
    }

    /// The bytes, unless they are known to be unreadable.
    pub fn intact(&self) -> Result<&[u8], Damage> {
        self.damage.clone().map_or(Ok(&self.bytes), Err)
    }
}

impl From<Vec<u8>> for Chunk {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, damage: None }
    }
}

/// Why a record cannot be read.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Damage {
    #[error("the record is larger than 1 MiB")]
    TooLarge,
    #[error("the XML is nested more than 64 levels deep")]
    TooDeep,
    #[error("the record stops before its end")]
    CutShort,
    #[error("the bytes do not form a record")]
    NotARecord,
    #[error("the directory lists {listed} fields, but the record holds {found}")]
    Directory { listed: usize, found: usize },
    #[error("the XML is not well formed: {0}")]
    Xml(String),
    #[error("the JSON is not well formed")]
    Json,
}

/// Something that was wrong with a record and was put right while reading it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Repair {
    /// UTF-8 had been encoded twice.
    DoubleUtf8,
    /// Latin-1 had been passed through CP850.
    Bibliopac,
    /// Bytes of another encoding stood amid UTF-8.
    MixedEncodings,
    /// Bytes with no meaning in the encoding became U+FFFD.
    LostCharacters,
    /// Characters that XML forbids were dropped.
    ControlCharacters,
    /// The stated lengths were wrong, so the separators were followed.
    Lengths,
    /// A reference to an entity that XML does not define was left as text.
    UnknownEntity,
    /// Text that belongs to no field was left out.
    StrayText,
    /// No encoding made words of it, and the least bad was taken.
    DoubtfulEncoding,
}

/// The set of repairs made to one record.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Repairs(u16);

impl Repairs {
    pub fn add(&mut self, repair: Repair) {
        self.0 |= 1 << repair as u8;
    }

    pub fn has(self, repair: Repair) -> bool {
        self.0 & (1 << repair as u8) != 0
    }

    pub fn merge(&mut self, other: Self) {
        self.0 |= other.0;
    }

    pub fn iter(self) -> impl Iterator<Item = Repair> {
        use Repair::*;
        [
            DoubleUtf8,
            Bibliopac,
            MixedEncodings,
            LostCharacters,
            ControlCharacters,
            Lengths,
            UnknownEntity,
            StrayText,
            DoubtfulEncoding,
        ]
        .into_iter()
        .filter(move |repair| self.has(*repair))
    }
}
