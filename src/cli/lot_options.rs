//! The lot options that `convert`, `import` and `harvest` share.

use clap::Args;
use clap::builder::PossibleValuesParser;

use super::coded;
use crate::import::{self, ReadOptions};
use crate::record::{
    Choices, Language, LinkTemplate, LotOptions, ObjectType, ResourceType, Rights, RightsStatement,
};
use crate::registry::lots::column_choice;
use crate::store::lots::LotSettings;

#[derive(Args)]
#[command(next_help_heading = "Lot options")]
pub struct LotFlags {
    /// Access rights, for records that state none
    #[arg(long, value_name = "CODE", value_parser = coded::<Rights>())]
    rights: Option<Rights>,
    /// A Public Domain Mark, Creative Commons or rightsstatements.org address
    #[arg(long, value_name = "URI", value_parser = statement)]
    rights_statement: Option<RightsStatement>,
    /// Object type, for records that state none
    #[arg(long, value_name = "CODE", value_parser = coded::<ObjectType>())]
    object_type: Option<ObjectType>,
    /// Send the records to Europeana
    #[arg(long, overrides_with = "no_europeana")]
    europeana: bool,
    /// Do not send the records to Europeana
    #[arg(long)]
    no_europeana: bool,
    /// Let these options beat the records' own values
    #[arg(long = "override")]
    overrides: bool,
    /// The language of records without one
    #[arg(long, value_name = "CODE", value_parser = language)]
    language: Option<Language>,
    /// The language of notes and subjects, for records that do not say
    #[arg(long, value_name = "CODE", value_parser = language)]
    cataloguing_language: Option<Language>,
    /// The type of records whose own is missing or unknown
    #[arg(long, value_name = "CODE", value_parser = coded::<ResourceType>())]
    resource_type: Option<ResourceType>,
    /// The field that a spreadsheet's column holds, by its name on the record form; repeats
    #[arg(long, value_name = "HEADER=FIELD", value_parser = column)]
    column: Vec<(String, String)>,
    /// The files' character encoding [default: detect]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static str>,
    /// The link of records without one, such as 'https://opac.example.org/record/{001}'
    #[arg(long, value_name = "URL", value_parser = link_template)]
    link_template: Option<LinkTemplate>,
    /// Build every CONTENTdm thumbnail in this form, whatever the item's address
    #[arg(long, value_name = "FORM", value_parser = PossibleValuesParser::new(import::THUMBNAIL_FORMS))]
    thumbnail_form: Option<String>,
    /// This CONTENTdm server offers IIIF
    #[arg(long)]
    iiif: bool,
    /// Where the file and an edit made by hand disagree, keep the edit
    #[arg(long)]
    keep_hand_edits: bool,
}

const DETECT: &str = "detect";

impl From<LotFlags> for LotSettings {
    fn from(flags: LotFlags) -> Self {
        let choices = Choices {
            rights: flags.rights,
            rights_statement: flags.rights_statement,
            object_type: flags.object_type,
            europeana: (flags.europeana || flags.no_europeana).then_some(flags.europeana),
            cataloguing_language: flags.cataloguing_language,
        };
        let encoding = flags.encoding.filter(|&name| name != DETECT).map(str::to_owned);
        Self {
            options: LotOptions {
                choices,
                overrides: flags.overrides,
                language: flags.language,
                resource_type: flags.resource_type,
                link_template: flags.link_template,
            },
            read: ReadOptions {
                encoding,
                thumbnail_form: flags.thumbnail_form,
                columns: flags.column.into_iter().collect(),
                iiif: flags.iiif,
                ..ReadOptions::default()
            },
            keep_hand_edits: flags.keep_hand_edits,
            ..Self::default()
        }
    }
}

fn statement(typed: &str) -> Result<RightsStatement, &'static str> {
    RightsStatement::parse(typed).ok_or("not a rights statement that Europeana accepts")
}

fn language(typed: &str) -> Result<Language, &'static str> {
    Language::parse(typed).ok_or("expected an ISO 639 code, such as por")
}

fn column(typed: &str) -> Result<(String, String), &'static str> {
    column_choice(typed).ok_or("expected HEADER=FIELD with a field's name, such as 'Denominação=title'")
}

fn encoding(typed: &str) -> Result<&'static str, String> {
    let name = import::encoding_name(typed).or((typed == DETECT).then_some(DETECT));
    name.ok_or_else(|| format!("expected one of {}", import::ENCODINGS.join(", ")))
}

fn link_template(typed: &str) -> Result<LinkTemplate, &'static str> {
    LinkTemplate::parse(typed).ok_or("expected an http(s) address with {001} in it")
}
