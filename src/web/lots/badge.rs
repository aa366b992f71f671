//! How a lot stands, in a word and a colour. Green is only for a lot that wrote something.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::store::lots::{Lot, LotState};
use crate::web::shell::Page;

#[derive(Template)]
#[template(
    source = r#"<span class="badge nowrap {{ tone }}" data-state="{{ state }}">{{ label }}</span>"#,
    ext = "html"
)]
pub struct Badge {
    state: LotState,
    tone: &'static str,
    pub label: String,
}

impl HtmlSafe for Badge {}

impl Page {
    pub fn lot_badge(&self, lot: &Lot) -> Badge {
        let (state, tally) = (lot.state, &lot.summary.tally);
        let is_idle = tally.writes() == 0;
        let idle_tone = if tally.rejected() > 0 { "warn" } else { "" };
        let (tone, label) = match state {
            LotState::Previewed if is_idle => (idle_tone, self.t("lot-badge-nothing-to-apply")),
            LotState::Applied if is_idle => (idle_tone, self.t("lot-badge-changed-nothing")),
            LotState::Undone if lot.not_undone() == tally.writes() && !is_idle => {
                ("warn", self.t("lot-badge-not-undone"))
            }
            LotState::Undone if lot.not_undone() > 0 => ("warn", self.t("lot-badge-partly-undone")),
            _ => (tone_of(state), self.label(&state)),
        };
        Badge { state, tone, label }
    }
}

fn tone_of(state: LotState) -> &'static str {
    match state {
        LotState::Applied => "ok",
        LotState::Previewed | LotState::Stopped => "warn",
        LotState::Failed => "bad",
        state if state.is_running() => "info",
        _ => "",
    }
}
