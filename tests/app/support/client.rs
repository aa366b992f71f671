//! A browser without JavaScript: it keeps cookies, and follows a redirect only when told to.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use reqwest::Method;

use super::{Form, PASSWORD, Reply, block_on};

/// Clones share their cookies, as tabs do.
#[derive(Clone)]
pub struct Client {
    base_url: String,
    http: reqwest::Client,
    pub cookies: Arc<Mutex<BTreeMap<String, String>>>,
    headers: Vec<(String, String)>,
}

impl Client {
    pub fn new(base_url: &str) -> Self {
        #[expect(deprecated, reason = "the provider that the product builds")]
        let _ = rustls::crypto::ring::default_provider().install_default();
        let http = reqwest::Client::builder().no_proxy().redirect(reqwest::redirect::Policy::none());
        let http = http.tls_certs_only([]).pool_max_idle_per_host(0).build().unwrap();
        Self { base_url: base_url.to_owned(), http, cookies: Arc::default(), headers: Vec::new() }
    }

    /// The same browser, on another server of the same registry.
    pub fn at(&self, base_url: &str) -> Self {
        Self { base_url: base_url.to_owned(), ..self.clone() }
    }

    pub fn with_header(&self, name: &str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.push((name.to_owned(), value.to_owned()));
        client
    }

    #[track_caller]
    pub fn signed_in(self, email: &str) -> Self {
        self.get("/login").form("/login").set("email", email).set("password", PASSWORD).submit().is(303);
        self
    }

    pub fn in_english(self) -> Self {
        self.get("/language?to=en").is(303);
        self
    }

    /// A path, or a whole address on this site.
    pub fn get(&self, path: &str) -> Reply {
        self.send(Method::GET, path, None).unwrap()
    }

    /// Posts these controls and a valid form token, without fetching the form.
    pub fn post(&self, path: &str, controls: &[(&str, &str)]) -> Reply {
        let form = self.blank_form(path).and("csrf_token", &self.form_token());
        controls.iter().fold(form, |form, (name, value)| form.and(name, value)).submit()
    }

    /// Without even its token.
    pub fn blank_form(&self, action: &str) -> Form {
        Form::blank(self.clone(), action)
    }

    pub fn form_token(&self) -> String {
        self.get("/login").attributes("[name=csrf_token]", "value").remove(0)
    }

    pub fn post_bytes(&self, path: &str, content_type: &str, body: impl Into<Vec<u8>>) -> Reply {
        self.send(Method::POST, path, Some((content_type, body.into()))).unwrap()
    }

    pub fn send(&self, method: Method, path: &str, body: Option<(&str, Vec<u8>)>) -> reqwest::Result<Reply> {
        let path = path.strip_prefix(&self.base_url).unwrap_or(path);
        assert!(path.starts_with('/'), "{path} is not on this site");
        let cookies: Vec<_> =
            self.cookies.lock().unwrap().iter().map(|(name, value)| format!("{name}={value}")).collect();
        let mut request = self
            .http
            .request(method, format!("{}{path}", self.base_url))
            .header("cookie", cookies.join("; "));
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        if let Some((content_type, body)) = body {
            request = request.header("content-type", content_type).body(body);
        }
        block_on(async {
            let response = request.send().await?;
            let (status, headers) = (response.status().as_u16(), response.headers().clone());
            for cookie in headers.get_all("set-cookie") {
                let (name, value) =
                    cookie.to_str().unwrap().split(';').next().unwrap().split_once('=').unwrap();
                let mut cookies = self.cookies.lock().unwrap();
                if value.is_empty() {
                    cookies.remove(name)
                } else {
                    cookies.insert(name.into(), value.into())
                };
            }
            Ok(Reply {
                status,
                headers,
                body: response.bytes().await?.into(),
                path: path.to_owned(),
                client: self.clone(),
            })
        })
    }
}
