//! Entities that may be the same institution. Only a hint: a town's library and archive share a tax number.

use super::identifiers::significant_words;
use crate::record::text;
use crate::store::entities::Entity;

pub struct Lookalike {
    pub entity: Entity,
    /// The translation keys of the details that agree.
    pub shared: Vec<&'static str>,
}

/// The closest first.
pub fn among(entity: &Entity, all: Vec<Entity>) -> Vec<Lookalike> {
    let own = marks(entity);
    let compare = |other: Entity| {
        let same =
            own.iter().zip(marks(&other)).filter(|(own, theirs)| !own.1.is_empty() && own.1 == theirs.1);
        let name = names_agree(&entity.name, &other.name).then_some("details-name");
        Lookalike { shared: name.into_iter().chain(same.map(|(own, _)| own.0)).collect(), entity: other }
    };
    let others = all.into_iter().filter(|other| other.id != entity.id).map(compare);
    let mut alike: Vec<_> = others.filter(|other| !other.shared.is_empty()).collect();
    alike.sort_by_key(|other| std::cmp::Reverse(other.shared.len()));
    alike
}

fn marks(entity: &Entity) -> [(&'static str, String); 5] {
    let details = &entity.details;
    let website = details.website.as_ref().and_then(|link| url::Url::parse(link.as_str()).ok());
    let host = website.as_ref().and_then(url::Url::host_str).unwrap_or_default();
    [
        ("details-acronym", text::fold(&details.acronym)),
        ("details-tax-number", details.tax_number.clone()),
        ("details-isil", details.isil.to_lowercase()),
        ("details-website", host.trim_start_matches("www.").to_owned()),
        ("details-email", details.contact_email.clone()),
    ]
}

/// Word by word, since most of a name is generic: as strings, Beja's library is very like Braga's.
fn names_agree(one: &str, other: &str) -> bool {
    let mut names = [significant_words(one), significant_words(other)];
    names.sort_by_key(Vec::len);
    let [shorter, longer] = names;
    let is_same = |a: &str, b: &str| a == b || (a.len() > 5 && strsim::osa_distance(a, b) == 1);
    let is_telling = shorter.len() >= 3 || (!shorter.is_empty() && shorter.len() == longer.len());
    is_telling && shorter.iter().all(|word| longer.iter().any(|candidate| is_same(word, candidate)))
}

#[cfg(test)]
mod tests {
    use super::names_agree;

    #[test]
    fn names_agree_despite_accents_a_slip_or_a_patron_but_not_across_towns() {
        let beja = "Biblioteca Municipal de Beja";
        assert!(names_agree(beja, "BIBLIOTECA MUNICIPAL BEJA"));
        assert!(names_agree(beja, "Bibliotéca Munícipla de Beja"));
        assert!(names_agree(beja, "Biblioteca Municipal de Beja – José Saramago"));
        for other in
            ["Biblioteca Municipal de Braga", "Arquivo Municipal de Beja", "Biblioteca Municipal", "de"]
        {
            assert!(!names_agree(beja, other), "{other}");
        }
    }
}
