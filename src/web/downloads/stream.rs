//! Sends a download while it is being written. The client's pace sets the writer's, a client that
//! leaves or stalls ends the work, and a failure breaks the connection instead of ending the file.

use std::io::{self, Write};
use std::time::Duration;

use actix_web::HttpResponse;
use bytes::Bytes;
use futures_util::{StreamExt, stream};
use tokio::runtime::Handle;
use tokio::sync::mpsc::{self, Sender};
use tracing::Instrument;

use crate::registry::downloads::Download;
use crate::registry::{Error, Result};
use crate::store::Time;
use crate::web::shell::attachment;

const CHUNKS_IN_FLIGHT: usize = 4;
const LONGEST_STALL: Duration = Duration::from_secs(120);

pub fn send(download: Download) -> HttpResponse {
    let format = download.format;
    let stem = download.scope.entity().map_or("rnod", |entity| &entity.code);
    let name = format!("{stem}-{}.{}", Time::now().timestamp().strftime("%Y-%m-%d"), format.extension());

    let (sender, mut receiver) = mpsc::channel(CHUNKS_IN_FLIGHT);
    let writing = tokio::spawn(write(download, sender).in_current_span());
    let chunks = stream::poll_fn(move |context| receiver.poll_recv(context)).map(Ok);
    let failure = stream::once(writing).filter_map(async |ending| {
        ending.unwrap_or_else(|panic| Err(io::Error::other(panic).into())).err().map(Err::<Bytes, Error>)
    });
    HttpResponse::Ok()
        .content_type(format.media_type())
        .insert_header(attachment(&name))
        .streaming(chunks.chain(failure))
}

async fn write(download: Download, sender: Sender<Bytes>) -> Result<()> {
    let ending = download.write(Pipe(sender.clone()), |_| ()).await;
    ending.map(drop).inspect_err(|error| match sender.is_closed() {
        true => tracing::info!("download abandoned by its client"),
        false => tracing::error!(%error, "download broken off"),
    })
}

struct Pipe(Sender<Bytes>);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // An empty chunk would end the response.
        if !bytes.is_empty() {
            let sent =
                Handle::current().block_on(self.0.send_timeout(Bytes::copy_from_slice(bytes), LONGEST_STALL));
            sent.map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
