//! A cursor over one XML part of a workbook, which never holds more than a tag or a run of text.

use std::borrow::Cow;
use std::io::{self, BufReader, Read, Take};
use std::str::FromStr;

use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;
use quick_xml::{Reader, escape};

use super::budget::Budget;
use super::{Archive, Fault, Result};
use crate::record::MAX_RECORD_BYTES;
use crate::xml::MAX_DEPTH;

/// The longest tag or run of text.
const LONGEST_RUN: u64 = 16 << 20;

#[derive(PartialEq)]
pub enum Step {
    Open,
    Text,
    Close,
    End,
}

pub struct Markup<'a> {
    reader: Reader<Take<BufReader<Box<dyn Read + 'a>>>>,
    budget: &'a Budget,
    buffer: Vec<u8>,
    /// The last tag opened, or the last run of text.
    current: String,
    name_length: usize,
    depth: usize,
}

/// `None` where the workbook has no such part.
pub fn part<'a>(archive: &'a mut Archive, path: &str) -> Result<Option<impl Read + use<'a>>> {
    let is_it = |name: &[u8]| name.eq_ignore_ascii_case(path.as_bytes());
    let index = archive.index_for_name(path).or_else(|| archive.file_names_raw().position(is_it));
    index.map(|index| archive.by_index(index).map_err(|_| Fault::Damaged)).transpose()
}

impl<'a> Markup<'a> {
    /// The input may begin anywhere between two tags.
    pub fn new(input: impl Read + 'a, budget: &'a Budget) -> Self {
        let mut reader = Reader::from_reader(BufReader::new(Box::new(input) as Box<dyn Read>).take(0));
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_unmatched_ends = true;
        Self { reader, budget, buffer: Vec::new(), current: String::new(), name_length: 0, depth: 0 }
    }

    pub fn of(archive: &'a mut Archive, path: &str, budget: &'a Budget) -> Result<Option<Self>> {
        Ok(part(archive, path)?.map(|input| Self::new(input, budget)))
    }

    pub fn step(&mut self) -> Result<Step> {
        self.buffer.clear();
        self.current.clear();
        self.reader.get_mut().set_limit(LONGEST_RUN);
        let event = self.reader.read_event_into(&mut self.buffer);
        let length = LONGEST_RUN - self.reader.get_ref().limit();
        if length == LONGEST_RUN {
            return Err(Fault::TooLarge);
        }
        let mut step = Step::Text;
        match event.map_err(fault)? {
            Event::Start(_) if self.depth == MAX_DEPTH => return Err(Fault::Damaged),
            // The parser remembers the name of every open element.
            Event::Start(tag) if tag.name().0.len() > 1 << 10 => return Err(Fault::Damaged),
            Event::Start(tag) => {
                self.current.extend([tag.name().0, tag.attributes_raw()]);
                (step, self.name_length, self.depth) = (Step::Open, tag.name().0.len(), self.depth + 1);
            }
            Event::End(_) => (step, self.depth) = (Step::Close, self.depth.saturating_sub(1)),
            Event::Text(text) => self.current.push_str(&text.xml10_content()),
            Event::CData(text) => self.current.push_str(&text.xml10_content()),
            Event::GeneralRef(name) => match name.resolve_char_ref().unwrap_or_default() {
                Some(character) => self.current.push(character),
                None => self.current.extend(escape::resolve_xml_entity(&name)),
            },
            Event::Eof if self.depth > 0 => return Err(Fault::Damaged),
            Event::Eof => step = Step::End,
            _ => {}
        }
        self.budget.parse(length as usize, step == Step::Text && !self.current.trim_ascii().is_empty())?;
        Ok(step)
    }

    /// How many elements are open, the one just entered among them.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Enters the next element within the open one of this depth. False once that has closed; for
    /// depth 0, at the end of the part.
    pub fn enter_within(&mut self, depth: usize) -> Result<bool> {
        while self.depth >= depth {
            match self.step()? {
                Step::Open => return Ok(true),
                Step::End => break,
                Step::Text | Step::Close => {}
            }
        }
        Ok(false)
    }

    /// Of the element just entered, without its prefix.
    pub fn name(&self) -> &str {
        local(&self.current[..self.name_length])
    }

    /// Of the element just entered, by its name without prefix.
    pub fn attribute(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = Attributes::new(&self.current, self.name_length);
        let found = attributes.with_checks(false).flatten().find(|found| local(found.key.0) == name)?;
        match found.value.contains('&') {
            true => Some(escape::unescape(&found.value).ok()?.into_owned().into()),
            false => Some(found.value),
        }
    }

    pub fn number<T: FromStr>(&self, attribute: &str) -> Option<T> {
        self.attribute(attribute)?.parse().ok()
    }

    /// Adds the run of text just met.
    pub fn append_run(&self, text: &mut String) {
        append(text, &self.current);
    }

    /// Adds all the text of the element just entered, and leaves it.
    pub fn append_content(&mut self, text: &mut String) -> Result<()> {
        let depth = self.depth;
        while self.depth >= depth {
            if self.step()? == Step::Text {
                self.append_run(text);
            }
        }
        Ok(())
    }

    /// Leaves the element just entered.
    pub fn skip(&mut self) -> Result<()> {
        self.leave(self.depth)
    }

    pub fn leave(&mut self, depth: usize) -> Result<()> {
        while self.enter_within(depth)? {}
        Ok(())
    }
}

/// Stops just past the most that a record may hold, which is enough to have the row rejected.
pub fn append(text: &mut String, more: &str) {
    let room = (MAX_RECORD_BYTES + 4).saturating_sub(text.len());
    text.push_str(&more[..more.floor_char_boundary(room)]);
}

fn local(name: &str) -> &str {
    name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

fn fault(error: quick_xml::Error) -> Fault {
    match error {
        quick_xml::Error::Io(error) if error.raw_os_error().is_some() => io::Error::other(error).into(),
        _ => Fault::Damaged,
    }
}
