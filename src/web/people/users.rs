//! The administrators' list of users, and the page on which a manager or an administrator changes one.

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::view::{self, Tone};
use crate::record::Coded;
use crate::registry::accounts::{self, Invitation, second_factor};
use crate::registry::{Problems, Result, entities};
use crate::store::entities::{Entity, EntityId};
use crate::store::users::{Role, User, UserId};
use crate::web::shell::{
    Empty, Form, Page, Pager, Paging, Query, Reply, Routes, checked, redirect_saying, render_form,
};

pub const STAFF_ROLES: &[Role] = &[Role::Cataloguer, Role::Manager];
const PAGE_SIZE: u64 = 50;

pub fn routes(routes: &mut Routes) {
    routes
        .get("/admin/users", list)
        .post("/admin/users/invite", invite)
        .get("/users/{id}", show)
        .post("/users/{id}/role", change_role)
        .post("/users/{id}/link", send_link)
        .post("/users/{id}/two-step/off", remove_second_factor)
        .post("/users/{id}/disable", disable)
        .post("/users/{id}/enable", enable);
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct InvitationForm {
    pub email: String,
    pub role: Role,
    entity: String,
}

impl InvitationForm {
    pub fn invitation(&self, page: &Page, entity: Option<EntityId>) -> Invitation {
        Invitation {
            email: self.email.clone(),
            name: String::new(),
            role: self.role,
            entity,
            locale: page.locale,
        }
    }
}

/// The entities that the actor may put a user in.
async fn places(page: &Page) -> Result<Vec<Entity>> {
    if !page.actor.is_admin() {
        return Ok(vec![page.actor.managed_entity()?.clone()]);
    }
    Ok(entities::all(&page.registry, &page.actor).await?.into_iter().filter(Entity::is_admitted).collect())
}

fn place_with_code(places: &[Entity], code: &str) -> Option<EntityId> {
    places.iter().find(|entity| entity.code == code).map(|entity| entity.id)
}

fn place_of<'a>(places: &'a [Entity], user: &User) -> Option<&'a Entity> {
    places.iter().find(|entity| Some(entity.id) == user.entity_id)
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Filter {
    q: String,
    entity: String,
    /// The role that the invitation opens with.
    invite: Role,
}

#[derive(Template)]
#[template(path = "people/users.html")]
struct List<'a> {
    page: &'a Page,
    filter: Filter,
    users: Vec<User>,
    places: Vec<Entity>,
    pager: Pager,
    invitation: InvitationForm,
    problems: &'a Problems,
}

async fn listing(
    page: &Page,
    filter: Filter,
    paging: Paging,
    invitation: InvitationForm,
    problems: &Problems,
) -> Reply {
    let mut users = accounts::all(&page.registry, &page.actor).await?;
    let places = places(page).await?;
    let chosen = place_with_code(&places, &filter.entity);
    users.retain(|user| {
        (chosen.is_none() || user.entity_id == chosen)
            && view::has_words(&filter.q, &[&user.email, &user.name])
    });
    let (users, pager) = Pager::cut(page, paging, PAGE_SIZE, users);
    render_form(&List { page, filter, users, places, pager, invitation, problems }, problems)
}

async fn list(page: Page, Query(filter): Query<Filter>, Query(paging): Query<Paging>) -> Reply {
    let invitation =
        InvitationForm { email: String::new(), role: filter.invite, entity: filter.entity.clone() };
    listing(&page, filter, paging, invitation, &Problems::default()).await
}

async fn invite(page: Page, Form(form): Form<InvitationForm>) -> Reply {
    let entity = place_with_code(&entities::all(&page.registry, &page.actor).await?, &form.entity);
    match checked(accounts::invite(&page.registry, &page.actor, form.invitation(&page, entity)).await)? {
        Ok(sent) => view::report_sent(page, sent, "/admin/users"),
        Err(problems) => listing(&page, Filter::default(), Paging::default(), form, &problems).await,
    }
}

#[derive(Template)]
#[template(path = "people/user.html")]
struct Profile<'a> {
    page: &'a Page,
    user: User,
    places: Vec<Entity>,
    problems: &'a Problems,
}

impl Profile<'_> {
    fn entity_code(&self) -> &str {
        place_of(&self.places, &self.user).map_or("", |entity| &entity.code)
    }
}

fn path_of(id: UserId) -> String {
    format!("/users/{id}")
}

async fn profile(page: &Page, id: UserId, problems: &Problems) -> Reply {
    let user = accounts::find(&page.registry, &page.actor, id).await?;
    render_form(&Profile { page, user, places: places(page).await?, problems }, problems)
}

async fn show(page: Page, id: Path<UserId>) -> Reply {
    profile(&page, *id, &Problems::default()).await
}

#[derive(Deserialize)]
struct Placement {
    role: Role,
    #[serde(default)]
    entity: String,
}

async fn change_role(page: Page, id: Path<UserId>, Form(form): Form<Placement>) -> Reply {
    let entity = place_with_code(&places(&page).await?, &form.entity);
    match checked(accounts::change_role(&page.registry, &page.actor, *id, form.role, entity).await)? {
        Ok(()) => redirect_saying(path_of(*id), "user-role.done"),
        Err(problems) => profile(&page, *id, &problems).await,
    }
}

async fn send_link(page: Page, id: Path<UserId>, _: Form<Empty>) -> Reply {
    let sent = accounts::send_link(&page.registry, &page.actor, *id).await?;
    view::report_sent(page, sent, &path_of(*id))
}

async fn remove_second_factor(page: Page, id: Path<UserId>, _: Form<Empty>) -> Reply {
    second_factor::remove(&page.registry, &page.actor, *id).await?;
    redirect_saying(path_of(*id), "two-step-off.done")
}

async fn disable(page: Page, id: Path<UserId>, _: Form<Empty>) -> Reply {
    accounts::set_disabled(&page.registry, &page.actor, *id, true).await?;
    redirect_saying(path_of(*id), "user-disable.done")
}

async fn enable(page: Page, id: Path<UserId>, _: Form<Empty>) -> Reply {
    accounts::set_disabled(&page.registry, &page.actor, *id, false).await?;
    redirect_saying(path_of(*id), "user-enable.done")
}
