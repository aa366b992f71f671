//! Does a record go to Europeana, and if not, why? Every output asks here.

use super::{EuropeanaType, ObjectType, Record, Rights, coded};

coded! {
    pub enum Hold in "hold" {
        EntityNotApproved = "entity",
        Internal = "internal",
        Intention = "intention",
        NotFlagged = "not-flagged",
        NoLanguage = "no-language",
    }
}

impl Record {
    /// Every reason why the record is held back, the weightiest first.
    pub fn holds(&self, entity_is_approved: bool) -> impl Iterator<Item = Hold> + use<> {
        let is_text = self.resource_type.europeana_type() == EuropeanaType::Text;
        let reasons = [
            (!entity_is_approved, Hold::EntityNotApproved),
            (self.rights == Rights::Internal, Hold::Internal),
            (self.object_type == ObjectType::Intention, Hold::Intention),
            (!self.europeana, Hold::NotFlagged),
            (is_text && self.languages.is_empty(), Hold::NoLanguage),
        ];
        reasons.into_iter().filter_map(|(applies, hold)| applies.then_some(hold))
    }

    /// `None` when the record goes to Europeana.
    pub fn hold(&self, entity_is_approved: bool) -> Option<Hold> {
        self.holds(entity_is_approved).next()
    }
}
