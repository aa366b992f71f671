//! The responses of Z39.50-1995, with its tags. Texts are bytes, since few servers keep to a character set.

#![expect(dead_code, reason = "every part must be declared for a response to be read, though few are used")]

use rasn::prelude::*;

/// A part that is passed over, whatever it holds.
type Unread = Vec<Any>;

#[derive(AsnType, Decode)]
#[rasn(choice)]
pub enum Response {
    #[rasn(tag(21))]
    Init(InitResponse),
    #[rasn(tag(23))]
    Search(SearchResponse),
    #[rasn(tag(25))]
    Present(PresentResponse),
    #[rasn(tag(48))]
    Close(Unread),
}

#[derive(AsnType, Decode)]
pub struct InitResponse {
    #[rasn(tag(2))]
    reference_id: Option<OctetString>,
    #[rasn(tag(3))]
    protocol_version: BitString,
    #[rasn(tag(4))]
    options: BitString,
    #[rasn(tag(5))]
    preferred_message_size: i64,
    #[rasn(tag(6))]
    exceptional_record_size: i64,
    #[rasn(tag(12))]
    pub result: bool,
    #[rasn(tag(110))]
    implementation_id: Option<OctetString>,
    #[rasn(tag(111))]
    implementation_name: Option<OctetString>,
    #[rasn(tag(112))]
    implementation_version: Option<OctetString>,
    #[rasn(tag(11))]
    user_information: Option<Unread>,
    #[rasn(tag(201))]
    other_info: Option<Unread>,
}

#[derive(AsnType, Decode)]
pub struct SearchResponse {
    #[rasn(tag(2))]
    reference_id: Option<OctetString>,
    #[rasn(tag(23))]
    pub result_count: i64,
    #[rasn(tag(24))]
    number_of_records_returned: i64,
    #[rasn(tag(25))]
    next_result_set_position: i64,
    #[rasn(tag(22))]
    pub search_status: bool,
    #[rasn(tag(26))]
    result_set_status: Option<i64>,
    #[rasn(tag(27))]
    present_status: Option<i64>,
    #[rasn(tag(28))]
    records: Option<Unread>,
    #[rasn(tag(130))]
    pub diagnostic: Option<DefaultDiagFormat>,
    #[rasn(tag(205))]
    pub diagnostics: Option<Vec<DiagRec>>,
    #[rasn(tag(203))]
    additional_search_info: Option<Unread>,
    #[rasn(tag(201))]
    other_info: Option<Unread>,
}

#[derive(AsnType, Decode)]
pub struct PresentResponse {
    #[rasn(tag(2))]
    reference_id: Option<OctetString>,
    #[rasn(tag(24))]
    number_of_records_returned: i64,
    #[rasn(tag(25))]
    next_result_set_position: i64,
    #[rasn(tag(27))]
    present_status: i64,
    #[rasn(tag(28))]
    pub records: Option<Vec<NamePlusRecord>>,
    #[rasn(tag(130))]
    pub diagnostic: Option<DefaultDiagFormat>,
    #[rasn(tag(205))]
    pub diagnostics: Option<Vec<DiagRec>>,
    #[rasn(tag(201))]
    other_info: Option<Unread>,
}

#[derive(AsnType, Decode)]
pub struct NamePlusRecord {
    #[rasn(tag(0))]
    database: Option<OctetString>,
    #[rasn(tag(explicit(1)))]
    pub record: Record,
}

/// Without the fragments, which come only to those who ask for segmentation.
#[derive(AsnType, Decode)]
#[rasn(choice)]
pub enum Record {
    #[rasn(tag(explicit(1)))]
    Retrieved(External),
    #[rasn(tag(explicit(2)))]
    Diagnostic(DiagRec),
}

#[derive(AsnType, Decode)]
#[rasn(tag(universal, 8))]
pub struct External {
    direct_reference: Option<ObjectIdentifier>,
    indirect_reference: Option<i64>,
    #[rasn(tag(universal, 7))]
    descriptor: Option<OctetString>,
    pub encoding: Encoding,
}

#[derive(AsnType, Decode)]
#[rasn(choice)]
pub enum Encoding {
    #[rasn(tag(0))]
    Structure(Unread),
    #[rasn(tag(1))]
    Octets(OctetString),
    #[rasn(tag(2))]
    Bits(BitString),
}

#[derive(AsnType, Decode)]
#[rasn(choice)]
pub enum DiagRec {
    Default(DefaultDiagFormat),
    External(External),
}

#[derive(AsnType, Decode)]
pub struct DefaultDiagFormat {
    diagnostic_set: ObjectIdentifier,
    pub condition: i64,
    #[rasn(tag(universal, 26))]
    pub v2_addinfo: Option<OctetString>,
    #[rasn(tag(universal, 27))]
    pub v3_addinfo: Option<OctetString>,
}
