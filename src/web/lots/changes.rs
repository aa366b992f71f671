//! What a batch edit does, in words.

use crate::i18n::{Locale, Message};
use crate::record::{Choices, Coded, Edit, Field, Record};

/// Labels and values. The edit is taken apart whole, so that a new kind of change cannot go unsaid.
pub fn of(edit: &Edit, locale: Locale) -> Vec<(String, String)> {
    let Edit {
        choices: Choices { rights, rights_statement, object_type, europeana, cataloguing_language },
        remove_statement,
        master_copy,
        language,
        keep_languages,
        moved_links,
        replacement,
        thumbnail_template,
        replace_thumbnails,
        public_domain,
        manifest_pictures,
        withdraw,
    } = edit;
    let ticked = |key| (locale.text(key), locale.text("yes"));
    if *withdraw {
        return vec![ticked("batch-withdraw")];
    }

    let mut edited = Record::default();
    edit.apply(&mut edited);
    let value = |field: Field| {
        field.texts(&edited, locale).pop().unwrap_or_else(|| locale.text("batch-no-statement"))
    };
    let fields = [
        (Field::Rights, rights.is_some()),
        (Field::RightsStatement, rights_statement.is_some() || *remove_statement),
        (Field::ObjectType, object_type.is_some()),
        (Field::Europeana, europeana.is_some()),
        (Field::MasterCopy, master_copy.is_some()),
        (Field::Languages, language.is_some()),
        (Field::CataloguingLanguage, cataloguing_language.is_some()),
    ];
    let set = fields.into_iter().filter(|&(_, is_set)| is_set);
    let mut changes: Vec<_> = set.map(|(field, _)| (field.label(locale), value(field))).collect();
    changes.extend(keep_languages.then(|| ticked("batch-keep-languages")));
    changes.extend(public_domain.then(|| ticked("batch-public-domain")));
    changes.extend(manifest_pictures.then(|| ticked("batch-manifest-pictures")));
    if let Some((old, new)) = moved_links {
        changes.push((locale.text("batch-links"), format!("{old} → {new}")));
    }
    if let Some(rule) = replacement {
        let label = Message::new("answers-replacement").with("place", rule.scope.label(locale));
        let with = if rule.with.is_empty() { locale.text("replace-nothing") } else { rule.with.clone() };
        changes.push((label.text(locale), format!("{} → {with}", rule.find)));
    }
    if let Some(template) = thumbnail_template {
        changes.push((locale.text("batch-thumbnails"), template.as_str().to_owned()));
        changes.extend(replace_thumbnails.then(|| ticked("batch-replace-thumbnails")));
    }
    changes
}
