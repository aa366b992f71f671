//! UNIMARC or MARC 21: the two share their syntaxes, and give the same tags other meanings.

use super::{Record, Tag};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Unimarc,
    Marc21,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        match self {
            Self::Unimarc => "UNIMARC",
            Self::Marc21 => "MARC 21",
        }
    }

    /// Goes by the fields alone, since files mislabel themselves. The title's tag decides; a record with
    /// both or neither goes by the other tags that only one of the formats has.
    pub fn of_tags(tags: impl IntoIterator<Item = Tag>) -> Self {
        let (mut has_200, mut has_245, mut leaning) = (false, false, 0i64);
        for tag in tags {
            match tag.number() {
                Some(200) => has_200 = true,
                Some(245) => has_245 = true,
                Some(4 | 8 | 40 | 260 | 264 | 650 | 852) => leaning += 1,
                Some(101 | 102 | 215 | 606 | 801) => leaning -= 1,
                _ => {}
            }
        }
        let is_marc21 = if has_200 == has_245 { leaning > 0 } else { has_245 };
        if is_marc21 { Self::Marc21 } else { Self::Unimarc }
    }
}

impl Record {
    pub fn dialect(&self) -> Dialect {
        Dialect::of_tags(self.tags())
    }

    pub fn is_marc21(&self) -> bool {
        self.dialect() == Dialect::Marc21
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_title_decides_and_without_one_the_other_fields_do() {
        for (tags, dialect) in [
            (&[1, 8, 200][..], Dialect::Unimarc),
            (&[1, 101, 245, 801], Dialect::Marc21),
            (&[101, 200, 245], Dialect::Unimarc),
            (&[1, 4, 8, 852], Dialect::Marc21),
            (&[1], Dialect::Unimarc),
        ] {
            assert_eq!(Dialect::of_tags(tags.iter().copied().map(Tag::new)), dialect, "{tags:?}");
        }
    }
}
