//! What a new record starts as, and the sentence on rights that the MDC prescribes for it.

use crate::record::{DublinCore, Language, Profile, Record};
use crate::store::entities::Entity;

const RIGHTS_OPENING: &str = "Còpia permesa amb finalitat d'estudi o recerca, citant la font \"";
const RIGHTS_CLOSING: &str = "\". Per a qualsevol altre ús cal demanar autorització.";

pub fn of(entity: &Entity) -> Record {
    let mut record = Record::default();
    entity.defaults.0.clone().impose(&mut record);
    if entity.profile == Profile::Mdc {
        record.cataloguing_language.get_or_insert(Language::CATALAN);
        record.languages = vec![Language::CATALAN];
        record.publishers = vec![entity.name.clone()];
        record.dc.types = vec!["Text".to_owned()];
        record.dc.rights = vec![rights_sentence(&entity.name)];
        record.dc.repository = Some(DublinCore::DEFAULT_REPOSITORY.to_owned());
    }
    record.cataloguing_language.get_or_insert(Language::PORTUGUESE);
    record
}

pub fn rights_sentence(holders: &str) -> String {
    format!("{RIGHTS_OPENING}{holders}{RIGHTS_CLOSING}")
}

/// The institutions that a prescribed sentence names. `None` for any other text.
pub fn rights_holders(sentence: &str) -> Option<&str> {
    sentence.strip_prefix(RIGHTS_OPENING)?.strip_suffix(RIGHTS_CLOSING)
}
