//! A full disk as a plain error. rust_xlsxwriter panics when it cannot write its temporary files.

use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use rust_xlsxwriter::XlsxError;

pub fn caught(work: impl FnOnce() -> Result<(), XlsxError>) -> io::Result<()> {
    static HUSH: Once = Once::new();
    HUSH.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            let is_theirs = panic.location().is_some_and(|at| at.file().contains("rust_xlsxwriter"));
            if !is_theirs || panic.payload_as_str().and_then(os_error).is_none() {
                report(panic);
            }
        }));
    });
    let error = match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(())) => return Ok(()),
        Ok(Err(XlsxError::IoError(error) | XlsxError::TempFileError(_, error))) => error,
        Ok(Err(other)) => return Err(io::Error::other(other)),
        Err(panic) => match panic.downcast_ref::<String>().and_then(|message| os_error(message)) {
            Some(error) => error,
            None => panic::resume_unwind(panic),
        },
    };
    let place = std::env::temp_dir();
    Err(io::Error::new(
        error.kind(),
        format!("the workbook's temporary files in {}: {error}", place.display()),
    ))
}

/// The error that a panic's message quotes, as in `… Os { code: 28, kind: StorageFull, … }`.
fn os_error(message: &str) -> Option<io::Error> {
    let (code, _) = message.split_once("Os { code: ")?.1.split_once(',')?;
    code.parse().ok().map(io::Error::from_raw_os_error)
}

/// Keeps a writer's first error as it was, and then discards what comes: a ZIP that is dropped
/// halfway still writes its ending, and prints any failure to do so.
pub struct FailsOnce<W> {
    out: W,
    failure: Option<io::Error>,
}

impl<W: Write> FailsOnce<W> {
    pub fn new(out: W) -> Self {
        Self { out, failure: None }
    }

    pub fn into_result(self) -> io::Result<()> {
        self.failure.map_or(Ok(()), Err)
    }

    fn attempt(&mut self, action: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        if self.failure.is_some() {
            return Ok(());
        }
        action(&mut self.out).map_err(|error| self.failure.insert(error).kind().into())
    }
}

impl<W: Write> Write for FailsOnce<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|out| out.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush)
    }
}
