//! Moves a lot's files into the database and back out to disk.

use std::io::{Read, Seek, Write};

use crate::import::Input;
use crate::registry::{Error, Registry, Result, blocking};
use crate::store::lots::LotId;
use crate::store::lots::parts::{self, Packed, PartId};

const PART_BYTES: u64 = 2 << 20;

pub async fn store(registry: &Registry, lot: LotId, Input { name, mut file }: Input) -> Result<()> {
    let limit = registry.settings.max_upload_bytes;
    if file.metadata()?.len() > limit {
        return Err(Error::upload_too_large(limit));
    }
    let (sender, mut packed) = tokio::sync::mpsc::channel(2);
    let packing = tokio::spawn(blocking(move || -> Result<()> {
        let mut bytes = Vec::new();
        loop {
            bytes.clear();
            let length = (&mut file).take(PART_BYTES).read_to_end(&mut bytes)? as u64;
            if sender.blocking_send(Packed::new(&bytes)?).is_err() || length < PART_BYTES {
                return Ok(());
            }
        }
    }));
    let mut starts_file = true;
    while let Some(part) = packed.recv().await {
        let tx = registry.store.write().await?;
        parts::insert(&tx, lot, &name, std::mem::take(&mut starts_file), part).await?;
        tx.commit().await?;
        registry.store.let_others_write().await;
    }
    packing.await.map_err(std::io::Error::other)??
}

/// Readers need to seek, so each file is put together again on disk.
pub async fn load(registry: &Registry, lot: LotId) -> Result<Vec<Input>> {
    let mut files: Vec<Input> = Vec::new();
    let mut next = parts::after(&registry.store, lot, PartId(0)).await?;
    while let Some(part) = next {
        let mut input = match files.pop_if(|_| !part.starts_file) {
            Some(input) => input,
            None => Input { name: part.file_name.clone(), file: registry.settings.scratch_file()? },
        };
        let following = parts::after(&registry.store, lot, part.id);
        let written = blocking(move || Ok::<_, Error>(input.file.write_all(&part.bytes()?).map(|()| input)?));
        let (written, following) = tokio::join!(written, following);
        files.push(written??);
        next = following?;
    }
    for input in &mut files {
        input.file.rewind()?;
    }
    Ok(files)
}
