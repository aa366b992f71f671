//! Where commands write: through symbolic links, over earlier files, and to devices.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::support::Site;
use crate::support::samples::books;

fn stocked() -> Site {
    let site = Site::empty_on_sqlite().with_entity("bex", "Biblioteca");
    site.import("bex", books(2, "Livro"), &["--europeana"]);
    site
}

fn mode(site: &Site, name: &str) -> u32 {
    site.path(name).metadata().unwrap().permissions().mode() & 0o777
}

#[test]
fn a_backup_through_links_is_private_and_leaves_the_links() {
    let site = stocked();
    fs::create_dir(site.path("vault")).unwrap();
    symlink("vault/latest", site.path("link")).unwrap();
    symlink("monday", site.path("vault/latest")).unwrap();
    for _new_then_replaced in 0..2 {
        site.run(&["backup", "link"]).succeeds();
        assert_eq!(mode(&site, "vault/monday"), 0o600);
        assert!(site.path("link").is_symlink() && site.path("vault/latest").is_symlink());
        fs::set_permissions(site.path("vault/monday"), Permissions::from_mode(0o644)).unwrap();
    }
    site.run(&["restore", "link", "--data-dir", "restored"]).succeeds();
}

#[test]
fn an_export_keeps_the_permissions_of_the_file_that_it_replaces() {
    let site = stocked();
    fs::write(site.path("out.xml"), "earlier").unwrap();
    fs::set_permissions(site.path("out.xml"), Permissions::from_mode(0o640)).unwrap();
    site.run(&["export", "-o", "out.xml"]).succeeds();
    assert_eq!(mode(&site, "out.xml"), 0o640);
    assert_eq!(fs::read(site.path("out.xml")).unwrap(), site.run(&["export", "-o", "/dev/stdout"]).stdout);
}

#[test]
fn a_failure_leaves_the_file_behind_a_link_as_it_was() {
    let site = stocked();
    fs::write(site.path("out.xml"), "earlier").unwrap();
    symlink("out.xml", site.path("link")).unwrap();
    site.sql("UPDATE record SET document = 'ruined' WHERE number = 2");
    assert_eq!(site.run(&["export", "-o", "link"]).status, 1);
    assert_eq!(fs::read_to_string(site.path("out.xml")).unwrap(), "earlier");
}

#[test]
fn the_database_is_never_written_over() {
    let site = stocked();
    assert!(site.run(&["backup", "rnod-data/rnod.sqlite"]).stderr.contains("this is a database"));
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 2);
}

#[test]
fn a_pipe_is_converted_to_its_end_whatever_the_limit_on_uploads() {
    let rows = (1..=40_000).map(|number| format!("{number},Postal,https://example.org/{number}\n"));
    let sheet = format!("origin_id,title,origin_url\n{}", String::from_iter(rows));
    let arguments = ["convert", "-", "--entity", "B", "--language", "por", "--max-upload-mib", "1"];
    let outcome = Site::empty_on_sqlite().run_with_input(&arguments, sheet);
    assert!(outcome.stderr.ends_with("40000 read: 40000 written\n"), "{}", outcome.stderr);
}
