//! Accounts, joining, review, and who may do what.

mod account;
mod commands;
mod joining;
mod outbox;
mod permissions;
mod review;
mod safety;
mod sign_in;
mod staff;
mod two_step;
mod unsent;

use crate::support::{Client, Form, Reply, Site};

const CATALOGUER: &str = "cataloguer@bex.example.org";
const CONTACT: &str = "rita@example.org";
const NEW_PASSWORD: &str = "vinte peras maduras";
const PDF: &str = "%PDF-1.7 signed";

fn is_signed_in(client: &Client) -> bool {
    client.get("/account").status == 200
}

fn try_sign_in(client: &Client, email: &str, password: &str) -> Reply {
    client.post("/login", &[("email", email), ("password", password)])
}

fn ask_for_reset(site: &Site, email: &str) -> Reply {
    site.visitor().get("/password").form("/password").set("email", email).submit()
}

/// The form that an invitation or a reset opens, with a good password typed.
#[track_caller]
fn password_form(client: &Client, link: &str) -> Form {
    client.get(link).is(200).form("").set("password", NEW_PASSWORD).set("password_again", NEW_PASSWORD)
}

/// The link that the page shows when there is no mail server.
#[track_caller]
fn shown_link(page: Reply) -> String {
    page.is(200).texts(".secret-link").pop().expect("no link is shown")
}

fn user_path(site: &Site, email: &str) -> String {
    format!("/users/{}", site.sql_number(&format!("SELECT id FROM account WHERE email = '{email}'")))
}

/// A complete pre-registration, in English.
fn application(site: &Site) -> Form {
    let controls = [
        ("name", "Biblioteca Municipal de Vale Escuro"),
        ("acronym", "BMVE"),
        ("kind", "public"),
        ("tax_number", "123 456 789"),
        ("isil", "PT-VeBM"),
        ("address", "Rua Direita, 1\r\n0000-000 Vale Escuro"),
        ("district", "Viseu"),
        ("website", "bmve.example.org"),
        ("contact_name", "Rita Exemplo"),
        ("email", CONTACT),
        ("contribution", "Postais antigos"),
    ];
    let form = site.visitor().in_english().get("/join").form("/join");
    controls.iter().fold(form, |form, (name, value)| form.set(name, value))
}

/// Sends and confirms a pre-registration. Returns the request's private page.
fn confirmed(site: &Site, application: &Form) -> Reply {
    let applicant = application.submit().is(303).client;
    let link = outbox::take(site, application.value("email").unwrap(), "Confirm").link();
    applicant.get(&link).form("").submit().follow().is(200)
}

/// The administrators' page of the first entity in the queue with this status.
#[track_caller]
fn first_in_queue(admin: &Client, status: &str) -> Reply {
    admin.get(&admin.get(&format!("/admin/entities?status={status}")).attributes("tbody a", "href")[0])
}

fn decide(entity: &Reply, decision: &str, reason: &str) -> Reply {
    entity.form("/decision").set("decision", decision).set("reason", reason).submit()
}

/// Saves a record that goes to Europeana, and returns its path.
#[track_caller]
fn catalogue(client: &Client, title: &str) -> String {
    let controls = [
        ("title", title),
        ("year", "1900"),
        ("language", "por"),
        ("origin_url", "https://example.org/obra"),
        ("rights", "free"),
        ("europeana", "yes"),
    ];
    let form = client.get("/records/new").form("/records/new");
    let saved = controls.iter().fold(form, |form, (name, value)| form.set(name, value)).submit().is(303);
    saved.header("location").to_owned()
}
