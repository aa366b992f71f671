//! Where a command writes its data. A file takes its name only once it is complete, so a command that
//! fails leaves no half of one, and does not destroy the file that was there.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, TempPath};

pub struct Output {
    out: Box<dyn Write + Send>,
    rename: Option<(TempPath, PathBuf)>,
}

impl Output {
    /// Standard output with no path, or with `-`.
    pub fn create(path: Option<&Path>) -> io::Result<Self> {
        let Some(path) = path.filter(|&path| path != "-") else {
            return Ok(Self { out: Box::new(io::stdout()), rename: None });
        };
        Self::file(path).map_err(|error| {
            io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display()))
        })
    }

    fn file(path: &Path) -> io::Result<Self> {
        // A device, a pipe or a symbolic link is written through, never replaced.
        if fs::symlink_metadata(path).is_ok_and(|found| !found.is_file()) {
            return Ok(Self { out: Box::new(File::create(path)?), rename: None });
        }
        let folder = path.parent().unwrap_or(Path::new(""));
        let (file, draft) =
            Builder::new().prefix(".rnod-").make_in(folder, |draft| File::create_new(draft))?.into_parts();
        Ok(Self { out: Box::new(file), rename: Some((draft, path.to_owned())) })
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.flush()?;
        drop(self.out);
        self.rename.map_or(Ok(()), |(draft, path)| Ok(draft.persist(path)?))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
