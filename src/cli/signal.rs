//! Ctrl-C, and the request to stop that a service manager sends.

use std::io;
use std::process::ExitCode;

/// The status by which shells know an interrupted command.
pub fn interrupted() -> ExitCode {
    ExitCode::from(130)
}

/// From this call on, neither signal ends the process by itself.
#[cfg(unix)]
pub fn stop() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut interrupt, mut terminate) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(not(unix))]
pub fn stop() -> io::Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}

/// `None` if a signal came first.
pub async fn unless_stopped<T>(work: impl Future<Output = T>) -> io::Result<Option<T>> {
    let stop = stop()?;
    Ok(tokio::select! {
        done = work => Some(done),
        () = stop => None,
    })
}
