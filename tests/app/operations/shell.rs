use crate::support::Site;

#[test]
fn a_missing_page_explains_itself_in_the_chosen_language() {
    let site = Site::start();
    let visitor = site.visitor();
    visitor.get("/healthz").is(200);
    visitor.get("/nowhere").is(404).says("Página não encontrada");
    visitor.get("/language?to=en&next=/nowhere").follow().is(404).says("Page not found");
    assert_eq!(visitor.get("/language?to=ca&next=//example.org").header("location"), "/");
}

#[test]
fn a_path_with_a_null_character_names_nothing_on_either_database() {
    Site::start().admin().get("/admin/entities/a%00b").is(404);
}

#[test]
fn completions_offer_the_commands_and_their_flags() {
    let script = String::from_utf8(Site::empty_on_sqlite().run(&["completions", "bash"]).stdout).unwrap();
    assert!(script.contains("reread") && script.contains("--link-template"));
}

#[test]
fn only_administrators_see_the_jobs() {
    let site = Site::start();
    assert!(site.visitor().get("/admin/jobs").is(303).header("location").starts_with("/login?next="));
    site.cataloguer().get("/admin/jobs").is(403);
    site.admin().get("/admin/jobs").is(200);
}
