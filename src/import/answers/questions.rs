//! What a preview asks about a lot's type words and links, and the effect that its answers had.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::links::{self, LinkUse};
use crate::import::interpret;
use crate::record::{Incoming, Link, Links, ResourceType, text};

/// How many words or kinds are counted, and how many of the commonest are asked about.
const MOST_COUNTED: usize = 2000;
const MOST_WORDS: usize = 100;
const MOST_KINDS: usize = 20;

const SAMPLES: usize = 2;
const LONGEST_SAMPLE: usize = 200;
const LONGEST_LINK: usize = 2000;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Questions {
    /// The commonest first.
    pub type_words: Vec<TypeWord>,
    pub link_kinds: Vec<LinkKind>,
    /// One for each of the lot's replacements.
    pub effects: Vec<RuleEffect>,
}

/// A type word that no rule knows, answered or not.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TypeWord {
    pub word: String,
    pub records: u64,
    /// Titles of records that have it.
    pub samples: Vec<String>,
    pub guess: Option<ResourceType>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct LinkKind {
    pub kind: String,
    pub records: u64,
    pub samples: Vec<Link>,
    /// In how many records a link of this kind has each role.
    pub roles: BTreeMap<LinkUse, u64>,
    /// Only where it differs from what the rules made of the links.
    pub guess: Option<LinkUse>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct RuleEffect {
    pub records: u64,
    /// The first value that was changed, before and after.
    pub example: Option<(String, String)>,
}

pub(super) struct Gatherer {
    /// By folded word.
    words: HashMap<String, TypeWord>,
    kinds: HashMap<String, LinkKind>,
    effects: Vec<RuleEffect>,
}

impl Gatherer {
    pub fn new(replacements: usize) -> Self {
        Self {
            words: HashMap::new(),
            kinds: HashMap::new(),
            effects: vec![RuleEffect::default(); replacements],
        }
    }

    pub fn note_types(&mut self, Incoming { record, unknown_types, .. }: &Incoming) {
        for word in unknown_types.iter().filter(|word| word.len() <= LONGEST_SAMPLE) {
            let Some(asked) = entry(&mut self.words, text::fold(word)) else { continue };
            if asked.records == 0 {
                asked.word.clone_from(word);
            }
            asked.records += 1;
            if asked.samples.len() < SAMPLES && !record.title.is_empty() {
                text::push_new(&mut asked.samples, shortened(&record.title));
                let clues = [word].into_iter().chain(&record.dc.formats).chain(&record.physical_details);
                let mut words = clues.flat_map(|clue| clue.split(|one: char| !one.is_alphabetic()));
                asked.guess = asked.guess.or_else(|| words.find_map(interpret::type_named));
            }
        }
    }

    pub fn note_links(&mut self, kinds: Vec<(Link, String)>, links: &Links) {
        let kind_of: HashMap<&Link, &str> = kinds.iter().map(|(link, kind)| (link, kind.as_str())).collect();
        let mut roles: BTreeMap<&str, (&Link, BTreeSet<LinkUse>)> = BTreeMap::new();
        for (link, kind) in &kinds {
            roles.entry(kind).or_insert((link, BTreeSet::new()));
        }
        for (link, role) in LinkUse::in_links(links) {
            if let Some((_, own)) = kind_of.get(link).and_then(|kind| roles.get_mut(kind)) {
                own.insert(role);
            }
        }
        for (kind, (link, own)) in roles {
            let Some(asked) = entry(&mut self.kinds, kind.to_owned()) else { continue };
            asked.records += 1;
            if asked.samples.len() < SAMPLES && link.as_str().len() <= LONGEST_LINK {
                text::push_new(&mut asked.samples, link.clone());
            }
            for role in own.iter().copied().chain(own.is_empty().then_some(LinkUse::Unused)) {
                *asked.roles.entry(role).or_default() += 1;
            }
        }
    }

    pub fn note_replacement(&mut self, rule: usize, example: Option<(String, String)>) {
        if let Some((before, after)) = example {
            self.effects[rule].records += 1;
            self.effects[rule].example.get_or_insert_with(|| (shortened(&before), shortened(&after)));
        }
    }

    pub fn finish(self) -> Questions {
        let mut type_words = Vec::from_iter(self.words.into_values());
        type_words.sort_by_cached_key(|asked| (Reverse(asked.records), asked.word.clone()));
        type_words.truncate(MOST_WORDS);
        let named = |(kind, asked): (String, LinkKind)| {
            let guess = asked.samples.first().and_then(|link| links::guess(link, &kind));
            let is_doubtful = asked.roles.contains_key(&LinkUse::Unused) || guess == Some(LinkUse::Thumbnail);
            LinkKind {
                kind,
                guess: guess.filter(|role| is_doubtful && !asked.roles.contains_key(role)),
                ..asked
            }
        };
        let mut link_kinds = Vec::from_iter(self.kinds.into_iter().map(named));
        link_kinds.sort_by_cached_key(|asked| (Reverse(asked.records), asked.kind.clone()));
        link_kinds.truncate(MOST_KINDS);
        Questions { type_words, link_kinds, effects: self.effects }
    }
}

/// `None` for a new key once there are too many.
fn entry<T: Default>(counted: &mut HashMap<String, T>, key: String) -> Option<&mut T> {
    if counted.len() < MOST_COUNTED { Some(counted.entry(key).or_default()) } else { counted.get_mut(&key) }
}

fn shortened(value: &str) -> String {
    let end = value.floor_char_boundary(LONGEST_SAMPLE);
    if end < value.len() { format!("{}…", &value[..end]) } else { value.to_owned() }
}
