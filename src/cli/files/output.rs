//! A command's output file, which appears whole or not at all, also at the end of a symbolic link.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::about;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

/// A named file appears only when [`Output::keep`] is called, so a failure never leaves half of one.
pub struct Output {
    /// As it was typed, for messages.
    name: PathBuf,
    sink: Sink,
}

enum Sink {
    Stream(Box<dyn Write + Send>),
    Draft {
        file: NamedTempFile,
        target: PathBuf,
        /// Whether it must be on the disk itself before it takes its name.
        is_precious: bool,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Readers {
    /// Those of the file that it replaces, or of any new file.
    Usual,
    OwnerAlone,
}

impl Output {
    pub fn create(path: Option<&Path>) -> io::Result<Self> {
        Self::new(path.unwrap_or(Path::new("-")), Readers::Usual)
    }

    /// Readable by its owner alone, from its first byte.
    pub fn create_private(path: &Path) -> io::Result<Self> {
        Self::new(path, Readers::OwnerAlone)
    }

    fn new(path: &Path, readers: Readers) -> io::Result<Self> {
        if path == "-" {
            return Ok(Self { name: "standard output".into(), sink: Sink::Stream(Box::new(io::stdout())) });
        }
        Ok(Self { name: path.to_owned(), sink: Sink::at(path, readers).map_err(about(path))? })
    }

    pub fn keep(mut self) -> io::Result<()> {
        self.flush()?;
        let Sink::Draft { file, target, is_precious } = self.sink else {
            return Ok(());
        };
        if is_precious {
            file.as_file().sync_all().map_err(about(&self.name))?;
        }
        file.persist(&target).map_err(|failure| about(&self.name)(failure.error))?;
        if is_precious {
            // The new name must outlive a power cut too, where folders can be synced.
            _ = File::open(folder_of(&target)).and_then(|folder| folder.sync_all());
        }
        Ok(())
    }
}

impl Sink {
    fn at(path: &Path, readers: Readers) -> io::Result<Self> {
        let earlier = match path.metadata() {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            other => Some(other?),
        };
        // A device or a pipe must be written to, not replaced.
        let Some(target) = end_of_links(path)?.filter(|_| earlier.as_ref().is_none_or(fs::Metadata::is_file))
        else {
            let file = File::create(path)?;
            #[cfg(unix)]
            if readers == Readers::OwnerAlone && file.metadata()?.is_file() {
                file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
            }
            return Ok(Self::Stream(Box::new(file)));
        };
        if is_database(&target) {
            return Err(io::Error::other("this is a database, and is not written over; choose another name"));
        }
        let file = draft(folder_of(&target), readers, earlier.as_ref())?;
        Ok(Self::Draft { file, target, is_precious: earlier.is_some() || readers == Readers::OwnerAlone })
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Stream(stream) => stream,
            Self::Draft { file, .. } => file.as_file_mut(),
        }
    }
}

/// The file that a path leads to, which may not exist yet. `None` for the likes of `/dev/stdout`,
/// which stand for a file that is already open.
fn end_of_links(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let folder = folder_of(&path).canonicalize()?;
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return Ok(None);
        }
        if !path.is_symlink() {
            return Ok(Some(path));
        }
        path = folder.join(path.read_link()?);
    }
    Err(io::Error::other("too many symbolic links"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|&folder| folder != "").unwrap_or(Path::new("."))
}

/// One slip of tab completion would put a backup in the place of the registry itself.
fn is_database(path: &Path) -> bool {
    let mut start = [0; 16];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *b"SQLite format 3\0"
}

fn draft(folder: &Path, readers: Readers, earlier: Option<&fs::Metadata>) -> io::Result<NamedTempFile> {
    let mut options = File::options();
    options.write(true).create_new(true);
    #[cfg(unix)]
    if readers == Readers::OwnerAlone || earlier.is_some() {
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let file = tempfile::Builder::new().prefix(".rnod").make_in(folder, |name| options.open(name))?;
    #[cfg(unix)]
    if let Some(earlier) = earlier.filter(|_| readers == Readers::Usual) {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and some file systems know neither owners nor modes.
        _ = fchown(&file, None, Some(earlier.gid())).and_then(|()| fchown(&file, Some(earlier.uid()), None));
        _ = file.as_file().set_permissions(earlier.permissions());
    }
    Ok(file)
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.sink.writer().write(bytes).map_err(about(&self.name))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.sink.writer().flush().map_err(about(&self.name))
    }
}
