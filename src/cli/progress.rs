//! Progress bars, on standard error and only when it is a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::registry::{Registry, Result, jobs};

pub fn bar(doing: &'static str, length: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg:10} {bar:40} {percent:>3}%  {elapsed}").expect("a valid template");
    ProgressBar::new(length).with_style(style).with_message(doing).with_finish(ProgressFinish::AndClear)
}

/// Runs the jobs about `subject`, and calls `show` a few times a second meanwhile.
pub async fn follow_jobs(registry: &Registry, subject: &str, show: impl AsyncFn()) -> Result<()> {
    let showing = async {
        loop {
            show().await;
            tokio::time::sleep(Duration::from_millis(200)).await;
        }
    };
    tokio::select! {
        finished = jobs::finish(registry, subject) => finished,
        never = showing => never,
    }
}
