//! One key for all the ways in which Portuguese has spelt a word, before and after 1911 and 1990.
//!
//! The key is not a word, and it is made alike for every language: it only has to be the same for
//! `pharmacia` and `farmácia`, and seldom the same for words that have nothing in common.

/// Changes that hold for these stems only: as rules they would take `China` for `quina`.
const STEMS: [(&str, &str); 22] = [
    ("archi", "arqui"),
    ("archeo", "arqueo"),
    ("archaic", "arcaic"),
    ("monarcha", "monarca"),
    ("patriarcha", "patriarca"),
    ("chimi", "quimi"),
    ("chymi", "quimi"),
    ("machin", "maquin"),
    ("parochi", "paroqui"),
    ("parocho", "paroco"),
    ("orchestr", "orquestr"),
    ("chirurg", "cirurg"),
    ("charact", "caract"),
    ("chorogr", "corogr"),
    ("cholera", "colera"),
    ("eschol", "escol"),
    ("epoch", "epoc"),
    ("mechan", "mecan"),
    ("melanchol", "melancol"),
    ("euchar", "eucar"),
    ("psych", "psic"),
    ("catechis", "catecis"),
];

const BEGINNINGS: [(&str, &str); 14] = [
    ("sce", "ce"),
    ("sci", "ci"),
    ("psalm", "salm"),
    ("hespan", "espan"),
    ("herva", "erva"),
    ("egrej", "igrej"),
    ("edade", "idade"),
    ("egual", "igual"),
    ("creanc", "crianc"),
    ("cousa", "coisa"),
    ("augment", "aument"),
    ("assign", "assin"),
    ("ignaci", "inaci"),
    ("manoel", "manuel"),
];

/// Only in words of five letters or more, so that `mães` is not `mais`.
const ENDINGS: [(&str, &str); 2] = [("aes", "ais"), ("eo", "eu")];

/// The words in `-az` and `-uz` that now end in `s`. The rest keep their `z`, so that `cartaz` is not `cartas`.
const ONCE_WITH_Z: [&str; 12] = [
    "aliaz", "ananaz", "atraz", "braz", "detraz", "diaz", "gaz", "goiaz", "jesuz", "satanaz", "tomaz", "traz",
];

/// The key of a folded word.
pub fn key(word: &str) -> String {
    if word.len() < 3 || !word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return word.to_owned();
    }
    let mut word = word.to_owned();
    if word.contains("ch") {
        for (old, new) in STEMS {
            if let Some(start) = word.find(old) {
                word.replace_range(start..start + old.len(), new);
            }
        }
    }
    if let Some((old, new)) = BEGINNINGS.iter().find(|(old, _)| word.starts_with(old)) {
        word.replace_range(..old.len(), new);
    }
    let mut key = without_silent_letters(word.as_bytes());
    if let Some((old, new)) = ENDINGS.iter().find(|(old, _)| word.len() >= 5 && key.ends_with(old)) {
        key.replace_range(key.len() - old.len().., new);
    }
    if word.ends_with("az") || word.ends_with("uz") {
        let with_z = format!("{}z", &key[..key.len() - 1]);
        if !ONCE_WITH_Z.contains(&with_z.as_str()) {
            return with_z;
        }
    }
    key
}

fn without_silent_letters(word: &[u8]) -> String {
    let mut key = String::with_capacity(word.len());
    let mut rest = word;
    loop {
        let is_first = rest.len() == word.len();
        let (sound, length) = match rest {
            [] => return key,
            [b'p', b'h', ..] => ("f", 2),
            [b'c', b'h', b'r' | b'l' | b'n', ..] => ("c", 2),
            [b'c', b'h', ..] => ("ch", 2),
            [b'l', b'h', ..] => ("lh", 2),
            [b'n', b'h', ..] => ("nh", 2),
            [b'h', ..] if !is_first => ("", 1),
            [b'm', b'p', b'c' | b't', ..] => ("n", 2),
            [b'c' | b'p', b'c' | b't', ..] | [b'm', b'n', ..] if !is_first => ("", 1),
            [b'y', ..] => ("i", 1),
            [b'z', ..] if !is_first => ("s", 1),
            // Not `i` and `x`, which Roman numerals repeat, nor `r` and `s`, which are still doubled.
            [one, other, ..] if one == other && !is_first && b"bdfglmnpt".contains(one) => ("", 1),
            [letter, ..] => {
                key.push(char::from(*letter));
                ("", 1)
            }
        };
        key.push_str(sound);
        rest = &rest[length..];
    }
}

#[cfg(test)]
mod tests {
    use crate::record::text::fold;

    fn keys(pair: &str) -> (String, String) {
        let (one, other) = pair.split_once('/').unwrap();
        (super::key(&fold(one)), super::key(&fold(other)))
    }

    #[test]
    fn old_and_new_spellings_share_a_key() {
        let pairs = "colecção/coleção collecção/coleção acto/ato óptimo/ótimo adopção/adoção Egipto/Egito
            excepcional/excecional assumpção/assunção pharmacia/farmácia theatro/teatro chronica/crónica
            architectura/arquitetura chimica/química sciencias/ciências hymno/hino annaes/anais Brazil/Brasil
            portugueza/portuguesa prohibido/proibido diccionario/dicionário orthographia/ortografia
            rhetorica/retórica litteratura/literatura escriptos/escritos museo/museu Hespanha/Espanha
            psychologia/psicologia technico/técnico monarchia/monarquia bibliotheca/biblioteca
            Thomaz/Tomás Queiroz/Queirós portuguez/português";
        for pair in pairs.split_whitespace() {
            let (old, new) = keys(pair);
            assert_eq!(old, new, "{pair}");
        }
    }

    #[test]
    fn different_words_keep_different_keys() {
        let pairs = "China/quina marcha/marca carro/caro passo/paço mães/mais filha/fila hora/ora XXII/XII
            cartaz/cartas capaz/capas cruz/crus";
        for pair in pairs.split_whitespace() {
            let (one, other) = keys(pair);
            assert_ne!(one, other, "{pair}");
        }
    }
}
