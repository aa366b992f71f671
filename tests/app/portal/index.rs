//! The index is a cache: whatever happens to it, search comes to agree with the database.

use std::fs;
use std::path::Path;

use super::*;
use crate::support::samples::books;

fn files(folder: &Path) -> impl Iterator<Item = std::path::PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file())
}

#[test]
fn every_server_follows_changes_that_another_process_made() {
    let site = stocked_site();
    let second = site.serve(&[]);
    site.import("bex", collection([book("1", "Botica lusitana", "")]), &[]);
    for url in [site.url(), &second.url] {
        listing(&Client::new(url), "/search?q=botica", &[1]);
        assert_eq!(numbers(&Client::new(url).get("/search?q=pharmacia")), [0; 0]);
    }
}

#[test]
fn an_index_deleted_under_a_running_server_is_made_again() {
    let site = stocked_site();
    let index = site.data_dir().join("index");
    fs::rename(&index, site.path("elsewhere")).unwrap();
    site.import("arq", collection([book("5", "Foral", "")]), &[]);
    listing(&site.visitor(), "/search", &[5, 4, 3, 2, 1]);
    assert!(index.join("1/meta.json").exists());
}

#[test]
fn a_damaged_index_is_rebuilt_at_the_next_start() {
    let mut site = stocked_site();
    for damaged in ["term", "fast", "json"] {
        site.server = None;
        for file in files(&site.data_dir().join("index/1")) {
            if file.extension().is_some_and(|extension| extension == damaged) {
                fs::write(file, "ruined").unwrap();
            }
        }
        site.restart();
        listing(&site.visitor(), "/search?q=cartas&sort=title", &[4, 3, 2]);
    }
}

#[test]
fn an_index_that_is_ahead_of_a_database_put_back_from_a_copy_is_rebuilt() {
    let mut site = Site::empty_on_sqlite().with_entity("bex", "Biblioteca de Exemplo");
    let copy = |from: &Path, to: &Path| {
        fs::create_dir_all(to).unwrap();
        files(to).for_each(|file| fs::remove_file(file).unwrap());
        for file in files(from) {
            fs::copy(&file, to.join(file.file_name().unwrap())).unwrap();
        }
    };
    copy(&site.data_dir(), &site.path("copy"));
    site.import("bex", books(2, "Perdido"), &[]);
    site.restart();
    listing(&site.visitor(), "/search?q=perdido&sort=title", &[1, 2]);

    site.server = None;
    copy(&site.path("copy"), &site.data_dir());
    site.import("bex", books(3, "Achado"), &[]);
    site.restart();
    listing(&site.visitor(), "/search?q=achado&sort=title", &[1, 2, 3]);
}
