//! What a partner teaches us about its exports, where the rules cannot know. The answers act on each
//! record after its reader, so they hold for every format alike.

mod link_kind;
mod links;
mod questions;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};

pub use links::LinkUse;
pub use questions::{LinkKind, Questions, RuleEffect, TypeWord};

use super::interpret::UNKNOWN_TYPE;
use super::{ReadOptions, Survey, is_same_header};
use crate::record::{Cause, Field, Incoming, Replacement, ResourceType, text};

/// The answers about columns are in [`ReadOptions::columns`], since the sheet's reader needs them itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answers {
    /// What each type word means. Letter case and accents do not count.
    pub types: BTreeMap<String, ResourceType>,
    /// What each kind of link is.
    pub links: BTreeMap<String, LinkUse>,
    pub replacements: Vec<Replacement>,
}

/// One thing taught, as an entity remembers it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Answer {
    Column { header: String, code: String },
    Type { word: String, kind: ResourceType },
    Link { kind: String, role: LinkUse },
    Replace(Replacement),
}

impl Answer {
    /// Whether the two answer one question, so that only one of them can stand.
    pub fn rivals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Column { header: one, .. }, Self::Column { header: other, .. }) => {
                is_same_header(one, other)
            }
            (Self::Type { word: one, .. }, Self::Type { word: other, .. }) => {
                text::fold(one) == text::fold(other)
            }
            (Self::Link { kind: one, .. }, Self::Link { kind: other, .. }) => one == other,
            (Self::Replace(one), Self::Replace(other)) => {
                (one.scope, &one.find) == (other.scope, &other.find)
            }
            _ => false,
        }
    }
}

impl ReadOptions {
    pub fn all_answers(&self) -> Vec<Answer> {
        let Answers { types, links, replacements } = self.answers.clone();
        let columns = self.columns.clone().into_iter().map(|(header, code)| Answer::Column { header, code });
        columns
            .chain(types.into_iter().map(|(word, kind)| Answer::Type { word, kind }))
            .chain(links.into_iter().map(|(kind, role)| Answer::Link { kind, role }))
            .chain(replacements.into_iter().map(Answer::Replace))
            .collect()
    }

    /// The options that a past lot is read again with: its own, but with today's answers. A column that
    /// has been forgotten stays mapped, or its values would be lost.
    pub fn with_answers_of(&self, today: &Self) -> Self {
        let mut options =
            Self { answers: today.answers.clone(), columns: today.columns.clone(), ..self.clone() };
        let mut columns = self.all_answers();
        columns.retain(|answer| matches!(answer, Answer::Column { .. }));
        options.adopt(&columns);
        options
    }

    /// Adds the answers to those questions that have none yet.
    pub fn adopt(&mut self, answers: &[Answer]) {
        let own = self.all_answers();
        for answer in answers.iter().filter(|answer| !own.iter().any(|own| own.rivals(answer))) {
            match answer.clone() {
                Answer::Column { header, code } => _ = self.columns.insert(header, code),
                Answer::Type { word, kind } => _ = self.answers.types.insert(word, kind),
                Answer::Link { kind, role } => _ = self.answers.links.insert(kind, role),
                Answer::Replace(rule) => self.answers.replacements.push(rule),
            }
        }
    }
}

impl Survey {
    /// The answers that look likely, for a partner to confirm.
    pub fn guesses(&self) -> Vec<Answer> {
        let Questions { type_words, link_kinds, .. } = &self.questions;
        let columns = self.columns.iter().filter_map(|asked| {
            Some(Answer::Column { header: asked.header.clone(), code: asked.guess.clone()? })
        });
        let types = type_words
            .iter()
            .filter_map(|asked| Some(Answer::Type { word: asked.word.clone(), kind: asked.guess? }));
        let links = link_kinds
            .iter()
            .filter_map(|asked| Some(Answer::Link { kind: asked.kind.clone(), role: asked.guess? }));
        columns.chain(types).chain(links).collect()
    }
}

/// Applies a lot's answers to its records, and notes what the preview will ask and show.
pub(super) struct Lesson<'a> {
    answers: &'a Answers,
    /// By folded word.
    types: HashMap<String, ResourceType>,
    questions: questions::Gatherer,
}

impl<'a> Lesson<'a> {
    /// `None` when there is nothing to apply, and no preview to ask in.
    pub fn new(answers: &'a Answers, has_preview: bool) -> Option<Self> {
        let types = answers.types.iter().map(|(word, &kind)| (text::fold(word), kind)).collect();
        let questions = questions::Gatherer::new(answers.replacements.len());
        (has_preview || *answers != Answers::default()).then_some(Self { answers, types, questions })
    }

    pub fn apply(&mut self, incoming: &mut Incoming) {
        // What this registry exported is as its cataloguers want it.
        if incoming.deleted || incoming.rnod_number.is_some() {
            return;
        }
        self.classify(incoming);
        self.questions.note_types(incoming);
        // Before the replacements, so that a moved host does not make new kinds of the same links.
        let kinds = links::kinds_in(incoming);
        links::assign(&self.answers.links, &kinds, incoming);
        self.questions.note_links(kinds, &incoming.record.links);
        self.replace(incoming);
    }

    pub fn into_questions(self) -> Questions {
        self.questions.finish()
    }

    fn classify(&self, incoming: &mut Incoming) {
        let Some(&kind) = incoming.unknown_types.iter().find_map(|word| self.types.get(&text::fold(word)))
        else {
            return;
        };
        (incoming.record.resource_type, incoming.type_is_presumed) = (kind, false);
        incoming.carried = incoming.carried.with(Field::ResourceType);
        incoming.findings.retain(|finding| {
            let is_unknown_value =
                finding.cause == Cause::UNKNOWN_VALUE && finding.field == Some(Field::ResourceType);
            finding.cause != UNKNOWN_TYPE && !is_unknown_value
        });
    }

    fn replace(&mut self, Incoming { record, findings, iiif, .. }: &mut Incoming) {
        let rules = &self.answers.replacements;
        for (at, replaced) in Replacement::apply_all(rules, record).into_iter().enumerate() {
            findings.extend(replaced.findings);
            self.questions.note_replacement(at, replaced.example);
            if let Some(iiif) = iiif {
                rules[at].apply_to_link(Field::ManifestUrl, &mut iiif.manifest);
                rules[at].apply_to_link(Field::ImageServiceUrl, &mut iiif.image_service);
            }
        }
    }
}
