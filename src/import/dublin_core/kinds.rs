//! What kind of resource a `dc:type` names.

use crate::record::{Coded, ResourceType, text};

/// Europeana's four types and their plain synonyms in English, Catalan, Spanish and Portuguese, folded.
/// Plurals in `-s` or `-es` are found too.
const SYNONYMS: [(ResourceType, &str); 6] = [
    (ResourceType::Book, "text, texto, book, llibre, libro, livro, manuscript, manuscrit, manuscrito"),
    (
        ResourceType::Image,
        "image, still image, stillimage, picture, photograph, photo, imatge, imatge fixa, imatges fixes, \
         fotografia, fotografies, imagen, imagen fija, imagenes fijas, imagem, imagens, imagem fixa",
    ),
    (
        ResourceType::Map,
        "map, mapa, mapes, cartographic material, material cartografic, material cartografico",
    ),
    (
        ResourceType::Sound,
        "sound, audio, sound recording, so, enregistrament sonor, sonido, grabacion sonora, som, registo sonoro",
    ),
    (
        ResourceType::Video,
        "video, moving image, movingimage, film, imatge en moviment, imatges en moviment, pellicula, \
         imagen en movimiento, pelicula, imagem em movimento, imagens em movimento, filme",
    ),
    (ResourceType::Score, "notated music, sheet music, partitura, partitures"),
];

pub fn resource_type(typed: &str) -> Option<ResourceType> {
    // DCMI's types also come as addresses.
    let name = typed.rsplit_once("/dcmitype/").map_or(typed, |(_, name)| name);
    let folded = text::fold(name);
    let is_it = |synonym| matches!(folded.strip_prefix(synonym), Some("" | "s" | "es"));
    let found = SYNONYMS.iter().find(|(_, synonyms)| synonyms.split(", ").any(is_it));
    // "Music" and "Object" say too little: either may be a text, a picture or a recording.
    let rnod = || ResourceType::parse(name).filter(|_| !matches!(folded.as_str(), "music" | "object"));
    found.map(|&(kind, _)| kind).or_else(rnod)
}
