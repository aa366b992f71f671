//! Reads the mail that a site without SMTP saves.

use std::fs;
use std::path::PathBuf;

use crate::support::{Site, eventually};

pub struct Letter {
    pub headers: String,
    pub body: String,
    path: PathBuf,
}

impl Letter {
    #[track_caller]
    pub fn link(&self) -> String {
        self.body.lines().find(|line| line.starts_with("http")).expect("the mail has no link").to_owned()
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.body.contains(text), "the mail does not say {text:?}: {}", self.body);
        self
    }
}

/// Every mail, oldest first, once the queue is empty.
pub fn all(site: &Site) -> Vec<Letter> {
    let is_sent = || site.sql_number("SELECT COUNT(*) FROM job WHERE kind = 'mail'") == 0;
    eventually("the mail is sent", || is_sent().then_some(()));
    let files = fs::read_dir(site.data_dir().join("outbox")).into_iter().flatten();
    let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    paths.sort();
    let read = |path: PathBuf| {
        let text = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let (headers, body) = text.split_once("\n\n").unwrap();
        Letter { headers: headers.to_owned(), body: body.to_owned(), path }
    };
    paths.into_iter().map(read).collect()
}

/// Removes and returns the oldest mail to this address that has the text in it.
#[track_caller]
pub fn take(site: &Site, to: &str, text: &str) -> Letter {
    let is_wanted = |letter: &Letter| {
        letter.headers.contains(&format!("\nTo: {to}\n"))
            && (letter.headers.clone() + &letter.body).contains(text)
    };
    let letter =
        all(site).into_iter().find(is_wanted).unwrap_or_else(|| panic!("no mail to {to} with {text:?}"));
    fs::remove_file(&letter.path).unwrap();
    letter
}
