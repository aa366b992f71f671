//! The answers of a preview as they are posted, and the rules for reading them.

use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

use super::MOST_REPLACEMENTS;
use crate::i18n::Message;
use crate::import::{Answer, ReadOptions, Survey, is_same_header};
use crate::record::{Coded, Replacement, Scope, text};
use crate::registry::{Problems, Result};

/// In characters, of the text to find and of its replacement.
pub const LONGEST_TEXT: usize = 500;

/// Each question is followed by its answer, in the same place of the next list. An empty answer leaves
/// the matter to the rules, and a question that is not posted keeps the answer that it has.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct AnswersForm {
    pub header: Vec<String>,
    pub column: Vec<String>,
    pub type_word: Vec<String>,
    pub type_meaning: Vec<String>,
    pub link_kind: Vec<String>,
    pub link_role: Vec<String>,
    replace_in: Vec<String>,
    replace_find: Vec<String>,
    replace_with: Vec<String>,
    /// The button that takes every guess for an answer.
    accept_guesses: Option<String>,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct ReplacementForm {
    pub replace_in: String,
    pub replace_find: String,
    pub replace_with: String,
}

impl ReplacementForm {
    pub fn is_blank(&self) -> bool {
        self.replace_find.is_empty() && self.replace_with.is_empty()
    }

    /// `row` ends the ids of its controls. Spaces count, so nothing is trimmed.
    pub fn read(&self, row: &str, problems: &mut Problems) -> Option<Replacement> {
        let scope = Scope::from_code(&self.replace_in);
        let [find, with] =
            [&self.replace_find, &self.replace_with].map(|typed| typed.nfc().collect::<String>());
        let too_long = Message::new("replace-too-long").with("most", LONGEST_TEXT);
        let faults = [
            (scope.is_none(), "in", Message::new("replace-needs-place")),
            (find.trim().is_empty(), "find", Message::new("replace-needs-text")),
            (find.chars().count() > LONGEST_TEXT, "find", too_long.clone()),
            (with.chars().count() > LONGEST_TEXT, "with", too_long),
        ];
        match faults.into_iter().find(|(is_fault, ..)| *is_fault) {
            Some((_, control, message)) => problems.add(&format!("replace_{control}{row}"), message),
            None => return Some(Replacement { scope: scope?, find, with }),
        }
        None
    }
}

impl From<&Replacement> for ReplacementForm {
    fn from(Replacement { scope, find, with }: &Replacement) -> Self {
        Self { replace_in: scope.code().to_owned(), replace_find: find.clone(), replace_with: with.clone() }
    }
}

impl AnswersForm {
    /// `None` when no row was posted, not even a blank one.
    pub fn replacements(&self) -> Option<Vec<ReplacementForm>> {
        let cell = |list: &[String], at: usize| list.get(at).cloned().unwrap_or_default();
        let rows = (0..self.replace_find.len()).map(|at| ReplacementForm {
            replace_in: cell(&self.replace_in, at),
            replace_find: cell(&self.replace_find, at),
            replace_with: cell(&self.replace_with, at),
        });
        (!self.replace_find.is_empty()).then(|| rows.filter(|row| !row.is_blank()).collect())
    }

    /// Completes the options that came with this form, which hold its columns already, from the form's
    /// other answers and from those that the lot has.
    pub fn complete(&self, posted: &mut ReadOptions, current: &ReadOptions, survey: &Survey) -> Result<()> {
        let mut problems = Problems::default();
        let answers = &mut posted.answers;
        answers.types = chosen(&self.type_word, &self.type_meaning).collect();
        answers.links = chosen(&self.link_kind, &self.link_role).collect();
        answers.replacements = match self.replacements() {
            Some(rows) => (1..)
                .zip(rows)
                .filter_map(|(row, typed)| typed.read(&format!("-{row}"), &mut problems))
                .collect(),
            None => current.answers.replacements.clone(),
        };
        if answers.replacements.len() > MOST_REPLACEMENTS.max(current.answers.replacements.len()) {
            problems.add("", too_many());
        }
        let mut unasked = current.all_answers();
        unasked.retain(|answer| match answer {
            Answer::Column { header, .. } => !self.header.iter().any(|asked| is_same_header(asked, header)),
            Answer::Type { word, .. } => {
                !self.type_word.iter().any(|asked| text::fold(asked) == text::fold(word))
            }
            Answer::Link { kind, .. } => !self.link_kind.contains(kind),
            Answer::Replace(_) => false,
        });
        posted.adopt(&unasked);
        if self.accept_guesses.is_some() {
            posted.adopt(&survey.guesses());
        }
        problems.into_result()
    }
}

fn chosen<'a, T: Coded>(
    questions: &'a [String],
    answers: &'a [String],
) -> impl Iterator<Item = (String, T)> + 'a {
    questions
        .iter()
        .zip(answers)
        .filter_map(|(question, answer)| Some((question.clone(), T::from_code(answer)?)))
}

pub(super) fn too_many() -> Message {
    Message::new("replace-too-many").with("most", MOST_REPLACEMENTS)
}
