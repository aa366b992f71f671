//! The singulars and plurals that a word may have in Portuguese, Catalan, Spanish, French and English.
//!
//! A query's language is not known, so every rule is tried. Most of the forms are no word at all, and
//! find nothing. Unlike a stem, a form never joins `carta` to `cartaz` or `cartão`.

use crate::record::text::push_new;

/// The folded endings of a singular and its plural, and the fewest letters that go before them.
const ENDINGS: &[(&str, &str, usize)] = &[
    ("", "s", 3),
    // mar, luz, país, mês, deus, class, canción, papel, ciudad, rey, marroquí, box, church, dish
    ("r", "res", 2),
    ("z", "zes", 2),
    ("is", "ises", 2),
    ("es", "eses", 1),
    ("us", "uses", 1),
    ("ss", "sses", 2),
    ("n", "nes", 2),
    ("l", "les", 2),
    ("d", "des", 2),
    ("y", "yes", 2),
    ("i", "ies", 3),
    ("x", "xes", 2),
    ("ch", "ches", 2),
    ("sh", "shes", 2),
    // Portuguese: canção, postal (once `postaes`), papel, farol, azul, funil, fóssil, viagem
    ("ao", "oes", 2),
    ("al", "ais", 2),
    ("al", "aes", 2),
    ("el", "eis", 2),
    ("ol", "ois", 2),
    ("ul", "uis", 2),
    ("il", "is", 3),
    ("il", "eis", 3),
    ("m", "ns", 2),
    // Catalan: carta, dia, biblioteca, botiga, platja, pasqua, català, cançó, jardí, terreny, país, congrés,
    // braç, reflex, text, passeig
    ("a", "es", 3),
    ("ia", "ies", 1),
    ("ca", "ques", 2),
    ("ga", "gues", 2),
    ("ja", "ges", 2),
    ("a", "ans", 3),
    ("o", "ons", 3),
    ("i", "ins", 3),
    ("e", "ens", 4),
    ("s", "sos", 2),
    ("s", "ssos", 2),
    ("c", "cos", 3),
    ("x", "xos", 2),
    ("xt", "xtos", 2),
    ("st", "stos", 2),
    ("ig", "jos", 2),
    // Spanish: lápiz
    ("z", "ces", 2),
    // French: journal, vitrail, château, jeu, bijou
    ("al", "aux", 2),
    ("ail", "aux", 2),
    ("au", "aux", 1),
    ("eu", "eux", 1),
    ("ou", "oux", 2),
    // English: city, leaf, wife, woman, thesis
    ("y", "ies", 2),
    ("f", "ves", 3),
    ("fe", "ves", 2),
    ("man", "men", 2),
    ("sis", "ses", 3),
];

/// What as a rule would join different words: `mão` to `mães`, `mal` to `mais`, `Porto` to `portões`.
const PAIRS: &str = "pao/paes cao/caes alemao/alemaes capitao/capitaes escrivao/escrivaes catalao/catalaes
    tabeliao/tabeliaes capelao/capelaes guardiao/guardiaes sacristao/sacristaes charlatao/charlataes
    gas/gases dios/dioses sal/sais sol/sois pe/pes no/nos ma/mans pa/pans vi/vins oeil/yeux ciel/cieux man/men child/children
    foot/feet tooth/teeth mouse/mice goose/geese hero/heroes echo/echoes potato/potatoes tomato/tomatoes
    volcano/volcanoes";

/// Of a folded word.
pub fn other_forms(word: &str) -> Vec<String> {
    let mut forms = Vec::new();
    if !word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return forms;
    }
    for &(singular, plural, fewest) in ENDINGS {
        for (own, other) in [(singular, plural), (plural, singular)] {
            if let Some(stem) = word.strip_suffix(own).filter(|stem| stem.len() >= fewest) {
                push_new(&mut forms, format!("{stem}{other}"));
            }
        }
    }
    for (singular, plural) in PAIRS.split_whitespace().filter_map(|pair| pair.split_once('/')) {
        if word == singular || word == plural {
            push_new(&mut forms, if word == singular { plural } else { singular }.to_owned());
        }
    }
    forms
}
