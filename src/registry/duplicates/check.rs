//! "Check before you scan": any file that a lot takes in, a spreadsheet of verdicts out, nothing stored.

use std::fs::File;
use std::io;
use std::ops::ControlFlow;

use tokio::sync::mpsc;

use super::Match;
use super::lookup::{Among, Lookup};
use crate::i18n::{Locale, Message};
use crate::import::{self, Batch, Context, Input, ReadOptions, Survey};
use crate::record::{Coded, Incoming, coded};
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::search::matching;
use crate::sheet::{Cell, SheetFormat, Table};
use crate::store::entities::Entity;

const COLUMNS: [&str; 10] =
    ["position", "origin-id", "title", "author", "year", "verdict", "entity", "agreement", "link", "remark"];

/// So many matches are named in a row.
const MOST_NAMED: usize = 5;

coded! {
    pub enum Verdict in "verdict" {
        Digitised = "digitised",
        Planned = "planned",
        Free = "free",
        Unchecked = "unchecked",
    }
}

/// One row for each record of the files. The entity's own records count too: what it has scanned
/// already is not free.
pub async fn check(
    registry: &Registry,
    actor: &Actor,
    inputs: Vec<Input>,
    kind: SheetFormat,
    locale: Locale,
) -> Result<File> {
    let entity = actor.working_entity()?.clone();
    if inputs.is_empty() {
        return Err(Error::invalid("file", "check-no-file"));
    }
    let lookup = Lookup::caught_up(registry, Among::All).await?;
    let mut sheet = Sheet::new(registry, kind, locale)?;
    let (sender, mut batches) = mpsc::channel(1);
    let reader = registry.clone();
    let reading = blocking(move || read(&reader, &entity, inputs, &sender));
    let answering = async move {
        while let Some(Batch { entries, .. }) = batches.recv().await {
            let incoming: Vec<Incoming> = entries.into_iter().map(|entry| *entry.incoming).collect();
            let found = lookup.matches(incoming.iter().map(|it| it.record.clone()).collect()).await?;
            sheet = blocking(move || sheet.with_rows(&incoming, &found)).await??;
        }
        Ok(sheet)
    };
    let (survey, sheet) = tokio::try_join!(reading, answering)?;
    let survey = survey.map_err(|error| match error {
        import::Error::Refused(message) => Error::invalid("file", message),
        other => other.into(),
    })?;
    Ok(blocking(move || sheet.finish(&survey)).await??)
}

fn read(
    registry: &Registry,
    entity: &Entity,
    inputs: Vec<Input>,
    batches: &mpsc::Sender<Batch>,
) -> Result<Survey, import::Error> {
    let installation = registry.installation.id();
    let context = Context {
        options: &ReadOptions::default(),
        profile: Some(entity.profile),
        installation: Some(&installation),
        max_bytes: registry.settings.max_upload_bytes,
        keep_sources: false,
    };
    import::read(inputs, &context, &mut |batch| match batches.blocking_send(batch) {
        Ok(()) => ControlFlow::Continue(()),
        Err(_) => ControlFlow::Break(()),
    })
}

struct Sheet {
    table: Table<File>,
    registry: Registry,
    locale: Locale,
    position: i64,
}

impl Sheet {
    fn new(registry: &Registry, kind: SheetFormat, locale: Locale) -> io::Result<Self> {
        let headers = COLUMNS.map(|column| locale.text(&format!("check-column-{column}")));
        let table = Table::new(registry.settings.scratch_file()?, kind, locale, headers)?;
        Ok(Self { table, registry: registry.clone(), locale, position: 0 })
    }

    fn with_rows(mut self, incoming: &[Incoming], found: &[Vec<Match>]) -> io::Result<Self> {
        incoming.iter().zip(found).try_for_each(|(incoming, matches)| self.row(incoming, matches))?;
        Ok(self)
    }

    fn row(&mut self, incoming: &Incoming, matches: &[Match]) -> io::Result<()> {
        let (record, locale) = (&incoming.record, self.locale);
        let obstacle = obstacle(incoming).filter(|_| matches.is_empty());
        let verdict = match matches.first() {
            Some(first) if first.is_intention => Verdict::Planned,
            Some(_) => Verdict::Digitised,
            None if obstacle.is_some() => Verdict::Unchecked,
            None => Verdict::Free,
        };
        let each = |part: &dyn Fn(&Match) -> String| {
            let deciding = matches.iter().filter(|found| found.is_intention == (verdict == Verdict::Planned));
            deciding.take(MOST_NAMED).map(part).collect::<Vec<_>>().join(" ; ")
        };
        let texts = [
            record.origin_id.clone().unwrap_or_default(),
            record.full_title(),
            record.first_author().map(|author| author.heading()).unwrap_or_default(),
            record.known_year().map(String::from).unwrap_or_default(),
            verdict.label(locale),
            each(&|found| found.entity_name.clone()),
            each(&|found| found.agreement.label(locale)),
            each(&|found| self.registry.settings.url(&format!("/records/{}", found.number))),
            obstacle.map(|message| message.text(locale)).unwrap_or_default(),
        ];
        self.position += 1;
        self.table.row([Cell::from(self.position)].into_iter().chain(texts.map(Cell::from)))
    }

    /// Whatever could not be read of the files closes the sheet, in the last column.
    fn finish(mut self, survey: &Survey) -> io::Result<File> {
        let unknown = |name: &String| Message::new("check-unknown-column").with("name", name);
        for remark in survey.remarks.iter().cloned().chain(survey.unknown_columns.iter().map(unknown)) {
            let blanks = std::iter::repeat_n(String::new(), COLUMNS.len() - 1);
            self.table.row(blanks.chain([remark.text(self.locale)]))?;
        }
        self.table.finish()
    }
}

/// Why finding no match would not show that the work is free.
fn obstacle(incoming: &Incoming) -> Option<Message> {
    let record = &incoming.record;
    match incoming.findings.iter().find(|finding| finding.rejects()) {
        Some(finding) => Some(finding.message()),
        None if incoming.deleted => Some("check-deleted".into()),
        None if matching::has_number(record) => None,
        None if record.title.is_empty() => Some("check-nothing-to-compare".into()),
        None => record.known_year().is_none().then(|| "check-no-year".into()),
    }
}
