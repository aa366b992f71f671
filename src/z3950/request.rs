//! The requests of Z39.50-1995, with its tags, and only the parts that we send.

use rasn::prelude::*;

#[derive(AsnType, Encode)]
#[rasn(choice)]
pub enum Request {
    #[rasn(tag(20))]
    Init(InitRequest),
    #[rasn(tag(22))]
    Search(SearchRequest),
    #[rasn(tag(24))]
    Present(PresentRequest),
}

#[derive(AsnType, Encode)]
pub struct InitRequest {
    #[rasn(tag(3))]
    pub protocol_version: BitString,
    #[rasn(tag(4))]
    pub options: BitString,
    #[rasn(tag(5))]
    pub preferred_message_size: u32,
    #[rasn(tag(6))]
    pub exceptional_record_size: u32,
    #[rasn(tag(111))]
    pub implementation_name: OctetString,
}

#[derive(AsnType, Encode)]
pub struct SearchRequest {
    #[rasn(tag(13))]
    pub small_set_upper_bound: u32,
    #[rasn(tag(14))]
    pub large_set_lower_bound: u32,
    #[rasn(tag(15))]
    pub medium_set_present_number: u32,
    #[rasn(tag(16))]
    pub replace: bool,
    #[rasn(tag(17))]
    pub result_set: OctetString,
    #[rasn(tag(18))]
    pub databases: Vec<DatabaseName>,
    #[rasn(tag(explicit(21)))]
    pub query: Query,
}

#[derive(AsnType, Encode)]
#[rasn(delegate, tag(105))]
pub struct DatabaseName(pub OctetString);

#[derive(AsnType, Encode)]
#[rasn(choice)]
pub enum Query {
    #[rasn(tag(1))]
    Rpn(RpnQuery),
}

#[derive(AsnType, Encode)]
pub struct RpnQuery {
    pub attribute_set: ObjectIdentifier,
    pub rpn: RpnStructure,
}

#[derive(AsnType, Encode)]
#[rasn(choice)]
pub enum RpnStructure {
    #[rasn(tag(explicit(0)))]
    Operand(Operand),
    #[rasn(tag(1))]
    Joined(Box<Joined>),
}

#[derive(AsnType, Encode)]
pub struct Joined {
    pub left: RpnStructure,
    pub right: RpnStructure,
    #[rasn(tag(explicit(46)))]
    pub operator: Operator,
}

#[derive(AsnType, Encode)]
#[rasn(choice)]
pub enum Operator {
    #[rasn(tag(0))]
    And(()),
    #[rasn(tag(1))]
    Or(()),
}

#[derive(AsnType, Encode)]
#[rasn(tag(102))]
pub struct Operand {
    #[rasn(tag(44))]
    pub attributes: Vec<Attribute>,
    #[rasn(tag(45))]
    pub term: OctetString,
}

#[derive(AsnType, Encode)]
pub struct Attribute {
    #[rasn(tag(120))]
    pub kind: u32,
    #[rasn(tag(121))]
    pub value: u32,
}

#[derive(AsnType, Encode)]
pub struct PresentRequest {
    #[rasn(tag(31))]
    pub result_set: OctetString,
    #[rasn(tag(30))]
    pub start: u64,
    #[rasn(tag(29))]
    pub count: u64,
    #[rasn(tag(explicit(19)))]
    pub element_set: ElementSetNames,
    #[rasn(tag(104))]
    pub syntax: ObjectIdentifier,
}

#[derive(AsnType, Encode)]
#[rasn(choice)]
pub enum ElementSetNames {
    #[rasn(tag(0))]
    Generic(OctetString),
}
