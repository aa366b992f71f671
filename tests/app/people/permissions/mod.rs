//! Calls every route as every kind of caller, and compares who gets in with the table.

mod scene;
mod table;

use std::collections::BTreeSet;

use crate::support::{Client, Reply, Site};
use scene::{PRIVATE, Scene};
use table::{Caller, TABLE};

struct Call {
    allowed: &'static [Caller],
    method: &'static str,
    pattern: &'static str,
    /// As in a query string, or `file` for an upload.
    controls: &'static str,
}

fn calls() -> impl Iterator<Item = Call> {
    let lines = TABLE.iter().flat_map(|&(allowed, lines)| lines.lines().map(move |line| (allowed, line)));
    lines.flat_map(|(allowed, line)| {
        let mut words = line.split_whitespace();
        let [methods, pattern, controls] = std::array::from_fn(|_| words.next().unwrap_or_default());
        methods.split(',').map(move |method| Call { allowed, method, pattern, controls })
    })
}

impl Call {
    fn send(&self, scene: &Scene, client: &Client, form_token: &str) -> Reply {
        let path = scene.path(self.pattern);
        if self.method == "GET" {
            return client.get(&format!("{path}?{}", self.controls));
        }
        if path.starts_with("/api/") {
            return client.post_bytes(&path, "application/octet-stream", "");
        }
        let form = client.blank_form(&path).set("csrf_token", form_token);
        if self.controls == "file" {
            return form.multipart().submit();
        }
        let controls = url::form_urlencoded::parse(self.controls.as_bytes());
        controls.fold(form, |form, (name, value)| form.set(&name, &value)).submit()
    }

    fn fault(&self, reply: &Reply) -> String {
        format!("{} {} {}: {} {:.200}", self.method, self.pattern, self.controls, reply.status, reply.words())
    }
}

/// A 404 counts, since the callers who are let in show that the thing is there.
fn is_refusal(reply: &Reply) -> bool {
    matches!(reply.status, 401 | 403 | 404) || reply.header("location").starts_with("/login?next=")
}

fn check(caller: Caller) {
    let scene = Scene::new();
    let client = scene.client(caller);
    let (form_token, before) = (client.form_token(), scene.traces());
    let is_outsider =
        ![Caller::Cataloguer, Caller::Manager, Caller::Admin, Caller::Program].contains(&caller);
    let (allowed, refused): (Vec<_>, Vec<_>) = calls().partition(|call| call.allowed.contains(&caller));

    let wrong_answers = |calls: &[Call], should_refuse: bool| -> Vec<String> {
        let wrong_answer = |call: &Call| {
            let reply = call.send(&scene, &client, &form_token);
            let leaks = is_outsider && reply.text().contains(PRIVATE);
            (is_refusal(&reply) != should_refuse || reply.status >= 500 || leaks).then(|| call.fault(&reply))
        };
        calls.iter().filter_map(wrong_answer).collect()
    };
    let let_in = wrong_answers(&refused, true);
    assert!(let_in.is_empty(), "not refused: {let_in:#?}");
    assert_eq!(scene.traces(), before, "a refused call changed something");
    let failed = wrong_answers(&allowed, false);
    assert!(failed.is_empty(), "refused, failed or told too much: {failed:#?}");
}

macro_rules! check_each {
    ($($name:ident: $caller:ident,)+) => {$(
        #[test]
        fn $name() {
            check(Caller::$caller);
        }
    )+};
}

check_each! {
    a_visitor: Visitor,
    a_cataloguer: Cataloguer,
    a_manager: Manager,
    an_administrator: Admin,
    the_entitys_program: Program,
    another_entitys_manager: OtherManager,
    another_entitys_program: OtherProgram,
    a_suspended_entity: Suspended,
}

#[test]
fn the_table_has_every_route_and_no_other() {
    let served: BTreeSet<_> = Site::empty().run(&["routes"]).text().lines().map(str::to_owned).collect();
    let listed: BTreeSet<_> = calls().map(|call| format!("{} {}", call.method, call.pattern)).collect();
    let unmatched: Vec<_> = served.symmetric_difference(&listed).collect();
    assert!(unmatched.is_empty(), "in only one of the site and the table: {unmatched:#?}");
}

#[test]
fn no_form_is_taken_without_its_token() {
    let scene = Scene::new();
    let (admin, before) = (scene.client(Caller::Admin), scene.traces());
    let takes_cookies = |call: &Call| call.allowed.contains(&Caller::Admin) && call.pattern != "/oai";
    for call in calls().filter(|call| call.method == "POST" && takes_cookies(call)) {
        let reply = call.send(&scene, &admin, "");
        assert_eq!(reply.status, 403, "{}", call.fault(&reply));
    }
    assert_eq!(scene.traces(), before);
}
