//! Adding, testing, switching and removing catalogues.

use super::*;
use crate::support::samples;

fn switched_on(site: &Site) -> Vec<String> {
    let list = site.run(&["catalogue", "list"]).succeeds().text();
    list.lines().filter_map(|line| line.split_once("\ton\t")).map(|(code, _)| code.to_owned()).collect()
}

#[test]
fn presets_are_off_and_commands_add_and_remove_catalogues() {
    let site = Site::empty().with_entity("bex", "Biblioteca de Exemplo");
    assert!(site.run(&["catalogue", "list"]).text().contains("porbase\toff\tz3950://"));
    assert_eq!(switched_on(&site), [""; 0]);
    add(&site, "porbase", "z3950://example.org/espelho");
    assert_eq!(switched_on(&site), ["porbase"]);

    for (arguments, saying) in [
        (&["add", "porbase", "z3950://example.org/outra", "--name", "Outra"][..], "already"),
        (&["add", "outra", "example.org:210", "--name", "Outra"], "z3950://host:port/database"),
        (&["remove", "outra"], "no catalogue with the code outra"),
    ] {
        let outcome = site.run(&[&["catalogue"], arguments].concat());
        assert!(outcome.status == 1 && outcome.stderr.contains(saying), "{}", outcome.stderr);
    }
    site.run(&["catalogue", "remove", "porbase"]).succeeds();
    assert_eq!(switched_on(&site), [""; 0]);
}

#[test]
fn a_catalogue_that_is_off_is_asked_only_by_an_administrators_test() {
    let (site, remote) = setting();
    remote.answers("", sru(&[samples::book("1", "Os Maias", "")]));
    let (admin, cataloguer) = (site.admin(), site.cataloguer());
    let form = admin
        .get("/admin/new-catalogue")
        .form("/admin/new-catalogue")
        .set("name", "Koha")
        .set("code", "koha");
    let refused = form.set("address", "koha").submit().is(422).form("/admin/new-catalogue");
    let page = refused.set("address", &remote.url).submit().follow();

    page.form("/off").submit().is(303);
    look_up(&cataloguer, "maias").says("Ainda não há nenhum catálogo ligado");
    assert_eq!(remote.asked(), [""; 0]);
    page.form("/test").set("q", "maias").submit().is(200).says("Os Maias");
    admin.get("/admin/catalogues").form("/koha/on").submit().is(303);
    look_up(&cataloguer, "maias").says("Os Maias");
}
