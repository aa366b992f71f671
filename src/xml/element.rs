//! An XML element held in memory.

use std::sync::Arc;

#[derive(Debug, Default, Clone)]
pub struct Element {
    pub(super) qualified_name: String,
    pub(super) namespace: Option<Arc<str>>,
    pub(super) attributes: Vec<(String, String)>,
    pub(super) content: Vec<Node>,
}

#[derive(Debug, Clone)]
pub(super) enum Node {
    Text(String),
    Element(Element),
}

fn local(name: &str) -> &str {
    name.rsplit_once(':').map_or(name, |(_, local)| local)
}

impl Element {
    /// The name without its prefix.
    pub fn name(&self) -> &str {
        local(&self.qualified_name)
    }

    /// The prefix as written, which is all there is to go by when it was never declared.
    pub fn prefix(&self) -> Option<&str> {
        self.qualified_name.rsplit_once(':').map(|(prefix, _)| prefix)
    }

    pub fn namespace(&self) -> Option<&str> {
        self.namespace.as_deref()
    }

    /// An attribute by its name without prefix: `lang` finds `xml:lang`.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| local(key) == name).map(|(_, value)| value.as_str())
    }

    pub fn children(&self) -> impl Iterator<Item = &Element> {
        self.content.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    /// The first child with this name.
    pub fn child(&self, name: &str) -> Option<&Element> {
        self.children().find(|child| child.name() == name)
    }

    /// The first element, this one or one within it, that passes the test.
    pub fn find(&self, test: &impl Fn(&Element) -> bool) -> Option<&Element> {
        if test(self) { Some(self) } else { self.children().find_map(|child| child.find(test)) }
    }

    /// All the text within, untrimmed. A `<br/>` gives a line break.
    pub fn text(&self) -> String {
        let mut text = String::new();
        self.append_text(&mut text);
        text
    }

    fn append_text(&self, text: &mut String) {
        for node in &self.content {
            match node {
                Node::Text(piece) => text.push_str(piece),
                Node::Element(element) if element.name() == "br" => text.push('\n'),
                Node::Element(element) => element.append_text(text),
            }
        }
    }
}
