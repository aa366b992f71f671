//! A request to join, for the demo's administrator to decide.

use crate::record::{Country, Link};
use crate::registry::entities::joining;
use crate::registry::{Actor, Registry, Result};
use crate::store::entities::{self, Details, EntityKind};

const CONTACT: &str = "biblioteca@alvoredo.example.org";

pub async fn add(registry: &Registry) -> Result<()> {
    let tx = registry.store.write().await?;
    if entities::all(&tx).await?.iter().any(|entity| entity.details.contact_email == CONTACT) {
        return Ok(());
    }
    let details = Details {
        acronym: "BESA".into(),
        kind: Some(EntityKind::SchoolLibrary),
        country: Some(Country::PORTUGAL),
        tax_number: "123456789".into(),
        address: "Largo da Escola, 1\n0000-000 Alvoredo".into(),
        district: "Guarda".into(),
        website: Link::parse("https://alvoredo.example.org/"),
        contact_name: "Coordenação da biblioteca".into(),
        contact_email: CONTACT.into(),
        contribution: "O jornal da escola, de 1921 a 1974, e cerca de 200 manuais escolares antigos.".into(),
        ..Details::default()
    };
    joining::queue(&tx, &Actor::visitor(), "Biblioteca da Escola Secundária de Alvoredo", details).await?;
    Ok(tx.commit().await?)
}
