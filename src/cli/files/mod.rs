//! The files that commands read and write. `-` is the standard input or output.

mod output;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

pub use output::Output;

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
