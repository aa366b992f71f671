//! One element's text to single, clean values, by the habits of the system that wrote it.

use super::elements::{Description, Property, Statement};
use super::europeana::Europeana;
use crate::import::{html, interpret};
use crate::record::{Coded, Language, ResourceType, Rights, Term, text};
use crate::xml::Element;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Habit {
    /// Lists share an element, and values may hold HTML.
    Usual,
    /// Open Journal Systems puts an author's affiliation after a semicolon.
    Ojs,
    /// Our own exports: an element is one value, exactly as it was typed.
    Verbatim,
}

impl Habit {
    pub fn of(container: &Element, europeana: &Europeana, oai_id: Option<&str>) -> Self {
        let says = |name: &str, is_it: &dyn Fn(&str) -> bool| {
            container.children().any(|element| element.name() == name && is_it(&text::clean(&element.text())))
        };
        let has_prescribed_words =
            says("rights", &|word| Rights::ALL.iter().any(|one| one.standard_name() == word))
                && says("type", &|word| ResourceType::ALL.iter().any(|one| one.dc_type() == word));
        // Under `mdc` there are no such words, but the RNOD number comes first.
        let is_number = |first: &Element| first.name() == "identifier" && first.text().parse::<u64>().is_ok();
        if has_prescribed_words
            || europeana.is_laid_out_as_ours() && container.children().next().is_some_and(is_number)
        {
            Self::Verbatim
        } else if oai_id.is_some_and(|id| id.contains(":article/")) {
            Self::Ojs
        } else {
            Self::Usual
        }
    }
}

pub fn parts(property: Property, typed: &str, habit: Habit) -> Vec<String> {
    use Term::*;
    let targets = || html::link_targets(typed).into_iter().flat_map(|target| interpret::addresses(&target));
    let mut parts = match property {
        Property::Abstract | Property::Term(Description) if habit == Habit::Verbatim => {
            vec![text::clean_lines(typed)]
        }
        _ if habit == Habit::Verbatim => vec![text::clean(typed)],
        Property::Abstract => vec![text::clean_lines(&html::to_text(typed))],
        Property::Term(Description) => {
            let thumbnails = targets().filter(interpret::is_thumbnail).map(|link| link.to_string());
            [text::clean_lines(&html::to_text(typed))].into_iter().chain(thumbnails).collect()
        }
        Property::Term(Language) => html::to_text(typed).split([';', ',']).map(text::clean).collect(),
        Property::Term(
            Subject | Creator | Contributor | Type | Coverage | Spatial | Temporal | Format | Medium,
        ) => {
            // Only a `<br>` parts values. A line end in the file is where some editor wrapped it.
            html::to_text(&text::clean(typed)).lines().flat_map(at_semicolons).collect()
        }
        Property::Term(Identifier | Relation | Source | HasFormat | Rights) => {
            [text::clean(&html::to_text(typed))]
                .into_iter()
                .chain(targets().map(|link| link.to_string()))
                .collect()
        }
        Property::Term(_) => vec![text::clean(&html::to_text(typed))],
    };
    parts.retain(|part| !part.is_empty());
    parts
}

/// A semicolon within an address parts nothing.
fn at_semicolons(value: &str) -> Vec<String> {
    let mut parts = Vec::new();
    let (mut start, mut in_address) = (0, false);
    for (at, character) in value.char_indices() {
        if character.is_whitespace() {
            in_address = false;
        } else if character == ':' {
            in_address |= value[at..].starts_with("://");
        } else if character == ';' {
            let rest = &value[at + 1..];
            let goes_on = rest.starts_with(|next: char| !next.is_whitespace()) && !rest.starts_with("http");
            if !(in_address && goes_on) {
                parts.push(text::clean(&value[start..at]));
                (start, in_address) = (at + 1, false);
            }
        }
    }
    parts.push(text::clean(&value[start..]));
    parts
}

/// Removes what a conversion to Dublin Core left behind, and puts the title in the work's language first.
pub fn tidy(description: &mut Description) {
    description.statements.iter_mut().for_each(tidy_statement);
    description.drop_repeats();
    let language = description.values(Property::Term(Term::Language)).find_map(Language::parse);
    let is_title = |said: &Statement| said.property == Property::Term(Term::Title);
    let statements = &mut description.statements;
    if let Some(first) = statements.iter().position(is_title)
        && statements[first].language.is_some()
        && let Some(own) = statements
            .iter()
            .position(|said| is_title(said) && language.is_some() && said.language == language)
    {
        statements[first..=own].rotate_right(1);
    }
}

fn tidy_statement(Statement { property, value, language, .. }: &mut Statement) {
    if let Some((tagged, rest)) = after_language_tag(value) {
        (*language, *value) = (Some(tagged), rest.to_owned());
    }
    match property {
        Property::Term(Term::Creator | Term::Contributor | Term::Publisher) => {
            // Subfields joined with commas that had their own: `Simões,, J. M.`
            *value = value.replace(",,", ",").trim_end_matches([',', ' ']).to_owned();
            if interpret::is_placeholder(value) {
                value.clear();
            }
        }
        Property::Term(Term::Title) => {}
        _ if !value.contains(char::is_alphanumeric) => value.clear(),
        _ => {}
    }
}

/// `[pt] Título`.
fn after_language_tag(value: &str) -> Option<(Language, &str)> {
    let (code, rest) = value.strip_prefix('[')?.split_once("] ")?;
    // Any other two letters are more likely a word that the cataloguer supplied: `[ca] 1900`, `[de] Lisboa`.
    ["pt", "en", "es", "fr", "it"].contains(&code).then(|| Some((Language::parse(code)?, rest)))?
}
