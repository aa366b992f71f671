//! Who is acting, and what that allows.

use std::net::IpAddr;

use super::{Error, Result};
use crate::store::entities::{Entity, EntityId};
use crate::store::users::{Role, User, UserId};

#[derive(Debug, Clone, Default)]
pub struct Actor {
    /// `None` for a visitor and for the command line.
    pub user: Option<User>,
    /// The user's own entity, or the one that an administrator is working for.
    pub entity: Option<Entity>,
    /// Where the request came from, for rate limits and the audit log.
    pub address: Option<IpAddr>,
    is_operator: bool,
}

impl Actor {
    pub fn visitor() -> Self {
        Self::default()
    }

    /// Whoever runs a command has the database anyway, and so an administrator's powers.
    pub fn operator(entity: Option<Entity>) -> Self {
        Self { entity, is_operator: true, ..Self::default() }
    }

    pub fn signed_in(user: User, entity: Option<Entity>) -> Self {
        Self { user: Some(user), entity, ..Self::default() }
    }

    pub fn at(self, address: Option<IpAddr>) -> Self {
        Self { address, ..self }
    }

    /// Empty on the command line.
    pub(super) fn address_text(&self) -> String {
        self.address.map(|address| address.to_string()).unwrap_or_default()
    }

    pub fn user_id(&self) -> Option<UserId> {
        self.user.as_ref().map(|user| user.id)
    }

    pub fn is_admin(&self) -> bool {
        self.is_operator || self.user.as_ref().is_some_and(|user| user.role == Role::Admin)
    }

    /// May see and change this entity's records and lots.
    pub fn is_member_of(&self, entity: EntityId) -> bool {
        self.is_admin() || self.entity.as_ref().is_some_and(|own| own.id == entity && own.is_approved())
    }

    /// May also change its details, users and sources.
    pub fn is_manager_of(&self, entity: EntityId) -> bool {
        self.is_member_of(entity) && self.user.as_ref().is_none_or(|user| user.role != Role::Cataloguer)
    }

    pub fn require_user(&self) -> Result<&User> {
        self.user.as_ref().ok_or(Error::SignInNeeded)
    }

    pub fn require_admin(&self) -> Result<()> {
        self.require(self.is_admin())
    }

    pub fn require_member_of(&self, entity: EntityId) -> Result<()> {
        self.require(self.is_member_of(entity))
    }

    pub fn require_manager_of(&self, entity: EntityId) -> Result<()> {
        self.require(self.is_manager_of(entity))
    }

    /// The entity that new records and lots go to.
    pub fn working_entity(&self) -> Result<&Entity> {
        match &self.entity {
            Some(entity) => self.require_member_of(entity.id).map(|()| entity),
            None => self.require_admin().and(Err(Error::NoEntity)),
        }
    }

    /// The working entity, provided that the actor manages it.
    pub fn managed_entity(&self) -> Result<&Entity> {
        let entity = self.working_entity()?;
        self.require_manager_of(entity.id).map(|()| entity)
    }

    fn require(&self, allowed: bool) -> Result<()> {
        match (allowed, &self.user) {
            (true, _) => Ok(()),
            (false, None) => Err(Error::SignInNeeded),
            (false, Some(_)) => Err(Error::Forbidden),
        }
    }
}
