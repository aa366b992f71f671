//! Lot options and batch edits as people type them, and the rules for reading them.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer};

use crate::i18n::Message;
use crate::import::{self, ReadOptions};
use crate::record::{
    Choices, Coded, Edit, Language, Link, LinkTemplate, LotOptions, RightsStatement, ThumbnailTemplate,
    parse_yes_or_no, text,
};
use crate::registry::answers::ReplacementForm;
use crate::registry::{Problems, Result};
use crate::store::lots::LotSettings;

/// An empty control is "no choice".
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct OptionsForm {
    pub rights: String,
    pub rights_statement: String,
    pub object_type: String,
    pub europeana: String,
    #[serde(rename = "override")]
    pub overrides: String,
    pub language: String,
    pub cataloguing_language: String,
    pub resource_type: String,
    pub link_template: String,
    pub encoding: String,
    pub thumbnail_form: String,
    pub iiif: String,
    pub keep_hand_edits: String,
    /// A preview's spreadsheet headers, each answered by the `column` in the same place.
    #[serde(deserialize_with = "one_or_many")]
    pub header: Vec<String>,
    /// Those beyond the headers hold lines of `HEADER=FIELD`.
    #[serde(deserialize_with = "one_or_many")]
    pub column: Vec<String>,
}

/// Within a flattened form, a control that was sent once is not offered as a list.
fn one_or_many<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Sent {
        One(String),
        Many(Vec<String>),
    }
    Ok(match Sent::deserialize(deserializer)? {
        Sent::One(value) => vec![value],
        Sent::Many(values) => values,
    })
}

/// Reads `HEADER=FIELD`.
pub fn column_choice(typed: &str) -> Option<(String, String)> {
    let (header, field) = typed.rsplit_once('=')?;
    Some((text::non_empty(text::clean(header))?, import::column_code(field)?.to_owned()))
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct EditForm {
    pub rights: String,
    /// `none` removes it.
    pub rights_statement: String,
    pub object_type: String,
    pub europeana: String,
    pub master_copy: String,
    pub language: String,
    pub cataloguing_language: String,
    pub keep_languages: String,
    pub public_domain: String,
    pub manifest_pictures: String,
    pub old_links: String,
    pub new_links: String,
    #[serde(flatten)]
    pub replacement: ReplacementForm,
    pub thumbnail_template: String,
    pub replace_thumbnails: String,
    pub withdraw: String,
}

/// Collects a problem for each control that holds something unreadable.
#[derive(Default)]
struct Reader(Problems);

impl Reader {
    fn explained<T>(
        &mut self,
        control: &str,
        typed: &str,
        parse: impl Fn(&str) -> Option<T>,
        problem: &'static str,
    ) -> Option<T> {
        let typed = Some(typed.trim()).filter(|typed| !typed.is_empty())?;
        let value = parse(typed);
        if value.is_none() {
            self.0.add(control, Message::new(problem).with("value", typed));
        }
        value
    }

    fn value<T>(&mut self, control: &str, typed: &str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
        self.explained(control, typed, parse, "lot-unknown-option")
    }

    fn is_ticked(&mut self, control: &str, typed: &str) -> bool {
        self.value(control, typed, parse_yes_or_no).unwrap_or(false)
    }

    fn choices(&mut self, rights: &str, statement: &str, object_type: &str, europeana: &str) -> Choices {
        Choices {
            rights: self.value("rights", rights, Coded::parse),
            rights_statement: self.value("rights_statement", statement, RightsStatement::parse),
            object_type: self.value("object_type", object_type, Coded::parse),
            europeana: self.value("europeana", europeana, parse_yes_or_no),
            cataloguing_language: None,
        }
    }
}

impl OptionsForm {
    pub fn settings(&self) -> Result<LotSettings> {
        let mut reader = Reader::default();
        let choices =
            reader.choices(&self.rights, &self.rights_statement, &self.object_type, &self.europeana);
        let cataloguing_language =
            reader.value("cataloguing_language", &self.cataloguing_language, Language::parse);
        let options = LotOptions {
            choices: Choices { cataloguing_language, ..choices },
            resource_type: reader.value("resource_type", &self.resource_type, Coded::parse),
            overrides: reader.is_ticked("override", &self.overrides),
            language: reader.value("language", &self.language, Language::parse),
            link_template: reader.explained(
                "link_template",
                &self.link_template,
                LinkTemplate::parse,
                "lot-bad-link-template",
            ),
        };
        let thumbnail_form = |typed: &str| import::THUMBNAIL_FORMS.contains(&typed).then(|| typed.to_owned());
        let read = ReadOptions {
            encoding: reader.value("encoding", &self.encoding, import::encoding_name).map(str::to_owned),
            thumbnail_form: reader.value("thumbnail_form", &self.thumbnail_form, thumbnail_form),
            columns: self.columns(&mut reader),
            iiif: reader.is_ticked("iiif", &self.iiif),
            ..ReadOptions::default()
        };
        let keep_hand_edits = reader.is_ticked("keep_hand_edits", &self.keep_hand_edits);
        reader.0.into_result().map(|()| LotSettings {
            options,
            read,
            keep_hand_edits,
            ..LotSettings::default()
        })
    }

    fn columns(&self, reader: &mut Reader) -> BTreeMap<String, String> {
        let answered = self.header.iter().cloned().zip(self.column.iter().cloned());
        let lines = self.column.iter().skip(self.header.len()).flat_map(|lines| lines.lines());
        let typed =
            lines.filter_map(|line| reader.explained("column", line, column_choice, "lot-bad-column"));
        answered.filter(|(_, column)| !column.is_empty()).chain(typed).collect()
    }
}

impl From<&LotSettings> for OptionsForm {
    fn from(LotSettings { options, read, keep_hand_edits, .. }: &LotSettings) -> Self {
        let text = |value: Option<&str>| value.unwrap_or_default().to_owned();
        let tick = |ticked: bool| text(ticked.then_some("yes"));
        Self {
            rights: text(options.choices.rights.map(Coded::code)),
            rights_statement: text(options.choices.rights_statement.as_ref().map(RightsStatement::uri)),
            object_type: text(options.choices.object_type.map(Coded::code)),
            europeana: text(options.choices.europeana.map(|flag| if flag { "yes" } else { "no" })),
            overrides: tick(options.overrides),
            language: text(options.language.map(Language::code)),
            cataloguing_language: text(options.choices.cataloguing_language.map(Language::code)),
            resource_type: text(options.resource_type.map(Coded::code)),
            link_template: text(options.link_template.as_ref().map(LinkTemplate::as_str)),
            encoding: text(read.encoding.as_deref()),
            thumbnail_form: text(read.thumbnail_form.as_deref()),
            iiif: tick(read.iiif),
            keep_hand_edits: tick(*keep_hand_edits),
            header: Vec::new(),
            column: read.columns.iter().map(|(header, code)| format!("{header}={code}")).collect(),
        }
    }
}

impl EditForm {
    pub fn edit(&self) -> Result<Edit> {
        let mut reader = Reader::default();
        let remove_statement = self.rights_statement == "none";
        let statement = if remove_statement { "" } else { &self.rights_statement };
        let old = reader.explained("old_links", &self.old_links, Link::parse, "batch-bad-link");
        let new = reader.explained("new_links", &self.new_links, Link::parse, "batch-bad-link");
        match (self.old_links.trim().is_empty(), self.new_links.trim().is_empty()) {
            (true, false) => reader.0.add("old_links", "batch-needs-both-links"),
            (false, true) => reader.0.add("new_links", "batch-needs-both-links"),
            _ => {}
        }
        let edit = Edit {
            choices: Choices {
                cataloguing_language: reader.value(
                    "cataloguing_language",
                    &self.cataloguing_language,
                    Language::parse,
                ),
                ..reader.choices(&self.rights, statement, &self.object_type, &self.europeana)
            },
            remove_statement,
            master_copy: reader.value("master_copy", &self.master_copy, parse_yes_or_no),
            language: reader.value("language", &self.language, Language::parse),
            keep_languages: reader.is_ticked("keep_languages", &self.keep_languages),
            moved_links: old.zip(new),
            replacement: Some(&self.replacement)
                .filter(|typed| !typed.is_blank())
                .and_then(|typed| typed.read("", &mut reader.0)),
            thumbnail_template: reader.explained(
                "thumbnail_template",
                &self.thumbnail_template,
                ThumbnailTemplate::parse,
                "batch-bad-thumbnail-template",
            ),
            replace_thumbnails: reader.is_ticked("replace_thumbnails", &self.replace_thumbnails),
            public_domain: reader.is_ticked("public_domain", &self.public_domain),
            manifest_pictures: reader.is_ticked("manifest_pictures", &self.manifest_pictures),
            withdraw: reader.is_ticked("withdraw", &self.withdraw),
        };
        let Edit { keep_languages, replace_thumbnails, .. } = edit;
        if reader.0.is_empty() && edit == (Edit { keep_languages, replace_thumbnails, ..Edit::default() }) {
            reader.0.add("", "batch-needs-change");
        }
        reader.0.into_result().map(|()| edit)
    }
}
