//! Lots, from the upload form and from the command line.

mod answers;
mod batch;
mod commands;
mod encodings;
mod interruptions;
mod marc21;
mod options;
mod reimport;
mod reread;
mod undo;
mod upload;

use crate::support::{Client, Reply, eventually};

/// Uploads with these options, and waits for the preview.
pub fn upload(client: &Client, file: impl Into<Vec<u8>>, options: &[(&str, &str)]) -> Reply {
    let form = client.get("/lots/new").form("/lots/new").file("file", "lote.dat", file);
    at_rest(options.iter().fold(form, |form, (name, value)| form.set(name, value)).submit())
}

/// Follows a redirect to a lot, and waits until it has stopped working.
pub fn at_rest(redirect: Reply) -> Reply {
    let lot = redirect.follow();
    eventually("the lot comes to rest", || {
        Some(lot.client.get(&lot.path).is(200)).filter(|page| page.texts("progress").is_empty())
    })
}

/// Undoes the lot as its page offers it, by way of the forecast where there is one.
pub fn undo(lot: &Reply) -> Reply {
    press(&lot.client.get(&format!("{}/undo", lot.path)).is(200), "/undo")
}

pub fn press(lot: &Reply, action: &str) -> Reply {
    at_rest(lot.form(action).submit())
}

/// The lists that are not empty, as in `10 new, 2 rejected`.
pub fn counts(lot: &Reply) -> String {
    let lists = lot.texts(".stats strong").into_iter().zip(lot.attributes(".stats li", "data-list"));
    lists
        .filter(|(count, _)| count != "0")
        .map(|(count, name)| format!("{count} {name}"))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn list(lot: &Reply, name: &str) -> Reply {
    lot.client.get(&format!("{}/records?list={name}", lot.path)).is(200)
}

pub fn edit_by_hand(client: &Client, number: u32, control: &str, value: &str) {
    client.get(&format!("/records/{number}/edit")).form("/edit").set(control, value).submit().is(303);
}
