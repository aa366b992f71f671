//! Who must sign in with a second step.

use crate::record::{Coded, coded};
use crate::registry::audit::{Event, Topic};
use crate::registry::{Actor, Registry, Result};
use crate::store::settings;

const SETTING: &str = "two-step-required-of";

coded! {
    #[derive(Default)]
    pub enum RequiredOf in "two-step-required" {
        #[default]
        Nobody = "nobody",
        Administrators = "administrators",
        Everybody = "everybody",
    }
}

pub async fn required_of(registry: &Registry) -> Result<RequiredOf> {
    let code = settings::get(&registry.store, SETTING).await?;
    Ok(code.and_then(|code| RequiredOf::from_code(&code)).unwrap_or_default())
}

pub async fn require_of(registry: &Registry, actor: &Actor, users: RequiredOf) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    settings::set(&tx, SETTING, users.code()).await?;
    Event::new(Topic::Settings, "two-step-required").about(users.code()).record(&tx, actor).await?;
    Ok(tx.commit().await?)
}

/// Whether the actor may do nothing but set a second step up.
pub async fn is_owed_by(registry: &Registry, actor: &Actor) -> Result<bool> {
    if actor.user.as_ref().is_none_or(|user| user.second_factor.is_some()) {
        return Ok(false);
    }
    Ok(match required_of(registry).await? {
        RequiredOf::Nobody => false,
        RequiredOf::Administrators => actor.is_admin(),
        RequiredOf::Everybody => true,
    })
}
