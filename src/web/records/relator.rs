//! The commonest of UNIMARC's relator codes, which say what an author did.

use crate::i18n::Locale;
use crate::record::{Coded, ResourceType, coded};

coded! {
    pub enum Relator in "relator" {
        Actor = "005",
        Adapter = "010",
        Animator = "018",
        Annotator = "020",
        Arranger = "030",
        Artist = "040",
        AssociatedName = "060",
        Author = "070",
        AuthorOfAfterword = "075",
        AuthorOfIntroduction = "080",
        AuthorOfOriginal = "100",
        Binder = "110",
        BookDesigner = "130",
        Bookseller = "160",
        Calligrapher = "170",
        Cartographer = "180",
        Censor = "190",
        Choreographer = "200",
        Collaborator = "205",
        Commentator = "212",
        Compiler = "220",
        Composer = "230",
        Conductor = "250",
        Curator = "273",
        Dancer = "275",
        Dedicatee = "280",
        Dedicator = "290",
        DegreeGrantor = "295",
        Director = "300",
        Distributor = "310",
        Donor = "320",
        DubiousAuthor = "330",
        Editor = "340",
        Engraver = "350",
        Etcher = "360",
        FilmEditor = "370",
        FormerOwner = "390",
        Honoree = "420",
        Illuminator = "430",
        Illustrator = "440",
        Interviewee = "460",
        Interviewer = "470",
        IssuingBody = "475",
        Librettist = "480",
        Lithographer = "510",
        Lyricist = "520",
        Musician = "545",
        Narrator = "550",
        Organiser = "557",
        Other = "570",
        Performer = "590",
        Photographer = "600",
        Printer = "610",
        Producer = "630",
        ArtDirector = "632",
        Publisher = "650",
        PublishingDirector = "651",
        Addressee = "660",
        RecordingEngineer = "670",
        Screenwriter = "690",
        ScientificAdvisor = "695",
        Scribe = "700",
        Sculptor = "705",
        Singer = "721",
        Sponsor = "723",
        ThesisAdvisor = "727",
        Translator = "730",
        Typographer = "750",
        WoodEngraver = "760",
    }
}

impl Relator {
    /// Whether someone who did only this is a secondary author. An engraver makes a print, but only
    /// illustrates a book.
    pub fn is_secondary_in(self, resource_type: ResourceType) -> bool {
        use Relator::*;
        match self {
            Artist | Author | Cartographer | Composer | Director | DubiousAuthor | Librettist
            | Interviewee | Lyricist | Photographer | Sculptor => false,
            Engraver | Lithographer => resource_type != ResourceType::Image,
            Musician | Performer | Singer => {
                !matches!(resource_type, ResourceType::Music | ResourceType::Sound)
            }
            _ => true,
        }
    }
}

/// In words where the code is known, and otherwise as the source had it.
pub fn in_words<'a>(relators: impl IntoIterator<Item = &'a str>, locale: Locale) -> String {
    let word =
        |code: &str| Relator::from_code(code).map_or_else(|| code.to_owned(), |known| known.label(locale));
    relators.into_iter().map(str::trim).map(word).collect::<Vec<_>>().join(", ")
}
