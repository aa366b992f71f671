//! The API with its tokens, and the warnings of duplicate digitisation.

mod check;
mod duplicates;
mod errors;
mod lots;
mod public;
mod tokens;

use serde_json::Value;

use crate::support::{Client, Reply, Site, eventually};

const HEADER: &str = "origin_id,title,autor,year,isbn,object_type,rights,origin_url";

/// `bex`, and `rib`, "Biblioteca da Ribeira".
fn two_entities() -> Site {
    Site::empty()
        .with_entity("bex", "Biblioteca de Exemplo")
        .with_entity("rib", "Biblioteca da Ribeira")
        .serving()
}

/// A spreadsheet whose rows have the cells of [`HEADER`] but the link, or the first few of them.
fn sheet(rows: &[&str]) -> String {
    let whole = |row: &&str| {
        let blanks = ",".repeat(HEADER.matches(',').count() - row.matches(',').count());
        format!("{row}{blanks}https://example.org/objeto/{}\n", row.split(',').next().unwrap())
    };
    format!("{HEADER}\n{}", rows.iter().map(whole).collect::<String>())
}

fn make_token(manager: &Client, name: &str) -> String {
    manager.get("/tokens").form("/tokens").set("name", name).submit().is(200).texts("#token").remove(0)
}

fn holder_of(site: &Site, token: &str) -> Client {
    site.visitor().with_header("authorization", &format!("Bearer {token}"))
}

/// A library system with a token of the entity's manager.
fn program(site: &Site, entity: &str) -> Client {
    holder_of(site, &make_token(&site.member("manager", entity), "Koha"))
}

fn post(client: &Client, path: &str, body: impl Into<Vec<u8>>) -> Reply {
    client.post_bytes(path, "application/octet-stream", body)
}

/// The lot in the reply, once it is no longer running.
fn finished(reply: Reply) -> Value {
    let url = reply.json()["url"].as_str().unwrap_or_else(|| panic!("{}", reply.text())).to_owned();
    eventually("the lot ends", || {
        Some(reply.client.get(&url).is(200).json()).filter(|lot| lot["is_running"] == false)
    })
}

fn wait_for_search(site: &Site, total: u64) {
    eventually("the index catches up", || {
        (site.visitor().get("/api/v1/records").json()["total"] == total).then_some(())
    });
}

/// Each error's code and field.
#[track_caller]
fn faults(reply: Reply, status: u16) -> Vec<String> {
    let reply = reply.is(status);
    assert_eq!(reply.header("content-type"), "application/json");
    let fault = |fault: &Value| {
        assert!(fault["message"].as_str().unwrap().ends_with('.'), "{fault}");
        format!("{} {}", fault["code"].as_str().unwrap(), fault["field"].as_str().unwrap_or("-"))
    };
    reply.json()["errors"].as_array().unwrap().iter().map(fault).collect()
}

fn suspend(site: &Site, code: &str) {
    site.sql(&format!("UPDATE entity SET status = 'suspended' WHERE code = '{code}'"));
}
