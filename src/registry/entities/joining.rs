//! The applicant's side: pre-registration, confirming the address, and the private page of the request.

use std::time::Duration;

use super::agreement::{self, Pdf};
use super::edit;
use super::form::{Asked, DetailsForm};
use crate::i18n::{Locale, Message};
use crate::import::Input;
use crate::record::Profile;
use crate::registry::accounts::tickets;
use crate::registry::audit::{Event, Filter, Topic};
use crate::registry::limits::{self, Limit};
use crate::registry::mail::{self, Mail};
use crate::registry::{Actor, Error, Problems, Registry, Result, secret};
use crate::store::entities::{self, Details, Entity, Status};
use crate::store::people::agreements::{self, Receipt};
use crate::store::people::audit;
use crate::store::people::tickets::{Purpose, revoke};
use crate::store::{Db, Json, Tx};

const FROM_A_CLIENT: Limit = Limit::new("join-from", 10, Duration::from_hours(1));
const FOR_AN_ADDRESS: Limit = Limit::new("join-for", 3, Duration::from_hours(1));
const CHANGES_TO_A_REQUEST: Limit = Limit::new("request", 30, Duration::from_hours(24));

/// Mails a link and does no more, whatever the registry knows of the address or the institution.
pub async fn apply(registry: &Registry, actor: &Actor, form: &DetailsForm, locale: Locale) -> Result<()> {
    let mut problems = Problems::default();
    let (name, details) = form.read(Asked::Everything, locale, &mut problems);
    problems.into_result()?;
    FROM_A_CLIENT.take(registry, &limits::client(actor.address)).await?;

    let tx = registry.store.write().await?;
    let email = details.contact_email.clone();
    FOR_AN_ADDRESS.count(&tx, &email).await?;
    // It repeats nothing that was typed, so nobody can use the form to write to a stranger.
    let letter = Mail::new("mail-confirm")
        .say("mail-confirm.body")
        .secret_link(Purpose::Confirmation { name, details: Box::new(details) })
        .say("mail-confirm.closing");
    mail::to_address(&tx, &email, locale, &letter).await?;
    Ok(tx.commit().await?)
}

/// The name of the institution that a confirmation link is for, while the link works.
pub async fn unconfirmed(registry: &Registry, token: &str) -> Result<Option<String>> {
    Ok(match tickets::purpose(&registry.store, token).await? {
        Some(Purpose::Confirmation { name, .. }) => Some(name),
        _ => None,
    })
}

/// Puts the request in the queue and mails the agreement. Returns the path of the request's private page.
pub async fn confirm(registry: &Registry, actor: &Actor, token: &str) -> Result<String> {
    let tx = registry.store.write().await?;
    let purpose = tickets::purpose(&tx, token).await?.ok_or(Error::NotFound)?;
    let Purpose::Confirmation { name, details } = purpose.clone() else {
        return Err(Error::NotFound);
    };
    revoke(&tx, purpose).await?;
    let entity = queue(&tx, actor, &name, *details).await?;
    let (email, locale) = (&entity.details.contact_email, entity.details.locale);

    let letter = Mail::new("mail-agreement")
        .say(Message::new("mail-agreement.body").with("entity", &name))
        .secret_link(Purpose::Request(entity.id))
        .say("mail-agreement.closing")
        .say("agreement-title")
        .say(parties(registry, &entity))
        .quote(&agreement::wording(&tx, locale).await?)
        .say("mail-agreement.signature");
    mail::to_address(&tx, email, locale, &letter).await?;
    let path = tickets::issue(&tx, Purpose::Request(entity.id)).await?;
    tx.commit().await?;
    Ok(path)
}

pub(in crate::registry) async fn queue(
    tx: &Tx,
    actor: &Actor,
    name: &str,
    details: Details,
) -> Result<Entity> {
    let unique = &secret::digest(secret::generate())[..10];
    let entity = entities::insert(tx, unique, name, Profile::default(), Status::AwaitingAgreement).await?;
    let code = format!("{PROVISIONAL}{}-{unique}", entity.id);
    let event =
        Event::new(Topic::Entity, "request-confirmed").entity(entity.id).about(&details.contact_email);
    event.record(tx, actor).await?;
    Ok(entities::update(tx, Entity { code, details: Json(details), ..entity }).await?)
}

/// Opens an applicant's code, which no institution would want and approval replaces.
const PROVISIONAL: &str = "request-";

/// Where a review link mailed with a provisional code leads now. Codes made by 0.1.0 lack the entity's
/// id, and lead to the list of entities.
pub async fn moved_review(registry: &Registry, actor: &Actor, code: &str) -> Result<String> {
    actor.require_admin()?;
    let rest = code.strip_prefix(PROVISIONAL).ok_or(Error::NotFound)?;
    let entity = match rest.split_once('-').and_then(|(id, _)| id.parse().ok()) {
        Some(id) => entities::find(&registry.store, entities::EntityId(id)).await?,
        None => None,
    };
    Ok(entity
        .map_or_else(|| "/admin/entities".to_owned(), |entity| format!("/admin/entities/{}", entity.code)))
}

fn parties(registry: &Registry, entity: &Entity) -> Message {
    Message::new("agreement-parties")
        .with("provider", &registry.settings.provider)
        .with("entity", &entity.name)
        .with("number", &entity.details.tax_number)
        .with("address", entity.details.address.replace('\n', ", "))
}

/// What the holder of a private link sees.
pub struct Request {
    pub entity: Entity,
    pub agreement: Option<Receipt>,
    /// Why changes were asked or the request was rejected.
    pub reason: Option<String>,
    pub parties: Message,
    pub wording: String,
}

/// `None` when the link no longer works.
pub async fn request(registry: &Registry, token: &str, locale: Locale) -> Result<Option<Request>> {
    let db = &registry.store;
    let Some(entity) = requester(db, token).await? else { return Ok(None) };
    let action = match entity.status {
        Status::ChangesAsked => Some("entity-ask-changes"),
        Status::Rejected => Some("entity-reject"),
        _ => None,
    };
    let mut entries = audit::list(db, &Filter::timeline(entity.id), 0, 100).await?.into_iter();
    Ok(Some(Request {
        agreement: agreements::receipt(db, entity.id).await?,
        reason: entries.find(|entry| Some(entry.action.as_str()) == action).map(|entry| entry.detail),
        parties: parties(registry, &entity),
        wording: agreement::wording(db, locale).await?,
        entity,
    }))
}

async fn requester(db: &Db, token: &str) -> Result<Option<Entity>> {
    match tickets::purpose(db, token).await? {
        Some(Purpose::Request(id)) => Ok(entities::find(db, id).await?),
        _ => Ok(None),
    }
}

/// Fails unless the link works and its request is undecided.
pub async fn require_open(registry: &Registry, token: &str) -> Result<()> {
    open_request(&registry.store, token).await.map(drop)
}

async fn open_request(db: &Db, token: &str) -> Result<Entity> {
    let entity = requester(db, token).await?.ok_or(Error::NotFound)?;
    if entity.is_applying() { Ok(entity) } else { Err(Error::refused("request-closed")) }
}

/// The contact's address stays the one that was confirmed.
pub async fn amend(registry: &Registry, actor: &Actor, token: &str, form: &mut DetailsForm) -> Result<()> {
    require_open(registry, token).await?;
    let tx = registry.store.write().await?;
    let before = open_request(&tx, token).await?;
    form.email.clone_from(&before.details.contact_email);
    let mut problems = Problems::default();
    let (name, details) = form.read(Asked::Everything, before.details.locale, &mut problems);
    problems.into_result()?;
    let after = Entity { name, details: Json(details), ..before.clone() };
    edit::save(&tx, actor, &before, &after, "entity-edited").await?;
    hand_back(tx, &after).await
}

pub async fn return_agreement(
    registry: &Registry,
    actor: &Actor,
    token: &str,
    files: Vec<Input>,
) -> Result<()> {
    let pdf = Pdf::from_upload(files).await?;
    let tx = registry.store.write().await?;
    let entity = open_request(&tx, token).await?;
    pdf.store(&tx, actor, entity.id).await?;
    hand_back(tx, &entity).await
}

/// Commits the applicant's change, and tells the administrators if it is now their turn.
async fn hand_back(tx: Tx, entity: &Entity) -> Result<()> {
    CHANGES_TO_A_REQUEST.count(&tx, &entity.id.to_string()).await?;
    if move_on(&tx, entity).await? == Status::Pending && entity.status != Status::Pending {
        let about = |key| Message::new(key).with("entity", &entity.name);
        let page = format!("/admin/entities/{}", entity.code);
        mail::to_admins(&tx, &Mail::new(about("mail-pending")).say(about("mail-pending.body")).link(page))
            .await?;
    }
    Ok(tx.commit().await?)
}

/// An open request waits for its agreement, and with one for a decision.
pub(super) async fn move_on(tx: &Tx, entity: &Entity) -> Result<Status> {
    let status = match agreements::receipt(tx, entity.id).await? {
        _ if !entity.is_applying() => return Ok(entity.status),
        Some(_) => Status::Pending,
        None => Status::AwaitingAgreement,
    };
    entities::update(tx, Entity { status, ..entity.clone() }).await?;
    Ok(status)
}
