//! What people do, with its permissions and transactions. The site and the command line both call here.

pub mod accounts;
mod actor;
pub mod answers;
pub mod api_tokens;
pub mod audit;
pub mod backup;
pub mod catalogue;
pub mod copy;
pub mod demo;
pub mod downloads;
pub mod duplicates;
pub mod entities;
mod error;
pub mod harvests;
mod installation;
pub mod jobs;
pub mod limits;
pub mod link_checks;
pub mod lots;
pub mod mail;
pub mod oai;
pub mod outbound;
pub mod publication;
pub mod quality;
pub mod restamp;
pub mod search;
pub mod secret;
mod settings;
pub mod suggestions;

use std::ops::Deref;
use std::sync::Arc;

pub use actor::Actor;
pub use error::{Error, Problems, Result};
use installation::Installation;
pub use settings::Settings;

use crate::store::{self, Opening, Store};

/// Cheap to clone.
#[derive(Clone)]
pub struct Registry(Arc<Shared>);

pub struct Shared {
    store: Store,
    search: search::Service,
    duplicates: duplicates::Service,
    publication: publication::Service,
    authorities: suggestions::authorities::Service,
    pub settings: Settings,
    pub installation: Installation,
}

impl Registry {
    pub async fn open(settings: Settings, opening: Opening) -> Result<Self> {
        if opening == Opening::OrCreate {
            settings.make_data_dir()?;
        }
        let store = Store::open(settings.database_url.as_deref(), &settings.data_dir, opening).await?;
        let installation = Installation::load(&store).await?;
        Ok(Self(Arc::new(Shared {
            store,
            search: search::Service::default(),
            duplicates: duplicates::Service::default(),
            publication: publication::Service::default(),
            authorities: suggestions::authorities::Service::default(),
            settings,
            installation,
        })))
    }

    /// Fails when the database does not answer.
    pub async fn check_health(&self) -> Result<()> {
        store::feed::latest(&self.store).await?;
        Ok(())
    }
}

impl Deref for Registry {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

/// Runs work that would hold up other requests on a thread meant for it.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    Ok(tokio::task::spawn_blocking(work).await.map_err(std::io::Error::other)?)
}
