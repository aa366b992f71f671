//! Which authority files are asked, and at what address.

use super::Authority;
use crate::record::{Coded, Link};
use crate::registry::{Actor, Problems, Registry, Result, audit};
use crate::store::{Db, settings};

const ON: &str = "on";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Setting {
    pub authority: Authority,
    pub is_on: bool,
    pub address: String,
}

impl Authority {
    pub fn usual_address(self) -> &'static str {
        match self {
            Self::Viaf => "https://viaf.org/viaf/AutoSuggest",
            Self::Wikidata => "https://www.wikidata.org/w/api.php",
        }
    }

    /// Names both the stored value and the form's control, as the code does for the switch.
    pub fn address_name(self) -> String {
        format!("{self}_address")
    }
}

impl Setting {
    pub(super) async fn load(db: &Db, authority: Authority) -> Result<Self> {
        let address =
            settings::get(db, &authority.address_name()).await?.filter(|address| !address.is_empty());
        Ok(Self {
            authority,
            is_on: settings::get(db, authority.code()).await?.as_deref() == Some(ON),
            address: address.unwrap_or_else(|| authority.usual_address().to_owned()),
        })
    }
}

async fn all(db: &Db) -> Result<Vec<Setting>> {
    let mut all = Vec::new();
    for &authority in Authority::ALL {
        all.push(Setting::load(db, authority).await?);
    }
    Ok(all)
}

pub async fn switched_on(registry: &Registry) -> Result<Vec<Authority>> {
    Ok(all(&registry.store).await?.iter().filter(|setting| setting.is_on).map(|it| it.authority).collect())
}

pub async fn settings(registry: &Registry, actor: &Actor) -> Result<Vec<Setting>> {
    actor.require_admin()?;
    all(&registry.store).await
}

/// An empty address is the usual one.
pub async fn save_settings(registry: &Registry, actor: &Actor, chosen: &[Setting]) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let mut problems = Problems::default();
    for Setting { authority, is_on, address } in chosen {
        let link = Link::parse(address);
        if link.is_none() && !address.trim().is_empty() {
            problems.add(&authority.address_name(), "authorities-not-an-address");
        }
        // The usual address is not stored, so that a later release can change it.
        let address = link.as_ref().map(Link::as_str).filter(|&it| it != authority.usual_address());
        let before = Setting::load(&tx, *authority).await?;
        settings::set(&tx, authority.code(), if *is_on { ON } else { "off" }).await?;
        settings::set(&tx, &authority.address_name(), address.unwrap_or_default()).await?;
        let after = Setting::load(&tx, *authority).await?;
        if after != before {
            let action = if after.is_on { "authority-on" } else { "authority-off" };
            audit::Event::new(audit::Topic::Settings, action).about(after.address).record(&tx, actor).await?;
        }
    }
    problems.into_result()?;
    Ok(tx.commit().await?)
}
