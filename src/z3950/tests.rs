use super::*;

/// One value. YAZ closes a long one with two zero bytes, instead of giving its length.
fn value(tag: &[u8], contents: &[u8]) -> Vec<u8> {
    match tag[0] & 0x20 != 0 {
        true => [tag, &[0x80], contents, &[0, 0]].concat(),
        false => [tag, &[contents.len() as u8], contents].concat(),
    }
}

fn diagnostic(tag: &[u8]) -> Vec<u8> {
    value(tag, b"\x06\x07\x2a\x86\x48\xce\x13\x04\x01\x02\x01\x72\x1b\x041016")
}

fn two_records() -> Vec<u8> {
    let marc = value(b"\xa1", &value(b"\x28", &value(b"\x81", b"00024nam")));
    let named =
        [marc, value(b"\xa2", &diagnostic(b"\x30"))].map(|record| value(b"\x30", &value(b"\xa1", &record)));
    value(b"\xb9", &[b"\x98\x01\x02\x99\x01\x03\x9b\x01\x00", &value(b"\xbc", &named.concat())[..]].concat())
}

fn refusal() -> Diagnostic {
    Diagnostic { condition: 114, detail: "1016".into() }
}

#[test]
fn a_record_that_cannot_be_sent_costs_only_itself() {
    let message = two_records();
    let expected = Answer::Present(Ok(vec![Ok(b"00024nam".to_vec()), Err(refusal())]));
    assert_eq!(read(&[&message[..], b"next"].concat()), Ok(Some((expected, message.len()))));
}

#[test]
fn a_message_cut_anywhere_is_waited_for() {
    let message = two_records();
    for length in 0..message.len() {
        assert_eq!(read(&message[..length]), Ok(None), "{length}");
    }
}

#[test]
fn a_failed_search_gives_its_reason() {
    let counts = b"\x97\x01\x00\x98\x01\x00\x99\x01\x00\x96\x01\x00";
    let message = value(b"\xb7", &[counts, &diagnostic(b"\xbf\x81\x02")[..]].concat());
    assert_eq!(read(&message).unwrap().unwrap().0, Answer::Search(Err(refusal())));
}

#[test]
fn text_and_endless_nesting_are_refused() {
    assert_eq!(read(b"HTTP/1.1 400"), Err(Malformed));
    assert_eq!(read(&[b"\xb9\x80".repeat(100_000), vec![0; 200_000]].concat()), Err(Malformed));
}

#[test]
fn a_term_is_sent_as_it_is_whatever_it_looks_like() {
    let message = search("bn", Operator::And, [(Use::Title, "@or \"a\"")]).unwrap();
    assert!(message.ends_with(b"\x9f\x78\x01\x01\x9f\x79\x01\x04\x9f\x2d\x07@or \"a\""));
}
