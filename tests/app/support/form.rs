//! A page's form, filled in and sent as a browser would.

use scraper::{ElementRef, Selector};

use super::{Client, Reply};

#[derive(Clone)]
pub struct Form {
    client: Client,
    action: String,
    is_post: bool,
    is_multipart: bool,
    pub controls: Vec<(String, String)>,
    files: Vec<(String, String, Vec<u8>)>,
}

impl Form {
    pub(super) fn blank(client: Client, action: &str) -> Self {
        let (controls, files) = Default::default();
        Self { client, action: action.to_owned(), is_post: true, is_multipart: false, controls, files }
    }

    pub(super) fn read(client: Client, form: ElementRef) -> Self {
        let all = Selector::parse("input[name], select[name], textarea[name]").unwrap();
        let is_live = |control: &ElementRef| {
            let is_template = |node: ElementRef| node.value().name() == "template";
            control.attr("disabled").is_none()
                && !control.ancestors().filter_map(ElementRef::wrap).any(is_template)
        };
        let named = |control: ElementRef| Some((control.attr("name")?.to_owned(), posted_value(control)?));
        Self {
            client,
            action: form.attr("action").unwrap().to_owned(),
            is_post: form.attr("method") == Some("post"),
            is_multipart: form.attr("enctype") == Some("multipart/form-data"),
            controls: form.select(&all).filter(is_live).filter_map(named).collect(),
            files: Vec::new(),
        }
    }

    pub fn value(&self, name: &str) -> Option<&str> {
        self.controls.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    /// Replaces the first control of that name; or ticks a box, or presses a named button.
    pub fn set(mut self, name: &str, value: &str) -> Self {
        match self.controls.iter_mut().find(|(own, _)| own == name) {
            Some((_, own)) => *own = value.to_owned(),
            None => return self.and(name, value),
        }
        self
    }

    /// One more control of that name.
    pub fn and(mut self, name: &str, value: &str) -> Self {
        self.controls.push((name.to_owned(), value.to_owned()));
        self
    }

    pub fn without(mut self, name: &str) -> Self {
        self.controls.retain(|(own, _)| own != name);
        self
    }

    pub fn file(mut self, name: &str, file_name: &str, contents: impl Into<Vec<u8>>) -> Self {
        self.files.push((name.to_owned(), file_name.to_owned(), contents.into()));
        self
    }

    /// As a button with a `formaction` sends it.
    pub fn to(self, action: &str) -> Self {
        Self { action: action.to_owned(), ..self }
    }

    pub fn multipart(self) -> Self {
        Self { is_multipart: true, ..self }
    }

    pub fn submit(&self) -> Reply {
        self.try_submit().unwrap()
    }

    pub fn try_submit(&self) -> reqwest::Result<Reply> {
        let encoded =
            url::form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.controls).finish();
        let body = match (self.is_post, self.is_multipart) {
            (false, _) => {
                return self.client.send(reqwest::Method::GET, &format!("{}?{encoded}", self.action), None);
            }
            (true, false) => ("application/x-www-form-urlencoded", encoded.into()),
            (true, true) => ("multipart/form-data; boundary=between-parts", self.parts()),
        };
        self.client.send(reqwest::Method::POST, &self.action, Some(body))
    }

    fn parts(&self) -> Vec<u8> {
        let controls =
            self.controls.iter().map(|(name, value)| (format!("name=\"{name}\""), value.as_bytes()));
        let files = self
            .files
            .iter()
            .map(|(name, file, contents)| (format!("name=\"{name}\"; filename=\"{file}\""), &contents[..]));
        let mut body = Vec::new();
        for (disposition, contents) in controls.chain(files) {
            body.extend(
                format!("--between-parts\r\nContent-Disposition: form-data; {disposition}\r\n\r\n").bytes(),
            );
            body.extend([contents, b"\r\n"].concat());
        }
        [&body[..], b"--between-parts--\r\n"].concat()
    }
}

fn posted_value(control: ElementRef) -> Option<String> {
    let first = |selector| control.select(&Selector::parse(selector).unwrap()).next();
    match (control.value().name(), control.attr("type")) {
        ("select", _) => {
            first("option[selected]").or_else(|| first("option"))?.attr("value").map(str::to_owned)
        }
        ("textarea", _) => Some(control.text().collect()),
        (_, Some("checkbox" | "radio")) => {
            control.attr("checked").map(|_| control.attr("value").unwrap_or("on").to_owned())
        }
        (_, Some("file" | "submit")) => None,
        _ => Some(control.attr("value").unwrap_or_default().to_owned()),
    }
}
