use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::{Locale, Message, catalogue};

/// Each key and attribute, with the variables that its text shows.
fn entries(locale: Locale) -> BTreeMap<String, BTreeSet<String>> {
    let mut entries = BTreeMap::new();
    let (mut message, mut current) = ("", String::new());
    for line in catalogue::sources(locale).flat_map(str::lines).filter(|line| !line.starts_with('#')) {
        let name = line.split_once(" =").map(|(name, _)| name).filter(|name| {
            name.starts_with(|first: char| first.is_ascii_lowercase()) || name.trim().starts_with('.')
        });
        if let Some(name) = name {
            if name.starts_with(' ') {
                current = format!("{message}{}", name.trim());
            } else {
                (message, current) = (name, name.to_owned());
            }
            let earlier = entries.insert(current.clone(), BTreeSet::new());
            assert!(earlier.is_none(), "{current} is defined twice in {locale:?}");
        }
        // One language may need a plural where another does not.
        for rest in line.split("{ $").skip(1).filter(|rest| !rest.trim_end().ends_with("->")) {
            let variable = rest.split(' ').next().unwrap();
            entries.get_mut(&current).unwrap().insert(variable.to_owned());
        }
    }
    entries
}

#[test]
fn every_language_has_the_same_keys_and_variables() {
    let portuguese: BTreeSet<_> = entries(Locale::Pt).into_iter().collect();
    for locale in [Locale::En, Locale::Ca] {
        let other: BTreeSet<_> = entries(locale).into_iter().collect();
        let differences: Vec<_> = portuguese.symmetric_difference(&other).collect();
        assert!(differences.is_empty(), "{locale:?} differs from Portuguese in {differences:?}");
    }
}

#[test]
fn counts_are_grouped_and_choose_their_plural() {
    let records = |count: u64, locale| Message::new("records-count").with("count", count).text(locale);
    assert_eq!(records(1, Locale::Pt), "1 registo");
    assert_eq!(records(0, Locale::Pt), "0 registos");
    assert_eq!(records(1_700_000, Locale::En), "1,700,000 records");
    assert_eq!(records(3064, Locale::Ca), "3.064 registres");
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

#[test]
fn every_key_named_in_code_or_templates_is_translated() {
    let known = entries(Locale::Pt);
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let calls =
        [".t(", ".t1(", ".hint(", "Message::new(", "Error::refused(", "Cause::error(", "Cause::warning("];
    let mut missing = Vec::new();
    for file in [files(&root.join("src")), files(&root.join("templates"))].concat() {
        let text = fs::read_to_string(&file).unwrap();
        for call in calls.iter().filter(|_| !file.starts_with(root.join("src/i18n"))) {
            for key in text.split(&format!("{call}\"")).skip(1).filter_map(|rest| rest.split('"').next()) {
                let key =
                    if call.starts_with("Cause") { format!("finding-{key}.title") } else { key.to_owned() };
                missing.extend((!known.contains_key(&key)).then_some(key));
            }
        }
    }
    assert!(missing.is_empty(), "{missing:?}");
}
