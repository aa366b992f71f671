use super::*;

fn incoming(rights: Option<Rights>) -> Incoming {
    let mut record =
        Record { title: "Os Lusíadas".into(), origin_id: Some("a/1".into()), ..Record::default() };
    record.links.origin = Link::parse("https://example.org/1");
    Incoming {
        record,
        stated: Choices { rights, ..Choices::default() },
        carried: FieldSet::of(&[Field::Title, Field::OriginId, Field::OriginUrl]),
        ..Incoming::default()
    }
}

fn owner(rights: Option<Rights>) -> EntityDefaults {
    EntityDefaults {
        name: Some("Biblioteca".into()),
        defaults: Choices { rights, ..Choices::default() },
        ..EntityDefaults::default()
    }
}

#[test]
fn rights_come_from_the_record_the_lot_the_store_the_entity_then_rnod() {
    use Rights::{Free, Internal, Paid, Restricted, Undefined};
    for (own, lot, overrides, stored, entity, winner) in [
        (Some(Free), Some(Paid), false, Some(Restricted), None, Free),
        (Some(Free), Some(Paid), true, None, None, Paid),
        (None, Some(Paid), false, Some(Restricted), None, Paid),
        (None, None, false, Some(Undefined), Some(Free), Undefined),
        (None, None, false, None, Some(Free), Free),
        (None, None, false, None, None, Undefined),
        (Some(Internal), Some(Free), true, None, None, Internal),
        (None, Some(Free), true, Some(Internal), None, Internal),
        (Some(Free), None, false, Some(Internal), None, Free),
    ] {
        let choices = Choices { rights: lot, ..Choices::default() };
        let options = LotOptions { choices, overrides, ..LotOptions::default() };
        let stored = stored.map(|rights| Record { rights, ..Record::default() });
        let settled = incoming(own).settle(&options, &owner(entity), stored.as_ref());
        assert_eq!(settled.record.rights, winner, "{own:?} {lot:?} {overrides} {entity:?}");
    }
}

#[test]
fn an_intention_that_gains_a_link_becomes_digitised() {
    let mut stored = Record { object_type: ObjectType::Intention, ..Record::default() };
    let settle = |stored: &Record| incoming(None).settle(&LotOptions::default(), &owner(None), Some(stored));
    assert_eq!(settle(&stored).record.object_type, ObjectType::Digitised);
    stored.links.origin = Link::parse("https://example.org/1");
    assert_eq!(settle(&stored).record.object_type, ObjectType::Intention);
}

#[test]
fn what_a_format_cannot_carry_is_kept_but_for_a_stale_filing_title() {
    let stored = Record {
        title: "O poeta".into(),
        filing_title: Some("poeta".into()),
        master_copy: true,
        ..Record::default()
    };
    let record = incoming(None).settle(&LotOptions::default(), &owner(None), Some(&stored)).record;
    assert_eq!((record.master_copy, record.filing_title), (true, None));
}

#[test]
fn a_link_template_saves_a_record_without_links() {
    let mut bare = incoming(None);
    bare.record.links.origin = None;
    assert!(bare.clone().settle(&LotOptions::default(), &owner(None), None).is_rejected());
    let lot = LotOptions {
        link_template: LinkTemplate::parse("https://example.org/{001}"),
        ..LotOptions::default()
    };
    assert_eq!(
        bare.settle(&lot, &owner(None), None).record.links.origin,
        Link::parse("https://example.org/a%2F1")
    );
}
