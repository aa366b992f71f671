//! How another work, or a place, is related to the one described.

use std::sync::OnceLock;

use crate::i18n::Locale;
use crate::record::{Coded, Language, coded};

coded! {
    pub enum Relation in "relation" {
        Subseries = "subseries",
        SubseriesOf = "subseries-of",
        Excerpt = "excerpt",
        ExcerptOf = "excerpt-of",
        Supplement = "supplement",
        SupplementTo = "supplement-to",
        IssuedWith = "issued-with",
        UpdatedBy = "updated-by",
        Updates = "updates",
        Continues = "continues",
        ContinuesInPart = "continues-in-part",
        Supersedes = "supersedes",
        SupersedesInPart = "supersedes-in-part",
        Absorbed = "absorbed",
        AbsorbedInPart = "absorbed-in-part",
        MergerOf = "merger-of",
        SeparatedFrom = "separated-from",
        ContinuedBy = "continued-by",
        ContinuedInPartBy = "continued-in-part-by",
        SupersededBy = "superseded-by",
        SupersededInPartBy = "superseded-in-part-by",
        AbsorbedBy = "absorbed-by",
        AbsorbedInPartBy = "absorbed-in-part-by",
        SplitInto = "split-into",
        Merged = "merged",
        ChangedBackTo = "changed-back-to",
        OtherEdition = "other-edition",
        OtherMedium = "other-medium",
        TranslatedAs = "translated-as",
        TranslationOf = "translation-of",
        ReproductionOf = "reproduction-of",
        ReproducedAs = "reproduced-as",
        ReviewOf = "review-of",
        BoundWith = "bound-with",
        Other = "other",
        AssociatedPlace = "associated-place",
        PlaceOfManufacture = "place-of-manufacture",
    }
}

impl Relation {
    /// In the record's cataloguing language where the site speaks it, and otherwise in Portuguese.
    pub fn in_words(self, catalogued_in: Option<Language>) -> &'static str {
        static WORDS: [OnceLock<Vec<String>>; Locale::ALL.len()] = [const { OnceLock::new() }; _];
        let locale = catalogued_in.and_then(|language| Locale::from_code(language.shortest_code()));
        let locale = locale.unwrap_or_default();
        let labels = || Self::ALL.iter().map(|relation| relation.label(locale)).collect();
        &WORDS[locale as usize].get_or_init(labels)[self as usize]
    }
}
