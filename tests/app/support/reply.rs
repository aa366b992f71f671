//! A response, read as a page.

use reqwest::header::HeaderMap;
use scraper::{Html, Selector};

use super::{Client, Form};

pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
    pub path: String,
    pub client: Client,
}

impl Reply {
    #[track_caller]
    pub fn is(self, status: u16) -> Self {
        assert_eq!(self.status, status, "{}: {:.1500}", self.path, self.words());
        self
    }

    /// The main part of the page shows this text.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.words().contains(text), "{} does not say {text:?}: {:.3000}", self.path, self.words());
        self
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    #[track_caller]
    pub fn follow(self) -> Self {
        let redirect = self.is(303);
        redirect.client.get(redirect.header("location"))
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_slice(&self.body).unwrap_or_else(|error| panic!("{error}: {}", self.text()))
    }

    /// The text of `main`, or the whole body of what is no page.
    pub fn words(&self) -> String {
        self.texts("main").pop().unwrap_or_else(|| self.text())
    }

    /// Each match's text, its white space collapsed.
    pub fn texts(&self, selector: &str) -> Vec<String> {
        let collapse = |text: String| text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        self.html()
            .select(&Selector::parse(selector).unwrap())
            .map(|element| collapse(element.text().collect()))
            .collect()
    }

    pub fn attributes(&self, selector: &str, name: &str) -> Vec<String> {
        let selector = Selector::parse(selector).unwrap();
        self.html().select(&selector).filter_map(|element| element.attr(name).map(str::to_owned)).collect()
    }

    /// The first form whose action ends so, or else that of such a button, filled in as the page has it.
    #[track_caller]
    pub fn form(&self, action: &str) -> Form {
        let html = self.html();
        let forms = Selector::parse("main form").unwrap();
        let buttons = Selector::parse(&format!("button[formaction$='{action}']")).unwrap();
        let read = |form| Form::read(self.client.clone(), form);
        let own =
            html.select(&forms).find(|form| form.attr("action").is_some_and(|own| own.ends_with(action)));
        let by_button = |form: scraper::ElementRef| {
            Some(Form::read(self.client.clone(), form).to(form.select(&buttons).next()?.attr("formaction")?))
        };
        let found = own.map(read).or_else(|| html.select(&forms).find_map(by_button));
        found.unwrap_or_else(|| panic!("no form for {action}: {:.1500}", self.words()))
    }

    fn html(&self) -> Html {
        Html::parse_document(&self.text())
    }
}
