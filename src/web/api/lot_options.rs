//! The parameters of a submitted lot: those of the upload form, read by the same rules, and `apply`.

use utoipa::IntoParams;
use utoipa::openapi::path::{Parameter, ParameterIn};
use utoipa::openapi::{Object, Type};

use super::json::{codes, one_of};
use super::parameters::{Parameters, described};
use crate::i18n::Message;
use crate::import;
use crate::record::{ObjectType, ResourceType, Rights};
use crate::registry::lots::OptionsForm;
use crate::registry::{Error, Result};
use crate::store::lots::LotSettings;

pub struct LotOptions;

impl IntoParams for LotOptions {
    fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        let (text, flag) = (|| Object::with_type(Type::String), || one_of(&["yes", "no"]));
        vec![
            described("apply", flag(), "Apply the lot as soon as it has been read."),
            described("rights", codes::<Rights>(), "For records that state none."),
            described(
                "rights_statement",
                text(),
                "The address of a rights statement that Europeana accepts.",
            ),
            described("object_type", codes::<ObjectType>(), "For records that state none."),
            described("europeana", flag(), "Whether records that do not say go to Europeana."),
            described("override", flag(), "Let these options beat the records' own values."),
            described("language", text(), "An ISO 639 code, for records without a language."),
            described("cataloguing_language", text(), "An ISO 639 code, for records that do not say."),
            described(
                "resource_type",
                codes::<ResourceType>(),
                "For records whose own is missing or unknown.",
            ),
            described(
                "column",
                text(),
                "`HEADER=FIELD`: the field that a spreadsheet's column holds. Repeats.",
            ),
            described("iiif", flag(), "This CONTENTdm server offers IIIF."),
            described("link_template", text(), "An address with `{001}` in it, for records without a link."),
            described("encoding", one_of(import::ENCODINGS), "By default, detected for each record."),
            described("thumbnail_form", one_of(import::THUMBNAIL_FORMS), "For CONTENTdm thumbnails."),
            described(
                "keep_hand_edits",
                flag(),
                "Where the file and an edit by hand disagree, keep the edit.",
            ),
        ]
    }
}

/// A misspelt option is refused: ignoring it could publish what was meant to be held back.
pub fn settings(mut parameters: Parameters) -> Result<LotSettings> {
    for name in parameters.unknown(&LotOptions::into_params(|| None)) {
        let key = if name == "file" { "api-file-without-name" } else { "api-unknown-parameter" };
        parameters.refuse(&name, Message::new(key).with("name", &name));
    }
    let auto_apply = parameters.flag("apply");
    let form = OptionsForm {
        rights: parameters.text("rights"),
        rights_statement: parameters.text("rights_statement"),
        object_type: parameters.text("object_type"),
        europeana: parameters.text("europeana"),
        overrides: parameters.text("override"),
        language: parameters.text("language"),
        cataloguing_language: parameters.text("cataloguing_language"),
        resource_type: parameters.text("resource_type"),
        header: Vec::new(),
        column: parameters.texts("column"),
        iiif: parameters.text("iiif"),
        link_template: parameters.text("link_template"),
        encoding: parameters.text("encoding"),
        thumbnail_form: parameters.text("thumbnail_form"),
        keep_hand_edits: parameters.text("keep_hand_edits"),
    };
    let settings = form.settings();
    if let Err(Error::Invalid(problems)) = &settings {
        problems.iter().for_each(|problem| parameters.refuse(&problem.field, problem.message.clone()));
    }
    parameters.finish()?;
    Ok(LotSettings { auto_apply, ..settings? })
}
