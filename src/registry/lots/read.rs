//! The job that reads a lot into its preview. Nothing but the lot itself is written.

use serde::{Deserialize, Serialize};

use super::preview::Preview;
use super::{batch, files, from_files, reread, run, subject};
use crate::i18n::Message;
use crate::import::Survey;
use crate::registry::jobs::Job;
use crate::registry::{Error, Registry, Result};
use crate::store::Tx;
use crate::store::lots::{self, Lot, LotId, LotKind, LotState};

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Read {
    pub lot: LotId,
    pub reading: i64,
}

impl Job for Read {
    const KIND: &str = "read-lot";
    const ATTEMPTS: i64 = 4;

    fn subject(&self) -> String {
        subject(self.lot)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        let Some(lot) = lots::find(&registry.store, self.lot).await?.filter(|lot| self.is_wanted(lot)) else {
            return Ok(());
        };
        let files = files::load(&registry, lot.id).await?;
        let mut preview = Preview::new(&registry, self, &lot).await?;
        let survey = match lot.kind {
            LotKind::Batch => batch::read(&mut preview, &lot, files).await.map(|()| Survey::default()),
            LotKind::Reread => reread::read(&mut preview, &lot).await.map(|()| Survey::default()),
            LotKind::Upload | LotKind::Harvest => from_files::read(&mut preview, &lot, files).await,
        };
        match survey {
            Ok(survey) => preview.finish(survey).await,
            Err(Error::Refused(why)) => self.fail(&registry, why).await,
            Err(error) => Err(error),
        }
    }

    async fn give_up(self, registry: Registry, _: String) -> Result<()> {
        self.fail(&registry, "lot-server-failed".into()).await
    }
}

impl Read {
    fn is_wanted(self, lot: &Lot) -> bool {
        lot.state == LotState::Reading && lot.reading == self.reading
    }

    /// `None` once the lot has been cancelled or is being read again.
    pub(super) async fn lock(self, registry: &Registry) -> Result<Option<(Tx, Lot)>> {
        let tx = registry.store.write().await?;
        Ok(lots::find(&tx, self.lot).await?.filter(|lot| self.is_wanted(lot)).map(|lot| (tx, lot)))
    }

    async fn fail(self, registry: &Registry, why: Message) -> Result<()> {
        let Some((tx, mut lot)) = self.lock(registry).await? else { return Ok(()) };
        (lot.chunks, lot.summary.error) = (0, Some(why));
        run::end(&tx, lot, LotState::Failed).await?;
        Ok(tx.commit().await?)
    }
}
