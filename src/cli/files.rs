//! The files that commands read and write. `-` is the standard input or output.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::import::Input;

fn about(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

pub fn open_all(paths: &[PathBuf], max_bytes: u64) -> io::Result<Vec<Input>> {
    paths.iter().map(|path| open(path, max_bytes)).collect()
}

/// Readers need to seek, so a pipe is first copied to a file, up to one byte past `max_bytes`.
pub fn open(path: &Path, max_bytes: u64) -> io::Result<Input> {
    let spool = |pipe: &mut dyn Read| {
        let mut file = tempfile::tempfile()?;
        io::copy(&mut pipe.take(max_bytes.saturating_add(1)), &mut file)?;
        file.rewind().map(|()| file)
    };
    if path == "-" {
        return Ok(Input { name: "standard input".to_owned(), file: spool(&mut io::stdin().lock())? });
    }
    let mut file = File::open(path).map_err(about(path))?;
    if !file.metadata()?.is_file() {
        file = spool(&mut file).map_err(about(path))?;
    }
    Ok(Input { name: path.file_name().unwrap_or_default().to_string_lossy().into_owned(), file })
}

/// A named file appears only when [`Output::keep`] is called, so a failure never leaves half of one.
pub enum Output {
    Stream(Box<dyn Write + Send>),
    File(NamedTempFile, PathBuf),
}

impl Output {
    pub fn create(path: Option<&Path>) -> io::Result<Self> {
        let Some(path) = path.filter(|&path| path != "-") else {
            return Ok(Self::Stream(Box::new(io::stdout())));
        };
        // A device, a pipe or a link must be written to, not replaced.
        if path.symlink_metadata().is_ok_and(|existing| !existing.is_file()) {
            return Ok(Self::Stream(Box::new(File::create(path).map_err(about(path))?)));
        }
        let folder = path.parent().filter(|&folder| folder != "").unwrap_or(Path::new("."));
        let file = tempfile::Builder::new().prefix(".rnod").make_in(folder, |name| File::create_new(name));
        Ok(Self::File(file.map_err(about(path))?, path.to_owned()))
    }

    /// Readable by its owner alone.
    pub fn create_private(path: &Path) -> io::Result<Self> {
        let output = Self::create(Some(path))?;
        #[cfg(unix)]
        if let Self::File(file, _) = &output {
            file.as_file().set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
        }
        Ok(output)
    }

    /// On the disk itself before it replaces an earlier file.
    pub fn keep_durably(self) -> io::Result<()> {
        if let Self::File(file, _) = &self {
            file.as_file().sync_all()?;
        }
        self.keep()
    }

    pub fn keep(mut self) -> io::Result<()> {
        self.flush()?;
        if let Self::File(file, path) = self {
            file.persist(&path).map_err(|failure| about(&path)(failure.error))?;
        }
        Ok(())
    }

    fn inner(&mut self) -> &mut dyn Write {
        match self {
            Self::Stream(stream) => stream,
            Self::File(file, _) => file,
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.inner().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner().flush()
    }
}
