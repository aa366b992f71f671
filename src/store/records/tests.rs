use super::*;
use crate::record::{Profile, ResourceType};
use crate::store::entities::{self, Entity, Status};
use crate::store::{Store, Tx};

const BY_HAND: Change = Change { how: How::Form, by: None, lot: None };

fn picture(title: &str) -> Record {
    Record { title: title.into(), resource_type: ResourceType::Image, europeana: true, ..Record::default() }
}

async fn entity_with(tx: &Tx, status: Status, titles: &[&str]) -> Entity {
    let entity = entities::insert(tx, "bex", "Biblioteca", Profile::Rnod, status).await.unwrap();
    let records = titles.iter().map(|title| NewRecord::by_hand(&picture(title), None)).collect();
    insert(tx, &entity, records, BY_HAND).await.unwrap();
    entity
}

#[tokio::test]
async fn a_change_keeps_the_earlier_version_and_moves_to_the_end_of_the_feed() {
    let (store, _folder) = Store::for_test().await;
    let tx = store.write().await.unwrap();
    let entity = entity_with(&tx, Status::Approved, &["Um", "Dois"]).await;
    let row = find(&tx, RecordNumber(1)).await.unwrap().unwrap();
    let revision = Revision::new(row, &Record { europeana: false, ..picture("Primeiro") }, BY_HAND).unwrap();
    replace(&tx, &entity, vec![revision], BY_HAND).await.unwrap();
    tx.commit().await.unwrap();

    let feed = changed_since(&store, 0, 10).await.unwrap();
    let seen: Vec<_> =
        feed.iter().map(|row| (row.number.0, row.version, row.exportable, row.ever_exported)).collect();
    assert_eq!(seen, [(2, 1, true, true), (1, 2, false, true)]);
    assert_eq!(versions::of(&store, &[RecordNumber(1)]).await.unwrap()[0].record().unwrap(), picture("Um"));
}

#[tokio::test]
async fn a_dropped_transaction_leaves_nothing() {
    let (store, _folder) = Store::for_test().await;
    entity_with(&store.write().await.unwrap(), Status::Approved, &["Um"]).await;
    assert_eq!(count(&store.write().await.unwrap(), None).await.unwrap(), 0);
}

#[tokio::test]
async fn records_count_as_exported_once_their_entity_is_approved() {
    let (store, _folder) = Store::for_test().await;
    let tx = store.write().await.unwrap();
    let entity = entity_with(&tx, Status::Suspended, &["Um", "Dois"]).await;
    assert!(!find(&tx, RecordNumber(1)).await.unwrap().unwrap().ever_exported);

    let entity = Entity { status: Status::Approved, ..entity };
    assert_eq!(restamp(&tx, &entity, RecordNumber::BEFORE_FIRST).await.unwrap(), Some(RecordNumber(2)));
    assert_eq!(restamp(&tx, &entity, RecordNumber(2)).await.unwrap(), None);
    let feed = changed_since(&tx, 2, 10).await.unwrap();
    assert_eq!(
        feed.iter().map(|row| (row.sequence, row.ever_exported)).collect::<Vec<_>>(),
        [(3, true), (4, true)]
    );
}
