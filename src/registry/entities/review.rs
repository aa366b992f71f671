//! Administrators' decisions on an entity, each logged and mailed with its reason.

use serde::Deserialize;

use super::{edit, identifiers, reviewed};
use crate::i18n::Message;
use crate::record::{Coded, Profile, coded, text};
use crate::registry::accounts::{self, Invitation, Sent, normal_email};
use crate::registry::audit::{Event, Topic};
use crate::registry::mail::{self, Mail};
use crate::registry::{Actor, Error, Problems, Registry, Result};
use crate::store::entities::{Entity, Status};
use crate::store::people::tickets::Purpose;
use crate::store::users::{self, Role};
use crate::store::{Tx, sessions};

coded! {
    pub enum Decision in "decision" {
        Approve = "approve",
        AskChanges = "ask-changes",
        Reject = "reject",
        Suspend = "suspend",
        Reinstate = "reinstate",
    }
}

impl Decision {
    /// A rejection can be taken back; an approval only suspended, since records may depend on it.
    pub fn open_to(status: Status) -> &'static [Self] {
        match status {
            Status::Pending | Status::AwaitingAgreement | Status::ChangesAsked => {
                &[Self::Approve, Self::AskChanges, Self::Reject]
            }
            Status::Rejected => &[Self::Approve, Self::AskChanges],
            Status::Approved => &[Self::Suspend],
            Status::Suspended => &[Self::Reinstate],
        }
    }

    fn needs_reason(self) -> bool {
        matches!(self, Self::AskChanges | Self::Reject | Self::Suspend)
    }

    /// The status that follows, and the action in the audit log.
    fn outcome(self) -> (Status, &'static str) {
        match self {
            Self::Approve => (Status::Approved, "entity-approve"),
            Self::AskChanges => (Status::ChangesAsked, "entity-ask-changes"),
            Self::Reject => (Status::Rejected, "entity-reject"),
            Self::Suspend => (Status::Suspended, "entity-suspend"),
            Self::Reinstate => (Status::Approved, "entity-reinstate"),
        }
    }
}

/// What an administrator types with a decision. Only an approval uses more than the reason.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Ruling {
    pub reason: String,
    pub code: String,
    pub profile: Profile,
    /// The first manager; the contact, if empty.
    pub email: String,
}

impl Ruling {
    pub fn proposed_for(entity: &Entity) -> Self {
        Self {
            reason: String::new(),
            code: identifiers::suggest_code(&entity.name, &entity.details.acronym),
            profile: entity.profile,
            email: entity.details.contact_email.clone(),
        }
    }
}

/// Returns the entity as it now is, and after an approval its first manager's invitation.
pub async fn decide(
    registry: &Registry,
    actor: &Actor,
    code: &str,
    decision: Decision,
    ruling: &Ruling,
) -> Result<(Entity, Option<Sent>)> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let before = reviewed(&tx, actor, code).await?;
    if !Decision::open_to(before.status).contains(&decision) {
        return Err(Error::refused(Message::new("decision-stale").with("status", before.status.message())));
    }
    let (status, action) = decision.outcome();
    let (mut after, mut problems) = (Entity { status, ..before.clone() }, Problems::default());
    if decision == Decision::Approve {
        after.code = edit::read_code(&tx, &ruling.code, Some(before.id), &mut problems).await?;
        after.profile = ruling.profile;
    }
    let reason = text::clean_lines(&ruling.reason);
    if reason.is_empty() && decision.needs_reason() {
        problems.add("reason", "decision-reason.missing");
    }
    problems.into_result()?;
    edit::replace(&tx, &before, &after).await?;
    Event::new(Topic::Entity, action).entity(after.id).detail(&reason).record(&tx, actor).await?;

    let about = |part| Message::new(format!("mail-{}{part}", decision.code())).with("entity", &after.name);
    let mut letter = Mail::new(about("")).say(about(".body")).quote(&reason);
    let mut invited = None;
    match decision {
        Decision::Approve => {
            let manager = first_manager(&after, &ruling.email);
            invited =
                Some(accounts::invite_within(&tx, registry, actor, manager, Some(letter.clone())).await?);
        }
        Decision::AskChanges => letter = letter.say(about(".link")).secret_link(Purpose::Request(after.id)),
        Decision::Suspend => {
            for user in users::of_entity(&tx, after.id).await? {
                sessions::delete_of_user(&tx, user.id, None).await?;
            }
        }
        Decision::Reject | Decision::Reinstate => {}
    }
    inform(&tx, &after, &letter, invited.as_ref()).await?;
    tx.commit().await?;
    Ok((after, invited))
}

fn first_manager(entity: &Entity, typed: &str) -> Invitation {
    let contact = &entity.details;
    let email = text::non_empty(normal_email(typed)).unwrap_or_else(|| contact.contact_email.clone());
    let name = if email == contact.contact_email { contact.contact_name.clone() } else { String::new() };
    Invitation { email, name, role: Role::Manager, entity: Some(entity.id), locale: contact.locale }
}

/// The managers and the contact, each once.
async fn inform(tx: &Tx, entity: &Entity, letter: &Mail, invited: Option<&Sent>) -> Result<()> {
    mail::to_managers(tx, entity.id, letter).await?;
    let contact = &entity.details.contact_email;
    let has_heard = invited.is_some_and(|invited| invited.email == *contact)
        || mail::managers(tx, entity.id).await?.iter().any(|manager| manager.email == *contact);
    if contact.is_empty() || has_heard {
        return Ok(());
    }
    mail::to_address(tx, contact, entity.details.locale, letter).await
}
