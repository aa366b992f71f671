//! An OAI-PMH source on loopback, which answers as each test scripts it.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use percent_encoding::percent_decode_str;

pub struct Source {
    pub url: String,
    host: String,
    script: Arc<Mutex<Script>>,
}

#[derive(Default)]
struct Script {
    /// Each is given once, to the first request whose query ends so.
    once: Vec<(String, String)>,
    /// The latest that fits is given.
    always: Vec<(String, String)>,
    asked: Vec<String>,
}

impl Source {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let host = listener.local_addr().unwrap().to_string();
        let script = Arc::<Mutex<Script>>::default();
        let source = Self { url: format!("http://{host}/oai"), host, script: script.clone() };
        std::thread::spawn(move || {
            for mut stream in listener.incoming().map_while(Result::ok) {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
                let Some((_, query)) = head.first().and_then(|line| line.split(' ').nth(1)?.split_once('?'))
                else {
                    continue;
                };
                let answer = script.lock().unwrap().answer(&percent_decode_str(query).decode_utf8_lossy());
                _ = stream.write_all(answer.as_bytes());
            }
        });
        source
    }

    pub fn host(&self) -> &str {
        &self.host
    }

    pub fn answers(&self, query_end: &str, response: String) -> &Self {
        self.script.lock().unwrap().always.push((query_end.to_owned(), response));
        self
    }

    pub fn answers_once(&self, query_end: &str, response: String) -> &Self {
        self.script.lock().unwrap().once.push((query_end.to_owned(), response));
        self
    }

    /// The queries received since the last call.
    pub fn asked(&self) -> Vec<String> {
        std::mem::take(&mut self.script.lock().unwrap().asked)
    }
}

impl Script {
    fn answer(&mut self, query: &str) -> String {
        self.asked.push(query.to_owned());
        if let Some(at) = self.once.iter().position(|(end, _)| query.ends_with(end)) {
            return self.once.remove(at).1;
        }
        let scripted = self.always.iter().rfind(|(end, _)| query.ends_with(end));
        scripted.map_or_else(|| error("badArgument"), |(_, response)| response.clone())
    }
}

pub fn http(status: &str, body: &str) -> String {
    format!("HTTP/1.1 {status}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n{body}", body.len())
}

pub fn envelope(content: &str) -> String {
    format!(
        "<?xml version='1.0'?><OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'>\
         <responseDate>2024-03-02T10:20:30Z</responseDate>{content}</OAI-PMH>"
    )
}

pub fn oai(content: &str) -> String {
    http("200 OK", &envelope(content))
}

pub fn error(code: &str) -> String {
    oai(&format!("<error code='{code}'/>"))
}

pub fn page(records: &[String], token: &str) -> String {
    oai(&format!("<ListRecords>{}<resumptionToken>{token}</resumptionToken></ListRecords>", records.concat()))
}

pub fn formats(prefixes: &[&str]) -> String {
    let format =
        |prefix| format!("<metadataFormat><metadataPrefix>{prefix}</metadataPrefix></metadataFormat>");
    oai(&format!(
        "<ListMetadataFormats>{}</ListMetadataFormats>",
        prefixes.iter().map(format).collect::<String>()
    ))
}

pub fn sets(spec: &str) -> String {
    oai(&format!("<ListSets><set><setSpec>{spec}</setSpec><setName>Set of {spec}</setName></set></ListSets>"))
}

pub fn record(number: u32, title: &str) -> String {
    format!(
        "<record><header><identifier>oai:example.org:fotos/{number}</identifier></header><metadata>\
         <dc xmlns='http://purl.org/dc/elements/1.1/'><title>{title}</title><type>Image</type>\
         <identifier>https://example.org/digital/collection/fotos/id/{number}</identifier></dc></metadata></record>"
    )
}

pub fn deleted(number: u32) -> String {
    format!(
        "<record><header status='deleted'><identifier>oai:example.org:fotos/{number}</identifier></header></record>"
    )
}
