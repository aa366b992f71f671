//! RNOD's value lists, with their defaults and the words that its standards prescribe for exports.

use super::coded;

coded! {
    /// Picks an entity's form and export rules.
    #[derive(Default)]
    pub enum Profile in "profile" {
        #[default]
        Rnod = "rnod",
        Mdc = "mdc",
    }
}

coded! {
    #[derive(Default)]
    pub enum ResourceType in "resource-type" {
        #[default]
        Book = "book" | "Livros",
        Serial = "serial" | "Periódicos",
        Image = "image",
        Map = "map",
        Score = "score",
        Music = "music",
        Sound = "sound",
        Video = "video",
        Object = "object" | "Objetos" | "Objecto" | "Objectos",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum EuropeanaType {
    Text,
    Image,
    Sound,
    Video,
}

impl EuropeanaType {
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "TEXT",
            Self::Image => "IMAGE",
            Self::Sound => "SOUND",
            Self::Video => "VIDEO",
        }
    }
}

impl ResourceType {
    pub fn dc_type(self) -> &'static str {
        match self {
            Self::Book => "Livros",
            Self::Serial => "Periódicos",
            Self::Image => "Iconografia",
            Self::Map => "Cartografia",
            Self::Score => "Música (partituras)",
            Self::Music => "Música (registos sonoros)",
            Self::Sound => "Registos sonoros não musicais",
            Self::Video => "Material de projeção e vídeo / Multimédia",
            Self::Object => "Objetos",
        }
    }

    pub fn europeana_type(self) -> EuropeanaType {
        match self {
            Self::Book | Self::Serial | Self::Score => EuropeanaType::Text,
            Self::Image | Self::Map | Self::Object => EuropeanaType::Image,
            Self::Music | Self::Sound => EuropeanaType::Sound,
            Self::Video => EuropeanaType::Video,
        }
    }
}

coded! {
    #[derive(Default)]
    pub enum Level in "level" {
        #[default]
        Item = "item",
        Collection = "collection" | "Colecções" | "Coleção",
    }
}

coded! {
    #[derive(Default)]
    pub enum Rights in "rights" {
        #[default]
        Undefined = "undefined",
        Free = "free",
        Restricted = "restricted",
        Paid = "paid",
        Internal = "internal",
    }
}

impl Rights {
    /// The word for `dc:rights` and UNIMARC 958$b.
    pub fn standard_name(self) -> &'static str {
        match self {
            Self::Undefined => "Não definido",
            Self::Free => "Livre",
            Self::Restricted => "Condicionado",
            Self::Paid => "Pago",
            Self::Internal => "Interno",
        }
    }

    /// Europeana's former statements: valid in ESE, refused in EDM.
    pub fn ese_uri(self) -> Option<&'static str> {
        match self {
            Self::Undefined => Some("http://www.europeana.eu/rights/unknown/"),
            Self::Free => Some("http://www.europeana.eu/rights/rr-f/"),
            Self::Restricted => Some("http://www.europeana.eu/rights/rr-r/"),
            Self::Paid => Some("http://www.europeana.eu/rights/rr-p/"),
            Self::Internal => None,
        }
    }

    pub fn from_ese_uri(uri: &str) -> Option<Self> {
        let path = uri.trim().trim_end_matches('/').split_once("europeana.eu/")?.1;
        <Self as super::Coded>::ALL.iter().copied().find(|rights| {
            rights.ese_uri().is_some_and(|own| own.trim_end_matches('/').ends_with(&format!(".eu/{path}")))
        })
    }
}

coded! {
    #[derive(Default)]
    pub enum ObjectType in "object-type" {
        #[default]
        Digitised = "digitised" | "digitized",
        BornDigital = "born-digital",
        Intention = "intention" | "Intenção digitalização",
    }
}

impl ObjectType {
    /// The word for UNIMARC 958$c.
    pub fn standard_name(self) -> &'static str {
        match self {
            Self::Digitised => "Digitalizado",
            Self::BornDigital => "Nascido digital",
            Self::Intention => "Intenção de digitalização",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Coded;

    #[test]
    fn values_are_read_by_code_or_any_label_in_any_case() {
        assert_eq!(Rights::parse(" NAO DEFINIDO "), Some(Rights::Undefined));
        assert_eq!(ObjectType::parse("intencao digitalizacao"), Some(ObjectType::Intention));
        assert_eq!(ObjectType::parse("Born-Digital"), Some(ObjectType::BornDigital));
        assert_eq!(Rights::parse("grátis"), None);
        for &kind in ResourceType::ALL {
            assert_eq!(ResourceType::parse(kind.dc_type()), Some(kind));
        }
    }

    #[test]
    fn former_statements_are_read_back() {
        assert_eq!(Rights::from_ese_uri("https://www.europeana.eu/rights/rr-f"), Some(Rights::Free));
        assert_eq!(Rights::from_ese_uri("https://example.org/rights/rr-f/"), None);
    }
}
