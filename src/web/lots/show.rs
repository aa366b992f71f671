//! A lot's own page: its progress, its preview or its report.

use actix_web::HttpResponse;
use actix_web::web::Path;
use askama::Template;

use super::actions::Posted;
use super::entries::{self, Line};
use super::{changes, name_of};
use crate::record::{Cause, Coded, Hold, Link, Record, Severity};
use crate::registry::Problems;
use crate::registry::answers::AnswersForm;
use crate::registry::lots::{self, Forecast, OptionsForm};
use crate::store::Time;
use crate::store::entities::Entity;
use crate::store::lots::{EntryList, Lot, LotEntry, LotId, LotKind, LotState, Outcome, Tally};
use crate::web::shell::{Page, Reply, render_form};

/// Duplicates shown on the page itself; the rest are a list away.
const SAMPLE: usize = 3;

#[derive(Template)]
#[template(path = "lots/show.html")]
struct Show {
    page: Page,
    lot: Lot,
    entity: Entity,
    duplicates: Vec<Line>,
    /// One of the records that the lot would write.
    sample: Option<Record>,
    /// What an undo would do, when nothing can be in its way.
    forecast: Option<Forecast>,
    form: OptionsForm,
    answers: AnswersForm,
    problems: Problems,
}

pub async fn show(page: Page, id: Path<LotId>) -> Reply {
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    let posted = Posted { options: OptionsForm::from(&lot.settings.0), answers: AnswersForm::default() };
    with_options(page, lot, posted, Problems::default()).await
}

pub async fn with_options(page: Page, lot: Lot, posted: Posted, problems: Problems) -> Reply {
    let Posted { options: form, answers } = posted;
    let entity = lots::entity_of(&page.registry, &lot).await?;
    let duplicates = match lot.state {
        LotState::Previewed => {
            entries::lines(&page, &lot, &EntryList::Cause(lots::POSSIBLE_DUPLICATE.code.into()), 0, SAMPLE)
                .await?
        }
        _ => Vec::new(),
    };
    let sample = lots::sample_record(&page.registry, &lot).await?;
    let forecast = if lot.can_be_undone() { lots::plain_forecast(&page.registry, &lot).await? } else { None };
    let shown = Show { page, lot, entity, duplicates, sample, forecast, form, answers, problems };
    render_form(&shown, &shown.problems)
}

/// For the page's script to poll.
pub async fn progress(page: Page, id: Path<LotId>) -> Reply {
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    Ok(HttpResponse::Ok().json(serde_json::json!({ "state": lot.state, "percent": lot.percent })))
}

impl Show {
    fn tally(&self) -> &Tally {
        &self.lot.summary.tally
    }

    /// Each list's name, label and length. The rare ones show only when they have something.
    fn lists(&self) -> Vec<(String, String, u64)> {
        let is_shown = |&&outcome: &&Outcome| match outcome {
            Outcome::Absent | Outcome::Skipped => self.tally().of(outcome) > 0,
            Outcome::New => self.lot.kind.has_files(),
            Outcome::Withdrawn => self.lot.kind != LotKind::Reread,
            _ => true,
        };
        let outcomes = Outcome::ALL.iter().filter(is_shown).map(|&outcome| EntryList::Outcome(outcome));
        let lists = outcomes.chain([EntryList::HeldBack]);
        lists
            .map(|list| {
                (
                    list.name().to_owned(),
                    entries::title(&self.page, &self.lot, &list),
                    self.tally().length_of(&list),
                )
            })
            .collect()
    }

    /// Its files describe no record, so options and answers would have nothing to act on.
    fn only_withdraws(&self) -> bool {
        self.lot.kind.has_files()
            && self.tally().deleted() > 0
            && self.tally().deleted() == self.tally().read()
    }

    fn can_be_read_again(&self) -> bool {
        self.lot.kind.has_files()
            && !self.only_withdraws()
            && matches!(self.lot.state, LotState::Previewed | LotState::Failed)
    }

    fn can_be_applied(&self) -> bool {
        self.lot.state == LotState::Previewed && self.tally().writes() > 0
    }

    /// The key of the sentence that says how a lot at rest has ended.
    fn ending(&self) -> String {
        let (writes, left) = (self.tally().writes(), self.lot.not_undone());
        match self.lot.state {
            LotState::Applied | LotState::Undone if writes == 0 => "lot-changed-nothing".to_owned(),
            LotState::Undone if left == writes => "lot-is-not-undone".to_owned(),
            LotState::Undone if left > 0 => "lot-is-partly-undone".to_owned(),
            state => format!("lot-is-{state}"),
        }
    }

    fn with_finding(&self, code: &str) -> u64 {
        self.tally().length_of(&EntryList::Cause(code.to_owned()))
    }

    /// Why applying or undoing passed over some records, and how many.
    fn left_alone(&self) -> Vec<(Cause, u64)> {
        let reasons = [LotEntry::CHANGED_SINCE_PREVIEW, LotEntry::CHANGED_SINCE_SENT, LotEntry::NOT_UNDONE];
        let mut causes = self.tally().causes();
        causes.retain(|(cause, _)| reasons.contains(cause));
        causes
    }

    fn expires(&self) -> Time {
        self.lot.changed_at + lots::LIFETIME
    }

    /// One of the lot's links, by which to try a link template before it is applied.
    fn sample_link(&self) -> Option<&Link> {
        let links = &self.sample.as_ref()?.links;
        links.origin.as_ref().or(links.copy.as_ref()).or(links.catalogue.as_ref())
    }

    fn changes(&self) -> Vec<(String, String)> {
        changes::of(&self.lot.settings.edit, self.page.locale)
    }
}
