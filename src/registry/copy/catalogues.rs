//! Adding, switching and removing remote catalogues. A preset is stored only while it is switched on, so
//! that a later release can correct its address.

use serde::Deserialize;

use super::address::Address;
use super::presets;
use crate::record::text;
use crate::registry::entities::is_code;
use crate::registry::{Actor, Error, Problems, Registry, Result, audit};
use crate::store::copy::catalogues::{self, RemoteCatalogue};
use crate::store::{Db, Tx};

const LONGEST_NAME: usize = 200;

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct CatalogueForm {
    pub code: String,
    pub name: String,
    pub address: String,
}

pub fn is_preset(catalogue: &RemoteCatalogue) -> bool {
    presets::rank(catalogue).is_some()
}

/// Those added, then the presets whose codes they leave free.
async fn known(db: &Db) -> Result<Vec<RemoteCatalogue>> {
    let mut known = catalogues::all(db).await?;
    let unused: Vec<_> =
        presets::all().filter(|preset| known.iter().all(|one| one.code != preset.code)).collect();
    known.extend(unused);
    known.sort_by_key(presets::rank);
    Ok(known)
}

async fn find(db: &Db, code: &str) -> Result<RemoteCatalogue> {
    known(db).await?.into_iter().find(|catalogue| catalogue.code == code).ok_or(Error::NotFound)
}

pub async fn in_use(registry: &Registry) -> Result<Vec<RemoteCatalogue>> {
    Ok(known(&registry.store).await?.into_iter().filter(|catalogue| catalogue.is_on).collect())
}

pub async fn list(registry: &Registry, actor: &Actor) -> Result<Vec<RemoteCatalogue>> {
    actor.require_admin()?;
    known(&registry.store).await
}

pub async fn get(registry: &Registry, actor: &Actor, code: &str) -> Result<RemoteCatalogue> {
    actor.require_admin()?;
    find(&registry.store, code).await
}

/// It is switched on at once, and takes the place of any unused preset with its code.
pub async fn add(registry: &Registry, actor: &Actor, form: &CatalogueForm) -> Result<RemoteCatalogue> {
    actor.require_admin()?;
    let (code, name, address) =
        (form.code.trim().to_lowercase(), text::clean(&form.name), form.address.trim());
    let tx = registry.store.write().await?;
    let mut problems = Problems::default();
    if !(1..=LONGEST_NAME).contains(&name.chars().count()) {
        problems.add("name", "copy-bad-name");
    }
    if !is_code(&code) {
        problems.add("code", "copy-bad-code");
    } else if catalogues::find(&tx, &code).await?.is_some() {
        problems.add("code", "copy-code-taken");
    }
    if Address::parse(address).is_none() {
        problems.add("address", "copy-bad-address");
    }
    problems.into_result()?;

    let catalogue = RemoteCatalogue { code, name, address: address.to_owned(), is_on: true };
    note(&tx, actor, &catalogue, "catalogue-added").await?;
    catalogues::save(&tx, catalogue.clone()).await?;
    tx.commit().await?;
    Ok(catalogue)
}

pub async fn switch(registry: &Registry, actor: &Actor, code: &str, is_on: bool) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let catalogue = find(&tx, code).await?;
    note(&tx, actor, &catalogue, if is_on { "catalogue-on" } else { "catalogue-off" }).await?;
    match is_preset(&catalogue) && !is_on {
        true => catalogues::delete(&tx, code).await?,
        false => catalogues::save(&tx, RemoteCatalogue { is_on, ..catalogue }).await?,
    }
    Ok(tx.commit().await?)
}

/// A preset is only switched off.
pub async fn remove(registry: &Registry, actor: &Actor, code: &str) -> Result<RemoteCatalogue> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let catalogue = find(&tx, code).await?;
    note(&tx, actor, &catalogue, if is_preset(&catalogue) { "catalogue-off" } else { "catalogue-removed" })
        .await?;
    catalogues::delete(&tx, code).await?;
    tx.commit().await?;
    Ok(catalogue)
}

async fn note(tx: &Tx, actor: &Actor, catalogue: &RemoteCatalogue, action: &'static str) -> Result<()> {
    let event = audit::Event::new(audit::Topic::Settings, action);
    event.about(&catalogue.name).detail(&catalogue.address).record(tx, actor).await
}
