//! Replacing entries, and what survives on disk.

use std::fs;

use super::*;

#[test]
fn a_record_put_again_replaces_its_words_and_keys() {
    let keyed = |title: &str| IndexEntry {
        keys: vec![title.to_owned()],
        ..entry(1, record(&[(Field::Title, title)]))
    };
    let mut shelf = Shelf::of_entries([keyed("antes"), entry(3, Record::default())]);
    shelf.index.put(keyed("depois")).unwrap();
    shelf.index.commit(Position::default()).unwrap();
    assert_eq!((shelf.found("q=antes"), shelf.found("q=depois")), (vec![], vec![1]));
    let (snapshot, holders) = (shelf.index.snapshot(), [Holder { entity: 1, is_intention: false }].into());
    let mut candidates = snapshot.candidates(&holders).unwrap();
    assert_eq!(candidates.with_key("antes").unwrap(), []);
    assert_eq!(candidates.with_key("depois").unwrap()[0].number, RecordNumber(1));
}

#[test]
fn a_sound_index_reopens_where_it_was_and_a_damaged_one_starts_empty() {
    let Shelf { index, folder } = Shelf::of_titles(&["Mensagem"]);
    drop(index);
    let reopened = || {
        let index = Index::open(folder.path()).unwrap();
        (index.position().sequence, index.snapshot().records())
    };
    assert_eq!(reopened(), (2, 1));

    let mut files = fs::read_dir(folder.path().join("1")).unwrap().map(|file| file.unwrap().path());
    let postings = files.find(|path| path.extension().is_some_and(|extension| extension == "idx")).unwrap();
    let mut bytes = fs::read(&postings).unwrap();
    bytes[0] ^= 0xFF;
    fs::write(postings, bytes).unwrap();
    assert_eq!(reopened(), (0, 0));
}

#[test]
fn two_servers_in_one_data_directory_keep_an_index_each() {
    let shelf = Shelf::of_titles(&["Mensagem"]);
    assert_eq!(Index::open(shelf.folder.path()).unwrap().snapshot().records(), 0);
    assert_eq!(shelf.found("q=mensagem"), [1]);
}

#[test]
fn a_commit_that_a_crash_cut_short_can_be_made_again() {
    let Shelf { index, folder } = Shelf::of_titles(&["Carta"; 40]);
    index.close().unwrap();
    let meta = folder.path().join("1/meta.json");
    let before = fs::read(&meta).unwrap();
    for _ in 0..2 {
        fs::write(&meta, &before).unwrap();
        let mut index = Index::open(folder.path()).unwrap();
        index.put(entry(1, record(&[(Field::Title, "Mapa")]))).unwrap();
        index.commit(Position { sequence: 3, ..Position::default() }).unwrap();
        assert_eq!(index.snapshot().records(), 40);
        index.close().unwrap();
    }
}
