//! Invented UNIMARC, as MARC XML.

/// Twelve records: six go to Europeana, four are held back, two are rejected.
pub const EXAMPLE_LOT: &str = include_str!("../../fixtures/unimarc-lot.xml");

pub fn collection(records: impl IntoIterator<Item = String>) -> String {
    format!("<collection>{}</collection>", records.into_iter().collect::<String>())
}

/// A Portuguese book of 1900 with a catalogue link. `more` is any further fields.
pub fn book(id: &str, title: &str, more: &str) -> String {
    format!(
        "<record><leader>00000nam  2200000   450 </leader><controlfield tag='001'>{id}</controlfield>\
         <controlfield tag='003'>https://example.org/catalogo/{id}</controlfield>{}{}{}{more}</record>",
        field("100", &[('a', "20240101d1900    m  y0pory50      ba")]),
        field("101", &[('a', "por")]),
        field("200", &[('a', title)]),
    )
}

/// `count` books, numbered `b1`, `b2` and so on.
pub fn books(count: usize, title: &str) -> String {
    collection((1..=count).map(|number| book(&format!("b{number}"), &format!("{title} {number}"), "")))
}

pub fn deleted(id: &str) -> String {
    format!(
        "<record><leader>00000dam  2200000   450 </leader><controlfield tag='001'>{id}</controlfield></record>"
    )
}

pub fn field(tag: &str, subfields: &[(char, &str)]) -> String {
    let subfield = |&(code, text): &(char, &str)| {
        format!("<subfield code='{code}'>{}</subfield>", quick_xml::escape::escape(text))
    };
    format!(
        "<datafield tag='{tag}' ind1=' ' ind2=' '>{}</datafield>",
        subfields.iter().map(subfield).collect::<String>()
    )
}
