//! The fewest changes that would raise a tier. Each is tried on a copy of the record and graded, so
//! advice cannot disagree with the grade.

use super::{Change, Circumstances, ContentTier, LinkFacts, MetadataTier};
use crate::record::{Coded, ObjectType, Profile, Record};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Advice<Tier> {
    /// One change, or several that only help together.
    pub changes: Vec<Change>,
    pub reaches: Tier,
}

impl Advice<ContentTier> {
    pub fn for_content(record: &Record, circumstances: Circumstances) -> Option<Self> {
        Trial::of_content(record, circumstances).advice()
    }
}

impl Advice<MetadataTier> {
    pub fn for_metadata(record: &Record, circumstances: Circumstances) -> Option<Self> {
        Trial::of_metadata(record, circumstances).advice()
    }
}

/// Every change that by itself raises one of the record's tiers. An intention has no tiers to raise yet.
pub fn lifting_changes(record: &Record, circumstances: Circumstances) -> Vec<Change> {
    if record.object_type == ObjectType::Intention {
        return Vec::new();
    }
    let content = Trial::of_content(record, circumstances);
    content.lifting().chain(Trial::of_metadata(record, circumstances).lifting()).collect()
}

/// One record on one scale.
struct Trial<'a, Tier> {
    record: &'a Record,
    circumstances: Circumstances<'a>,
    grade: Grader<Tier>,
    now: Tier,
    open: Vec<Change>,
}

type Grader<Tier> = fn(&Record, &LinkFacts, Profile) -> Tier;

impl<'a> Trial<'a, ContentTier> {
    fn of_content(record: &'a Record, circumstances: Circumstances<'a>) -> Self {
        Self::new(record, circumstances, Change::by_scale().0, |record, facts, _| {
            ContentTier::of(record, facts)
        })
    }
}

impl<'a> Trial<'a, MetadataTier> {
    fn of_metadata(record: &'a Record, circumstances: Circumstances<'a>) -> Self {
        Self::new(record, circumstances, Change::by_scale().1, |record, _, profile| {
            MetadataTier::of(record, profile)
        })
    }
}

impl<'a, Tier: Coded + Ord> Trial<'a, Tier> {
    fn new(
        record: &'a Record,
        circumstances: Circumstances<'a>,
        changes: &[Change],
        grade: Grader<Tier>,
    ) -> Self {
        let now = grade(record, circumstances.facts, circumstances.profile);
        let can_rise = Tier::ALL.last() != Some(&now);
        let open = changes.iter().copied().filter(|change| can_rise && change.is_open(record, circumstances));
        Self { record, circumstances, grade, now, open: open.collect() }
    }

    fn after(&self, changes: &[Change]) -> Tier {
        let (mut record, mut facts) = (self.record.clone(), self.circumstances.facts.clone());
        changes.iter().for_each(|change| change.apply(&mut record, &mut facts));
        (self.grade)(&record, &facts, self.circumstances.profile)
    }

    fn lifting(&self) -> impl Iterator<Item = Change> {
        self.open.iter().copied().filter(|&change| self.after(&[change]) > self.now)
    }

    fn advice(&self) -> Option<Advice<Tier>> {
        let open = || self.open.iter().copied();
        let pairs =
            |first| open().filter(move |&second| second > first).map(move |second| vec![first, second]);
        self.best(open().map(|change| vec![change]))
            .or_else(|| self.best(open().flat_map(pairs)))
            .or_else(|| self.best(std::iter::once(self.needed())))
    }

    fn best(&self, plans: impl DoubleEndedIterator<Item = Vec<Change>>) -> Option<Advice<Tier>> {
        let tried = plans.map(|changes| Advice { reaches: self.after(&changes), changes });
        tried.filter(|advice| advice.reaches > self.now).rev().max_by_key(|advice| advice.reaches)
    }

    /// Every open change, less each one without which the tier still rises.
    fn needed(&self) -> Vec<Change> {
        self.open.iter().rev().fold(self.open.clone(), |needed, dropped| {
            let rest: Vec<Change> = needed.iter().copied().filter(|change| change != dropped).collect();
            if self.after(&rest) > self.now { rest } else { needed }
        })
    }
}
