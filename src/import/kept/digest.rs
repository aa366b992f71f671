//! What a source said, apart from how it was saved and from how we map it.
//!
//! Digests are stored, and find records that have no number. So nothing here may change between releases.

use sha2::{Digest, Sha256};

use super::{Kept, SourceSyntax};
use crate::import::ReadRecord;
use crate::marc::{self, Syntax, marcxml};
use crate::record::text;
use crate::sheet::table::guard;
use crate::xml::{self, Element};

const DELIMITERS: [u8; 4] = *b";\t,|";

pub type SourceDigest = [u8; 16];

impl Kept<'_> {
    /// The same for the same values, in any order, syntax and encoding. `None` if they cannot be read.
    pub fn digest(&self) -> Option<SourceDigest> {
        let values = match self.syntax {
            SourceSyntax::Marc(Syntax::Xml) => {
                let document = xml::parse(&self.chunk(), &self.decoder).ok()?;
                marcxml::read(&document)
                    .map_or_else(|| leaves(&document.root), |marc| subfields(&marc.record))
            }
            SourceSyntax::Marc(syntax) => subfields(&syntax.parse(&self.chunk(), &self.decoder).ok()?.record),
            SourceSyntax::Sheet(_) => cells(self.bytes)?,
        };
        Some(digest_of(values))
    }
}

impl ReadRecord {
    /// The digest of what 0.1.0 kept of this record, if that was something else: a row as it read it,
    /// or of an EDM document only the work.
    pub fn former_digest(&self) -> Option<SourceDigest> {
        if let Some(row) = &self.former_source {
            return Kept::new(row).digest();
        }
        memchr::memmem::find(&self.source, b"ProvidedCHO")?;
        let kept = Kept::new(&self.source);
        let document = xml::parse(&kept.chunk(), &kept.decoder).ok()?;
        Some(digest_of(leaves(document.root.find(&|element| element.name() == "ProvidedCHO")?)))
    }
}

fn digest_of(mut values: Vec<String>) -> SourceDigest {
    values.retain(|value| !value.is_empty());
    values.sort_unstable();
    let digest = Sha256::digest(values.join("\n"));
    std::array::from_fn(|index| digest[index])
}

fn subfields(record: &marc::Record) -> Vec<String> {
    let mut values = Vec::new();
    for field in record.fields() {
        match field.tag.number() {
            // The last edit, the agency, and local data such as loans or RNOD's status change while the
            // record stays the same one. Call numbers tell copies apart.
            Some(5 | 801 | 900..=965 | 967..) => {}
            _ if field.tag.is_control() => values.push(words(field.value())),
            Some(100) => values.extend(field.subfields().map(|(_, value)| words(without_entry_date(value)))),
            _ => values.extend(field.subfields().map(|(_, value)| words(value))),
        }
    }
    values
}

/// Some systems open UNIMARC's coded data with the day of the export.
fn without_entry_date(value: &str) -> &str {
    let dated = value.split_at_checked(8).filter(|(date, _)| date.bytes().all(|byte| byte.is_ascii_digit()));
    dated.map_or(value, |(_, rest)| rest)
}

/// The texts of the innermost elements, and the addresses that RDF gives in attributes.
fn leaves(element: &Element) -> Vec<String> {
    let addresses = ["about", "resource"].into_iter().filter_map(|name| element.attribute(name)).map(words);
    let own = element.children().next().is_none().then(|| words(&element.text()));
    addresses.chain(own).chain(element.children().flat_map(leaves)).collect()
}

/// Of a header line and one row, whose delimiter is the one that cuts the header finest.
fn cells(lines: &[u8]) -> Option<Vec<String>> {
    let rows = |delimiter| {
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true).buffer_capacity(1 << 10);
        builder.from_reader(lines).into_records().map_while(Result::ok)
    };
    let header = &lines[..memchr::memchr(b'\n', lines)?];
    let delimiter =
        DELIMITERS.into_iter().rev().max_by_key(|&mark| memchr::memchr_iter(mark, header).count())?;
    let row = rows(delimiter).nth(1)?;
    Some(row.iter().map(|cell| words(guard::remove(cell).unwrap_or(cell))).collect())
}

/// Marks and spacing differ between syntaxes, and some encodings lack the finer quotes and dashes.
fn words(value: &str) -> String {
    let value = text::clean(value);
    value.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn digest(source: &str) -> SourceDigest {
        Kept::new(source.as_bytes()).digest().unwrap()
    }

    #[test]
    fn a_digest_is_of_the_sorted_words_and_never_changes() {
        let expected = Sha256::digest("1900\nPostal de Évora");
        assert_eq!(digest("Título;Ano;Nota\r\nPostal, de Évora;1900;\r\n"), expected[..16]);
        assert_eq!(digest("Year,Title\r\n1900,\"Postal, de Évora\"\r\n"), expected[..16]);
        assert_eq!(digest("<dc><title>Postal de Évora</title><date>1900</date></dc>"), expected[..16]);
    }

    #[test]
    fn marc_is_the_same_in_any_syntax_and_whenever_it_was_last_saved() {
        let lines =
            |more: &str| digest(&format!("=LDR  00000nam  2200000   450 \n{more}=200  1\\$aPostal\n"));
        let xml = "<record><leader>00000nam  2200000   450 </leader>\
                   <datafield tag='200' ind1='1' ind2=' '><subfield code='a'>Postal</subfield></datafield></record>";
        assert_eq!(lines("=005  20240101\n=958  \\\\$bInterno\n"), digest(xml));
        assert_ne!(lines("=225  1\\$aColeção\n"), digest(xml));
    }
}
