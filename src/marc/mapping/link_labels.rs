//! What a cataloguer calls a link, in the languages that partners catalogue in.

use crate::record::text;

/// What a link is called when it leads to something about the work, folded.
#[rustfmt::skip]
pub const ABOUT_THE_WORK: &[&str] = &[
    "indice", "indices", "index", "sumario", "sumarios", "sumari", "sommaire", "sommaires", "sommario", "contents",
    "toc", "table des matieres", "tabla de contenido", "tabla de contenidos", "taula de continguts",
    "tabela de conteudos", "inhaltsverzeichnis", "resumo", "resumos", "resumen", "resum", "resume", "resumes",
    "summary", "abstract", "abstracts", "sinopse", "sinopsis", "recensao", "resenha", "resena", "ressenya",
    "review", "reviews", "compte rendu", "publisher description", "sample text", "biographical information",
];

#[rustfmt::skip]
const FULL_TEXT: &[&str] = &[
    "texto integral", "texto completo", "text complet", "text integral", "text integre", "texte integral",
    "texte complet", "testo completo", "full text", "fulltext", "volltext",
];

#[rustfmt::skip]
pub const COVER: &[&str] = &[
    "capa", "cover", "cubierta", "portada", "coberta", "couverture", "copertina", "miniatura", "thumbnail", "vignette",
];

/// The words with which a field describes its link: folded, and between spaces.
pub struct Called(String);

impl Called {
    pub fn of(subfields: &[&str]) -> Self {
        let mut words = String::new();
        subfields.iter().for_each(|raw| words.extend([" ", &text::fold(raw), " "]));
        Self(words)
    }

    /// Whether it is called one of these, and not also the full text.
    pub fn is(&self, names: &[&str]) -> bool {
        self.has(names) && !self.has(FULL_TEXT)
    }

    fn has(&self, names: &[&str]) -> bool {
        let mut starts =
            memchr::memchr_iter(b' ', self.0.as_bytes()).map(|space| &self.0.as_bytes()[space + 1..]);
        starts.any(|rest| {
            names.iter().any(|name| rest.get(name.len()) == Some(&b' ') && rest.starts_with(name.as_bytes()))
        })
    }

    pub fn is_short(&self) -> bool {
        self.0.split_whitespace().count() <= 4
    }
}
