//! The part of a lot's preview that asks what the rules cannot know, and shows what each answer did.

use std::collections::BTreeMap;

use askama::Template;
use askama::filters::HtmlSafe;

use crate::i18n::Message;
use crate::import::{self, LinkKind, LinkUse, RuleEffect, SurveyedColumn, TypeWord};
use crate::record::{Coded, Difference, Profile, Record, ResourceType, text};
use crate::registry::Problems;
use crate::registry::answers::{AnswersForm, ReplacementForm};
use crate::store::entities::Entity;
use crate::store::lots::Lot;
use crate::web::shell::Page;

#[derive(Template)]
#[template(path = "answers/questions.html")]
pub struct Questions<'a> {
    page: &'a Page,
    lot: &'a Lot,
    /// What was posted, when the form comes back with problems.
    typed: &'a AnswersForm,
    problems: &'a Problems,
    profile: Profile,
    sample_record: Option<&'a Record>,
}

impl HtmlSafe for Questions<'_> {}

/// Questions of one sort. Those that the rules have settled are folded away.
struct Group {
    /// Starts its translation keys and the ids of its controls.
    name: &'static str,
    /// The names of the controls for a question and for its answer.
    controls: (&'static str, &'static str),
    options: Vec<(&'static str, String)>,
    open: Vec<Question>,
    settled: Vec<Question>,
}

#[derive(Default)]
struct Question {
    position: usize,
    /// As the lot's answers spell it, so that a form posted unchanged changes nothing.
    subject: String,
    samples: Vec<String>,
    /// What has become of it in this preview.
    effect: String,
    /// The label of the choice that leaves it to the rules.
    unanswered: String,
    answer: String,
    guess: Option<&'static str>,
    is_open: bool,
}

impl Page {
    pub fn questions<'a>(
        &'a self,
        lot: &'a Lot,
        entity: &Entity,
        typed: &'a AnswersForm,
        problems: &'a Problems,
        sample_record: Option<&'a Record>,
    ) -> Questions<'a> {
        Questions { page: self, lot, typed, problems, profile: entity.profile, sample_record }
    }
}

impl Questions<'_> {
    fn groups(&self) -> Vec<Group> {
        let (survey, typed) = (&self.lot.summary.survey, self.typed);
        let columns = import::column_choices(self.profile, self.page.locale);
        let asked = survey.columns.iter().map(|column| self.column(column, &columns)).collect();
        let words = survey.questions.type_words.iter().map(|word| self.type_word(word)).collect();
        let kinds = survey.questions.link_kinds.iter().map(|kind| self.link_kind(kind)).collect();
        let mut groups = vec![
            Group::new("column", ("header", "column"), columns, asked, (&typed.header, &typed.column)),
            Group::new(
                "type",
                ("type_word", "type_meaning"),
                self.choices(ResourceType::ALL),
                words,
                (&typed.type_word, &typed.type_meaning),
            ),
            Group::new(
                "link",
                ("link_kind", "link_role"),
                self.choices(LinkUse::ALL),
                kinds,
                (&typed.link_kind, &typed.link_role),
            ),
        ];
        groups.retain(|group| !group.open.is_empty() || !group.settled.is_empty());
        groups
    }

    fn is_for_manager(&self) -> bool {
        self.page.actor.is_manager_of(self.lot.entity_id)
    }

    fn asks_anything(&self, groups: &[Group]) -> bool {
        groups.iter().any(|group| !group.open.is_empty())
    }

    fn has_guesses(&self, groups: &[Group]) -> bool {
        groups.iter().any(|group| group.open.iter().any(|question| group.guess(question).is_some()))
    }

    fn choices<T: Coded>(&self, values: &[T]) -> Vec<(&'static str, String)> {
        values.iter().map(|value| (value.code(), self.page.label(value))).collect()
    }

    fn column(&self, column: &SurveyedColumn, choices: &[(&'static str, String)]) -> Question {
        let choice = |code: &Option<String>| choices.iter().find(|(own, _)| Some(*own) == code.as_deref());
        let answered = answer_to(&self.lot.settings.read.columns, &column.header);
        let unanswered = match (answered, &column.read_as) {
            (Some(_), _) => self.page.t("questions-undo"),
            (None, None) => self.page.t("questions-column.unknown"),
            (None, Some(code)) => self.page.t1(
                "questions-as-read",
                "what",
                choice(&column.read_as).map_or(code, |(_, label)| label),
            ),
        };
        Question {
            subject: answered.map_or(&column.header, |(header, _)| header).clone(),
            samples: column.samples.clone(),
            unanswered,
            answer: answered.map(|(_, code)| code.clone()).unwrap_or_default(),
            guess: choice(&column.guess).map(|&(code, _)| code),
            is_open: answered.is_some() || column.read_as.is_none(),
            ..Question::default()
        }
    }

    fn type_word(&self, asked: &TypeWord) -> Question {
        let answered = answer_to(&self.lot.settings.read.answers.types, &asked.word);
        let count = self.page.t1("questions-records", "count", asked.records);
        Question {
            subject: answered.map_or(&asked.word, |(word, _)| word).clone(),
            samples: asked.samples.clone(),
            effect: answered.map_or_else(
                || count.clone(),
                |(_, kind)| self.effect(&self.page.label(kind), asked.records),
            ),
            unanswered: self.page.t("questions-type.unknown"),
            answer: answered.map(|(_, kind)| kind.to_string()).unwrap_or_default(),
            guess: asked.guess.map(Coded::code),
            is_open: true,
            ..Question::default()
        }
    }

    fn link_kind(&self, asked: &LinkKind) -> Question {
        let answered = self.lot.settings.read.answers.links.get(&asked.kind);
        let effects = asked.roles.iter().map(|(role, &records)| self.effect(&self.page.label(role), records));
        let is_commonly_unused = asked
            .roles
            .get(&LinkUse::Unused)
            .is_some_and(|&unused| unused * 10 >= self.lot.summary.tally.read());
        Question {
            subject: asked.kind.clone(),
            samples: asked.samples.iter().map(ToString::to_string).collect(),
            effect: effects.collect::<Vec<_>>().join(" · "),
            unanswered: self.page.t("questions-link.unknown"),
            answer: answered.map(ToString::to_string).unwrap_or_default(),
            guess: asked.guess.map(Coded::code),
            is_open: answered.is_some() || asked.guess.is_some() || is_commonly_unused,
            ..Question::default()
        }
    }

    fn effect(&self, what: &str, records: u64) -> String {
        self.page.say(&Message::new("questions-effect").with("what", what).with("count", records))
    }

    /// The lot's rules with what each did, or those that were typed, and a blank row for one more.
    fn replacements(&self) -> Vec<(ReplacementForm, Option<&RuleEffect>)> {
        let effects = &self.lot.summary.survey.questions.effects;
        let own = self.lot.settings.read.answers.replacements.iter().enumerate();
        let mut rows: Vec<_> = match self.typed.replacements() {
            Some(typed) => typed.into_iter().map(|row| (row, None)).collect(),
            None => own.map(|(at, rule)| (rule.into(), effects.get(at))).collect(),
        };
        rows.push((ReplacementForm::default(), None));
        rows
    }

    fn sample_record_fields(&self) -> Vec<Difference> {
        let Some(record) = self.sample_record else { return Vec::new() };
        // Against a record of another type, so that the type is always shown.
        let other = ResourceType::ALL.iter().copied().find(|&kind| kind != record.resource_type);
        let blank = Record { resource_type: other.unwrap_or_default(), ..Record::default() };
        let mut fields = Difference::between(&blank, record, self.page.locale);
        fields.retain(|difference| !difference.field.is_annotation());
        fields
    }
}

impl Group {
    fn new(
        name: &'static str,
        controls: (&'static str, &'static str),
        options: Vec<(&'static str, String)>,
        mut questions: Vec<Question>,
        (typed_subjects, typed_answers): (&[String], &[String]),
    ) -> Self {
        let typed: BTreeMap<&String, &String> = typed_subjects.iter().zip(typed_answers).collect();
        for (position, question) in (1..).zip(&mut questions) {
            question.position = position;
            if let Some(&answer) = typed.get(&question.subject) {
                question.answer.clone_from(answer);
            }
        }
        let (open, settled) = questions.into_iter().partition(|question| question.is_open);
        Self { name, controls, options, open, settled }
    }

    /// The label of the guess, while the question has no answer.
    fn guess(&self, question: &Question) -> Option<&str> {
        let guess = question.guess.filter(|_| question.answer.is_empty())?;
        self.options.iter().find(|(code, _)| *code == guess).map(|(_, label)| label.as_str())
    }

    /// With the question's own answer, which may be a field that this profile does not offer.
    fn options_for<'a>(&'a self, question: &'a Question) -> impl Iterator<Item = (&'a str, &'a str)> {
        let is_offered =
            question.answer.is_empty() || self.options.iter().any(|(code, _)| *code == question.answer);
        let own = (!is_offered).then_some((question.answer.as_str(), question.answer.as_str()));
        let offered = self.options.iter().map(|(code, label)| (*code, label.as_str()));
        [("", question.unanswered.as_str())].into_iter().chain(own).chain(offered)
    }
}

/// Letter case and accents do not count.
fn answer_to<'a, T>(answers: &'a BTreeMap<String, T>, subject: &str) -> Option<(&'a String, &'a T)> {
    let folded = text::fold(subject);
    answers.iter().find(|(own, _)| text::fold(own) == folded)
}
