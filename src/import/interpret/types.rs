//! What kind of resource a type word names.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::type_words::{BROAD, COAR, EVERYDAY, NO_TYPES, PLAIN};
use crate::record::{Cause, Coded, Field, Incoming, Profile, ResourceType, media_type, text};

pub const UNKNOWN_TYPE: Cause = Cause::warning("unknown-dc-type");

/// What stands before a term in the addresses of DCMI, OpenAIRE and COAR.
const VOCABULARIES: [&str; 4] =
    ["/dcmitype/", "info:eu-repo/semantics/", "/resource_type/", "/resource_types/"];

/// Each ending of a singular, with one that it may have in the plural in any of the four languages.
const PLURALS: [(&str, &str); 11] = [
    ("", "s"),
    ("", "es"),
    ("a", "es"),
    ("ca", "ques"),
    ("ao", "oes"),
    ("l", "is"),
    ("m", "ns"),
    ("o", "ons"),
    ("x", "xos"),
    ("y", "ies"),
    ("is", "es"),
];

#[derive(Clone, Copy)]
struct Meaning {
    kind: ResourceType,
    /// One of the words that the MDC's standard knows.
    is_plain: bool,
    is_broad: bool,
}

/// By [`key`], in the singular and the plural.
static MEANINGS: LazyLock<HashMap<String, Meaning>> = LazyLock::new(|| {
    let mut meanings = HashMap::new();
    let mut enter = |key: String, kind, is_plain| {
        let is_broad = BROAD.contains(&key.as_str());
        meanings.entry(key).or_insert(Meaning { kind, is_plain, is_broad });
    };
    for (lists, is_plain) in [(&PLAIN[..], true), (&EVERYDAY[..], false)] {
        for &(kind, phrases) in lists {
            phrases.split(", ").flat_map(forms).for_each(|form| enter(form, kind, is_plain));
        }
    }
    for (kind, codes) in COAR {
        codes.split(' ').for_each(|code| enter(format!("c{code}"), kind, false));
    }
    // "Music" and "Object" say too little: either may be a text, a picture or a recording.
    for (name, kind) in
        ResourceType::spellings().iter().filter(|(name, _)| name != "music" && name != "object")
    {
        enter(name.replace(' ', ""), *kind, true);
    }
    meanings
});

/// A phrase without its spaces, with each of its words in the singular or the plural.
fn forms(phrase: &str) -> Vec<String> {
    phrase.split(' ').fold(vec![String::new()], |starts, word| {
        let plurals =
            PLURALS.iter().filter_map(|(one, many)| Some(format!("{}{many}", word.strip_suffix(one)?)));
        let is_particle = word.len() <= 2 && word != phrase;
        let words: Vec<String> = plurals.filter(|_| !is_particle).chain([word.to_owned()]).collect();
        starts.iter().flat_map(|start| words.iter().map(move |word| format!("{start}{word}"))).collect()
    })
}

/// Folded and without spaces, so that `masterThesis` is `master thesis`.
fn key(word: &str) -> String {
    let term = VOCABULARIES.iter().find_map(|start| word.split_once(start)).map_or(word, |(_, term)| term);
    text::fold(term).replace(' ', "")
}

/// Of the whole word, else of what stands before a qualifier: `material textual, impresso`.
fn meaning(word: &str) -> Option<Meaning> {
    MEANINGS.get(&key(word)).copied().or_else(|| {
        let (head, _) = word.split_once([',', '(', '[', ':', '>'])?;
        MEANINGS.get(&key(head)).map(|&meaning| Meaning { is_plain: false, ..meaning })
    })
}

pub fn type_named(word: &str) -> Option<ResourceType> {
    meaning(word).map(|meaning| meaning.kind)
}

/// Gives the record the type that `words` name, else the one of its media type. Where neither tells,
/// the type is left for the lot to choose.
pub fn classify(incoming: &mut Incoming, words: &[String], profile: Option<Profile>) {
    let is_mdc = profile == Some(Profile::Mdc);
    let named = named_by(words, is_mdc);
    if named.is_none() {
        let unknown = words.iter().filter(|word| !NO_TYPES.contains(&key(word).as_str()));
        incoming.unknown_types = unknown.cloned().collect();
    }
    let formats = incoming.record.dc.formats.iter().filter(|_| !is_mdc);
    match named.or_else(|| formats.filter_map(|format| of_media_type(format)).next()) {
        Some(kind) => {
            incoming.record.resource_type = kind;
            incoming.carried = incoming.carried.with(Field::ResourceType);
        }
        None => {
            incoming.type_is_presumed = true;
            incoming.findings.push(UNKNOWN_TYPE.found().about(Field::Types));
        }
    }
}

fn named_by(words: &[String], is_mdc: bool) -> Option<ResourceType> {
    let known: Vec<Meaning> = words.iter().filter_map(|word| meaning(word)).collect();
    let first = known.first()?;
    let narrows = |other: &&Meaning| {
        // In DCMI's vocabulary a moving image is a kind of image.
        let moves = (first.kind, other.kind) == (ResourceType::Image, ResourceType::Video);
        first.is_broad
            && !other.is_broad
            && (moves || other.kind.europeana_type() == first.kind.europeana_type())
    };
    let better = if is_mdc { known.iter().find(|one| one.is_plain) } else { known.iter().find(narrows) };
    Some(better.unwrap_or(first).kind)
}

fn of_media_type(format: &str) -> Option<ResourceType> {
    let name = media_type::parse(format).filter(|name| !media_type::is_web_page(name))?;
    match name.split_once('/')? {
        ("text", _) | ("application", "pdf" | "epub+zip" | "msword") | ("image", "vnd.djvu") => {
            Some(ResourceType::Book)
        }
        ("image", _) => Some(ResourceType::Image),
        ("audio", _) => Some(ResourceType::Sound),
        ("video", _) => Some(ResourceType::Video),
        ("model", _) => Some(ResourceType::Object),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ResourceType::*;

    #[test]
    fn everyday_words_and_vocabularies_name_their_type() {
        for (kind, words) in [
            (
                Book,
                "TEXTO|Teses|theses|info:eu-repo/semantics/masterThesis|conferenceObject|material textual, impresso",
            ),
            (Book, "Journal (Paginated)|http://purl.org/coar/resource_type/c_6501"),
            (Serial, "Jornais|Revistes|Publicações periódicas|Newspapers"),
            (
                Image,
                "Postais|Cartazes|Fotografies|Ilustrações|Material gráfico ]|material gráfico a duas dimensões",
            ),
            (Image, "imatges fixes|Imagens|dibuixos|http://purl.org/dc/dcmitype/StillImage"),
            (Map, "Plantas|Mapes|Cartas topográficas"),
            (Score, "Música manuscrita|Partitures|Música (partituras)"),
            (Music, "Música (registos sonoros)"),
            (Video, "Filmes|imagens em movimento|material de projecção e vídeo"),
            (Object, "Esculturas|Moedas|PhysicalObject|Objetos"),
        ] {
            words.split('|').for_each(|word| assert_eq!(type_named(word), Some(kind), "{word}"));
        }
        for word in ["", "Music", "Object", "Documento simples", "other", "Film review"] {
            assert_eq!(type_named(word), None, "{word}");
        }
    }

    #[test]
    fn the_first_word_decides_and_a_later_one_may_narrow_it_but_the_mdc_goes_by_plain_words() {
        for (words, usual, mdc) in [
            ("Image|Mapa", Map, Image),
            ("Image|MovingImage", Video, Image),
            ("Cartaz|Text", Image, Book),
            ("Text|Cartaz", Book, Book),
        ] {
            let words: Vec<String> = words.split('|').map(str::to_owned).collect();
            assert_eq!((named_by(&words, false), named_by(&words, true)), (Some(usual), Some(mdc)));
        }
    }
}
