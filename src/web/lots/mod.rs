//! Lots: uploading, previewing, applying and undoing; and batch edits, which are lots too.

mod actions;
mod badge;
mod batch;
mod changes;
mod entries;
mod list;
mod new;
mod options;
mod reread;
mod show;
mod undo;

pub use reread::RereadOffer;

use super::shell::{Page, Reply, Routes, redirect};
use crate::registry::lots;
use crate::store::lots::{Lot, LotId, LotKind};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/lots", list::show)
        .get("/lots/new", new::show)
        .post("/lots/new", new::upload)
        .post("/lots/reread", reread::start)
        .get("/lots/{number}", show::show)
        .get("/lots/{number}/progress", show::progress)
        .get("/lots/{number}/records", entries::show)
        .get("/lots/{number}/findings.csv", entries::findings)
        .get("/lots/{number}/rejected", entries::rejected)
        .post("/lots/{number}/options", actions::read_again)
        .post("/lots/{number}/apply", actions::apply)
        .post("/lots/{number}/cancel", actions::cancel)
        .get("/lots/{number}/undo", undo::ask)
        .post("/lots/{number}/undo", undo::start)
        .post("/batch/new", batch::show)
        .post("/batch", batch::preview);
}

async fn go_to(page: &Page, id: LotId) -> Reply {
    lots::wait_briefly(&page.registry, id).await;
    redirect(format!("/lots/{id}"))
}

fn name_of(page: &Page, lot: &Lot) -> String {
    match lot.kind {
        LotKind::Upload => lot.name.clone(),
        LotKind::Harvest => format!("{}: {}", page.label(&lot.kind), lot.name),
        LotKind::Batch | LotKind::Reread => page.label(&lot.kind),
    }
}
