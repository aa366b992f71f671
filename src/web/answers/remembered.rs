//! The page on which a manager sees and forgets the entity's answers, and adds a replacement.

use actix_web::web::Path;
use askama::Template;

use crate::i18n::Message;
use crate::import::{self, Answer};
use crate::registry::Problems;
use crate::registry::answers::{self, ReplacementForm, Trial};
use crate::store::answers::{AnswerId, AnswerRow};
use crate::web::shell::{
    Controls, Empty, Form, Page, Reply, checked, read_controls, redirect_saying, render_form,
};

#[derive(Template)]
#[template(path = "answers/remembered.html")]
struct Remembered {
    page: Page,
    rows: Vec<AnswerRow>,
    /// Each column's code and label.
    columns: Vec<(&'static str, String)>,
    typed: Typed,
}

#[derive(Default)]
struct Typed {
    form: ReplacementForm,
    problems: Problems,
    trial: Option<Trial>,
}

pub async fn show(page: Page) -> Reply {
    answer(page, Typed::default()).await
}

/// Tries the replacement out, unless `save` was pressed.
pub async fn add_replacement(page: Page, Form(controls): Form<Controls>) -> Reply {
    page.actor.managed_entity()?;
    let mut typed = Typed { form: read_controls("", &controls)?, ..Typed::default() };
    match typed.form.read("", &mut typed.problems) {
        Some(rule) if controls.iter().any(|(name, _)| name == "save") => {
            match checked(answers::add_replacement(&page.registry, &page.actor, rule).await)? {
                Ok(()) => return redirect_saying("/answers", "answers-saved"),
                Err(problems) => typed.problems = problems,
            }
        }
        Some(rule) => typed.trial = Some(answers::try_out(&page.registry, &page.actor, &rule).await?),
        None => {}
    }
    answer(page, typed).await
}

pub async fn forget(page: Page, id: Path<AnswerId>, _: Form<Empty>) -> Reply {
    answers::forget(&page.registry, &page.actor, *id).await?;
    redirect_saying("/answers", "answers-forgotten")
}

async fn answer(page: Page, typed: Typed) -> Reply {
    let rows = answers::list(&page.registry, &page.actor).await?;
    let columns = import::column_choices(page.actor.managed_entity()?.profile, page.locale);
    let shown = Remembered { page, rows, columns, typed };
    render_form(&shown, &shown.typed.problems)
}

impl Remembered {
    fn outcome(&self, trial: &Trial) -> String {
        self.page
            .say(&Message::new("replace-trial").with("changed", trial.changed).with("tried", trial.tried))
    }

    /// What the answer is about, what the source has, and what we make of it.
    fn cells(&self, answer: &Answer) -> (String, String, String) {
        let page = &self.page;
        match answer.clone() {
            Answer::Column { header, code } => {
                let label = self.columns.iter().find(|(own, _)| *own == code).map(|(_, label)| label.clone());
                (page.t("answers-column"), header, label.unwrap_or(code))
            }
            Answer::Type { word, kind } => (page.t("answers-type"), word, page.label(&kind)),
            Answer::Link { kind, role } => (page.t("answers-link"), kind, page.label(&role)),
            Answer::Replace(rule) => {
                let with = if rule.with.is_empty() { page.t("replace-nothing") } else { rule.with };
                (page.t1("answers-replacement", "place", rule.scope.label(page.locale)), rule.find, with)
            }
        }
    }
}
