//! The metadata tier: the lowest of three measures, taken on the very statements that the EDM makes.

use crate::description::resource_type::{AatMatch, aat_match};
use crate::description::{Described, Description, Life, Statement, Value};
use crate::record::{Profile, Record, Term, coded};

coded! {
    pub enum MetadataTier in "metadata-tier" {
        Zero = "0",
        A = "a",
        B = "b",
        C = "c",
    }
}

/// The properties that should say which language they are in.
const LANGUAGE_ELIGIBLE: Terms = Terms::of(&[
    Term::Coverage,
    Term::Description,
    Term::Format,
    Term::Relation,
    Term::Rights,
    Term::Source,
    Term::Subject,
    Term::Title,
    Term::Type,
    Term::Alternative,
    Term::HasPart,
    Term::IsPartOf,
    Term::IsReferencedBy,
    Term::Medium,
    Term::Provenance,
    Term::References,
    Term::Spatial,
    Term::TableOfContents,
    Term::Temporal,
]);

/// The enabling properties by group: time, concept, agent, place. A subject enables only as a concept.
const ENABLING: [Terms; 4] = [
    Terms::of(&[Term::Created, Term::Issued, Term::Temporal]),
    Terms::of(&[Term::Format, Term::Type, Term::Medium, Term::Subject]),
    Terms::of(&[Term::Creator, Term::Contributor, Term::Publisher]),
    Terms::of(&[Term::Spatial]),
];

impl MetadataTier {
    pub(super) fn of(record: &Record, profile: Profile) -> Self {
        let mut measures = Measures::default();
        Description::new(Described { number: None, record, profile }, |statement| measures.count(statement))
            .edm();
        measures.languages().min(measures.enabling()).min(measures.entities())
    }
}

#[derive(Default)]
struct Measures {
    present: Terms,
    with_language: Terms,
    enabling: Terms,
    has_concept: bool,
    has_time_span: bool,
    has_agent: bool,
}

impl Measures {
    fn count(&mut self, Statement { term, value, language }: Statement) {
        self.present = self.present.with(term);
        if language.is_some() {
            self.with_language = self.with_language.with(term);
        }
        if term != Term::Subject || matches!(value, Value::Subject(..)) {
            self.enabling = self.enabling.with(term);
        }
        match value {
            Value::Type(kind) => self.has_concept |= matches!(aat_match(kind), AatMatch::Close(_)),
            Value::Subject(..) => self.has_concept = true,
            Value::Span(_) => self.has_time_span = true,
            Value::Author(_, author) => self.has_agent = self.has_agent || Life::of(author).is_known(),
            _ => {}
        }
    }

    fn languages(&self) -> MetadataTier {
        let tagged = self.with_language.among(LANGUAGE_ELIGIBLE);
        match (100 * tagged).checked_div(self.present.among(LANGUAGE_ELIGIBLE)) {
            Some(75..) => MetadataTier::C,
            Some(50..) => MetadataTier::B,
            Some(25..) => MetadataTier::A,
            _ => MetadataTier::Zero,
        }
    }

    fn enabling(&self) -> MetadataTier {
        let counts = ENABLING.map(|group| self.enabling.among(group));
        let groups = counts.iter().filter(|&&count| count > 0).count();
        match (counts.iter().sum::<u32>(), groups) {
            (4.., 2..) => MetadataTier::C,
            (3, 2..) => MetadataTier::B,
            (1.., _) => MetadataTier::A,
            _ => MetadataTier::Zero,
        }
    }

    fn entities(&self) -> MetadataTier {
        match [self.has_time_span, self.has_agent, self.has_concept].into_iter().filter(|&has| has).count() {
            0 => MetadataTier::A,
            1 => MetadataTier::B,
            _ => MetadataTier::C,
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Terms(u64);

impl Terms {
    const fn of(terms: &[Term]) -> Self {
        match terms {
            [] => Self(0),
            [first, rest @ ..] => Self::of(rest).with(*first),
        }
    }

    const fn with(self, term: Term) -> Self {
        Self(self.0 | 1 << term as u32)
    }

    fn among(self, others: Self) -> u32 {
        (self.0 & others.0).count_ones()
    }
}
