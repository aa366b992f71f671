use super::*;

fn return_agreement(request: &Reply, contents: impl Into<Vec<u8>>) -> Reply {
    request.form("/agreement").file("file", "acordo <final>.pdf", contents).submit()
}

#[test]
fn a_pre_registration_gives_every_problem_at_once_and_keeps_what_was_typed() {
    let site = Site::start();
    let empty = site.visitor().get("/join").form("/join").submit().is(422);
    let missing = ["#name", "#kind", "#tax_number", "#address", "#contact_name", "#email", "#contribution"];
    assert_eq!(empty.attributes(".error-summary a", "href"), missing);

    let wrong = application(&site).set("acronym", &"A".repeat(201)).set("tax_number", "123456780");
    let wrong = wrong.set("isil", "VeBM").set("website", "javascript:alert(1)").submit().is(422);
    assert_eq!(
        wrong.attributes(".error-summary a", "href"),
        ["#acronym", "#tax_number", "#isil", "#website"]
    );
    assert_eq!(wrong.form("/join").value("contribution"), Some("Postais antigos"));
    assert!(outbox::all(&site).is_empty());

    application(&site).set("country", "ES").set("tax_number", "Q1234567X").submit().is(303);
}

#[test]
fn a_request_reaches_the_queue_only_when_its_address_is_confirmed() {
    let site = Site::start();
    let admin = site.admin();
    let is_queued = || admin.get("/admin/entities").words().contains("Vale Escuro");
    let applicant = application(&site).submit().follow().says("Confirm your e-mail").client;
    let letter = outbox::take(&site, CONTACT, "Confirm");
    assert!(!letter.body.contains("Vale Escuro"), "a stranger's words are not mailed");
    let confirmation = applicant.get(&letter.link()).says("Vale Escuro").form("");
    assert!(!is_queued());

    confirmation.submit().follow().says("Awaiting agreement");
    assert!(is_queued());
    confirmation.submit().is(404).says("no longer works");
    assert_eq!(admin.get("/admin/entities?status=awaiting-agreement").texts("tbody tr").len(), 1);
    assert!(!site.visitor().get("/partners").text().contains("Vale Escuro"));
}

#[test]
fn the_applicant_is_mailed_the_administrators_wording_and_a_private_link() {
    let site = Site::start();
    let request = confirmed(&site, &application(&site));
    let link = outbox::take(&site, CONTACT, "Either party may end").says("tax number 123456789").link();
    site.visitor().get(&link).says("Vale Escuro");

    let settings = site.admin().get("/admin/settings").form("/admin/settings");
    settings.set("wording_pt", "Cláusula <única>.").submit().is(303);
    request.client.get(&format!("{}/agreement", request.path)).says("Cláusula <única>.").says("Signature");
    confirmed(&site, &application(&site));
    outbox::take(&site, CONTACT, "Cláusula <única>.");
}

#[test]
fn only_a_pdf_within_the_limit_is_taken_and_it_comes_back_as_a_download() {
    let site = Site::start();
    let admin = site.admin();
    let request = confirmed(&site, &application(&site));
    request.form("/agreement").submit().is(422).says("Choose one PDF");
    return_agreement(&request, "<html>signed</html>").is(422).says("not a PDF");
    return_agreement(&request, [PDF.as_bytes(), &vec![b' '; 10 << 20]].concat()).is(413).says("10 MiB");
    return_agreement(&request, PDF).follow().says("awaits the administrators' decision");

    let entity = admin.get(&outbox::take(&site, "admin@example.org", "Vale Escuro").link());
    let download = admin.get(&entity.attributes("a[href$='.pdf']", "href")[0]).is(200);
    assert_eq!(download.text(), PDF);
    assert!(download.header("content-disposition").starts_with("attachment; filename=\"agreement-"));
}

#[test]
fn approval_sets_code_and_profile_and_invites_the_contact_as_manager() {
    let site = Site::start();
    let admin = site.admin().in_english();
    let request = confirmed(&site, &application(&site));
    return_agreement(&request, PDF).is(303);
    let approval = first_in_queue(&admin, "pending").form("/decision").set("decision", "approve");
    assert_eq!(approval.value("code"), Some("bmve"));
    approval.clone().set("code", "bex").submit().is(422).says("already belongs");
    approval.clone().set("email", "admin@example.org").submit().is(422).says("already an account");
    approval.set("profile", "mdc").set("reason", "Welcome aboard").submit().is(200);
    assert!(site.run(&["entity", "list"]).text().contains("bmve\tapproved\tmdc\t"));

    let (manager, letter) = (site.visitor(), outbox::take(&site, CONTACT, "Welcome aboard"));
    password_form(&manager, &letter.link()).submit().is(303);
    manager.get("/entity").says("Rita Exemplo").says("https://bmve.example.org");
    assert_eq!(manager.get("/entity/agreement.pdf").text(), PDF);
    return_agreement(&request, "%PDF-1.7 another").is(409);
    request.form("/details").submit().is(409);
}

#[test]
fn the_mailed_review_link_outlives_the_decision() {
    let site = Site::start();
    let admin = site.admin();
    return_agreement(&confirmed(&site, &application(&site)), PDF).is(303);
    let link = outbox::take(&site, "admin@example.org", "Vale Escuro").link();
    decide(&admin.get(&link), "approve", "");
    let entity = admin.get(&link).follow().is(200).says("Vale Escuro");
    assert!(
        entity.path.starts_with("/admin/entities/") && !entity.path.contains("request"),
        "{}",
        entity.path
    );
    assert_eq!(admin.get("/admin/entities/request-0123456789").follow().path, "/admin/entities");
    admin.get("/admin/entities/nobody").is(404);
}

#[test]
fn an_applicant_who_is_asked_for_changes_makes_them_and_is_back_in_the_queue() {
    let site = Site::start();
    let admin = site.admin();
    return_agreement(&confirmed(&site, &application(&site)), PDF).is(303);
    decide(&first_in_queue(&admin, "pending"), "ask-changes", " ").is(422);
    decide(&first_in_queue(&admin, "pending"), "ask-changes", "Falta o andar.").is(303);

    let request =
        site.visitor().get(&outbox::take(&site, CONTACT, "Falta o andar.").link()).says("Falta o andar.");
    let amended = request.form("/details").set("address", "Rua Direita, 1, 2.º");
    amended.set("email", "unconfirmed@example.org").submit().is(303);
    let entity = first_in_queue(&admin, "pending").says("2.º").says(CONTACT);
    assert_eq!(entity.texts(".entity-timeline li").len(), 4);
}

#[test]
fn a_rejection_is_mailed_with_its_reason_and_closes_the_request() {
    let site = Site::start();
    let request = confirmed(&site, &application(&site));
    let entity = first_in_queue(&site.admin(), "awaiting-agreement");
    decide(&entity, "suspend", "Too early").is(409);
    decide(&entity, "reject", "Not a library.").is(303);
    outbox::take(&site, CONTACT, "Not a library.");
    request.client.get(&request.path).says("Not a library.");
    return_agreement(&request, PDF).is(409);
}

#[test]
fn joining_is_limited_and_says_nothing_of_existing_accounts() {
    let site = Site::start();
    site.cataloguer();
    let form = application(&site);
    let status = |email: &str| form.clone().set("email", email).submit().status;
    assert_eq!([CATALOGUER; 4].map(status), [303, 303, 303, 429]);
    assert_eq!([CONTACT; 4].map(status), [303, 303, 303, 429]);
    assert_eq!(["a@example.org", "b@example.org", "c@example.org"].map(status), [303, 303, 429]);
}

#[test]
fn typed_text_stays_text_in_pages_and_mail_headers() {
    let site = Site::start();
    let admin = site.admin();
    let name = "<script>x</script>\r\nBcc: spy@example.org";
    return_agreement(&confirmed(&site, &application(&site).set("name", name)), PDF).is(303);
    let entity = first_in_queue(&admin, "pending").says("<script>x</script> Bcc");
    assert!(entity.texts("main script").is_empty());
    assert!(!outbox::take(&site, "admin@example.org", "<script>").headers.contains("\nBcc:"));
}
