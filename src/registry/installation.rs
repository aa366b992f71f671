//! The identifier that marks this registry's own exports, so that their numbers are believed when they come back.

use std::sync::{Arc, PoisonError, RwLock};

use super::{Result, secret};
use crate::store::{Store, settings};

const SETTING: &str = "installation";

pub struct Installation(RwLock<Arc<str>>);

impl Installation {
    /// Makes one up for a new registry.
    pub(super) async fn load(store: &Store) -> Result<Self> {
        let tx = store.write().await?;
        let identifier = match settings::get(&tx, SETTING).await? {
            Some(known) => known,
            None => {
                let made = format!("rnod-{}", &secret::digest(secret::generate())[..12]);
                settings::set(&tx, SETTING, &made).await?;
                tx.commit().await?;
                made
            }
        };
        Ok(Self(RwLock::new(identifier.into())))
    }

    /// A backup restored under a running server brings its own.
    pub(super) async fn reload(&self, store: &Store) -> Result<()> {
        if let Some(stored) = settings::get(store, SETTING).await? {
            *self.0.write().unwrap_or_else(PoisonError::into_inner) = stored.into();
        }
        Ok(())
    }

    pub fn id(&self) -> Arc<str> {
        self.0.read().unwrap_or_else(PoisonError::into_inner).clone()
    }
}
