//! Progress bars, on standard error and only when it is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

pub fn bar(doing: &'static str, length: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg:10} {bar:40} {percent:>3}%  {elapsed}").expect("a valid template");
    ProgressBar::new(length).with_style(style).with_message(doing).with_finish(ProgressFinish::AndClear)
}
