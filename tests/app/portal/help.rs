use crate::support::Site;

#[test]
fn each_pages_help_link_opens_its_own_topic() {
    let site = Site::start();
    let (manager, help) = (site.member("manager", "bex"), site.visitor().get("/help").is(200));
    for (path, topic) in
        [("/records/new", "describe"), ("/lots/new", "lots"), ("/check", "check"), ("/tokens", "api")]
    {
        let links = manager.get(path).is(200).attributes("header a[href^='/help']", "href");
        assert_eq!(links, [format!("/help#{topic}")]);
        assert_eq!(help.texts(&format!("section#{topic} h3")).len(), 1);
    }
    assert_eq!(site.visitor().get("/").attributes("header a[href^='/help']", "href"), ["/help"]);
}

#[test]
fn a_first_visit_follows_the_browsers_language_until_another_is_chosen() {
    let site = Site::start();
    let browser = |wanted| site.visitor().with_header("accept-language", wanted);
    for (wanted, tag, title) in [
        ("ca-ES,es;q=0.9,en;q=0.8", "ca", "Guia per a catalogadors"),
        ("fr, pt;q=0.5, EN-GB;q=0.8", "en", "Guide for cataloguers"),
        ("de, en;q=0", "pt-PT", "Guia para catalogadores"),
        (";;;", "pt-PT", "Guia para catalogadores"),
    ] {
        assert_eq!(browser(wanted).get("/help").says(title).attributes("html", "lang"), [tag]);
    }
    browser("ca").in_english().get("/help").says("Guide for cataloguers");
}
