//! Commands and jobs that do not get to the end.

use std::fs;
use std::process::{Child, Command, Stdio};

use super::counts;
use crate::support::samples::books;
use crate::support::{Site, eventually};

const RECORDS: usize = 2500;

/// An import of old titles, caught while it reads.
fn reading_import(site: &Site) -> Child {
    let file = site.path("antigo.xml");
    fs::write(&file, books(RECORDS, "Antigo")).unwrap();
    let mut command = site.command(&["import", file.to_str().unwrap(), "--entity", "bex"]);
    let import = command.stderr(Stdio::piped()).spawn().unwrap();
    let claimed = "SELECT COUNT(*) FROM job WHERE kind = 'read-lot' AND claim IS NOT NULL";
    eventually("the reading starts", || (site.sql_number(claimed) > 0).then_some(()));
    import
}

fn titled(site: &Site, word: &str) -> i64 {
    site.sql_number(&format!("SELECT COUNT(*) FROM record WHERE document LIKE '%{word}%'"))
}

fn killed_import(site: &Site) {
    let mut import = reading_import(site);
    import.kill().unwrap();
    import.wait().unwrap();
    site.sql("UPDATE job SET run_at = 0 WHERE claim IS NOT NULL");
}

fn serving_until_idle(site: Site) -> Site {
    let site = site.serving();
    let waiting = "SELECT COUNT(*) FROM lot WHERE state IN ('reading', 'applying')";
    eventually("the lot comes to rest", || (site.sql_number(waiting) == 0).then_some(()));
    site
}

#[cfg(unix)]
#[test]
fn ctrl_c_cancels_the_lot_and_says_so() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    let import = reading_import(&site);
    let interrupt = format!("kill -INT {}", import.id());
    assert!(Command::new("sh").args(["-c", &interrupt]).status().unwrap().success());
    let output = import.wait_with_output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert_eq!(
        (output.status.code(), said.trim()),
        (Some(130), "Lot 1 is cancelled. No record was changed.")
    );
    assert_eq!(titled(&serving_until_idle(site), "Antigo"), 0);
}

#[test]
fn a_resumed_lot_leaves_what_changed_after_it_was_sent() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    killed_import(&site);
    site.import("bex", books(3, "Corrigido"), &[]);
    let site = serving_until_idle(site);
    assert_eq!((titled(&site, "Corrigido"), titled(&site, "Antigo")), (3, RECORDS as i64 - 3));
    site.cataloguer().get("/lots/1").says("3 registos mudaram depois de o lote ser enviado");
}

#[test]
fn a_resumed_lot_waits_for_a_person_where_a_later_one_confirmed_the_records() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    site.import("bex", books(3, "Certo"), &[]);
    killed_import(&site);
    assert_eq!(site.import("bex", books(3, "Certo"), &[])["unchanged"], 3);
    let site = serving_until_idle(site);
    assert_eq!(titled(&site, "Certo"), 3);
    assert!(counts(&site.cataloguer().get("/lots/2").says("um lote mais recente")).contains("3 updated"));
}

#[test]
fn a_job_whose_process_dies_at_each_attempt_ends_as_failed() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    killed_import(&site);
    site.sql("UPDATE job SET attempts = 4 WHERE kind = 'read-lot'");
    let site = serving_until_idle(site);
    site.cataloguer().get("/lots/1").says("O servidor não conseguiu ler o lote");
    let failed = "SELECT COUNT(*) FROM job WHERE failed AND last_error LIKE '%process died%'";
    eventually("the job fails", || (site.sql_number(failed) == 1).then_some(()));
}
