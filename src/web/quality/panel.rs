//! How Europeana will see one record: its card, its tiers, what would raise them, and its links.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::export::edm;
use crate::i18n::Message;
use crate::record::{Coded, Field, Link, Profile, Record, Rights, RightsStatement};
use crate::registry::catalogue::Viewed;
use crate::store::Time;
use crate::store::entities::Entity;
use crate::tiers::{Advice, Grade, LinkFacts, LinkProblem, exported_links};
use crate::web::shell::Page;

/// Both tiers with their advice. Needs no stored record, so the form shows it as the cataloguer types.
#[derive(Template)]
#[template(path = "quality/tiers.html")]
pub struct Tiers {
    page: Page,
    meters: [Meter; 2],
    is_free_but_in_copyright: bool,
    /// Why the Public Domain Mark is suggested, and where it is chosen.
    public_domain: Option<(Message, String)>,
}

impl HtmlSafe for Tiers {}

struct Meter {
    name: &'static str,
    code: &'static str,
    /// Whether each step of the scale is reached.
    steps: Vec<bool>,
    is_unchecked: bool,
    /// The tier that the changes reach, and each change with where it is made.
    advice: Option<(String, Vec<(String, String)>)>,
}

impl Tiers {
    /// Advice links to the controls of the form at `form_address`.
    pub fn of(page: &Page, record: &Record, entity: &Entity, facts: &LinkFacts, form_address: &str) -> Self {
        let (profile, circumstances) = (entity.profile, entity.circumstances(facts));
        let grade = Grade::of(record, profile, facts);
        let control = |field: Field| format!("{form_address}#{field}");
        let content = Advice::for_content(record, circumstances);
        let metadata = Advice::for_metadata(record, circumstances);
        let meters = [
            Meter {
                is_unchecked: !grade.checked,
                ..Meter::of(page, grade.content, content, profile, control)
            },
            Meter::of(page, grade.metadata, metadata, profile, control),
        ];
        let is_free_but_in_copyright = record.rights == Rights::Free && record.rights_statement.is_none();
        let expiry = circumstances.copyright.expiry(record);
        let public_domain = expiry.map(|reason| (reason.message(), control(Field::RightsStatement)));
        Self { page: page.clone(), meters, is_free_but_in_copyright, public_domain }
    }

    /// Each scale's name, and the tier reached on it.
    pub fn grades(&self) -> impl Iterator<Item = (String, String)> {
        self.meters.iter().map(|meter| (self.page.t(meter.name), meter.code.to_uppercase()))
    }
}

impl Meter {
    fn of<Tier: Coded + Ord>(
        page: &Page,
        tier: Tier,
        advice: Option<Advice<Tier>>,
        profile: Profile,
        control: impl Fn(Field) -> String,
    ) -> Self {
        let advice = advice.map(|Advice { changes, reaches }| {
            let changes = changes.iter().map(|change| (page.label(change), control(change.field(profile))));
            (page.label(&reaches), changes.collect())
        });
        let steps = Tier::ALL.iter().skip(1).map(|&step| step <= tier).collect();
        Self { name: Tier::LIST, code: tier.code(), steps, is_unchecked: false, advice }
    }
}

#[derive(Template)]
#[template(path = "quality/panel.html")]
pub struct Panel {
    page: Page,
    card: Card,
    tiers: Tiers,
    links: Vec<LinkState>,
    checked_at: Time,
}

impl HtmlSafe for Panel {}

/// A search result on Europeana.
struct Card {
    /// The thumbnail, else the picture that Europeana makes one from; never our placeholder.
    picture: Option<Link>,
    title: String,
    author: Option<String>,
    provider: String,
    kind: &'static str,
    rights: Option<RightsStatement>,
}

struct LinkState {
    field: Field,
    link: Link,
    /// Good, doubtful or bad, as the style sheet names them.
    tone: &'static str,
    words: Message,
}

impl Panel {
    pub fn of(page: &Page, viewed: &Viewed) -> Self {
        let record = &viewed.record;
        let facts = LinkFacts::read(viewed.link_facts.as_deref());
        let is_picture = |&(link, stated): &(&Link, Option<&str>)| {
            matches!(stated.or(link.media_type()), Some("image/jpeg" | "image/png"))
        };
        let picture = record.links.copies().next().filter(is_picture).map(|(link, _)| link);
        let card = Card {
            picture: record
                .links
                .thumbnail
                .iter()
                .chain(picture)
                .find(|link| !facts.is_broken(link))
                .cloned(),
            title: record.full_title(),
            author: record.first_author().map(|author| author.heading()),
            provider: viewed.item().data_provider().into_owned(),
            kind: record.resource_type.europeana_type().name(),
            rights: RightsStatement::parse(edm::rights(record)),
        };
        let form_address = format!("/records/{}/edit", viewed.number);
        let tiers = Tiers::of(page, record, &viewed.entity, &facts, &form_address);
        Self {
            page: page.clone(),
            card,
            tiers,
            links: link_states(record, &facts),
            checked_at: Time(facts.checked_at),
        }
    }
}

/// Only the links that have been checked.
fn link_states(record: &Record, facts: &LinkFacts) -> Vec<LinkState> {
    let state = |(link, role)| {
        let fact = facts.get(link)?;
        let (tone, words) = match (fact.problem(role), fact.answer.as_ref().and_then(|answer| answer.pixels))
        {
            (Some(problem @ LinkProblem::Broken(_)), _) => ("bad", problem.message()),
            (Some(problem), _) => ("warn", problem.message()),
            (None, Some(size)) => (
                "ok",
                Message::new("readiness-link-size").with("width", size.width).with("height", size.height),
            ),
            (None, None) => ("ok", Message::new("readiness-link-ok")),
        };
        Some(LinkState { field: role.field(), link: link.clone(), tone, words })
    };
    exported_links(record).filter_map(state).collect()
}
