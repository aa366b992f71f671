use super::{counts, list, press, undo, upload};
use crate::support::Site;
use crate::support::samples::{book, collection, field};

fn marc21(id: &str, title: &str) -> String {
    format!(
        "<record><leader>00000nam a2200000 a 4500</leader><controlfield tag='001'>{id}</controlfield>\
         <controlfield tag='008'>240101s1902    po            000 1 por d</controlfield>{}{}{}{}</record>",
        field("245", &[('a', title)]),
        field("490", &[('a', "Livros de bolso ;"), ('v', "3")]),
        field("583", &[('a', "Enviar à oficina")]),
        field("856", &[('u', "https://example.org/obra")]),
    )
}

fn mixed_lot(title: &str) -> String {
    collection([
        book("u1", "Os Maias", &field("990", &[('a', "Local")])),
        marc21("m1", title),
        marc21("m2", ""),
    ])
}

#[test]
fn a_lot_may_mix_the_formats_and_says_which_tags_it_leaves_out() {
    let site = Site::start();
    let client = site.cataloguer();
    let preview = upload(&client, mixed_lot("A cidade."), &[("europeana", "yes")]);
    assert_eq!(counts(&preview), "2 new, 1 rejected");
    assert_eq!(preview.texts("#unread-tags"), ["583 (2), 990 (1)"]);
    list(&preview, "rejected").says("245$a");
    press(&preview, "/apply");
    client.get("/records/2").says("A cidade").says("Livros de bolso");

    let again = press(&upload(&client, mixed_lot("As serras."), &[]), "/apply");
    assert_eq!(counts(&again), "1 updated, 1 unchanged, 1 rejected");
    undo(&again);
    client.get("/records/2").says("A cidade");
    assert_eq!(site.import("bex", mixed_lot("A cidade."), &[])["unread_tags"]["583"], 2);
}

#[test]
fn staff_notes_go_back_only_to_the_owner_and_only_in_their_own_format() {
    let site = Site::start();
    let owner = site.cataloguer();
    site.import("bex", mixed_lot("A cidade."), &[]);
    for (client, path, note, is_there) in [
        (&owner, "/records/2/marc21.xml", "oficina", true),
        (&owner, "/records/2/unimarc.xml", "oficina", false),
        (&owner, "/records/1/unimarc.xml", "Local", true),
        (&owner, "/records/1/marc21.xml", "Local", false),
        (&site.visitor(), "/records/2/marc21.xml", "oficina", false),
    ] {
        assert_eq!(client.get(path).is(200).text().contains(note), is_there, "{path}");
    }
}
