//! The index on disk: opening it or starting afresh, and writing to it.

mod directory;

use std::fs::{self, File, TryLockError};
use std::panic;
use std::path::{Path, PathBuf};

use directory::PrivateCopies;
use serde::{Deserialize, Serialize};
use tantivy::indexer::{IndexWriterOptions, LogMergePolicy};
use tantivy::{IndexReader, IndexSettings, IndexWriter, ReloadPolicy, Term};

use super::analysis::Analyser;
use super::schema::{FIELDS, FORMAT};
use super::{Error, IndexEntry, Result, Snapshot};
use crate::record::RecordNumber;

const WRITER_MEMORY_BYTES: usize = 48 << 20;

/// How far the index has followed the change feed. It is committed together with the entries.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub sequence: i64,
    /// With the last record's number and digest, tells this feed from any other.
    pub installation: String,
    pub number: RecordNumber,
    pub digest: String,
}

/// The one writer of an index.
pub struct Index {
    writer: IndexWriter,
    reader: IndexReader,
    snapshot: Snapshot,
    position: Position,
    folder: PathBuf,
    _claim: File,
}

impl Index {
    /// Opens an index under `root` that no other server is using. One that is missing, damaged or of
    /// another format is replaced by an empty one.
    pub fn open(root: &Path) -> Result<Self> {
        let (folder, claim) = claim(root)?;
        // tantivy panics at some files that are cut short.
        let reopened = panic::catch_unwind(|| reopen(&folder))
            .unwrap_or_else(|_| Err(Error::InternalError("a file cannot be read".to_owned())));
        let (writer, reader, position) = reopened.or_else(|error| {
            if folder.exists() {
                tracing::warn!(%error, "the search index is unusable and will be rebuilt");
            }
            create(&folder)
        })?;
        Ok(Self {
            snapshot: Snapshot::new(reader.searcher()),
            writer,
            reader,
            position,
            folder,
            _claim: claim,
        })
    }

    /// Throws everything away. Snapshots already taken go on working.
    pub fn emptied(self) -> Result<Self> {
        let Self { writer, folder, _claim, .. } = self;
        // A merge that outlived its folder would write into the new one. Its outcome no longer matters.
        drop(writer.wait_merging_threads());
        let (writer, reader, position) = create(&folder)?;
        Ok(Self { snapshot: Snapshot::new(reader.searcher()), writer, reader, position, folder, _claim })
    }

    /// Leaves no merge running, so that the folder can be opened again.
    pub fn close(self) -> Result<()> {
        self.writer.wait_merging_threads()
    }

    /// As of the last commit.
    pub fn position(&self) -> &Position {
        &self.position
    }

    pub fn is_on_disk(&self) -> bool {
        self.folder.join("meta.json").exists()
    }

    /// Adds a record, or replaces it. Searches see it after the next commit.
    pub fn put(&self, entry: IndexEntry) -> Result<()> {
        self.writer.delete_term(Term::from_field_i64(FIELDS.number, entry.number.0));
        self.writer.add_document(entry.into_document())?;
        Ok(())
    }

    pub fn commit(&mut self, position: Position) -> Result<()> {
        let mut commit = self.writer.prepare_commit()?;
        commit.set_payload(&serde_json::to_string(&(FORMAT, &position))?);
        commit.commit()?;
        self.position = position;
        self.reader.reload()?;
        self.snapshot = self.snapshot.followed_by(self.reader.searcher());
        Ok(())
    }

    pub fn snapshot(&self) -> Snapshot {
        self.snapshot.clone()
    }
}

/// Servers that share a data directory each take the first numbered folder that is free.
fn claim(root: &Path) -> Result<(PathBuf, File)> {
    fs::create_dir_all(root)?;
    let mut slot = 1;
    loop {
        let file = File::create(root.join(format!("{slot}.lock")))?;
        match file.try_lock() {
            Ok(()) => return Ok((root.join(slot.to_string()), file)),
            Err(TryLockError::WouldBlock) => slot += 1,
            Err(TryLockError::Error(error)) => return Err(error.into()),
        }
    }
}

fn reopen(folder: &Path) -> Result<(IndexWriter, IndexReader, Position)> {
    let index = tantivy::Index::open(PrivateCopies::open(folder)?)?;
    let (format, position): (u32, Position) = match index.load_metas()?.payload {
        Some(payload) => serde_json::from_str(&payload)?,
        None => (FORMAT, Position::default()),
    };
    if format != FORMAT || index.schema() != FIELDS.schema {
        return Err(Error::SchemaError("it was written by another version".to_owned()));
    }
    if !index.validate_checksum()?.is_empty() {
        return Err(Error::InternalError("a file fails its checksum".to_owned()));
    }
    start(&index, position)
}

fn create(folder: &Path) -> Result<(IndexWriter, IndexReader, Position)> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder)?;
    let index = tantivy::Index::create(
        PrivateCopies::open(folder)?,
        FIELDS.schema.clone(),
        IndexSettings::default(),
    )?;
    start(&index, Position::default())
}

fn start(index: &tantivy::Index, position: Position) -> Result<(IndexWriter, IndexReader, Position)> {
    for analyser in [Analyser::Folded, Analyser::Keyed] {
        index.tokenizers().register(analyser.name(), analyser);
    }
    let reader = index.reader_builder().reload_policy(ReloadPolicy::Manual).try_into()?;
    let options = IndexWriterOptions::builder().memory_budget_per_thread(WRITER_MEMORY_BYTES);
    let writer = index.writer_with_options(options.num_merge_threads(1).build())?;
    // A commit that a crash cut short leaves files under the very names that its repetition will want.
    writer.garbage_collect_files().wait()?;
    // tantivy stamps its first operation as it did the last commit, and a merge may then take a deletion
    // for done. This empty one takes that stamp.
    writer.run([])?;
    let mut merging = LogMergePolicy::default();
    // A merge takes memory in proportion to what it writes.
    merging.set_max_docs_before_merge(100_000);
    merging.set_min_layer_size(1_000);
    merging.set_del_docs_ratio_before_merge(0.3);
    writer.set_merge_policy(Box::new(merging));
    Ok((writer, reader, position))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_record_replaced_after_a_restart_is_not_doubled_by_a_merge() {
        let folder = tempfile::tempdir().unwrap();
        let put = |index: &Index, number| {
            index.put(IndexEntry { number: RecordNumber(number), ..IndexEntry::default() }).unwrap();
        };
        let mut index = Index::open(folder.path()).unwrap();
        for numbers in [1..=100, 101..=140, 101..=101] {
            numbers.for_each(|number| put(&index, number));
            index.commit(Position::default()).unwrap();
        }
        index.close().unwrap();

        let mut index = Index::open(folder.path()).unwrap();
        put(&index, 102);
        let mut segments = index.writer.index().searchable_segment_metas().unwrap();
        segments.sort_by_key(|segment| segment.has_deletes());
        let segments: Vec<_> = segments.iter().map(|segment| segment.id()).collect();
        index.writer.merge(&segments).wait().unwrap();
        index.commit(Position::default()).unwrap();
        assert_eq!(index.snapshot().records(), 140);
    }
}
