//! The index's folder, read through copies that have no name.
//!
//! A process that touches a mapped file after someone has cut it short, as copying over it does, is
//! killed on the spot. Nobody can reach a file without a name, so those are what is mapped.

use std::collections::HashMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tantivy::directory::error::{DeleteError, LockError, OpenReadError, OpenWriteError};
use tantivy::directory::{
    Directory, DirectoryLock, FileHandle, Lock, MmapDirectory, WatchCallback, WatchHandle, WritePtr,
};

/// A copy's name for the moment that it has one.
const COPY: &str = ".copy";

type Copies = HashMap<PathBuf, Arc<dyn FileHandle>>;

#[derive(Debug, Clone)]
pub struct PrivateCopies {
    files: MmapDirectory,
    folder: PathBuf,
    /// Each is made once: an index's files never change after they are written.
    copies: Arc<Mutex<Copies>>,
}

impl PrivateCopies {
    pub fn open(folder: &Path) -> tantivy::Result<Self> {
        Ok(Self { files: MmapDirectory::open(folder)?, folder: folder.to_owned(), copies: Arc::default() })
    }

    fn copies(&self) -> MutexGuard<'_, Copies> {
        self.copies.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn copy(&self, path: &Path) -> tantivy::Result<Arc<dyn FileHandle>> {
        let map = || {
            fs::copy(self.folder.join(path), self.folder.join(COPY))?;
            // A directory of its own, since each remembers what it has mapped under a name.
            Ok(MmapDirectory::open(&self.folder)?.get_file_handle(Path::new(COPY))?)
        };
        let mapped = map();
        fs::remove_file(self.folder.join(COPY))?;
        mapped
    }
}

impl Directory for PrivateCopies {
    fn get_file_handle(&self, path: &Path) -> Result<Arc<dyn FileHandle>, OpenReadError> {
        let mut copies = self.copies();
        if let Some(copy) = copies.get(path) {
            return Ok(Arc::clone(copy));
        }
        match self.copy(path) {
            Ok(copy) => Ok(Arc::clone(copies.entry(path.to_owned()).or_insert(copy))),
            // With no room for a copy, search must still work.
            Err(_) => self.files.get_file_handle(path),
        }
    }

    fn delete(&self, path: &Path) -> Result<(), DeleteError> {
        self.copies().remove(path);
        self.files.delete(path)
    }

    fn exists(&self, path: &Path) -> Result<bool, OpenReadError> {
        self.files.exists(path)
    }

    fn open_write(&self, path: &Path) -> Result<WritePtr, OpenWriteError> {
        self.files.open_write(path)
    }

    fn atomic_read(&self, path: &Path) -> Result<Vec<u8>, OpenReadError> {
        self.files.atomic_read(path)
    }

    fn atomic_write(&self, path: &Path, data: &[u8]) -> io::Result<()> {
        self.files.atomic_write(path, data)
    }

    fn sync_directory(&self) -> io::Result<()> {
        self.files.sync_directory()
    }

    fn acquire_lock(&self, lock: &Lock) -> Result<DirectoryLock, LockError> {
        self.files.acquire_lock(lock)
    }

    fn watch(&self, callback: WatchCallback) -> tantivy::Result<WatchHandle> {
        self.files.watch(callback)
    }
}
