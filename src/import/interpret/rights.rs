//! Access rights and rights statements, by their addresses and by their names.

use std::sync::LazyLock;

use super::is_address;
use crate::i18n::Locale;
use crate::record::{Coded, Incoming, Link, Rights, RightsStatement, text};

/// OpenAIRE's terms, COAR's codes and their everyday names, folded and without spaces.
const ACCESS: [(Rights, &str); 2] = [
    (
        Rights::Free,
        "openaccess cabf2 acessoaberto acessolivre accesoabierto accesolibre accesobert acceslliure freeaccess",
    ),
    (
        Rights::Restricted,
        "restrictedaccess embargoedaccess closedaccess metadataonlyaccess c16ec cf1cf c14cb acessorestrito \
         acessoembargado acessofechado acessocondicionado accesorestringido accesoembargado accesocerrado \
         accesrestringit accesembargat accestancat",
    ),
];

const VOCABULARIES: [&str; 3] = ["info:eu-repo/semantics/", "/access_right/", "/access_rights/"];

const PUBLIC_DOMAIN: [&str; 6] = [
    "dominio publico",
    "domini public",
    "public domain",
    "public domain mark 1 0",
    "marca de dominio publico 1 0",
    "pdm",
];

/// The words for each condition of a Creative Commons licence, in the order of its address.
const CONDITIONS: [(&str, &str); 4] = [
    ("by", "by attribution atribuicao atribucion reconocimiento reconeixement"),
    ("nc", "nc noncommercial naocomercial usonaocomercial nocomercial"),
    (
        "nd",
        "nd noderivatives noderivs noderivativeworks semderivacoes semderivados sinderivadas sinobraderivada senseobraderivada",
    ),
    ("sa", "sa sharealike compartilhaigual partilhaigual compartirigual"),
];

/// Words of a licence's name that change nothing, and those that name a national port.
const FILLERS: &str = "cc creativecommons license licence licenca licencia llicencia international internacional \
                       unported generic universal";
const PORTS: [(&str, &str); 4] = [
    ("pt", "pt portugal"),
    ("br", "br brasil brazil"),
    ("es", "es espana espanya spain"),
    ("us", "us unitedstates"),
];

/// Our own labels for the statements, in every language.
static LABELS: LazyLock<Vec<(String, RightsStatement)>> = LazyLock::new(|| {
    let labels = |statement: RightsStatement| {
        Locale::ALL.map(|locale| (text::fold(&statement.name(locale)), statement.clone()))
    };
    RightsStatement::offered().flat_map(labels).collect()
});

/// No name is longer, so that prose need not be folded.
const LONGEST_NAME: usize = 120;

/// Moves what the record's `dc:rights` state into its access rights, its statement and its rights page.
/// An address that becomes one of these leaves `dc:rights`; prose stays. False when none said anything.
pub fn read_rights(Incoming { record, stated, .. }: &mut Incoming) -> bool {
    let values = &mut record.dc.rights;
    let address = |value: &str| Link::parse(value).filter(|_| is_address(value));
    let statement = take_first(values, |value| RightsStatement::parse(address(value)?.as_str()));
    let former = take_first(values, |value| Rights::from_ese_uri(address(value)?.as_str()));
    // Exports write these words themselves, so a copy kept here would outlive a change of rights.
    let standard = take_first(values, standard_word);
    // An embargo is listed beside the open access that follows it.
    let named = values.iter().filter_map(|value| access_named(value)).max();
    let statement = statement.or_else(|| values.iter().find_map(|value| statement_named(value)));
    if statement.is_none() && former.is_none() && record.dc.rights_link.is_none() {
        record.dc.rights_link =
            take_first(values, |value| address(value).filter(|_| access_named(value).is_none()));
    }
    stated.rights = stated.rights.or(former).or(standard).or(named);
    stated.rights_statement = stated.rights_statement.take().or(statement);
    stated.rights.is_some() || stated.rights_statement.is_some() || record.dc.rights_link.is_some()
}

fn take_first<T>(values: &mut Vec<String>, read: impl Fn(&str) -> Option<T>) -> Option<T> {
    let (at, found) = values.iter().enumerate().find_map(|(at, value)| Some((at, read(value)?)))?;
    values.remove(at);
    Some(found)
}

fn standard_word(value: &str) -> Option<Rights> {
    Rights::ALL.iter().copied().find(|rights| rights.standard_name() == value)
}

/// Who may see the work, which says nothing of who may reuse it.
pub fn access_named(value: &str) -> Option<Rights> {
    let value = Some(value).filter(|value| value.len() <= LONGEST_NAME)?;
    let term = VOCABULARIES.iter().find_map(|start| value.split_once(start)).map_or(value, |(_, term)| term);
    let term = text::fold(term).replace(' ', "");
    ACCESS.iter().find(|(_, terms)| terms.split(' ').any(|known| known == term)).map(|&(rights, _)| rights)
}

/// The statement that a value is the address or the name of, as in `CC BY-NC 4.0` or `Domínio público`.
pub fn statement_named(value: &str) -> Option<RightsStatement> {
    if value.contains("://") || value.len() > LONGEST_NAME {
        return RightsStatement::parse(value);
    }
    let name = text::fold(value);
    let labelled = LABELS.iter().find(|(label, _)| *label == name).map(|(_, statement)| statement.clone());
    labelled
        .or_else(|| RightsStatement::parse(&format!("creativecommons.org/{}", creative_commons_path(&name)?)))
}

/// `None` as soon as the name holds a word that no licence's does.
fn creative_commons_path(name: &str) -> Option<String> {
    if PUBLIC_DOMAIN.contains(&name) {
        return Some("publicdomain/mark/1.0".to_owned());
    }
    // Sources differ in where they part `Não Comercial`, so words are matched without their spaces.
    let letters = name.replace(' ', "");
    if ["cc0", "cczero", "creativecommonszero"].iter().any(|zero| {
        matches!(
            letters.strip_prefix(zero),
            Some("" | "10" | "10universal" | "10universalpublicdomaindedication")
        )
    }) {
        return Some("publicdomain/zero/1.0".to_owned());
    }
    let versions = [("1.0", "10"), ("2.0", "20"), ("2.5", "25"), ("3.0", "30"), ("4.0", "40")];
    let lists = [&CONDITIONS[..], &versions, &PORTS, &[("", FILLERS)]];
    let (mut rest, mut said) = (letters.as_str(), Vec::new());
    while !rest.is_empty() {
        let words = lists
            .iter()
            .copied()
            .flatten()
            .flat_map(|&(code, words)| words.split(' ').map(move |word| (code, word)));
        let (code, word) =
            words.filter(|(_, word)| rest.starts_with(word)).max_by_key(|(_, word)| word.len())?;
        said.push(code);
        rest = &rest[word.len()..];
    }
    let among = |list: &[(&'static str, &str)]| -> Vec<&str> {
        list.iter().map(|&(code, _)| code).filter(|code| said.contains(code)).collect()
    };
    // "Attribution" alone may be a mere request.
    let version = among(&versions).pop().or_else(|| said.contains(&"").then_some("4.0"))?;
    Some(format!("licenses/{}/{version}/{}", among(&CONDITIONS).join("-"), among(&PORTS).join("")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_statement_is_known_by_its_name() {
        for (name, path) in [
            ("Domínio público.", "publicdomain/mark/1.0/"),
            ("CC0 1.0 Universal", "publicdomain/zero/1.0/"),
            ("cc-by", "licenses/by/4.0/"),
            ("CC BY-NC 4.0", "licenses/by-nc/4.0/"),
            ("Attribution-NonCommercial-NoDerivs 3.0 United States", "licenses/by-nc-nd/3.0/us/"),
            (
                "Atribuição-Não Comercial-CompartilhaIgual 4.0 Internacional (CC BY-NC-SA 4.0)",
                "licenses/by-nc-sa/4.0/",
            ),
        ] {
            assert_eq!(statement_named(name).unwrap().uri(), format!("http://creativecommons.org/{path}"));
        }
        assert_eq!(statement_named("In copyright").unwrap().family(), "inc");
        for prose in [
            "",
            "Attribution",
            "Creative Commons",
            "CC BY 5.0",
            "Não está em domínio público",
            "CC BY, salvo fotos",
        ] {
            assert_eq!(statement_named(prose), None, "{prose}");
        }
    }

    #[test]
    fn access_terms_are_rights_and_never_a_rights_page() {
        for (values, rights) in [
            (&["info:eu-repo/semantics/openAccess"][..], Rights::Free),
            (&["http://purl.org/coar/access_right/c_abf2"], Rights::Free),
            (&["Acesso Aberto"], Rights::Free),
            (&["openAccess", "embargoedAccess"], Rights::Restricted),
            (&["http://purl.org/coar/access_right/c_14cb"], Rights::Restricted),
            (&["Pago"], Rights::Paid),
        ] {
            let mut incoming = Incoming::default();
            incoming.record.dc.rights = values.iter().map(|&value| value.to_owned()).collect();
            assert!(read_rights(&mut incoming));
            assert_eq!((incoming.stated.rights, incoming.record.dc.rights_link), (Some(rights), None));
        }
    }
}
