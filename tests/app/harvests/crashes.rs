//! The server is killed outright, again and again, while it harvests.

use std::process::{Command, Stdio};

use super::pages::{lots_in, new_source, serving};
use super::source::{error, http, page, record};
use super::*;
use crate::operations::crashes::{crash, pauses};
use crate::support::eventually;

const PAGES: u32 = 60;
const PAGE_RECORDS: u32 = 20;

/// Each turns positive as a stage begins: fetching, filling the lot, reading it and applying it.
const STAGES: [&str; 4] = [
    "SELECT MAX(pages) FROM harvest_run",
    "SELECT COUNT(*) FROM lot",
    "SELECT COUNT(*) FROM harvest_run WHERE state = 'fetched'",
    "SELECT COUNT(*) FROM record",
];

#[test]
fn a_harvest_killed_at_every_stage_finishes_with_nothing_lost_or_doubled() {
    let (mut site, source, mut manager) = serving();
    let form = new_source(&manager, &source);
    for number in 0..PAGES {
        let records: Vec<_> =
            (0..PAGE_RECORDS).map(|at| record(number * PAGE_RECORDS + at, "Vista")).collect();
        let request = if number == 0 { FIRST.to_owned() } else { format!("Token={number}") };
        let token = if number + 1 < PAGES { (number + 1).to_string() } else { String::new() };
        source.answers(&request, page(&records, &token));
    }
    source.asked();
    form.submit().is(303);

    let mut pause = pauses(3);
    for stage in STAGES {
        eventually(stage, || (site.sql_number(stage) > 0).then_some(()));
        manager = crash(&mut site, &manager);
        pause();
        manager = crash(&mut site, &manager);
    }
    lots_in(&site, "applied", 1);

    let records = i64::from(PAGES * PAGE_RECORDS);
    assert_eq!(site.sql_number("SELECT COUNT(DISTINCT origin_id) FROM record"), records);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record WHERE version = 1"), records);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM lot WHERE state <> 'cancelled'"), 1);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM harvest_page"), 0);
    let lot = site.sql_number("SELECT lot_id FROM harvest_run");
    assert_eq!(
        crate::lots::counts(&manager.get(&format!("/lots/{lot}"))),
        "1\u{a0}200 new, 1\u{a0}200 held-back"
    );
    assert!(source.asked().len() <= PAGES as usize + 2 * STAGES.len(), "a crash costs one page at most");
}

/// More than a job has attempts.
const CRASHES: u32 = 6;

/// Page `number` of a list that goes on past the last crash.
fn answer_page(source: &Source, number: u32) {
    let request = if number == 0 { FIRST.to_owned() } else { format!("Token={number}") };
    let token = if number < CRASHES { (number + 1).to_string() } else { String::new() };
    source.answers(&request, page(&[record(number, "Vista")], &token));
}

fn hold_up_once(source: &Source, number: u32) {
    source.answers_once(&format!("Token={number}"), http("503 Busy\r\nRetry-After: 200", ""));
}

fn is_asked_for(source: &Source, number: u32) {
    let request = format!("Token={number}");
    eventually(&request, || source.asked().pop().filter(|query| query.ends_with(&request)));
}

#[test]
fn a_harvest_that_gets_further_between_crashes_outlives_any_number() {
    let (mut site, source, manager) = serving();
    let form = new_source(&manager, &source);
    (0..=CRASHES).for_each(|number| answer_page(&source, number));
    (1..=CRASHES).for_each(|number| hold_up_once(&source, number));
    form.submit().is(303);
    for pages in 1..=CRASHES {
        is_asked_for(&source, pages);
        crash(&mut site, &manager);
    }
    lots_in(&site, "applied", 1);
    assert_eq!(titles(&site).len(), CRASHES as usize + 1);
}

#[test]
fn a_harvest_that_starts_again_after_each_crash_is_given_up() {
    let (mut site, source, manager) = serving();
    let form = new_source(&manager, &source);
    answer_page(&source, 0);
    hold_up_once(&source, 1);
    for _ in 1..CRASHES {
        source.answers_once("Token=1", error("badResumptionToken"));
        hold_up_once(&source, 1);
    }
    form.submit().is(303);
    let mut asked = Vec::new();
    for attempt in 1..CRASHES as usize {
        eventually("the second page holds it up", || {
            asked.extend(source.asked().into_iter().filter(|query| query.ends_with("Token=1")));
            (asked.len() == 2 * attempt - 1).then_some(())
        });
        crash(&mut site, &manager);
    }
    let stopped = "SELECT COUNT(*) FROM harvest_run WHERE state = 'stopped'";
    eventually("the run stops", || (site.sql_number(stopped) == 1).then_some(()));
}

#[test]
fn the_same_command_finishes_the_lot_that_a_killed_one_left() {
    let (site, source) = setting();
    let records: Vec<_> = (0..PAGES * PAGE_RECORDS).map(|number| record(number, "Vista")).collect();
    source.answers(FIRST, page(&records, "")).answers("from=2024-03-01", page(&[], ""));
    let mut killed = site.command(&["harvest", &source.url, "--entity", "bex"]).spawn().unwrap();
    eventually("the lot has its pages", || (site.sql_number(STAGES[2]) > 0).then_some(()));
    killed.kill().and_then(|()| killed.wait()).unwrap();
    site.sql("UPDATE job SET run_at = 0");

    harvest(&site, &source.url, &[]);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM lot WHERE state <> 'applied'"), 0);
    assert_eq!(titles(&site).len(), records.len());
}

#[test]
#[cfg(unix)]
fn an_interrupted_command_says_what_became_of_its_run_and_leaves_no_job() {
    let (site, source) = setting();
    source.answers(FIRST, page(&[record(1, "Um")], "t")).answers("Token=t", page(&[record(2, "Dois")], ""));
    source.answers_once("Token=t", http("503 Busy\r\nRetry-After: 200", ""));
    let command =
        site.command(&["harvest", &source.url, "--entity", "bex"]).stderr(Stdio::piped()).spawn().unwrap();
    eventually("the second page is asked for", || source.asked().pop().filter(|query| query.ends_with("=t")));
    Command::new("sh").args(["-c", &format!("kill -INT {}", command.id())]).status().unwrap();

    let ended = command.wait_with_output().unwrap();
    let said = String::from_utf8_lossy(&ended.stderr);
    assert!(ended.status.code() == Some(130) && said.contains("the same command resumes"), "{said}");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM job"), 0);
    assert_eq!(counts(&harvest(&site, &source.url, &[])), [2, 0, 0, 0]);
    assert_eq!(source.asked(), ["verb=ListRecords&resumptionToken=t"]);
}
