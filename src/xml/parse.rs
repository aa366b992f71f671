//! One element's bytes into a tree, forgiving what can be forgiven without guessing.

use std::sync::Arc;

use quick_xml::events::{BytesStart, Event};

use super::{Element, MAX_DEPTH, element::Node};
use crate::charset;
use crate::charset::{Decoder, Encoding};
use crate::stream::{Chunk, Damage, Repair, Repairs};

/// An element and how it was read.
#[derive(Debug)]
pub struct Document {
    pub root: Element,
    /// `None` for plain ASCII, which is the same in every encoding.
    pub encoding: Option<Encoding>,
    pub repairs: Repairs,
}

pub fn parse(chunk: &Chunk, decoder: &Decoder) -> Result<Document, Damage> {
    let mut document = build(chunk.intact()?, decoder)?;
    // Under SRU's `recordPacking=string`, the record is the escaped text of `recordData`.
    for node in &mut document.root.content {
        if let Node::Element(data) = node
            && data.name() == "recordData"
            && let [Node::Text(text)] = data.content.as_slice()
            && text.trim_start().starts_with('<')
        {
            let packed = build(text.as_bytes(), &Decoder::Fixed(Encoding::Utf8))?;
            document.repairs.merge(packed.repairs);
            data.content = vec![Node::Element(packed.root)];
        }
    }
    Ok(document)
}

fn build(bytes: &[u8], decoder: &Decoder) -> Result<Document, Damage> {
    let decoded = decoder.decode(bytes);
    let mut builder = Builder {
        repairs: decoded.repairs,
        may_mend: !matches!(decoder, Decoder::Fixed(_)),
        ..Builder::default()
    };
    let mut reader = quick_xml::Reader::from_str(&decoded.text);
    reader.config_mut().allow_dangling_amp = true;
    reader.config_mut().expand_empty_elements = true;
    loop {
        match reader.read_event().map_err(malformed)? {
            Event::Start(tag) => builder.start(&tag)?,
            Event::Text(text) => builder.text(&text.xml10_content()),
            Event::CData(text) => builder.text(&text.xml10_content()),
            Event::GeneralRef(name) => builder.reference(&name),
            Event::End(_) => {
                if let Some(root) = builder.end() {
                    return Ok(Document { root, encoding: decoded.encoding, repairs: builder.repairs });
                }
            }
            Event::Eof => return Err(Damage::CutShort),
            _ => {}
        }
    }
}

fn malformed(error: impl std::fmt::Display) -> Damage {
    Damage::Xml(error.to_string().chars().take(200).collect())
}

#[derive(Default)]
struct Builder {
    /// The open elements, each with the number of `bindings` there were before it.
    open: Vec<(Element, usize)>,
    /// The prefixes in scope and their namespaces, innermost last.
    bindings: Vec<(String, Arc<str>)>,
    text: String,
    /// Whether `text` holds character references, whose damage the decoder could not see.
    has_references: bool,
    may_mend: bool,
    repairs: Repairs,
}

impl Builder {
    fn start(&mut self, tag: &BytesStart<'_>) -> Result<(), Damage> {
        const MAX_BINDINGS: usize = 256;
        self.flush_text();
        if self.open.len() >= MAX_DEPTH {
            return Err(Damage::TooDeep);
        }
        let outer_bindings = self.bindings.len();
        let mut element = Element { qualified_name: tag.name().0.to_owned(), ..Element::default() };
        for attribute in tag.html_attributes().with_checks(false) {
            let attribute = attribute.map_err(malformed)?;
            let value = quick_xml::escape::unescape(&attribute.value).unwrap_or(attribute.value.clone());
            match attribute.key.0.strip_prefix("xmlns") {
                Some(_) if self.bindings.len() >= MAX_BINDINGS => {}
                Some(prefix) => self.bindings.push((prefix.trim_start_matches(':').to_owned(), value.into())),
                None => element
                    .attributes
                    .push((attribute.key.0.to_owned(), value.replace(charset::is_forbidden, ""))),
            }
        }
        let prefix = element.prefix().unwrap_or_default();
        let binding = self.bindings.iter().rfind(|(bound, _)| bound == prefix);
        element.namespace =
            binding.map(|(_, namespace)| Arc::clone(namespace)).filter(|namespace| !namespace.is_empty());
        self.open.push((element, outer_bindings));
        Ok(())
    }

    /// The root, once it is the element that ends.
    fn end(&mut self) -> Option<Element> {
        self.flush_text();
        let (element, outer_bindings) = self.open.pop()?;
        self.bindings.truncate(outer_bindings);
        let Some((parent, _)) = self.open.last_mut() else {
            return Some(element);
        };
        parent.content.push(Node::Element(element));
        None
    }

    fn text(&mut self, text: &str) {
        if text.bytes().any(|byte| matches!(byte, 0x1d..=0x1f)) {
            self.repairs.add(Repair::ControlCharacters);
            self.text.extend(text.split(charset::is_forbidden));
        } else {
            self.text.push_str(text);
        }
    }

    /// Only XML's own five entities are expanded; any other reference stays as it was typed.
    fn reference(&mut self, name: &str) {
        let code = match name.strip_prefix('#') {
            Some(number) => match number.strip_prefix(['x', 'X']) {
                Some(hex) => u32::from_str_radix(hex, 16).ok(),
                None => number.parse().ok(),
            },
            None => None,
        };
        match (code.map(char::from_u32), quick_xml::escape::resolve_xml_entity(name)) {
            (Some(Some(c)), _) if !charset::is_forbidden(c) => {
                self.has_references = true;
                self.text.push(c);
            }
            (Some(forbidden), _) => {
                self.repairs.add(Repair::ControlCharacters);
                self.text.extend(forbidden.filter(|c| c.is_whitespace()).map(|_| ' '));
            }
            (None, Some(text)) => self.text.push_str(text),
            (None, None) => {
                if name.chars().all(char::is_alphanumeric) {
                    self.repairs.add(Repair::UnknownEntity);
                }
                self.text(&format!("&{name};"));
            }
        }
    }

    fn flush_text(&mut self) {
        let mut text = std::mem::take(&mut self.text);
        if std::mem::take(&mut self.has_references)
            && self.may_mend
            && let Some(mended) = charset::undouble(&text, false)
        {
            self.repairs.add(Repair::DoubleUtf8);
            text = mended.replace(charset::is_forbidden, "");
        }
        if let Some((element, _)) = self.open.last_mut().filter(|_| !text.is_empty()) {
            element.content.push(Node::Text(text));
        }
    }
}
