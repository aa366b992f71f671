//! The conventions of the Memòria Digital de Catalunya's cataloguing manual.

use crate::import::interpret;
use crate::record::{Record, ResourceType, coded, media_type, text};
use crate::registry::catalogue::defaults::{self, rights_holders};

pub const SEPARATOR: &str = " ; ";
const SUBDIVISION: &str = " -- ";

const PRINTED: &str = "Publicació original:";
const MANUSCRIPT: &str = "Document original:";

/// Catalan, Spanish, French, Portuguese and English.
const ARTICLES: &str =
    "el la els les lo los las un una uns unes unos unas le une o a os as um uma umas the an";

coded! {
    /// A rewriting of one value, which the cataloguer may take or leave.
    pub enum Offer in "offer" {
        Article = "article",
        Printed = "printed",
        Manuscript = "manuscript",
    }
}

impl Offer {
    /// `None` when there is nothing to offer.
    pub fn apply(self, typed: &str, institution: &str) -> Option<String> {
        let typed = text::clean(typed);
        match self {
            Self::Article => with_article_last(&typed),
            Self::Printed => Some(format!("{PRINTED} {}", citation(&typed, institution))),
            Self::Manuscript => {
                Some(format!("{MANUSCRIPT} {institution}. {}", citation(&typed, institution)))
            }
        }
    }
}

/// What a Font says besides its pattern.
pub fn citation<'a>(source: &'a str, institution: &str) -> &'a str {
    let manuscript = source.strip_prefix(MANUSCRIPT).map(str::trim_start).map(|rest| {
        let shelf_mark = rest.strip_prefix(institution).and_then(|rest| rest.strip_prefix('.'));
        shelf_mark.unwrap_or(rest)
    });
    manuscript.or(source.strip_prefix(PRINTED)).unwrap_or(source).trim()
}

/// `Los trovadors` as `Trovadors, Los`.
pub fn with_article_last(title: &str) -> Option<String> {
    let elided = ["L'", "L’", "l'", "l’"]
        .into_iter()
        .find_map(|article| Some((article, title.strip_prefix(article)?)));
    let (article, rest) = elided.or_else(|| title.split_once(' ').filter(|(word, _)| is_article(word)))?;
    let rest = rest.trim_start();
    let is_moved_already = rest.rsplit_once(", ").is_some_and(|(_, last)| is_article(last));
    (!rest.is_empty() && !is_moved_already)
        .then(|| format!("{}, {}", capitalised(rest), capitalised(article)))
}

fn is_article(word: &str) -> bool {
    ARTICLES.split(' ').any(|article| article.eq_ignore_ascii_case(word))
}

/// Leaves alone a word that has capitals of its own, such as `pH`.
fn capitalised(text: &str) -> String {
    let first_word = text.split([' ', '\'', '’']).next().unwrap_or_default();
    let mut characters = text.chars();
    match characters.next() {
        Some(first) if !first_word.contains(char::is_uppercase) => {
            first.to_uppercase().chain(characters).collect()
        }
        _ => text.to_owned(),
    }
}

pub fn split(typed: &str) -> impl Iterator<Item = String> {
    typed.split(';').map(text::clean).filter_map(text::non_empty)
}

/// Subdivisions parted by ` -- ` whichever long dash was typed, each with a capital.
pub fn subject(typed: &str) -> String {
    let typed = typed.replace('—', "--").replace(" – ", "--");
    let concepts = typed.split("--").map(str::trim).filter(|concept| !concept.is_empty());
    concepts.map(capitalised).collect::<Vec<_>>().join(SUBDIVISION)
}

/// The manual's own example is `Imatge/jpeg`.
pub fn format(typed: &str) -> Option<String> {
    media_type::parse(&typed.to_lowercase().replace("imatge/", "image/"))
}

pub fn resource_type(record: &Record) -> Option<ResourceType> {
    record.dc.types.iter().find_map(|typed| interpret::type_named(typed))
}

/// The prescribed sentence for these institutions. Someone may also have pasted it whole.
pub fn rights_sentence(typed: &str) -> Option<String> {
    let names: Vec<String> = split(rights_holders(typed).unwrap_or(typed)).collect();
    (!names.is_empty()).then(|| defaults::rights_sentence(&names.join(SEPARATOR)))
}

/// The institutions that the record's prescribed sentence names, and its other conditions of use.
pub fn split_rights(record: &Record) -> (Option<String>, Vec<String>) {
    let mut prose = record.dc.rights.clone();
    let sentence = prose.iter().position(|one| rights_holders(one).is_some()).map(|at| prose.remove(at));
    (sentence.as_deref().and_then(rights_holders).map(str::to_owned), prose)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_opening_article_of_five_languages_moves_to_the_end() {
        for (title, moved) in [
            ("Los trovadors", "Trovadors, Los"),
            ("L'auca del senyor Esteve", "Auca del senyor Esteve, L'"),
            ("El ingenioso hidalgo", "Ingenioso hidalgo, El"),
            ("Les baisers : poëme", "Baisers : poëme, Les"),
            ("os Lusíadas", "Lusíadas, Os"),
            ("The émigré", "Émigré, The"),
        ] {
            assert_eq!(with_article_last(title).as_deref(), Some(moved));
            assert_eq!(with_article_last(moved), None);
        }
        for title in ["Losange", "La", "L'", "Tirant lo Blanc", "A B C de la música, El"] {
            assert_eq!(with_article_last(title), None, "{title}");
        }
    }

    #[test]
    fn subjects_get_the_manuals_dashes_and_capitals() {
        assert_eq!(
            subject("manuscrits catalans--Barcelona — s. XIV --"),
            "Manuscrits catalans -- Barcelona -- S. XIV"
        );
        assert_eq!(subject("pH – Guerra, 1936–1939"), "pH -- Guerra, 1936–1939");
    }

    #[test]
    fn the_rights_sentence_is_composed_once() {
        let sentence = rights_sentence("Biblioteca;Ateneu").unwrap();
        assert_eq!(rights_holders(&sentence), Some("Biblioteca ; Ateneu"));
        assert_eq!(rights_sentence(&sentence), Some(sentence));
        assert_eq!(rights_sentence(" ; "), None);
    }

    #[test]
    fn changing_the_pattern_of_a_source_keeps_what_was_typed() {
        let manuscript = Offer::Manuscript.apply("M 2043", "Arxiu").unwrap();
        assert_eq!(manuscript, "Document original: Arxiu. M 2043");
        assert_eq!(Offer::Printed.apply(&manuscript, "Arxiu").unwrap(), "Publicació original: M 2043");
    }
}
