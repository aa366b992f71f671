//! The data-supply agreement: its wording, and the signed copies.

use std::io::Read;

use super::reviewed;
use crate::i18n::Locale;
use crate::import::Input;
use crate::record::text;
use crate::registry::audit::{Event, Topic};
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::store::entities::EntityId;
use crate::store::people::agreements::{self, Receipt};
use crate::store::{Db, Tx, settings};

pub const MAX_BYTES: u64 = 10 << 20;

fn setting(locale: Locale) -> String {
    format!("agreement-{}", locale.code())
}

async fn written_in(db: &Db, locale: Locale) -> Result<Option<String>> {
    Ok(settings::get(db, &setting(locale)).await?.and_then(text::non_empty))
}

/// The administrators' terms in another language bind better than the default ones in the reader's.
pub(super) async fn wording(db: &Db, locale: Locale) -> Result<String> {
    for locale in [locale].into_iter().chain(Locale::ALL) {
        if let Some(written) = written_in(db, locale).await? {
            return Ok(written);
        }
    }
    Ok(locale.text("agreement-default"))
}

/// What administrators have written for each language, which may be nothing.
pub async fn written(registry: &Registry, actor: &Actor) -> Result<Vec<(Locale, String)>> {
    actor.require_admin()?;
    let mut wordings = Vec::new();
    for locale in Locale::ALL {
        wordings.push((locale, written_in(&registry.store, locale).await?.unwrap_or_default()));
    }
    Ok(wordings)
}

pub async fn write(registry: &Registry, actor: &Actor, wordings: &[(Locale, String)]) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    for (locale, typed) in wordings {
        let wording = text::clean_lines(typed);
        if written_in(&tx, *locale).await?.unwrap_or_default() != wording {
            settings::set(&tx, &setting(*locale), &wording).await?;
            Event::new(Topic::Settings, "wording-changed")
                .about(locale.own_name())
                .record(&tx, actor)
                .await?;
        }
    }
    Ok(tx.commit().await?)
}

pub(super) struct Pdf {
    name: String,
    bytes: Vec<u8>,
}

impl Pdf {
    /// Told by its content: ISO 32000 has the header first, and readers allow it 1,024 bytes.
    pub async fn from_upload(files: Vec<Input>) -> Result<Self> {
        let Ok([Input { name, file }]) = <[Input; 1]>::try_from(files) else {
            return Err(Error::invalid("file", "agreement-file.missing"));
        };
        let mut bytes = Vec::new();
        let bytes = blocking(move || file.take(MAX_BYTES).read_to_end(&mut bytes).map(|_| bytes)).await??;
        if memchr::memmem::find(&bytes[..bytes.len().min(1024)], b"%PDF-").is_none() {
            return Err(Error::invalid("file", "agreement-file.wrong"));
        }
        Ok(Self { name, bytes })
    }

    pub async fn store(self, tx: &Tx, actor: &Actor, entity: EntityId) -> Result<()> {
        Event::new(Topic::Entity, "agreement-received")
            .entity(entity)
            .detail(&self.name)
            .record(tx, actor)
            .await?;
        Ok(agreements::replace(tx, entity, self.name, self.bytes).await?)
    }
}

/// For an agreement that reached the administrators by other means.
pub async fn file(registry: &Registry, actor: &Actor, code: &str, files: Vec<Input>) -> Result<()> {
    let pdf = Pdf::from_upload(files).await?;
    let tx = registry.store.write().await?;
    let entity = reviewed(&tx, actor, code).await?;
    pdf.store(&tx, actor, entity.id).await?;
    super::joining::move_on(&tx, &entity).await?;
    Ok(tx.commit().await?)
}

pub async fn receipt(registry: &Registry, actor: &Actor, entity: EntityId) -> Result<Option<Receipt>> {
    actor.require_manager_of(entity)?;
    Ok(agreements::receipt(&registry.store, entity).await?)
}

pub async fn signed(registry: &Registry, actor: &Actor, entity: EntityId) -> Result<Vec<u8>> {
    actor.require_manager_of(entity)?;
    agreements::pdf(&registry.store, entity).await?.ok_or(Error::NotFound)
}
