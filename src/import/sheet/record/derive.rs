//! Filling what a row leaves unsaid from what it does say, by the same rules as Dublin Core.

use std::collections::HashSet;

use super::said::Said;
use super::statements::Statements;
use crate::import::sheet::header::Meaning;
use crate::import::{ReadOptions, interpret};
use crate::record::{Field, Incoming, Link, Links, Profile, Record, Year, text};
use crate::sheet::{Column, year_of_dates};

impl Statements<'_> {
    pub(super) fn derive(mut self, incoming: &mut Incoming, profile: Profile, options: &ReadOptions) {
        self.complete_parts(&mut incoming.record);
        self.derive_year(incoming);
        self.derive_type(incoming, profile);
        self.derive_links(incoming, options);
        if !self.header.is_export
            && interpret::read_rights(incoming)
            && incoming.record.dc.rights_link.is_some()
        {
            incoming.carried = incoming.carried.with(Field::RightsLink);
        }
    }

    fn about(&self, field: Field) -> Option<&Said<'_>> {
        self.columns.iter().find(|said| said.column == Column::Field(field))
    }

    fn complete_parts(&mut self, record: &mut Record) {
        for (meaning, part) in self.parts.drain(..).filter(|(_, part)| !part.is_empty()) {
            match (meaning, record.series.first_mut()) {
                (Meaning::SeriesNumber, Some(series)) => series.number = Some(part),
                // Several authors' dates come in the order of their names.
                (Meaning::AuthorDates, _) => {
                    let each = part.splitn(record.authors.len(), Column::Field(Field::Authors).separators());
                    for (author, dates) in record.authors.iter_mut().zip(each) {
                        author.dates = text::non_empty(dates.trim().to_owned()).or(author.dates.take());
                    }
                }
                (Meaning::HoldingLibrary, _) => {
                    if record.holdings.is_empty() {
                        record.holdings.push(Default::default());
                    }
                    record.holdings[0].library = part;
                }
                _ => {}
            }
        }
    }

    fn derive_year(&self, Incoming { record, carried, .. }: &mut Incoming) {
        if self.about(Field::Year).is_some_and(|said| !said.values.is_empty() || said.is_spoilt) {
            return;
        }
        let printed = |record: &Record| {
            record.printed_dates.iter().find_map(|date| Year::read(&date.replace("- ]", "--]")))
        };
        if record.dc.year().or_else(|| printed(record)).is_none() && !self.spare.dates.is_empty() {
            Field::Dates.fill(record, self.spare.dates.iter().take(1).map(String::as_str));
            *carried = carried.with(Field::Dates);
        }
        let year = match self.header.is_export {
            true => year_of_dates(record),
            false => record.dc.year().or_else(|| printed(record)),
        };
        if year.is_some() {
            (record.year, *carried) = (year, carried.with(Field::Year));
        }
    }

    fn derive_type(&self, incoming: &mut Incoming, profile: Profile) {
        let typed = self.about(Field::ResourceType).map_or(&[][..], |said| &said.values);
        if !incoming.carried.contains(Field::ResourceType) {
            let words = [typed, &incoming.record.dc.types, &self.spare.types].concat();
            match words.is_empty() && incoming.record.dc.formats.is_empty() {
                true => incoming.type_is_presumed = true,
                false => interpret::classify(incoming, &words, Some(profile)),
            }
        } else if profile == Profile::Mdc && self.about(Field::Types).is_none() {
            // The MDC manual calls `dc:type` by the name that RNOD gives its own list of types.
            Field::Types.fill(&mut incoming.record, typed.iter().map(String::as_str));
            incoming.carried = incoming.carried.with(Field::Types);
        }
    }

    fn derive_links(&mut self, incoming: &mut Incoming, options: &ReadOptions) {
        incoming.findings.extend(self.links.resolve_paths());
        let loose = [&self.links.own[..], &self.links.others].concat();
        if !self.header.is_export || !loose.is_empty() {
            interpret::place_links(incoming, loose, options);
        }
        if !incoming.record.links.reach_the_object() && !self.links.behind_words.is_empty() {
            interpret::place_links(incoming, std::mem::take(&mut self.links.behind_words), options);
        }
        let Incoming { record, carried, .. } = incoming;
        if keep_unplaced(&self.links.own, &mut record.links) {
            *carried = carried.with(Field::OtherOrigins);
        }
        if self.about(Field::CopyType).is_none()
            && let Some(media_type) = record.links.copy.as_ref().and_then(Link::media_type)
        {
            record.links.copy_type = Some(media_type.to_owned());
            *carried = carried.with(Field::CopyType);
        }
    }
}

/// Keeps the record's own addresses that got no role, which are mirrors. Says whether there were any.
fn keep_unplaced(own: &[Link], links: &mut Links) -> bool {
    if own.iter().all(|link| Some(link) == links.origin.as_ref()) {
        return false;
    }
    let placed: HashSet<Link> = links.all_mut().map(|link| link.clone()).collect();
    let unplaced: Vec<&Link> = own.iter().filter(|link| !placed.contains(link)).collect();
    links.other_origins.extend(unplaced.iter().copied().cloned());
    text::drop_repeats(&mut links.other_origins);
    !unplaced.is_empty()
}
